package driver

import (
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// Format returns the grammar in data in the canonical layout, with the encoding and
// line ends that it came in, or else its syntax errors. It reads the used files only
// for their prefixes, and does without those that it cannot read.
func Format(path string, data []byte, options Options) ([]byte, []*lang.Diagnostic) {
	l, main := load(path, data, options)
	if main.file == nil {
		return nil, l.diagnostics
	}
	source, prefixes := main.file.Source, slices.Collect(maps.Keys(main.prefixes))
	if slices.ContainsFunc(l.files, missesFile) {
		// Taken for one name, "p.x" stays as it is written, and so means what it did.
		prefixes = append(prefixes, parser.PossiblePrefixes(source)...)
	}
	text, diagnostics := parser.Format(source, prefixes...)
	if len(diagnostics) > 0 {
		return nil, diagnostics
	}
	return textio.EncodeLike(data, text), nil
}

func missesFile(file *lang.File) bool {
	return slices.ContainsFunc(file.Uses, func(use *lang.Use) bool { return use.File == nil })
}
