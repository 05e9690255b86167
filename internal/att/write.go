package att

// From a machine to text.
//
// An arc of the format reads at most one symbol and writes at most one. So the machine
// is first spelled out as an acceptor whose letters are such pairs: an arc reads with
// the first symbol of its output, and a chain of empty arcs writes the others. Minimising
// that acceptor shares the chains. The tools print a result for every path, so a
// function keeps one path for each input. A relation keeps one for each input and output
// if it can be made sequential, and otherwise one for each string of pairs: no more is
// possible in general.

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// WriteOptions choose the form of a text.
type WriteOptions struct {
	Dialect  Dialect
	Alphabet string // if any, large classes hold only its symbols and those that the machine names
	Table    bool   // for OpenFst: labels are names in a symbol table, rather than code points
}

// A Text is a machine as it is written.
type Text struct {
	Arcs     []byte
	Table    []byte // if it was asked for
	Warnings []string
}

// In a pair, these stand beside the symbols.
const (
	noSymbol symbol.Symbol = -1 - iota
	sameSymbol
	otherSymbol
)

type writer struct {
	WriteOptions
	*sigma
	store  *fst.Store
	pairs  intern.Table
	buffer []byte
}

// Write returns the text of a machine without weights or marks, or says why there is
// none. It may pass a limit.
func Write(s *fst.Store, m *fst.Machine, options WriteOptions) (Text, error) {
	m, repeats := fewestPaths(s, s.Compress(m))
	g, err := chooseSigma(s, m, options)
	if err != nil {
		return Text{}, err
	}
	w := &writer{WriteOptions: options, sigma: g, store: s}
	g.names[noSymbol], g.names[sameSymbol], g.names[otherSymbol] = w.emptyName(), identityName, unknownName
	if repeats {
		return w.text(s.Inputs(w.spelled(m))), nil
	}
	return w.text(s.Minimize(w.spelled(m))), nil
}

// fewestPaths returns a machine with the outputs of m, and whether two of its paths may still read and write the same.
func fewestPaths(s *fst.Store, m *fst.Machine) (fewest *fst.Machine, repeats bool) {
	if s.Deterministic(m) || s.TwoPaths(m) == nil {
		return m, false
	}
	if s.Ambiguity(m) == nil {
		return s.Minimize(s.OnePath(m)), false
	}
	return cmp.Or(s.Sequential(m), m), true
}

func (o WriteOptions) emptyName() string {
	switch {
	case o.Dialect != OpenFst:
		return emptyName
	case o.Table:
		return openFstEmptyName
	}
	return "0"
}

// A remainder is what is left to do of an arc.
type remainder struct {
	fst.Arc       // In is fst.End once it is read
	offset  int32 // in the output
}

// spelled returns the acceptor of m's strings of pairs. A key is a remainder.
func (w *writer) spelled(m *fst.Machine) fst.Graph {
	return fst.NewLazy(w.store, []int32{fst.End, fst.Nothing, fst.Start, 0}, func(l *fst.Lazy, key []int32) {
		switch r := (remainder{fst.Arc{In: key[0], Effect: key[1], To: key[2]}, key[3]}); {
		case r.Effect != fst.Nothing:
			w.addRemainder(l, r)
		case r.To == fst.Sink:
			l.AddEnd(fst.Nothing)
		default:
			for _, arc := range m.From(r.To) {
				w.addArc(l, arc)
			}
		}
	})
}

func (w *writer) addArc(l *fst.Lazy, arc fst.Arc) {
	if arc.In >= 0 {
		arc.Effect = w.filled(w.store.Output(arc.Effect), arc.In)
	}
	if arc.In == fst.End && arc.Effect == fst.Nothing {
		l.AddEnd(fst.Nothing)
	} else {
		w.addRemainder(l, remainder{Arc: arc})
	}
}

// filled returns the effect of an output whose copies are of one symbol, or of the end.
func (w *writer) filled(output string, in fst.Label) fst.Effect {
	w.buffer = fst.AppendFilled(w.buffer[:0], output, fst.Spelling(in))
	return w.store.Writing(w.buffer)
}

