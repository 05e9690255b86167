package model

import "github.com/solomonoff-lang/sol/internal/fst"

// A Rule is steps that apply in order, those of the rules that it includes among them.
type Rule struct {
	Steps    []*Step
	Relation bool // written with "nonfunc"
}

// A Step is clauses that apply together, one for each value of their variables.
type Step struct {
	Place
	Rightward, Leftward, Optional bool

	Clauses []Clause
}

// A Clause replaces a span that its target reads.
type Clause struct {
	Target   *fst.Machine // only what it reads counts; it reads the empty text only, or never
	Change   Node         // gives the replacement for the span, unless it is nil
	Template string       // or else this does: a copy in it stands for the whole span
	Contexts []Context
}

// A Context is two languages, in which [fst.Edge] is the edge of the text. A nil one always holds.
type Context struct {
	Left, Right *fst.Machine
	Unless      bool
}

// Inserts reports whether the clause's target is empty.
func (c *Clause) Inserts() bool { return len(fst.Ends(c.Target.From(fst.Start))) > 0 }

// Kind implements [Node].
func (r *Rule) Kind() string { return "rule" }

// Size implements [Node].
func (r *Rule) Size() (states, arcs int) { return sizeOfAll(r.Steps) }

// Kind implements [Node].
func (s *Step) Kind() string { return "step" }

// Size implements [Node].
func (s *Step) Size() (states, arcs int) {
	var machines []*fst.Machine
	for _, c := range s.Clauses {
		machines = append(machines, c.Target)
		for _, context := range c.Contexts {
			machines = append(machines, context.Left, context.Right)
		}
	}
	return sizeOfAll(machines)
}

// sizeOfAll adds the sizes of some parts, and counts each once.
func sizeOfAll[T interface {
	comparable
	Size() (int, int)
}](parts []T) (states, arcs int) {
	counted := map[T]bool{*new(T): true}
	for _, part := range parts {
		if !counted[part] {
			s, a := part.Size()
			counted[part], states, arcs = true, states+s, arcs+a
		}
	}
	return states, arcs
}

// CanChange reports whether a node may be a clause's Change.
func CanChange(node Node) bool {
	switch node.(type) {
	case *Transducer, *TwoWay:
		return true
	}
	return false
}
