package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
)

func buildCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:        "build FILE",
		SuggestFor: []string{"compile"},
		Short:      "Compile a grammar into a .solb file",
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
	destination := k.newDestination(output)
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
	case output == "-" && isTerminal(k.out):
		return usagef("a built grammar is not text; send it to a file or a pipe")
	}
	return destination.write(built)
}
