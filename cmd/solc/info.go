package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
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

// infoTable aligns by width on a terminal, which text/tabwriter does not: names may be in any script.
func infoTable(grammar *backend.File) (out []byte) {
	const columns, firstNumber = 5, 2
	rows := [][columns]string{{"name", "kind", "states", "arcs", "bytes"}}
	for _, d := range grammar.Definitions() {
		name := quote.Printable(d.Name)
		if d.Name == grammar.Default() {
			name += " (default)"
		}
		rows = append(rows, [columns]string{name, quote.Printable(d.Kind), strconv.Itoa(d.States), strconv.Itoa(d.Arcs), strconv.Itoa(d.Bytes)})
	}
	var widths [columns]int
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], uniseg.StringWidth(cell))
		}
	}
	for _, row := range rows {
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-uniseg.StringWidth(cell))
			if row[i] = cell + padding; i >= firstNumber {
				row[i] = padding + cell
			}
		}
		out = fmt.Appendln(out, strings.Join(row[:], "  "))
	}
	return out
}
