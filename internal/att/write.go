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
	"errors"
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
	store *fst.Store
	pairs intern.Table
}

// Write returns the text of a machine without weights or marks, or says why there is
// none. It may pass a limit.
func Write(s *fst.Store, m *fst.Machine, options WriteOptions) (Text, error) {
	relation := false
	if !s.Deterministic(m) && s.TwoPaths(m) != nil {
		if relation = s.Ambiguity(m) != nil; !relation {
			m = s.Minimize(s.OnePath(m))
		} else if sequential := s.Sequential(m); sequential != nil {
			m = sequential
		}
	}
	g, err := newSigma(s, m, options)
	if err != nil {
		return Text{}, err
	}
	for _, arc := range m.Arcs {
		if g.hasOther && arc.In < 0 && strings.Count(s.Output(arc.Effect), fst.CopyText) > 1 && isWide(s.Set(arc.In)) {
			return Text{}, errors.New("it writes any symbol twice, and the format can copy one only once; " + alphabetHelp)
		}
	}
	w := &writer{WriteOptions: options, sigma: g, store: s}
	if g.names[noSymbol], g.names[sameSymbol], g.names[otherSymbol] = emptyName, identityName, unknownName; w.Dialect == OpenFst {
		if g.names[noSymbol] = "0"; w.Table {
			g.names[noSymbol] = openFstEmptyName
		}
	}
	if relation {
		return w.text(s.Inputs(w.spelled(m))), nil
	}
	return w.text(s.Minimize(w.spelled(m))), nil
}

// spelled returns the acceptor of m's strings of pairs. A key is a state of m, and the
// output that must be written before it, as an effect and an offset in that.
func (w *writer) spelled(m *fst.Machine) fst.Graph {
	s := w.store
	return fst.NewLazy(s, []int32{fst.Start, fst.Nothing, 0}, func(l *fst.Lazy, key []int32) {
		state, effect, offset := key[0], key[1], int(key[2])
		switch {
		case effect != fst.Nothing:
			w.addPair(l, noSymbol, effect, offset, state)
		case state == fst.Sink:
			l.AddEnd(fst.Nothing)
		default:
			for _, arc := range m.From(state) {
				w.addArc(l, arc)
			}
		}
	})
}

func (w *writer) addArc(l *fst.Lazy, arc fst.Arc) {
	s := w.store
	output := s.Output(arc.Effect)
	if arc.In == fst.End {
		if output = fst.Without(output, fst.CopyByte); output == "" {
			l.AddEnd(fst.Nothing)
		} else {
			w.addPair(l, noSymbol, s.Effect(output, 0), 0, fst.Sink)
		}
		return
	}
	set, copies := s.Set(arc.In), strings.Contains(output, fst.CopyText)
	members := set
	if arc.In < 0 {
		members = set.Intersect(w.mentioned)
	}
	for x := range members.All {
		effect := arc.Effect
		if copies {
			effect = s.Writing(fst.AppendFilled(nil, output, fst.Spelling(x)))
		}
		w.addPair(l, x, effect, 0, arc.To)
	}
	if w.hasOther && isWide(set) {
		in := otherSymbol
		if copies {
			in = noSymbol // it is read where it is copied
		}
		w.addPair(l, in, arc.Effect, 0, arc.To)
	}
}

// addPair adds the arc that reads a symbol, and writes the piece at an offset of an output.
func (w *writer) addPair(l *fst.Lazy, in symbol.Symbol, effect fst.Effect, offset int, to fst.State) {
	output, out := w.store.Output(effect), noSymbol
	if strings.HasPrefix(output[offset:], fst.CopyText) {
		in, out, offset = sameSymbol, sameSymbol, offset+1
	} else if output != "" {
		out, offset = symbol.At(output, offset)
	}
	if offset == len(output) {
		effect, offset = fst.Nothing, 0
	}
	pair, _ := w.pairs.Add(in, out)
	if pair > symbol.Last {
		panic(&fst.LimitError{Most: int(symbol.Last), What: "different pairs of labels"})
	}
	l.Add(pair, fst.Nothing, to, effect, int32(offset))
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
	t.Warnings = w.warnings(w.Dialect, read)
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
	if !read[noSymbol] && !w.hasOther && w.Dialect != OpenFst {
		// Labels such as ε or 97 would pass for another dialect's, but for an empty arc.
		s := newSurvey(&lang.Source{Text: string(text)})
		if dialect, doubt := s.dialect(); dialect != w.Dialect || doubt != nil || s.isAcceptor("") {
			text = w.appendArc(text, unreached, unreached+1, noSymbol, noSymbol)
		}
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