// addRemainder adds the arcs for the next pair of a remainder. A class is read only
// where it is copied, since reading it sooner would take a state for each of its symbols.
func (w *writer) addRemainder(l *fst.Lazy, r remainder) {
	output := w.store.Output(r.Effect)[r.offset:]
	read := remainder{fst.Arc{In: fst.End, Effect: r.Effect, To: r.To}, r.offset}
	switch {
	case r.In == fst.End:
		w.addPair(l, noSymbol, r)
	case r.In >= 0:
		w.addPair(l, r.In, read)
	case strings.IndexByte(output, fst.CopyByte) > 0:
		w.addPair(l, noSymbol, r)
	default:
		set := w.store.Set(r.In)
		if w.hasOther && isWide(set) {
			w.addPair(l, otherSymbol, read)
		}
		for x := range set.Intersect(w.mentioned).All {
			read.Effect, read.offset = w.filled(output, x), 0
			w.addPair(l, x, read)
		}
	}
}

// addPair adds the arc that reads a symbol, and writes the next piece of a remainder.
func (w *writer) addPair(l *fst.Lazy, in symbol.Symbol, r remainder) {
	output, out, offset := w.store.Output(r.Effect), noSymbol, int(r.offset)
	if strings.HasPrefix(output[offset:], fst.CopyText) {
		in, out, offset = sameSymbol, sameSymbol, offset+1
	} else if output != "" {
		out, offset = symbol.At(output, offset)
	}
	if offset == len(output) {
		r.Effect, offset = fst.Nothing, 0
	}
	pair, _ := w.pairs.Add(in, out)
	if pair > symbol.Last {
		panic(&fst.LimitError{Most: int(symbol.Last), What: "different pairs of labels"})
	}
	l.Add(pair, fst.Nothing, r.In, r.Effect, r.To, int32(offset))
}

// text writes an acceptor of pairs. Its start is state 0 and comes first, since foma and
// HFST go by the number and OpenFst by the order.
func (w *writer) text(m *fst.Machine) (t Text) {
	read := map[symbol.Symbol]bool{}
	for q := fst.Start; q < m.Len(); q++ {
		for _, arc := range m.From(q) {
			if arc.In == fst.End {
				t.Arcs = w.endLine(strconv.AppendInt(t.Arcs, int64(q-fst.Start), 10))
				continue
			}
			for pair := range w.store.Set(arc.In).All {
				sides := w.pairs.Key(pair)
				read[sides[0]], t.Arcs = true, w.appendArc(t.Arcs, q, arc.To, sides[0], sides[1])
			}
		}
	}
	t.Warnings = w.warnings(read)
	if w.Table {
		t.Table = fmt.Appendf(nil, "%s\t0\n", openFstEmptyName)
		for x := range w.mentioned.All {
			t.Table = fmt.Appendf(t.Table, "%s\t%d\n", w.names[x], x)
		}
	}
	if len(t.Arcs) > 0 {
		t.Arcs = w.appendMentions(t.Arcs, m.Len(), read)
	}
	return t
}

// appendMentions adds arcs, from a state that no path reaches, for what the others leave unsaid.
func (w *writer) appendMentions(text []byte, unreached fst.State, read map[symbol.Symbol]bool) []byte {
	for x := range w.mentioned.All {
		if !read[x] && (w.hasOther || x >= symbol.FirstDeclared) {
			text = w.appendArc(text, unreached, unreached+1, x, x)
		}
	}
	if w.hasOther || w.Table || len(read) == 0 {
		return text
	}
	// Labels such as ε, 97 or 0 could pass for another dialect's, but for one more arc.
	if dialect, doubt := newSurvey(&lang.Source{Text: string(text)}).dialect(); dialect != w.Dialect || doubt != nil {
		hint := noSymbol
		if w.Dialect == OpenFst {
			hint, w.names[codePointHint] = codePointHint, strconv.Itoa(codePointHint)
		}
		text = w.appendArc(text, unreached, unreached+1, hint, hint)
	}
	return text
}

func (w *writer) appendArc(text []byte, from, to fst.State, in, out symbol.Symbol) []byte {
	text = append(strconv.AppendInt(text, int64(from-fst.Start), 10), '\t')
	text = append(strconv.AppendInt(text, int64(to-fst.Start), 10), '\t')
	text = append(append(text, w.names[in]...), '\t')
	return w.endLine(append(text, w.names[out]...))
}

func (w *writer) endLine(text []byte) []byte {
	fst.CheckText(len(text))
	if w.Dialect == HFST {
		text = append(text, "\t0.000000"...)
	}
	return append(text, '\n')
}
