package model

import "math/big"

// A Walk is a layered two-way automaton with pebbles. It has a state to start in,
// which is the first, one for each move, and two for each drop: the drop's body lies
// between them, as between brackets.
type Walk struct {
	Semiring Semiring
	States   []WalkState
	Terms    []Term // each made of earlier ones; the first is the unit
	Numbers  []*big.Rat
	Texts    []string // outputs, in which a copy is the symbol here
}

// A Semiring is what a walk's values are. The numbers are written in built files.
type Semiring uint8

// The semirings.
const (
	Bool Semiring = iota
	Count
	Real
	Min
	Max
	Fuzzy
	Text

	Semirings // how many there are
)

// String returns the semiring's name in the language.
func (s Semiring) String() string {
	return [...]string{"bool", "count", "real", "min", "max", "fuzzy", "text"}[s]
}

// Holds reports whether a number is an element of the semiring.
func (s Semiring) Holds(n *big.Rat) bool {
	withinOne := n.Sign() >= 0 && n.Cmp(big.NewRat(1, 1)) <= 0
	return [...]bool{Bool: withinOne && n.IsInt(), Count: n.Sign() >= 0 && n.IsInt(), Real: n.Sign() >= 0, Min: true, Max: true, Fuzzy: withinOne, Text: false}[s]
}

// A WalkState is where a run is after one move.
type WalkState struct {
	Move  Move
	Edges []WalkEdge
}

// A Move is how a state is entered.
type Move uint8

// The moves.
const (
	Begin Move = iota
	Right
	Left
	Drop // puts the state's pebble here, and goes to gap 0
	Lift // in gap n: takes up the last pebble, and goes on where that lay

	Moves // how many there are
)

// A WalkEdge weighs a term where the head stands, and then makes its target's move.
type WalkEdge struct{ Term, To int32 }

// Finish is the target of the edges that end a run, in gap n.
const Finish = -1

// A Term is the weight of all that a run can pass without moving.
type Term struct {
	Op   Op
	A, B int32
}

// An Op is a kind of term. A test weighs the unit if it holds, and zero if not.
type Op uint8

// The kinds of term.
const (
	One     Op = iota
	Number     // Numbers[A]
	Write      // Texts[A]
	Reads      // the symbol here is in the label A
	AtStart    // gap 0
	AtEnd      // gap n
	Pebble     // the pebble of the Drop state A lies here; a negative A is a parameter

	Not   // the test A fails
	Star  // of the term A
	Times // the terms A and B
	Plus  // the terms A and B

	Ops // how many there are
)

// Operands returns the terms that a term is made of.
func (t Term) Operands() (operands [2]int32, n int) {
	switch {
	case t.Op >= Times:
		n = 2
	case t.Op >= Not:
		n = 1
	}
	return [2]int32{t.A, t.B}, n
}

// MaxPebbles bounds how deeply drops nest, and with it the recursion of an evaluator.
const MaxPebbles = 1000

// Kind implements [Node].
func (w *Walk) Kind() string { return w.Semiring.String() + " walk" }

// Size implements [Node].
func (w *Walk) Size() (states, arcs int) {
	for _, state := range w.States {
		arcs += len(state.Edges)
	}
	return len(w.States), arcs
}

// A Best is the stage that picks, of some node's outputs, the one that a walk scores best.
type Best struct {
	Candidates Node
	Score      *Walk
}

// Kind implements [Node].
func (*Best) Kind() string { return "choice by a walk" }

// Size implements [Node].
func (b *Best) Size() (states, arcs int) { return sizeOfParts(b) }
