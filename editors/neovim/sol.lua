vim.filetype.add({ extension = { sol = 'sol' } })
vim.lsp.config('sol', { cmd = { 'sol-lsp' }, filetypes = { 'sol' }, root_markers = { '.git' } })
vim.lsp.enable('sol')
