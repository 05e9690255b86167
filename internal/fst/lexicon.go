package fst

// Sorted construction of a lexicon.
//
// In sorted order, the part of the trie that the next input does not share is
// complete. Those states are closed from the deepest up, and each is merged with an
// equal one if there is one, so the trie never exists whole. An open arc carries
// the prefix that all outputs below it share; closing a state leaves on its arcs
// what follows their own common prefix, and hands that prefix to the arc above.
// Outputs thus come as early as they can, which lets equal endings merge.
//
// After the sort, time is linear in the text. The result is minimal, and is
// deterministic unless an input has several entries.

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// An Entry is one input and its output, both plain symbols.
type Entry struct {
	Input, Output string
	Weight        int64 // in the last gap
}

type lexicon struct {
	store  *Store
	closed intern.Table // a state is its arcs, as triples
	open   []openState  // along the latest input
	arcs   []openArc    // of the open states
	words  []int32
}

type openState struct {
	in       Label // of the arc into it
	depth    int   // in bytes of input
	firstArc int
}

type openArc struct {
	in     Label
	to     State
	output string
	weight int64
}

// Lexicon returns the machine of a list of entries, which it sorts.
func (s *Store) Lexicon(entries []Entry) *Machine {
	slices.SortFunc(entries, func(a, b Entry) int {
		if order := strings.Compare(a.Input, b.Input); order != 0 {
			return order
		}
		return strings.Compare(a.Output, b.Output)
	})
	l := &lexicon{store: s, open: []openState{{}}}
	l.closed.Add(End) // the sink's number, under a key that no state has
	previous := ""
	for _, e := range entries {
		s.Poll()
		depth := symbol.CommonPrefix(previous, e.Input)
		l.closeBelow(depth)
		for depth < len(e.Input) {
			var x symbol.Symbol
			x, depth = symbol.At(e.Input, depth)
			l.open = append(l.open, openState{x, depth, len(l.arcs)})
		}
		l.arcs, previous = append(l.arcs, openArc{End, Sink, e.Output, e.Weight}), e.Input
	}
	l.closeBelow(0)
	start := l.register(l.arcs, 0)
	return renumber(int32(l.closed.Len()), l.closed.Words()/3, start, func(dst []Arc, q State) []Arc {
		for words := l.closed.Key(q); len(words) > 0; words = words[3:] {
			dst = append(dst, Arc{words[0], words[1], words[2]})
		}
		return dst
	})
}

func (l *lexicon) closeBelow(depth int) {
	for ; l.open[len(l.open)-1].depth > depth; l.open = l.open[:len(l.open)-1] {
		state := l.open[len(l.open)-1]
		arcs := l.arcs[state.firstArc:]
		shared := arcs[0].output
		for _, arc := range arcs[1:] {
			shared = shared[:symbol.CommonPrefix(shared, arc.output)]
		}
		to := l.register(arcs, len(shared))
		l.arcs = append(l.arcs[:state.firstArc], openArc{in: state.in, to: to, output: shared})
	}
}

// register returns the state with those arcs, less the bytes that are written before it.
func (l *lexicon) register(arcs []openArc, written int) State {
	l.words = l.words[:0]
	for _, arc := range arcs {
		l.words = append(l.words, arc.in, l.store.Effect(arc.output[written:], arc.weight), arc.to)
	}
	state, fresh := l.closed.Add(l.words...)
	if fresh {
		l.store.Check(int(state), l.closed.Words()/3)
	}
	return state
}
