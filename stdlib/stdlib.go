// Package stdlib is what every program can use without writing it: the built-in
// functions, and the grammars under "std/".
package stdlib

import (
	"embed"
	"fmt"
	"io/fs"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

//go:embed std/*.sol
var library embed.FS

// Source returns the text of a library file, such as "std/text".
func Source(name string) ([]byte, bool) {
	data, err := library.ReadFile(name + ".sol")
	return data, err == nil
}

// Sources returns the names of the library's files.
func Sources() (names []string) {
	paths, _ := fs.Glob(library, "std/*.sol")
	for _, path := range paths {
		names = append(names, strings.TrimSuffix(path, ".sol"))
	}
	return names
}

// Files is how functions reach the files that calls name.
type Files struct {
	// Read returns the name and the bytes of the file whose path a literal holds.
	Read func(path *lang.Literal) (name string, data []byte, d *lang.Diagnostic)
	// Load returns one definition of a built file, the default for "", with a store of its own.
	Load func(path *lang.Literal, name string) (model.Program, *lang.Diagnostic)

	imports map[*lang.Call]attImport // set by ReadATT
}

// Functions returns the built-in functions.
func Functions(files Files) ir.Functions {
	functions := ir.Functions{
		"dict":       dict,
		"stringFile": files.stringFile,
		"import":     files.importBuilt,
		ImportATT:    files.importATT,
		"ostia":      ostia,
		"rpni":       rpni,

		"identity":     operation("A", identity),
		"clearOutput":  operation("f", clearOutput),
		"complement":   operation("A", complement),
		"intersect":    operation("f, A", intersect),
		"compose":      operation("f, g, …", compose),
		"reverse":      operation("f", reverse),
		"subtract":     operation("f, A", subtract),
		"determinize":  operation("A", determinize),
		"dropEpsilon":  operation("f", dropEpsilon),
		"disambiguate": operation("f", disambiguate),
		"compress":     operation("f", compress),
		"range":        operation("f", outputs),
		"inverse":      inverse,

		// Solomonoff's other names.
		"subtractNondet": operation("f, A", subtract),
		"reweight":       operation("f", disambiguate),
	}
	for _, name := range twoway.Combinators() {
		functions[name] = combinator
	}
	return functions
}

// badCall returns the error for a call that is not in the function's form, which it shows.
func badCall(call *lang.Call, at lang.Span, form, format string, args ...any) []*lang.Diagnostic {
	d := lang.Errorf(lang.CodeBadCall, at, "%s %s", call.Function.Name, fmt.Sprintf(format, args...))
	return []*lang.Diagnostic{d.WithHelp("write %s%s", call.Function.Name, form)}
}

// A minimal is a result that has been minimised already.
type minimal struct{ *fst.Machine }

func minimized(l *ir.Lowering, g fst.Graph) ir.Value {
	if m, ok := g.(minimal); ok {
		return ir.Value{Machine: m.Machine}
	}
	return ir.Value{Machine: l.Store.Minimize(g)}
}

// quoted returns encoded text as a message shows it.
func quoted(a *symbol.Alphabet, text string) string {
	return quote.Short(a.Spell(fst.Without(text, fst.GroupByte)))
}
