package pebble

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Way is how a text walk can make its next move, or finish.
type Way struct {
	Atoms []int32 // the tests and outputs that it passes, as terms
	To    int32
}

// Ways returns the ways on from a state at a spot, but no more than two.
func Ways(s *fst.Store, w *model.Walk, state int32, spot Spot) (ways []Way) {
	weigh := Weigher(s, w, passages{s.Limits}, spot)
	for _, edge := range w.States[state].Edges {
		if spot.Allows(w, edge.To) {
			for _, atoms := range weigh(edge.Term) {
				ways = append(ways, Way{atoms, edge.To})
			}
		}
	}
	return ways[:min(len(ways), 2)]
}

// passages is the semiring of lists of ways through a term, cut off after two.
type passages struct{ fst.Limits }

func (passages) Zero() [][]int32           { return nil }
func (passages) One() [][]int32            { return [][]int32{nil} }
func (passages) IsZero(v [][]int32) bool   { return len(v) == 0 }
func (passages) Atom(term int32) [][]int32 { return [][]int32{{term}} }

func (p passages) Star(v [][]int32) [][]int32 { return p.MulAdd(p.One(), v, p.One()) }

func (p passages) MulAdd(sum, a, b [][]int32) [][]int32 {
	sum = slices.Clip(sum)
	for _, first := range a {
		for _, then := range b {
			if len(sum) < 2 {
				p.Check(len(first)+len(then), 0)
				sum = append(sum, slices.Concat(first, then))
			}
		}
	}
	return sum
}
