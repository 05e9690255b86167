package main

import (
	"path/filepath"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// attFlags are the flags of export that only --format att takes.
type attFlags struct {
	dialect, alphabet, symbols string
}

func prepareATT(command *cobra.Command) func(*exportJob) error {
	f := &attFlags{}
	addChoice(command, &f.dialect, "dialect", "att: the tool that will read it", "foma", "hfst", "openfst")
	command.Flags().StringVar(&f.alphabet, "alphabet", "", "att: let . and large classes hold only the characters of `TEXT`, and those that the definition names")
	completeFlag(command, "alphabet", nil)
	command.Flags().StringVar(&f.symbols, "symbols", "", "att, for openfst: write a symbol table to `FILE`, and its names as labels")
	return f.export
}

// export writes AT&T text, and then its symbol table if one is asked for.
func (f *attFlags) export(job *exportJob) error {
	options := export.ATTOptions{Dialect: f.dialect, Alphabet: f.alphabet}
	options.Warn = func(message string) {
		job.printf("%s: warning: %s\n", quote.Printable(job.path), quote.Printable(message))
	}
	switch {
	case !utf8.ValidString(f.alphabet):
		return usagef("--alphabet is not UTF-8 text")
	case f.symbols == "":
		return job.write(export.ATT(options))
	case f.dialect != "openfst":
		return usagef("--symbols goes only with --dialect openfst")
	case filepath.Clean(f.symbols) == filepath.Clean(job.output) || isSameFile(f.symbols, job.output):
		return usagef("--symbols and -o need two different files")
	}
	var table []byte
	options.Symbols = func(text []byte) { table = text }
	destination := job.newDestination(f.symbols)
	destination.flag = "--symbols"
	if err := job.write(export.ATT(options)); err != nil {
		return err
	}
	return destination.write(table)
}
