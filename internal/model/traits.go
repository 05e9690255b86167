package model

import (
	"cmp"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
)

// MaxParts bounds the nodes of a pipeline, counted each time that they are used.
// Pipelines that each use the one before twice would otherwise never finish a line.
const MaxParts = 1_000_000

// Traits are what follows about a node from all that is inside it.
type Traits struct {
	Relation bool // it may have several outputs

	// The first part that is no one-way transducer, and the first that cannot run
	// backward; each a [*Stage] or a [*Step] if there is one around it. Or nil.
	NotOneWay, NotInvertible Node

	Parts, Depth int
}

// TraitsOf returns the traits of a node.
func TraitsOf(node Node) Traits {
	t := Traits{Parts: 1}
	switch node := node.(type) {
	case *Pipeline:
		return node.traits
	case *Transducer:
		t.Relation = node.Relation
	case *Rule:
		t.Relation = node.Relation
	case *TwoWay:
		t.Relation, t.NotOneWay, t.NotInvertible = node.Relation, node, node
	case *Chain, *Fallback, *Stage:
	case *Step:
		t.Relation = node.Optional
		for _, c := range node.Clauses {
			if t.Relation = t.Relation || c.Change != nil && TraitsOf(c.Change).Relation; !c.OneWay() {
				t.NotOneWay, t.NotInvertible = node, node
			}
		}
	case *Builtin:
		if node.Operation != Pass {
			t.NotOneWay = node
		}
		if node.Operation > Add {
			t.NotInvertible = node
		}
	default:
		t.NotOneWay, t.NotInvertible = node, node
	}
	for _, part := range Parts(node) {
		inner := TraitsOf(part)
		t.Relation, t.Parts, t.Depth = t.Relation || inner.Relation, min(t.Parts+inner.Parts, MaxParts+1), max(t.Depth, inner.Depth+2)
		t.NotOneWay, t.NotInvertible = cmp.Or(t.NotOneWay, inner.NotOneWay), cmp.Or(t.NotInvertible, inner.NotInvertible)
	}
	if _, chooses := node.(*Best); chooses {
		t.Relation = false
	}
	if stage, ok := node.(*Stage); ok {
		for _, fault := range []*Node{&t.NotOneWay, &t.NotInvertible} {
			if *fault == stage.Body {
				*fault = stage
			}
		}
	}
	return t
}

// OneWay reports whether a one-way transducer can make the clause's change.
func (c *Clause) OneWay() bool {
	_, plain := c.Change.(*Transducer)
	return plain || c.Change == nil && strings.Count(c.Template, fst.CopyText) <= 1
}

// A Place is where a step or a stage was written, for derivations.
type Place struct {
	Rule   string // or pipeline
	Line   int
	Source string
}

// PlaceOf returns the place of a step or a stage.
func PlaceOf(node Node) (Place, bool) {
	switch node := node.(type) {
	case *Step:
		return node.Place, true
	case *Stage:
		return node.Place, true
	}
	return Place{}, false
}

// SeesMarks reports whether a node is given the marks of groups. Any other gets its
// input without them, from the stage that it is the body of.
func SeesMarks(node Node) bool {
	switch node := node.(type) {
	case *Pipeline, *Chain, *Fallback, *Stage, *Groups:
		return true
	case *Builtin:
		return node.Operation == Extract
	}
	return false
}
