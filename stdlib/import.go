package stdlib

import (
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

const importForm = "!('built.solb'), or to choose a definition: import!('path':'built.solb', 'name':'plural')"

func (f Files) importBuilt(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	name := ""
	path, errors := pathAndOptions(call, importForm, "a built file", func(key string, value *lang.Literal) string {
		if key != "name" {
			return noOption(key, "path", "name")
		}
		name = value.Text
		return ""
	})
	if errors != nil {
		return ir.Value{}, errors
	}
	program, d := f.Load(path, name)
	if d != nil {
		return ir.Value{}, []*lang.Diagnostic{d}
	}
	from, definition := program.Store, program.Definitions[0]
	from.Limits = l.Store.Limits
	m, err := image.New(from).Transducer(definition.Body)
	if err != nil {
		d = lang.Errorf(lang.CodeNotOneWay, call.Span, "%s in %s cannot be imported as a one-way transducer: %v", quote.Quote(definition.Name), quote.Quote(path.Text), err)
		return ir.Value{}, []*lang.Diagnostic{d.WithHelp("bring in its source with use, and run it as a stage of a pipeline")}
	}
	t := translator{from, l.Store}
	if d := t.obstacle(m, path); d != nil {
		return ir.Value{}, []*lang.Diagnostic{d}
	}
	return minimized(l, t.machine(m)), nil
}

// A translator carries a machine from one alphabet to another, so that it does to text what it did.
type translator struct{ from, to *fst.Store }

// obstacle returns an error if the machine expects its input in a shape that it would not get.
func (t translator) obstacle(m *fst.Machine, path *lang.Literal) *lang.Diagnostic {
	var ranges []symbol.Range
	for _, arc := range fst.Distinct(m) {
		ranges = append(ranges, t.from.Set(arc.In)...)
	}
	read, from := symbol.NewSet(ranges...), t.from.Alphabet
	if from.Form != t.to.Alphabet.Form && len(read) > 0 && read[len(read)-1].Hi > unicode.MaxASCII {
		return lang.Errorf(lang.CodeNormalize, path.Span, "%s was built with normalize %s and this grammar has normalize %s, so they store accented letters differently",
			quote.Quote(path.Text), from.Form, t.to.Alphabet.Form).
			WithHelp("begin this grammar with normalize %s, or build that one again with normalize %s", from.Form, t.to.Alphabet.Form)
	}
	var missing []string
	for i, text := range from.Declared {
		if x := symbol.FirstDeclared + symbol.Symbol(i); read.Contains(x) && !t.shares(x) {
			missing = append(missing, quote.Quote(text))
		}
	}
	if len(missing) == 0 {
		return nil
	}
	return lang.Errorf(lang.CodeFile, path.Span, "%s reads %s as one symbol, which this grammar does not declare", quote.Quote(path.Text), missing[0]).
		WithHelp("begin this grammar with: symbols %s", strings.Join(missing, " "))
}

// symbol returns the new number of a symbol, if it has one.
func (t translator) symbol(x symbol.Symbol) (symbol.Symbol, bool) {
	if x < symbol.FirstDeclared || x > symbol.Last {
		return x, true
	}
	i, found := slices.BinarySearch(t.to.Alphabet.Declared, t.from.Alphabet.Declared[x-symbol.FirstDeclared])
	return symbol.FirstDeclared + symbol.Symbol(i), found
}

func (t translator) shares(x symbol.Symbol) bool {
	_, shared := t.symbol(x)
	return shared
}

// set returns those of some symbols that both alphabets have, in their new numbers.
func (t translator) set(old symbol.Set) symbol.Set {
	ranges := slices.Clone(old.Intersect(symbol.CodePoints()))
	for x := range old.Subtract(symbol.CodePoints()).All {
		if x, shared := t.symbol(x); shared {
			ranges = append(ranges, symbol.Range{Lo: x, Hi: x})
		}
	}
	return symbol.NewSet(ranges...)
}

// output translates an output. A symbol that is no longer declared is written as its letters.
func (t translator) output(old string) string {
	var output []byte
	for piece := range fst.Pieces(old) {
		if piece[0] >= fst.TraceByte {
			output = append(output, piece...)
		} else if x, shared := t.symbol(symbol.Decode(piece)[0]); shared {
			output = symbol.Append(output, x)
		} else {
			output = append(output, t.to.Alphabet.Split(t.from.Alphabet.Spell(piece))...)
		}
	}
	return string(output)
}

// machine translates a machine that has no obstacle.
func (t translator) machine(m *fst.Machine) *fst.Machine {
	if slices.Equal(t.from.Alphabet.Declared, t.to.Alphabet.Declared) {
		return t.to.Import(m, t.from)
	}
	labels := map[fst.Label]fst.Label{fst.End: fst.End}
	for _, arc := range fst.Distinct(m) {
		labels[arc.In] = t.to.Label(t.set(t.from.Set(arc.In)))
	}
	renumbered := fst.NewLazy(t.to, []int32{fst.Start}, func(l *fst.Lazy, key []int32) {
		for _, arc := range m.From(key[0]) {
			l.Add(labels[arc.In], t.to.Effect(t.output(t.from.Output(arc.Effect)), 0), arc.To)
		}
	})
	speller, spellings := t.speller()
	return fst.Expand(t.to.Compose(speller, renumbered)).Map(func(arc fst.Arc) fst.Effect {
		output, letters := t.to.Output(arc.Effect), spellings[arc.In]
		if letters == "" || strings.IndexByte(output, fst.GroupByte) >= 0 {
			return arc.Effect
		}
		return t.to.Effect(strings.Replace(output, letters, fst.CopyText, 1), 0) // a symbol that passes unchanged stays one
	})
}

// speller returns the machine that takes apart the symbols which only the new alphabet has, and their parts.
func (t translator) speller() (*fst.Machine, map[fst.Label]string) {
	known, spellings, m := t.set(t.from.Alphabet.Any()), map[fst.Label]string{}, fst.NewMachine()
	m.Arcs = append(m.Arcs, fst.Arc{In: t.to.Label(known), Effect: fst.Copy, To: fst.Start}, fst.Arc{In: fst.End})
	for x := range t.to.Alphabet.Any().Subtract(known).All {
		old := t.from.Alphabet.Split(t.to.Alphabet.Declared[x-symbol.FirstDeclared])
		if !slices.ContainsFunc(symbol.Decode(old), func(part symbol.Symbol) bool { return !t.shares(part) }) {
			spellings[x] = t.output(old)
			m.Arcs = append(m.Arcs, fst.Arc{In: x, Effect: t.to.Effect(spellings[x], 0), To: fst.Start})
		}
	}
	m.EndState()
	return m, spellings
}
