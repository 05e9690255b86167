package att

// The symbols that a written file mentions.
//
// The format has no classes, only single symbols and "other": all that the file does not
// mention. So a narrow class is listed, and a wide one is "other" and those of its members
// that the file mentions anywhere, on either side. Invariant: a symbol that is not
// mentioned lies in every wide class and in no narrow one.
//
// Where that cannot be done, the file has no "other", and reads only what it mentions. It
// then rejects some input that the machine accepts, but never gives another output.

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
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
	narrowed  string          // why and how the classes were cut unasked, if they were
}

func isWide(set symbol.Set) bool { return set.Size() > unicode.MaxRune/2 }

// A cut is what stays of the classes, where the file cannot hold them as they are.
type cut struct {
	widest  int        // a class of up to so many symbols stays whole
	kept    symbol.Set // a larger one keeps these, and the symbols that the machine names
	summary string
}

// usualCuts are tried in turn when no alphabet is given. The first has the European and
// Middle Eastern scripts, with their punctuation and currency signs.
func usualCuts() []cut {
	return []cut{
		{2048, symbol.Set{{Lo: 1, Hi: 0x7FF}, {Lo: 0x1E00, Hi: 0x20CF}}, "U+0001 to U+07FF, U+1E00 to U+20CF"},
		{fst.WidestClass, symbol.Set{{Lo: 1, Hi: unicode.MaxASCII}}, "ASCII"},
	}
}

// A misfit says why a file cannot hold the classes of a machine.
type misfit string

func (m misfit) Error() string { return string(m) + "; " + alphabetHelp }

// chooseSigma returns the symbols for the alphabet that is given. Without one it returns
// those for all input if the file can hold that, and else those for the first usual cut that fits.
func chooseSigma(s *fst.Store, m *fst.Machine, o WriteOptions) (*sigma, error) {
	if o.Alphabet != "" {
		return newSigma(s, m, o, &cut{widest: fst.WidestClass})
	}
	g, err := newSigma(s, m, o, nil)
	why, isMisfit := errors.AsType[misfit](err)
	if !isMisfit {
		return g, err
	}
	for _, c := range usualCuts() {
		if g, err = newSigma(s, m, o, &c); err == nil {
			g.narrowed = fmt.Sprintf("%s. So . and large classes hold only %s and what the definition names, and other input is rejected; %s", string(why), c.summary, alphabetHelp)
			break
		}
	}
	return g, err
}

// newSigma returns the symbols under a cut, or for all input if that is nil.
func newSigma(s *fst.Store, m *fst.Machine, o WriteOptions, c *cut) (*sigma, error) {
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
		if c != nil {
			inClasses = append(inClasses, set.Intersect(c.kept)...)
		}
		if arc.In >= 0 {
			needed = append(needed, set...)
		} else if isWide(set) {
			set, g.hasOther = all.Subtract(set), c == nil
		}
		if c == nil || set.Size() <= c.widest {
			inClasses = append(inClasses, set...)
		}
	}
	if g.hasOther && o.Dialect == OpenFst {
		return nil, misfit("it reads any symbol, and OpenFst has no label for that")
	}

	essential := symbol.NewSet(needed...)
	candidates, most := essential.Union(symbol.NewSet(inClasses...)), mostSymbols
	if o.Dialect == Foma {
		most = mostFomaSymbols
	}
	if n := candidates.Size(); n > most {
		return nil, misfit(fmt.Sprintf("it would list %d symbols, and the most for %s is %d", n, o.Dialect, most))
	}
	for x := range candidates.All {
		text := s.Alphabet.Spell(symbol.Encode(x))
		if !essential.Contains(x) && s.Alphabet.Normalize(text) != text {
			continue // no input holds it, and an import would take it for its normal form
		}
		if name, ok := o.name(x, text); ok {
			g.names[x], g.mentioned = name, g.mentioned.Extend(symbol.Range{Lo: x, Hi: x})
		} else if essential.Contains(x) {
			return nil, fmt.Errorf("%s has no label for %s%s", o.Dialect, quote.Short(text), wayOut(x, text))
		} else {
			g.leftOut = append(g.leftOut, x)
		}
	}
	return g, g.checkClasses(s, m)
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
			return misfit("it writes any symbol twice, and the format can copy one only once")
		}
		if _, known := members[arc.In]; !known {
			members[arc.In] = set.Intersect(g.mentioned).Size()
		}
		if arcs += members[arc.In]; arcs > mostClassArcs {
			return misfit(fmt.Sprintf("it would take more than %d arcs to spell out its classes", mostClassArcs))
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
	case o.Dialect == OpenFst && !o.Table:
		return strconv.Itoa(int(x)), x != 0
	case x == 0 || isReserved(text):
		return "", false
	case o.Dialect == OpenFst:
		name = escapeOpenFst(text)
		ok = unescapeOpenFst(name) == text && !isOpenFstEmpty(name)
	case o.Dialect == HFST:
		name = strings.ReplaceAll(strings.ReplaceAll(text, " ", "@_SPACE_@"), "\t", tabName)
		ok = unescapeHFST(name) == text && !strings.ContainsAny(name, "\x00\n\v\f\r") && !strings.Contains(name, emptyName)
	default:
		// foma writes a tab as itself, but would take such a line for a final state.
		name = strings.ReplaceAll(text, "\t", tabName)
		ok = unescapeHFST(name) == text && !strings.ContainsAny(name, "\x00\n\r")
	}
	return name, ok && len(name) <= longestName
}

// wayOut names options under which a symbol has a label, if there are any.
func wayOut(x symbol.Symbol, text string) string {
	if _, ok := (WriteOptions{Dialect: OpenFst, Table: true}).name(x, text); ok {
		return "; --dialect openfst with --symbols FILE has one"
	}
	return ""
}
