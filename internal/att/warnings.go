package att

import (
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// warnings says where the tool will not do what the machine does. read holds the symbols that some arc reads.
func (w *writer) warnings(read map[symbol.Symbol]bool) (warnings []string) {
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	alphabet := w.store.Alphabet
	if w.narrowed != "" {
		warnings = append(warnings, w.narrowed)
	}
	if len(w.leftOut) > 0 {
		var texts []string
		for _, x := range w.leftOut {
			texts = append(texts, quote.Short(string(x)))
		}
		warn("%s has no label for %s, which a class tells apart; on input that holds one, its results may differ", w.Dialect, strings.Join(texts, ", "))
	}
	if alphabet.Form == symbol.NFD {
		warn("%s does not normalise its input, so give it text in NFD", w.Dialect)
	}
	first := func(test func(symbol.Symbol) bool) (text string, found bool) {
		for x := range w.mentioned.All {
			if test(x) {
				return quote.Short(alphabet.Spell(symbol.Encode(x))), true
			}
		}
		return "", false
	}
	switch {
	case w.Dialect == OpenFst && !w.Table:
		if text, found := first(func(x symbol.Symbol) bool { return x >= symbol.FirstDeclared }); found {
			warn("declared symbols have numbers above all code points, from %d for %s; --symbols FILE writes their names", symbol.FirstDeclared, text)
		}
	case w.Dialect == Foma:
		if _, found := first(func(x symbol.Symbol) bool { return strings.Contains(w.names[x], tabName) }); found {
			warn("foma has no label for a tab, so the file has HFST's, and foma will read and write the text %s in its place", tabName)
		}
		if text, found := first(func(x symbol.Symbol) bool { return read[x] && isFomaMark(x) }); found {
			warn("foma takes a letter and its combining marks as one symbol, so no arc will read %s alone; declare each such letter with symbols", text)
		}
	}
	return warnings
}

// isFomaMark reports whether foma joins a code point of its input to the symbol before it.
func isFomaMark(r rune) bool {
	return 0x0300 <= r && r <= 0x036F || 0x1AB0 <= r && r <= 0x1ABE || 0x1DC0 <= r && r <= 0x1DFF ||
		0x20D0 <= r && r <= 0x20F0 || 0xFE20 <= r && r <= 0xFE2D
}
