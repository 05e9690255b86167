// Package pebble is what the checker and the engines both need to know of a walk's
// automaton: its layers, what its terms weigh, and the ways that a text walk can go.
package pebble

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Spot is all that tests can see from a gap.
type Spot struct {
	Symbol  fst.Label // fst.End in gap n
	AtStart bool
	Pebbles []int32 // that lie here
}

// Allows reports whether a move, or finishing, can succeed from the spot.
func (s Spot) Allows(w *model.Walk, to int32) bool {
	if to == model.Finish || w.States[to].Move == model.Lift {
		return s.Symbol == fst.End
	}
	if w.States[to].Move == model.Left {
		return !s.AtStart
	}
	return s.Symbol != fst.End
}

// Weights is a semiring that terms can be weighed in.
type Weights[V any] interface {
	Zero() V
	One() V
	IsZero(V) bool
	MulAdd(sum, a, b V) V // sum + a·b
	Star(V) V
	// Atom weighs a number, an output, or a test that holds.
	Atom(term int32) V
}

// Weigher returns the function that weighs terms at a spot, each only once.
func Weigher[V any](s *fst.Store, w *model.Walk, in Weights[V], spot Spot) func(term int32) V {
	known := map[int32]V{0: in.One()}
	weigh := func(id int32) V {
		t, holds := w.Terms[id], true
		switch t.Op {
		case model.Reads:
			holds = s.Holds(t.A, spot.Symbol)
		case model.AtStart:
			holds = spot.AtStart
		case model.AtEnd:
			holds = spot.Symbol == fst.End
		case model.Pebble:
			holds = slices.Contains(spot.Pebbles, t.A)
		case model.Not:
			holds = in.IsZero(known[t.A])
		case model.Star:
			return in.Star(known[t.A])
		case model.Times:
			return in.MulAdd(in.Zero(), known[t.A], known[t.B])
		case model.Plus:
			return in.MulAdd(known[t.A], known[t.B], in.One())
		}
		if !holds {
			return in.Zero()
		}
		return in.Atom(id)
	}
	return func(term int32) V {
		descend(w, term, func(id int32) bool { _, ok := known[id]; return ok }, func(id int32) { known[id] = weigh(id) })
		return known[term]
	}
}

// descend calls finish on a term and all inside it that are not done, the innermost first.
func descend(w *model.Walk, term int32, done func(int32) bool, finish func(int32)) {
	for stack := []int32{term}; len(stack) > 0; {
		top := len(stack) - 1
		id := stack[top]
		if !done(id) {
			operands, n := w.Terms[id].Operands()
			if stack = append(stack, slices.DeleteFunc(operands[:n], done)...); len(stack) > top+1 {
				continue
			}
			finish(id)
		}
		stack = stack[:top]
	}
}

// Tests returns the labels and the pebbles that the edges of some states look at.
func Tests(w *model.Walk, states ...int32) (labels []fst.Arc, pebbles []int32) {
	seen := map[int32]bool{}
	for _, q := range states {
		for _, edge := range w.States[q].Edges {
			descend(w, edge.Term, func(id int32) bool { return seen[id] }, func(id int32) {
				switch t := w.Terms[id]; t.Op {
				case model.Reads:
					labels = append(labels, fst.Arc{In: t.A})
				case model.Pebble:
					pebbles = append(pebbles, t.A)
				}
				seen[id] = true
			})
		}
	}
	slices.Sort(pebbles)
	return labels, slices.Compact(pebbles)
}
