package main

import (
	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/internal/quote"
)

func completionCommand(c *console) *cobra.Command {
	const shells = "bash, zsh, fish or powershell"
	return &cobra.Command{
		Use:   "completion SHELL",
		Short: "Print a script with which a shell completes solc's commands",
		Long:  "Print a script with which a shell completes solc's commands and flags.\nSHELL is " + shells + ".",
		Example: `  source <(solc completion bash)
  solc completion zsh > "${fpath[1]}/_solc"
  solc completion fish > ~/.config/fish/completions/solc.fish
  solc completion powershell | Out-String | Invoke-Expression`,
		Args:      cobra.MatchAll(needs("a shell: "+shells), atMost(1)),
		ValidArgs: []string{"bash", "zsh", "fish", "powershell"},
		RunE: func(command *cobra.Command, args []string) error {
			switch root := command.Root(); args[0] {
			case "bash":
				return root.GenBashCompletionV2(c.out, true)
			case "zsh":
				return root.GenZshCompletion(c.out)
			case "fish":
				return root.GenFishCompletion(c.out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(c.out)
			}
			return usagef("unknown shell %s; choose %s", quote.Quote(args[0]), shells)
		},
	}
}
