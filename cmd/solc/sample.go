package main

import (
	"bufio"
	"cmp"
	"math/rand/v2"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// defaultPairs fit on one screen.
const defaultPairs = 20

func sampleCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "sample FILE",
		Short: "List inputs of a grammar with their outputs",
		Long: `List inputs that a grammar accepts, as source or built, each with a tab and its
output: the shortest first, or at random. A class of more than 256 symbols, such
as ".", is represented by legible ones.`,
		Example: `  solc sample plural.sol
  solc sample english.solb -r past -n 1000 --random --seed 1 > past.tsv`,
		Args: cobra.MatchAll(needs("the grammar to sample"), atMost(1)),
	}
	s, flags := &sample{compiler: newCompiler(c, command)}, command.Flags()
	addRule(command, &s.name, "sample")
	s.most = defaultPairs
	flags.VarP(number{&s.most, 0}, "number", "n", "print at most N pairs; 0 for no limit")
	flags.BoolVar(&s.random, "random", false, "choose the inputs at random, each once")
	addNumber(command, &s.seed, "seed", 0, 0, "with --random: the same N gives the same pairs (default: another each time)")
	completeFlag(command, "number", nil)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if !flags.Changed("seed") {
			s.seed = rand.Int()
		} else if !s.random {
			return usagef("--seed needs --random")
		}
		return s.limited(args[0], s.print(args[0]))
	}
	return command
}

// A sample is one call of the command.
type sample struct {
	*compiler
	name       string
	most, seed int
	random     bool
}

func (s *sample) print(path string) (err error) {
	file, err := s.openOne(path, s.name)
	if err != nil {
		return err
	}
	return s.list(file, path)
}

// list prints the pairs of an open file, which its notes call path.
func (s *sample) list(file *backend.File, path string) (err error) {
	printed, abridged, escaped := 0, false, false
	options := driver.SampleOptions{Options: s.options, Random: s.random, Seed: uint64(s.seed), Abridged: func() { abridged = true }}
	out, onTerminal := bufio.NewWriter(s.out), isTerminal(s.out)
	for pair, stopped := range driver.Sample(file, s.name, options) {
		if err = stopped; err != nil {
			break
		}
		input, output := column(pair.Input, onTerminal), column(pair.Output, onTerminal)
		escaped = escaped || input != pair.Input || output != pair.Output
		_, err = out.WriteString(input + "\t" + output + "\n")
		if printed++; err != nil || printed == s.most {
			break
		}
	}
	if err = cmp.Or(out.Flush(), err); err != nil {
		return err
	}
	note := func(applies bool, text string) {
		if applies {
			s.printf("%s: note: %s\n", quote.Printable(path), text)
		}
	}
	note(printed == 0 && !abridged, quote.Printable(cmp.Or(s.name, file.Default()))+" accepts no input")
	note(printed == 0 && abridged, "no input was found")
	note(abridged, "each large class is represented by only some of its symbols")
	note(escaped, `tabs, line breaks and other controls are written as escapes, such as \t`)
	return nil
}

// column escapes what would break a line of two columns. A file keeps the format characters
// that some scripts are spelled with, but on a terminal they could hide or reorder text.
func column(text string, onTerminal bool) string {
	if onTerminal {
		return quote.Printable(text)
	}
	var written strings.Builder
	for _, r := range text {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) {
			written.WriteString(quote.Printable(string(r)))
		} else {
			written.WriteRune(r)
		}
	}
	return written.String()
}
