package fst

// The best paths on one input.
//
// They all tie, and they form a graph in layers, one for each symbol. Once that is
// trimmed, every state has a way on, so two paths disagree exactly when two arcs bring
// different texts to one state. Texts are numbered as nodes of a trie. The cost is
// linear in the graph and its outputs, where a search over pairs would be quadratic.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// BestOn returns the graph of the best paths of g on one input.
func (s *Store) BestOn(g Graph, input string) *Lazy {
	symbols := append(symbol.Decode(input), End)
	var arcs []Arc
	return s.Best(NewLazy(s, []int32{Start, 0}, func(l *Lazy, key []int32) {
		arcs = s.AppendReading(arcs[:0], g.From(key[0]), symbols[key[1]])
		for _, arc := range arcs {
			l.Add(arc.In, arc.Effect, arc.To, key[1]+1)
		}
	}), true)
}

// AmbiguityOn returns two best paths of m that disagree on one input, if there are any.
func (s *Store) AmbiguityOn(m *Machine, input string) *Conflict {
	type arrival struct {
		from State // Sink if not reached
		arc  Arc
		text int32
	}
	best := Expand(s.BestOn(m, input)) // numbered breadth-first, so layer by layer
	first := make([]arrival, best.Len())
	through := func(a arrival) []Arc {
		path := []Arc{a.arc}
		for ; a.from != Start; a = first[a.from] {
			path = append(path, first[a.from].arc)
		}
		for slices.Reverse(path); path[len(path)-1].In != End; {
			path = append(path, best.From(path[len(path)-1].To)[0])
		}
		return path
	}
	var texts intern.Table
	var written []byte
	for q := Start; q < best.Len(); q++ {
		for _, arc := range best.From(q) {
			a := arrival{q, arc, first[q].text}
			written = s.appendWritten(written[:0], arc.Effect, arc.In)
			s.Check(0, texts.Words()+len(written))
			for _, b := range written {
				longer, _ := texts.Add(a.text, int32(b))
				a.text = longer + 1
			}
			if known := first[arc.To]; known.from == Sink {
				first[arc.To] = a
			} else if known.text != a.text {
				return &Conflict{input, [2][]Arc{through(known), through(a)}}
			}
		}
	}
	return nil
}

// appendWritten appends what an effect writes on reading a symbol or End, less its trace marks.
func (s *Store) appendWritten(dst []byte, effect Effect, read Label) []byte {
	return AppendFilled(dst, Without(s.Output(effect), TraceByte), Spelling(read))
}
