package main

import (
	"go.lsp.dev/protocol"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/textio"
)

// formatting leaves a grammar with a syntax error alone. That is no failure of the
// request, which would raise an alert at each save: the error is on show already.
func (s *server) formatting(params *protocol.DocumentFormattingParams) []protocol.TextEdit {
	d := s.document(params.TextDocument.URI)
	if d == nil || !d.isGrammar {
		return nil
	}
	formatted, errors := driver.Format(d.path, []byte(d.text), driver.Options{ReadFile: s.readFile})
	if len(errors) > 0 || string(formatted) == d.text {
		return nil
	}
	source, _ := textio.Decode(d.path, []byte(d.text), "") // as Format has just done
	return []protocol.TextEdit{{Range: protocol.Range{End: s.position(source, len(source.Text))}, NewText: string(formatted)}}
}
