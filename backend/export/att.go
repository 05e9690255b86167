package export

import (
	"cmp"

	"github.com/solomonoff-lang/sol/internal/att"
)

// ATTOptions choose the form of AT&T text. The zero value is foma's.
type ATTOptions struct {
	Dialect string // "foma", "hfst" or "openfst"
	// Alphabet, if any, is all that large classes hold, beside what the definition names.
	// Without it they are cut only if the text cannot hold them, and Warn is told.
	Alphabet string
	// Symbols, if set, is handed OpenFst's symbol table, whose names the labels then are. Otherwise they are code points.
	Symbols func(table []byte)
	// Warn, if set, is told where the tool will not do what the definition does.
	Warn func(message string)
}

// ATT returns the format of AT&T text, which docs/att.md describes.
func ATT(o ATTOptions) Format {
	dialect := cmp.Or(att.Dialect(o.Dialect), att.Foma)
	options := att.WriteOptions{Dialect: dialect, Alphabet: o.Alphabet, Table: dialect == att.OpenFst && o.Symbols != nil}
	return func(d Subject) ([]byte, error) {
		m, err := d.transducer("att")
		if err != nil {
			return nil, err
		}
		text, err := att.Write(d.Store, m, options)
		if err != nil {
			return nil, d.refusal("att", err)
		}
		if options.Table {
			o.Symbols(text.Table)
		}
		for _, message := range text.Warnings {
			if o.Warn != nil {
				o.Warn(message)
			}
		}
		return text.Arcs, nil
	}
}
