package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/textio"
)

func buildCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "build FILE",
		Short: "Compile a grammar into a .solb file",
		Long: `Compile a grammar into one file that starts at once and needs no source or table.
The same source always gives the same bytes. An error leaves an older file as it was.`,
		Example: `  solc build plural.sol
  solc build english.sol -r plural -r past -o inflect.solb`,
		Args: cobra.MatchAll(needs("the grammar to build"), atMost(1)),
	}
	k := newCompiler(c, command)
	output := command.Flags().StringP("output", "o", "", "write to `OUT`, or - for standard output (default: FILE with the extension .solb)")
	names := command.Flags().StringArrayP("rule", "r", nil, "keep the definition `NAME`; may be repeated, and the first is the default (default: all)")
	completeFlag(command, "rule", nil)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if *output == "" {
			*output = strings.TrimSuffix(args[0], filepath.Ext(args[0])) + ".solb"
		}
		return buildFile(k, args[0], *output, *names)
	}
	return command
}

func buildFile(k *compiler, path, output string, names []string) error {
	var outputIsSource atomic.Bool
	k.options.ReadFile = func(path string) ([]byte, error) {
		if output != "-" && isSameFile(path, output) {
			outputIsSource.Store(true)
		}
		return os.ReadFile(path)
	}
	source, err := k.options.ReadFile(path)
	if err != nil {
		return err
	}
	if backend.IsBinary(source) {
		return fmt.Errorf("%s is already built; give its source", path)
	}
	built, err := k.build(path, source, func(*driver.Unit) []string { return names })
	switch {
	case err != nil:
		return err
	case outputIsSource.Load():
		return usagef("building would overwrite %s, which the grammar is made from; name another file with -o", quote.Printable(output))
	case output != "-":
		return textio.WriteFile(output, built)
	case isTerminal(k.out):
		return usagef("a built grammar is not text; send it to a file or a pipe")
	}
	_, err = k.out.Write(built)
	return err
}

// isSameFile reports whether two paths lead to one file, through links too.
func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
