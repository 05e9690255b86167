package fst

// Composition.
//
// A state of the result is a pair of states. For each arc of f, g reads that arc's
// whole output, in all the ways that it can. Where the output copies, g reads
// "the symbol that f reads" without knowing which it is: it narrows the arc's
// label to what it can read, and its own copies stay copies. A class of a million
// symbols thus costs as little as one symbol. The result has at most |f|·|g| states.

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Compose returns the graph that gives g's outputs for f's. Neither has weights.
// The marks that f writes are dropped.
func (s *Store) Compose(f, g Graph) *Lazy {
	c := &composer{store: s, g: g, buffer: make([]byte, 0, 256)}
	return NewLazy(s, []int32{Start, Start}, func(l *Lazy, pair []int32) {
		for _, arc := range f.From(pair[0]) {
			for _, t := range c.follow(arc, pair[1]) {
				l.Add(t.in, s.Writing(t.output), arc.To, t.at)
			}
		}
	})
}

type composer struct {
	store         *Store
	g             Graph
	threads, next []thread
	arcs          []Arc
	buffer        []byte // the first thread's output, so that the usual case allocates nothing
}

// A thread is one way for g to read the output of an arc of f, so far.
type thread struct {
	in     Label // what is left of the arc's label
	at     State
	output []byte
}

func (c *composer) follow(arc Arc, from State) []thread {
	c.threads = append(c.threads[:0], thread{arc.In, from, c.buffer})
	for piece := range Pieces(c.store.Output(arc.Effect)) {
		if piece[0] < TraceByte {
			x, _ := symbol.At(piece, 0)
			c.read(x, piece)
		} else if piece == CopyText && arc.In != End {
			c.read(0, piece)
		}
	}
	if arc.In == End {
		c.read(End, "")
	}
	return c.threads
}

// read advances all threads over x, which is spelled as piece, or over a copy.
func (c *composer) read(x Label, piece string) {
	c.next = c.next[:0]
	for _, t := range c.threads {
		if piece == CopyText {
			x = t.in
		}
		c.arcs = c.store.AppendReading(c.arcs[:0], c.g.From(t.at), x)
		for _, arc := range c.arcs {
			next := thread{t.in, arc.To, AppendFilled(t.output, c.store.Output(arc.Effect), piece)}
			if piece == CopyText {
				next.in = arc.In
			}
			c.next = append(c.next, next)
			t.output = slices.Clip(t.output) // the first successor has taken the room after it
		}
	}
	if len(c.next) > 1 {
		c.store.Check(len(c.next), len(c.next)*len(c.next[0].output))
		slices.SortFunc(c.next, compareThreads)
		c.next = slices.CompactFunc(c.next, func(a, b thread) bool { return compareThreads(a, b) == 0 })
	}
	c.threads, c.next = c.next, c.threads
}

func compareThreads(a, b thread) int {
	return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.in, b.in), bytes.Compare(a.output, b.output))
}

// Union returns the graph with the paths of all the machines.
func (s *Store) Union(machines ...*Machine) *Lazy { return union(s, machines) }

// Either is [Store.Union] for graphs that are not yet built.
func (s *Store) Either(graphs ...Graph) *Lazy { return union(s, graphs) }

func union[G Graph](s *Store, graphs []G) *Lazy {
	const all = -1
	return NewLazy(s, []int32{all, Start}, func(l *Lazy, key []int32) {
		first, last := key[0], key[0]
		if first == all {
			first, last = 0, int32(len(graphs)-1)
		}
		for i := first; i <= last; i++ {
			for _, arc := range graphs[i].From(key[1]) {
				l.Add(arc.In, arc.Effect, i, arc.To)
			}
		}
	})
}
