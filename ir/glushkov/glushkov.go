// Package glushkov turns an expression into an automaton with one state for each
// atom that moves, one more to start from, and no empty transitions.
//
// A subexpression is a [Fragment]: the edges by which a path enters it, the states
// from which a path leaves it, and its empty matches. Each carries a label for
// whatever the path passes on the way: outputs, weights, tests. Joining two
// fragments multiplies each way out of one by each way into the other. The
// construction needs no more of the labels than that product, so transducers,
// walks, two-way parsers and trees all use it.
//
// Invariant: a fragment's inner edges are in place and final. The graph is singly
// linked, since a state knows only the edges that leave it, so joining touches only
// the fragments' rims and never renumbers or copies. The cost is that of the edges
// that are made, at most the square of the number of atoms.
package glushkov

import (
	"iter"
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
)

// Labels is a monoid, and the judge of when a graph is too large.
type Labels[L any] interface {
	// Times returns the label of passing a, which does not move, and then b.
	Times(a, b L) L
	// Reduce may drop or merge labels of empty matches that are alternatives.
	Reduce(empty []L) []L
	// Grow is told each size before the graph reaches it.
	Grow(states, edges int)
}

// An Edge is a label and a state: where it leads, or in Fragment.Last where it starts.
type Edge[L any] struct {
	Label L
	State int32
}

// A Fragment is a subexpression. Operations use up their operands. The zero
// value matches nothing.
type Fragment[L any] struct {
	First, Last []Edge[L]
	Empty       []L
}

// A Graph holds the states of one expression's fragments. The zero label is the monoid's unit.
type Graph[L any] struct {
	labels Labels[L]
	heads  []int32 // of each state's list in links
	links  []link[L]
}

type link[L any] struct {
	Edge[L]
	next int32
}

const none = -1

// New returns a graph without states.
func New[L any](labels Labels[L]) *Graph[L] { return &Graph[L]{labels: labels} }

// Len returns the number of states.
func (g *Graph[L]) Len() int32 { return int32(len(g.heads)) }

// Edges yields the edges that leave a state, the latest first.
func (g *Graph[L]) Edges(state int32) iter.Seq[Edge[L]] {
	return func(yield func(Edge[L]) bool) {
		for i := g.heads[state]; i != none && yield(g.links[i].Edge); i = g.links[i].next {
		}
	}
}

// AddStates adds states for a finished automaton that is to have that many
// edges, and returns the first.
func (g *Graph[L]) AddStates(states, edges int) int32 {
	g.labels.Grow(len(g.heads)+states, len(g.links)+edges)
	first := g.Len()
	g.heads, g.links = intern.Room(g.heads, states), intern.Room(g.links, edges)
	for range states {
		g.heads = append(g.heads, none)
	}
	return first
}

// AddEdge adds an edge from a state.
func (g *Graph[L]) AddEdge(from int32, edge Edge[L]) {
	g.links = append(intern.Room(g.links, 1), link[L]{edge, g.heads[from]})
	g.heads[from] = int32(len(g.links) - 1)
}

// Stay returns the fragment that passes a label without moving.
func (g *Graph[L]) Stay(label L) Fragment[L] { return Fragment[L]{Empty: []L{label}} }

// Move returns the fragment that makes the moves with those labels in a row. There is at least one.
func (g *Graph[L]) Move(labels ...L) Fragment[L] {
	first := g.AddStates(len(labels), len(labels)-1)
	for i, label := range labels[1:] {
		g.AddEdge(first+int32(i), Edge[L]{label, first + int32(i) + 1})
	}
	return Fragment[L]{First: []Edge[L]{{labels[0], first}}, Last: []Edge[L]{{State: g.Len() - 1}}}
}

// Union returns the fragment for any one of the alternatives.
func (g *Graph[L]) Union(alternatives ...Fragment[L]) Fragment[L] {
	var all Fragment[L]
	for _, f := range alternatives {
		all = Fragment[L]{append(all.First, f.First...), append(all.Last, f.Last...), append(all.Empty, f.Empty...)}
	}
	all.Empty = g.labels.Reduce(all.Empty)
	return all
}

// Concat returns the fragment for a and then b.
func (g *Graph[L]) Concat(a, b Fragment[L]) Fragment[L] {
	g.connect(a.Last, b.First)
	g.labels.Grow(len(g.heads), len(g.links)+len(a.Empty)*(len(b.First)+len(b.Empty))+len(a.Last)*len(b.Empty))
	both := Fragment[L]{First: a.First, Last: b.Last}
	for _, skip := range a.Empty {
		for _, in := range b.First {
			both.First = append(both.First, Edge[L]{g.labels.Times(skip, in.Label), in.State})
		}
		for _, rest := range b.Empty {
			both.Empty = append(both.Empty, g.labels.Times(skip, rest))
		}
	}
	for _, skip := range b.Empty {
		for _, out := range a.Last {
			both.Last = append(both.Last, Edge[L]{g.labels.Times(out.Label, skip), out.State})
		}
	}
	both.Empty = g.labels.Reduce(both.Empty)
	return both
}

// Loop returns the fragment for one or more rounds of f, each of which moves. An
// empty match of f counts as the unit.
func (g *Graph[L]) Loop(f Fragment[L]) Fragment[L] {
	g.connect(f.Last, f.First)
	if len(f.Empty) > 0 {
		return g.Optional(f)
	}
	return f
}

// Optional returns the fragment for a round of f that moves, or the unit.
func (g *Graph[L]) Optional(f Fragment[L]) Fragment[L] {
	f.Empty = make([]L, 1)
	return f
}

func (g *Graph[L]) connect(last, first []Edge[L]) {
	g.labels.Grow(len(g.heads), len(g.links)+len(last)*len(first))
	for _, out := range last {
		for _, in := range first {
			g.AddEdge(out.State, Edge[L]{g.labels.Times(out.Label, in.Label), in.State})
		}
	}
}

// Sequence returns the fragment for the parts one after another. It joins halves,
// since a label that grew by one part at a time would be copied as often.
func (g *Graph[L]) Sequence(parts ...Fragment[L]) Fragment[L] {
	switch len(parts) {
	case 0:
		return g.Optional(Fragment[L]{})
	case 1:
		return parts[0]
	}
	g.foresee(parts)
	return g.Concat(g.Sequence(parts[:len(parts)/2]...), g.Sequence(parts[len(parts)/2:]...))
}

// foresee announces the edges that joining parts in a row takes at least. Parts that can
// be skipped take quadratically many, which are better refused before any is made.
func (g *Graph[L]) foresee(parts []Fragment[L]) {
	edges, waysOut := len(g.links), 0
	for _, part := range parts {
		edges += waysOut * len(part.First)
		g.labels.Grow(len(g.heads), edges)
		waysOut = waysOut*min(1, len(part.Empty)) + len(part.Last)
	}
}

// Repeat returns from least to most rounds, or without bound if most is negative:
// least copies, and then nested optional ones or a loop. It calls round for each copy.
func (g *Graph[L]) Repeat(least, most int, round func() Fragment[L]) Fragment[L] {
	rounds := make([]Fragment[L], max(least, most), max(least, most)+1)
	for i := range rounds {
		rounds[i] = round()
	}
	g.foresee(rounds)
	rest := g.Sequence()
	if most < 0 {
		rest = g.Optional(g.Loop(round()))
	}
	for _, optional := range slices.Backward(rounds[least:]) {
		rest = g.Optional(g.Concat(optional, rest))
	}
	return g.Sequence(append(rounds[:least], rest)...)
}
