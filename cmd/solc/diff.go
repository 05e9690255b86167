package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
)

func diffCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "diff FILE FILE",
		Short: "Prove two grammars equal, or find an input on which they differ",
		Long: `Prove that two grammars, as source or built, give every text the same result,
or print a shortest text on which they differ, and exit with status 1. Both must
be one-way functions: transducers, rules, or pipelines of those.`,
		Example: `  solc diff old.solb plural.sol
  solc diff old.sol new.sol -r past
  solc diff verbs.sol verbs.sol -r past -r pastByRule`,
		Args: cobra.MatchAll(atMost(2), func(command *cobra.Command, args []string) error {
			return needs("the two grammars to compare")(command, args[min(1, len(args)):])
		}),
	}
	k := newCompiler(c, command)
	// The default depends on the grammars, and 0 leaves it to the comparison.
	limit := command.Flags().Lookup("max-states")
	k.options.MaxStates, limit.DefValue = 0, "0"
	limit.Usage = "stop when a definition or the comparison needs more than N states (default: 10 million for a definition; for the comparison a million, or 20 times the states of the two)"
	names := command.Flags().StringArrayP("rule", "r", nil, "compare the definition `NAME`; twice, one for each file (default: main, or else the last)")
	completeFlag(command, "rule", nil)
	command.RunE = func(_ *cobra.Command, paths []string) error {
		if len(*names) > len(paths) {
			return usagef("give -r once for both files, or once for each")
		}
		var sides [2]driver.DiffSide
		for i, path := range paths {
			side := &sides[i]
			if side.Path = path; len(*names) > 0 {
				side.Name = (*names)[i%len(*names)]
			}
			var err error
			if side.File, err = k.openOne(path, side.Name); errors.Is(err, backend.ErrNoDefinition) {
				return fmt.Errorf("%s: %w", path, err)
			} else if err != nil {
				return err
			}
		}
		return k.limited("solc", k.diff(sides))
	}
	return command
}

func (k *compiler) diff(sides [2]driver.DiffSide) error {
	stop := k.showProgress(func() string { return "comparing" })
	difference, err := driver.Diff(sides, k.options)
	if stop(); err != nil {
		return err
	}
	titles := [2]string{quote.Printable(sides[0].String()), quote.Printable(sides[1].String())}
	if difference == nil {
		_, err = fmt.Fprintf(k.out, "%s and %s are equal on every input\n", titles[0], titles[1])
		return err
	}
	text := fmt.Sprintf("they differ on %s\n", quote.Quote(difference.Input))
	for i, outputs := range difference.Outputs {
		result := "rejects it"
		if len(outputs) > 0 {
			result = "gives " + quote.Quote(outputs[0])
		}
		text += fmt.Sprintf("    %s %s\n", titles[i], result)
	}
	if difference.Hidden != "" {
		text += "    " + difference.Hidden + "\n"
	}
	if _, err := fmt.Fprint(k.out, text); err != nil && !isClosedPipe(err) {
		return err
	}
	return errReported
}
