package model

import "github.com/solomonoff-lang/sol/internal/fst"

// A TwoWay is an expression that copies or reorders. Its parser is a one-way
// transducer that writes the outputs of its parts in the order of the input, between
// the brackets of its scopes; evaluating such a parse puts them in their final order.
type TwoWay struct {
	Parser   *fst.Machine
	Scopes   []Scope // the whole expression first, and each before those inside it
	Relation bool    // an input may have several parses
}

// A Scope is a subexpression.
type Scope struct {
	Kind   ScopeKind
	Parent int32 // the first is its own
	// Track is the scope itself if it reads the same input as a sibling, so that their
	// parses are shuffled, and otherwise its parent's track.
	Track int32
	Text  string // between the two copies of a Double
}

// A ScopeKind says what a scope writes. The numbers are written in built files.
type ScopeKind uint8

// The kinds of scope. The first three have no scopes inside them.
const (
	Part      ScopeKind = iota // the text between its brackets
	Mirror                     // that, reversed
	Double                     // that, twice
	InOrder                    // the scopes inside it, in the order in which they close
	LastFirst                  // those, in the opposite order

	ScopeKinds // how many there are
)

// MaxScopes bounds a two-way expression once its names and windows are written out.
const MaxScopes = 100_000

// Kind implements [Node].
func (t *TwoWay) Kind() string {
	if t.Relation {
		return "two-way relation"
	}
	return "two-way"
}

// Size implements [Node].
func (t *TwoWay) Size() (states, arcs int) { return t.Parser.Size() }
