package main

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
)

func infoCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "info FILE",
		Short: "List a grammar's definitions and their sizes",
		Long: `List the definitions of a grammar, as source or built, each with its kind, its
states and arcs, and the bytes that it takes in a .solb. The default is the one
that "solc run" uses without -r.`,
		Example: `  solc info plural.sol
  solc info plural.solb --json`,
		Args: cobra.MatchAll(needs("the grammar to describe"), atMost(1)),
	}
	k := newCompiler(c, command)
	asJSON := command.Flags().Bool("json", false, "print one object a line for each definition")
	command.RunE = func(_ *cobra.Command, args []string) error {
		grammar, err := k.open(args[0], func(*driver.Unit) []string { return nil })
		if err != nil {
			return err
		}
		list := infoTable
		if *asJSON {
			list = infoJSON
		}
		_, err = c.out.Write(list(grammar))
		return err
	}
	return command
}

func infoJSON(grammar *backend.File) (out []byte) {
	for _, d := range grammar.Definitions() {
		out = fmt.Appendf(out, `{"name":%s,"kind":%s,"states":%d,"arcs":%d,"bytes":%d,"default":%t}`+"\n",
			quote.AppendJSON(nil, []byte(d.Name)), quote.AppendJSON(nil, []byte(d.Kind)),
			d.States, d.Arcs, d.Bytes, d.Name == grammar.Default())
	}
	return out
}

func infoTable(grammar *backend.File) []byte {
	rows := [][]string{{"name", "kind", "states", "arcs", "bytes"}}
	for _, d := range grammar.Definitions() {
		name := quote.Printable(d.Name)
		if d.Name == grammar.Default() {
			name += " (default)"
		}
		rows = append(rows, []string{name, quote.Printable(d.Kind), strconv.Itoa(d.States), strconv.Itoa(d.Arcs), strconv.Itoa(d.Bytes)})
	}
	return []byte(align(rows, 2, 3, 4))
}
