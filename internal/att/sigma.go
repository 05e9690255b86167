package att

// The symbols that a written file mentions.
//
// The format has no classes, only single symbols and "other": all that the file does not
// mention. So a narrow class is listed, and a wide one is "other" and those of its members
// that the file mentions anywhere, on either side. Invariant: a symbol that is not
// mentioned lies in every wide class and in no narrow one.

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// mostSymbols has room for all of Unicode's letters.
	mostSymbols = 200_000
	// mostFomaSymbols is what foma can number, in 16 bits with a sign.
	mostFomaSymbols = 32_000
	// mostClassArcs refuses at once what would take minutes to pass the limit on text.
	mostClassArcs = 5_000_000
	// longestName keeps a line with two labels within the 255 bytes that HFST has room for.
	longestName = 100

	alphabetHelp = "--alphabet lists the characters that the input may hold"
)

// A sigma is the symbols of a file, with their names there.
type sigma struct {
	mentioned symbol.Set
	names     map[symbol.Symbol]string
	hasOther  bool
	leftOut   []symbol.Symbol // members of classes that the dialect cannot name
}

func isWide(set symbol.Set) bool { return set.Size() > unicode.MaxRune/2 }

func newSigma(s *fst.Store, m *fst.Machine, o WriteOptions) (*sigma, error) {
	g := &sigma{names: map[symbol.Symbol]string{}}
	all := s.Alphabet.Any()
	// Declared symbols decide how input is split, so even unused ones are mentioned.
	needed := append(outputSymbols(s, m), all.Subtract(symbol.CodePoints())...)
	var inClasses []symbol.Range
	for _, x := range s.Alphabet.Normalize(o.Alphabet) {
		needed = append(needed, symbol.One(x)...)
	}
	for _, arc := range fst.Distinct(m) {
		set := s.Set(arc.In)
		if arc.In >= 0 {
			needed = append(needed, set...)
		} else if isWide(set) {
			set, g.hasOther = all.Subtract(set), o.Alphabet == ""
		}
		if o.Alphabet == "" || set.Size() <= fst.WidestClass {
			inClasses = append(inClasses, set...)
		}
	}
	if g.hasOther && o.Dialect == OpenFst {
		return nil, errors.New("it reads any symbol, and OpenFst has no label for that; " + alphabetHelp)
	}

	essential := symbol.NewSet(needed...)
	candidates, most := essential.Union(symbol.NewSet(inClasses...)), mostSymbols
	if o.Dialect == Foma {
		most = mostFomaSymbols
	}
	if n := candidates.Size(); n > most {
		return nil, fmt.Errorf("it would list %d symbols, and the most for %s is %d; %s", n, o.Dialect, most, alphabetHelp)
	}
	for x := range candidates.All {
		text := s.Alphabet.Spell(symbol.Encode(x))
		if !essential.Contains(x) && s.Alphabet.Normalize(text) != text {
			continue // no input holds it, and an import would take it for its normal form
		}
		if name, ok := o.name(x, text); ok {
			g.names[x], g.mentioned = name, g.mentioned.Extend(symbol.Range{Lo: x, Hi: x})
		} else if essential.Contains(x) {
			return nil, fmt.Errorf("%s has no label for %s%s", o.Dialect, quoted(text), o.wayOut(x, text))
		} else {
			g.leftOut = append(g.leftOut, x)
		}
	}
	return g, nil
}

// checkClasses refuses a machine whose classes cannot be spelled out.
func (g *sigma) checkClasses(s *fst.Store, m *fst.Machine) error {
	members, arcs := map[fst.Label]int{}, 0
	for _, arc := range m.Arcs {
		if arc.In >= 0 {
			continue
		}
		set := s.Set(arc.In)
		if g.hasOther && strings.Count(s.Output(arc.Effect), fst.CopyText) > 1 && isWide(set) {
			return errors.New("it writes any symbol twice, and the format can copy one only once; " + alphabetHelp)
		}
		if _, known := members[arc.In]; !known {
			members[arc.In] = set.Intersect(g.mentioned).Size()
		}
		if arcs += members[arc.In]; arcs > mostClassArcs {
			panic(&fst.LimitError{Most: mostClassArcs, What: "arcs to spell out its classes; " + alphabetHelp})
		}
	}
	return nil
}

// outputSymbols returns the symbols that a machine writes other than by copying.
func outputSymbols(s *fst.Store, m *fst.Machine) (symbols []symbol.Range) {
	effects, seen := map[fst.Effect]bool{}, map[string]bool{fst.CopyText: true}
	for _, arc := range m.Arcs {
		if effects[arc.Effect] {
			continue
		}
		effects[arc.Effect] = true
		for piece := range fst.Pieces(s.Output(arc.Effect)) {
			if !seen[piece] {
				x, _ := symbol.At(piece, 0)
				seen[piece], symbols = true, append(symbols, symbol.Range{Lo: x, Hi: x})
			}
		}
	}
	return symbols
}

// name returns the label of a symbol, unless none would be read back as just that.
func (o WriteOptions) name(x symbol.Symbol, text string) (name string, ok bool) {
	switch {
	case x == 0 || isReserved(text):
		return "", false
	case o.Dialect == OpenFst && !o.Table:
		return strconv.Itoa(int(x)), x < symbol.FirstDeclared
	case o.Dialect == OpenFst:
		name = escapeOpenFst(text)
		ok = unescapeOpenFst(name) == text && !isOpenFstEmpty(name)
	case o.Dialect == HFST:
		name = strings.ReplaceAll(strings.ReplaceAll(text, " ", "@_SPACE_@"), "\t", "@_TAB_@")
		ok = unescapeHFST(name) == text && !strings.ContainsAny(name, "\x00\n\v\f\r") && !strings.Contains(name, emptyName)
	default:
		name, ok = text, unescapeHFST(text) == text && !strings.ContainsAny(text, "\x00\t\n\r")
	}
	return name, ok && len(name) <= longestName
}

// wayOut names options under which a symbol has a label, if there are any.
func (o WriteOptions) wayOut(x symbol.Symbol, text string) string {
	if _, ok := (WriteOptions{Dialect: HFST}).name(x, text); ok && o.Dialect == Foma {
		return "; --dialect hfst has one"
	}
	if _, ok := (WriteOptions{Dialect: OpenFst, Table: true}).name(x, text); ok {
		return "; --dialect openfst with --symbols FILE has one"
	}
	return ""
}

// warnings says where the tool will not do what the machine does.
func (g *sigma) warnings(dialect Dialect, read map[symbol.Symbol]bool) (warnings []string) {
	if len(g.leftOut) > 0 {
		var texts []string
		for _, x := range g.leftOut {
			texts = append(texts, quoted(string(x)))
		}
		warnings = append(warnings, fmt.Sprintf("%s has no label for %s, which a class tells apart; on input that holds one, its results may differ", dialect, strings.Join(texts, ", ")))
	}
	for x := range g.mentioned.All {
		if dialect == Foma && read[x] && isFomaMark(x) {
			return append(warnings, fmt.Sprintf("foma takes a letter and its combining marks as one symbol, so no arc will read %s alone; declare each such letter with symbols", quoted(string(x))))
		}
	}
	return warnings
}

// isFomaMark reports whether foma joins a code point of its input to the symbol before it.
func isFomaMark(r rune) bool {
	return 0x0300 <= r && r <= 0x036F || 0x1AB0 <= r && r <= 0x1ABE || 0x1DC0 <= r && r <= 0x1DFF ||
		0x20D0 <= r && r <= 0x20F0 || 0xFE20 <= r && r <= 0xFE2D
}
