package checker

import (
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// Header returns the alphabet that the headers of a program's files declare
// together, with the symbols that its imports bring. Used files come before their
// users, and the main file last. The alphabet can be used even after errors.
func Header(files []*lang.File, imported ...*lang.Literal) (*symbol.Alphabet, []*lang.Diagnostic) {
	form, diagnostics := normalForm(files)
	declared, err := declaredSymbols(append(slices.Clip(files), &lang.File{Symbols: imported}), form, symbol.MaxDeclared)
	if err != nil {
		diagnostics = append(diagnostics, err)
	}
	return symbol.NewAlphabet(form, declared), diagnostics
}

// normalForm returns the main file's form, which holds for the whole program.
func normalForm(files []*lang.File) (symbol.Form, []*lang.Diagnostic) {
	if len(files) == 0 {
		return symbol.NFC, nil
	}
	main := files[len(files)-1]
	chosen := lang.Ident{Name: "nfc"}
	if len(main.Normalize) > 0 {
		chosen = main.Normalize[0]
	}
	var diagnostics []*lang.Diagnostic
	for _, file := range files {
		for _, stated := range file.Normalize {
			if stated.Name != chosen.Name {
				diagnostics = append(diagnostics, formConflict(stated, chosen))
			}
		}
	}
	switch chosen.Name {
	case "nfd":
		return symbol.NFD, diagnostics
	case "none":
		return symbol.None, diagnostics
	}
	return symbol.NFC, diagnostics
}

func formConflict(stated, chosen lang.Ident) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeNormalize, stated.Span, "this asks for normalize %s, but the program uses %s", stated.Name, chosen.Name)
	if chosen.Source == nil {
		return d.WithHelp("the main file decides, and its default is %s: write normalize %s there too", chosen.Name, stated.Name)
	}
	return d.WithNote(chosen.Span, "%s is chosen here", chosen.Name).
		WithHelp("a program has one normal form: make the two agree, or remove one")
}

// declaredSymbols returns the different symbols of several code points that the
// files declare, up to a limit.
func declaredSymbols(files []*lang.File, form symbol.Form, limit int) ([]string, *lang.Diagnostic) {
	plain := symbol.NewAlphabet(form, nil)
	var declared []string
	seen := map[string]bool{}
	for _, file := range files {
		for _, literal := range file.Symbols {
			text := plain.Normalize(literal.Text)
			if seen[text] || utf8.RuneCountInString(text) < 2 {
				continue
			}
			if len(declared) == limit {
				return declared, lang.Errorf(lang.CodeLimit, literal.Span, "a program can declare at most %d symbols", limit).
					WithHelp("declare only what must count as one letter; words need no declaration")
			}
			seen[text], declared = true, append(declared, text)
		}
	}
	return declared, nil
}
