// Package model is a compiled program: what the compiler hands to the writer of
// built files, and the loader to the engines.
package model

import "github.com/solomonoff-lang/sol/internal/fst"

// A Program is some definitions and the store that their machines refer to.
type Program struct {
	Store       *fst.Store
	Definitions []Definition // the first is the default
}

// A Definition is a named thing that can run.
type Definition struct {
	Name string
	Body Node
}

// A Node is one of the kinds of thing that can run.
type Node interface {
	// Kind names the kind as "solc info" does.
	Kind() string
	// Size returns the states and arcs of all its machines.
	Size() (states, arcs int)
}

// A Transducer is a one-way machine with weights.
type Transducer struct {
	Machine       *fst.Machine
	Deterministic bool
	Relation      bool // it was not checked to be a function
}

// NewTransducer returns the node for a machine of a store.
func NewTransducer(s *fst.Store, m *fst.Machine) *Transducer {
	return &Transducer{Machine: m, Deterministic: s.Deterministic(m)}
}

// Kind implements [Node].
func (t *Transducer) Kind() string {
	if t.Relation {
		return "relation"
	}
	return "transducer"
}

// Size implements [Node].
func (t *Transducer) Size() (states, arcs int) { return t.Machine.Size() }

// MaxDepth bounds how deeply nodes nest, and with it the recursion of all that handles them.
const MaxDepth = 4000

// CanRun reports whether a node takes texts, and may be the body of a definition.
func CanRun(node Node) bool {
	switch node.(type) {
	case *Transducer, *Rule, *Pipeline, *Walk, *TwoWay:
		return true
	}
	return false
}
