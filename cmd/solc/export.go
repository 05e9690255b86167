package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/lang"
)

func exportCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:     "export FILE --format FORMAT",
		Short:   "Write a definition for other tools",
		Long:    "Write one definition of a grammar, as source or built, for other tools. The formats are:\n",
		Example: `  solc export plural.sol --format reversible -o plural.txt`,
		Args:    cobra.MatchAll(needs("the grammar to export"), atMost(1)),
	}
	formats := export.Formats()
	var names []string
	for _, format := range formats {
		names = append(names, format.Name)
		command.Long += fmt.Sprintf("\n  %-12s%s", format.Name, format.Summary)
	}
	k := newCompiler(c, command)
	var chosen string // no format is the default
	command.Flags().Var(choice{&chosen, names}, "format", "what to write")
	completeFlag(command, "format", names)
	output := command.Flags().StringP("output", "o", "-", "write to `OUT`, or - for standard output")
	name := command.Flags().StringP("rule", "r", "", "export the definition `NAME` (default: main, or else the last)")
	completeFlag(command, "rule", nil)
	att := addATTFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if chosen == "" {
			return usagef("choose what to write with --format: %s", strings.Join(names, ", "))
		}
		if chosen == "att" {
			return att.export(k, args[0], *output, *name)
		}
		if err := att.unused(); err != nil {
			return err
		}
		return exportFile(k, args[0], *output, *name, formats[slices.Index(names, chosen)])
	}
	return command
}

func exportFile(k *compiler, path, output, name string, format export.Format) error {
	destination := k.newDestination(output)
	text, err := k.export(path, name, format)
	if d, ok := errors.AsType[*lang.Diagnostic](err); ok {
		k.printf("%s", render.Text(d, k.colored()))
		return errReported
	}
	switch {
	case errors.Is(err, backend.ErrLimit):
		k.complain(path, fmt.Sprintf("error[%s]", lang.CodeLimit), err.Error())
		return errReported
	case err != nil:
		return err
	}
	return destination.write(text)
}

// export returns a definition of a source or of a built grammar in a format.
func (k *compiler) export(path, name string, format export.Format) (text []byte, err error) {
	data, err := k.options.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if !backend.IsBinary(data) {
		err = k.compile(path, data, func(unit *driver.Unit) (err error) {
			text, err = unit.Export(name, format)
			return err
		})
		return text, err
	}
	file, err := load(path, data)
	if err != nil {
		return nil, err
	}
	return driver.ExportBuilt(file, name, format, k.options)
}
