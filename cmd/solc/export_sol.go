package main

import (
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// formattedSol is [export.Sol] in the layout of solc fmt, which that package may not import.
func formattedSol(d export.Subject) ([]byte, error) {
	text, err := export.Sol(d)
	if err != nil {
		return nil, err
	}
	formatted, diagnostics := parser.Format(&lang.Source{Name: "the export of " + d.Name, Text: string(text)})
	if lang.HasErrors(diagnostics) {
		return nil, diagnostics[0]
	}
	return []byte(formatted), nil
}
