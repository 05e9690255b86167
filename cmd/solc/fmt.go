package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/textio"
)

func formatCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:        "fmt [FILE...]",
		SuggestFor: []string{"format"},
		Short:      "Lay grammars out in the canonical style",
		Long: `Lay grammars out in the canonical style, and print them. Only white space
changes. A folder stands for the .sol files under it, and no file, or -, for
standard input.

A file with a syntax error is reported and left as it is.`,
		Example: `  solc fmt plural.sol
  solc fmt -w grammars/
  solc fmt --check grammars/`,
	}
	f := &formatter{console: c, printer: printer{to: c.out}}
	command.Flags().BoolVarP(&f.write, "write", "w", false, "replace the files, and print nothing")
	command.Flags().BoolVar(&f.check, "check", false, "list the files that would change, and fail if there are any")
	command.RunE = func(_ *cobra.Command, paths []string) error {
		if len(paths) == 0 {
			// A terminal would seem to hang, and the null device would pass --check in CI.
			if info, err := c.in.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
				return usagef("name a grammar or a folder, or - for standard input")
			}
			paths = []string{"-"}
		}
		switch {
		case f.write && f.check:
			return usagef("--check changes no file, so it cannot go with -w")
		case f.write && slices.Contains(paths, "-"):
			return usagef("-w cannot replace standard input; name a grammar or a folder")
		}
		eachGrammar(paths, f.formatFile, f.reportFile)
		return f.verdict(f.failed)
	}
	return command
}

// A formatter goes through files, and on past those that fail.
type formatter struct {
	*console
	printer
	write, check bool
	failed       bool
}

func (f *formatter) formatFile(path string) {
	name, data, err := f.read(path)
	if err == nil && backend.IsBinary(data) {
		err = errors.New("this is a built file, and only a source can be formatted")
	}
	if err != nil {
		f.reportFile(name, err)
		return
	}
	formatted, diagnostics := driver.Format(name, data, driver.Options{})
	switch {
	case len(diagnostics) > 0:
		f.failed = true
		f.show(diagnostics...)
	case !f.write && !f.check:
		f.print(string(formatted))
	case bytes.Equal(formatted, data):
	case f.check:
		f.failed = true
		f.print(quote.Printable(name) + "\n")
	default:
		if err := textio.WriteFile(path, formatted); err != nil {
			f.reportFile(name, err)
		}
	}
}

func (f *formatter) read(path string) (name string, data []byte, err error) {
	if path == "-" {
		data, err = io.ReadAll(f.in)
		return "<stdin>", data, err
	}
	data, err = os.ReadFile(path)
	return path, data, err
}

func (f *formatter) reportFile(path string, err error) {
	f.failed = true
	f.show(fileError(path, err))
}
