// Sol-lsp is the language server for Sol grammars. An editor starts it, and talks
// to it over standard input and output.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// defaultMaxStates is lower than solc's. A half-typed grammar is often a huge one,
// and its check must not take the memory that the editor needs.
const defaultMaxStates = 2_000_000

// statusUsage is the exit status of a wrong call, as in solc.
const statusUsage = 2

func main() {
	status, maxStates := 0, 0
	command := &cobra.Command{
		Use: "sol-lsp",
		Long: `Sol-lsp is the language server for Sol grammars. An editor starts it, and talks
to it over standard input and output.`,
		Version:      version(),
		Args:         cobra.NoArgs,
		SilenceUsage: true,
		RunE: func(*cobra.Command, []string) error {
			if maxStates < 1 {
				return errors.New("--max-states takes a number from 1 up")
			}
			if err := serve(os.Stdin, os.Stdout, maxStates); err != nil {
				fmt.Fprintln(os.Stderr, "sol-lsp:", err)
				status = 1
			}
			return nil
		},
	}
	command.SetErrPrefix("sol-lsp:")
	command.Flags().IntVar(&maxStates, "max-states", defaultMaxStates, "stop when a definition or a check needs more than `N` states")
	command.Flags().Bool("stdio", false, "use standard input and output, as it always does")
	if command.Execute() != nil {
		status = statusUsage
	}
	os.Exit(status)
}

// version returns what the go command recorded: a release's tag, or a commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
