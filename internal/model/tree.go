package model

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Tree is a regular tree expression, by its positions: the labels as they are
// written. Sets of positions are sets of symbols, with position p as FirstPosition+p.
type Tree struct {
	Positions []Position
	Roots     *fst.Machine // reads one position: any that the root may have
}

// A Position is a label, and the children that can follow it.
type Position struct {
	Label    *fst.Machine // an acceptor
	Children *fst.Machine // reads a position for each child
}

const (
	// AnyPosition is that of "_". Every node has it, and it is not among a tree's Positions.
	AnyPosition = FirstPosition - 1

	// FirstPosition lies beyond the surrogates, which no set holds.
	FirstPosition symbol.Symbol = 0x10001

	// MaxPositions bounds a tree expression once its names are written out.
	MaxPositions = 1_000_000
)

// Kind implements [Node].
func (*Tree) Kind() string { return "tree" }

// Size implements [Node].
func (t *Tree) Size() (states, arcs int) {
	machines := []*fst.Machine{t.Roots}
	for _, p := range t.Positions {
		machines = append(machines, p.Label, p.Children)
	}
	return sizeOfAll(machines)
}
