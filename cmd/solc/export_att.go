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
	command                    *cobra.Command
	dialect, alphabet, symbols string
}

func addATTFlags(command *cobra.Command) *attFlags {
	f := &attFlags{command: command}
	addChoice(command, &f.dialect, "dialect", "att: the tool that will read it", "foma", "hfst", "openfst")
	command.Flags().StringVar(&f.alphabet, "alphabet", "", "att: let . and large classes hold only the characters of `TEXT`, and those that the definition names")
	completeFlag(command, "alphabet", nil)
	command.Flags().StringVar(&f.symbols, "symbols", "", "att, for openfst: write a symbol table to `FILE`, and its names as labels")
	return f
}

// unused returns an error if one of the flags is given for another format.
func (f *attFlags) unused() error {
	for _, name := range []string{"dialect", "alphabet", "symbols"} {
		if f.command.Flags().Changed(name) {
			return usagef("--%s goes only with --format att", name)
		}
	}
	return nil
}

// export writes AT&T text, and then its symbol table if one is asked for.
func (f *attFlags) export(k *compiler, path, output, name string) error {
	options := export.ATTOptions{Dialect: f.dialect, Alphabet: f.alphabet}
	options.Warn = func(message string) { k.printf("%s: warning: %s\n", quote.Printable(path), quote.Printable(message)) }
	switch {
	case !utf8.ValidString(f.alphabet):
		return usagef("--alphabet is not UTF-8 text")
	case f.symbols == "":
		return exportFile(k, path, output, name, export.ATT(options))
	case f.dialect != "openfst":
		return usagef("--symbols goes only with --dialect openfst")
	case filepath.Clean(f.symbols) == filepath.Clean(output) || isSameFile(f.symbols, output):
		return usagef("--symbols and -o need two different files")
	}
	var table []byte
	options.Symbols = func(text []byte) { table = text }
	destination := k.newDestination(f.symbols)
	destination.flag = "--symbols"
	if err := exportFile(k, path, output, name, export.ATT(options)); err != nil {
		return err
	}
	return destination.write(table)
}
