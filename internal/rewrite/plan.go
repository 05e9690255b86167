// Package rewrite is what a step of a rule means, in the form that both its engine
// and its one-way transducer are made from.
package rewrite

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Plan is a step as its scan meets it. A leftward step is mirrored: it scans the
// reversed text, so every scan has one context behind it and one ahead.
type Plan struct {
	*model.Step
	Store *fst.Store

	Targets       []*fst.Machine // of each clause; nil for an insertion
	Behind, Ahead []*fst.Machine // the different contexts, reading in the scan's direction
	Insertions    []int32        // the clauses with empty targets
	Contexts      [][]Context    // of each clause
	Classes       *fst.Classes
}

// A Context is indexes into Behind and Ahead, or a negative number for a side that needs no test.
type Context struct {
	Behind, Ahead int32
	Unless        bool
}

// always stands for a side of a context that needs no test.
const always = -1

// NewPlan returns the plan of a step.
func NewPlan(s *fst.Store, step *model.Step) *Plan {
	p := &Plan{Step: step, Store: s}
	behind, ahead := map[*fst.Machine]int32{}, map[*fst.Machine]int32{}
	for i, clause := range step.Clauses {
		if p.Targets = append(p.Targets, nil); clause.Inserts() {
			p.Insertions = append(p.Insertions, int32(i))
		} else {
			p.Targets[i] = p.oriented(clause.Target)
		}
		var contexts []Context
		for _, c := range clause.Contexts {
			if step.Leftward {
				c.Left, c.Right = c.Right, c.Left
			}
			contexts = append(contexts, Context{p.index(&p.Behind, behind, c.Left), p.index(&p.Ahead, ahead, c.Right), c.Unless})
		}
		if !slices.ContainsFunc(contexts, func(c Context) bool { return !c.Unless }) {
			contexts = append(contexts, Context{always, always, false})
		}
		p.Contexts = append(p.Contexts, contexts)
	}
	machines := slices.DeleteFunc(slices.Concat(p.Targets, p.Behind, p.Ahead), func(m *fst.Machine) bool { return m == nil })
	p.Classes = fst.NewClasses(s, machines...)
	return p
}

func (p *Plan) index(list *[]*fst.Machine, known map[*fst.Machine]int32, m *fst.Machine) int32 {
	if m == nil || len(fst.Ends(m.From(fst.Start))) > 0 {
		return always
	}
	if _, ok := known[m]; !ok {
		known[m], *list = int32(len(*list)), append(*list, p.oriented(m))
	}
	return known[m]
}

func (p *Plan) oriented(m *fst.Machine) *fst.Machine {
	if p.Leftward {
		return p.Store.Reverse(m.Acceptor())
	}
	return m
}

// ReadsOutput reports whether the context behind the scan reads what it has written.
func (p *Plan) ReadsOutput() bool { return p.Rightward || p.Leftward }

// Possible reports whether a clause may apply, given the contexts that hold behind.
func (p *Plan) Possible(clause int32, behind []int32) bool {
	possible := false
	for _, c := range p.Contexts[clause] {
		if holds(behind, c.Behind) {
			if c.Unless && c.Ahead == always {
				return false
			}
			possible = possible || !c.Unless
		}
	}
	return possible
}

// Applies reports whether one of a clause's contexts holds, and none of its exceptions.
func (p *Plan) Applies(clause int32, behind, ahead []int32) bool {
	applies := false
	for _, c := range p.Contexts[clause] {
		if holds(behind, c.Behind) && holds(ahead, c.Ahead) {
			if c.Unless {
				return false
			}
			applies = true
		}
	}
	return applies
}

func holds(holding []int32, side int32) bool {
	if side == always {
		return true
	}
	_, found := slices.BinarySearch(holding, side)
	return found
}

func (p *Plan) newScanner(acceptors []*fst.Machine, searches bool, budget int) *Scanner {
	return NewScanner(p.Store, p.Classes, acceptors, searches, budget)
}

// Scanners returns the scanners of a step's two passes. That of the contexts ahead reads against the scan.
func (p *Plan) Scanners(budget int) (behind, targets, ahead *Scanner) {
	var against []*fst.Machine
	for _, context := range p.Ahead {
		against = append(against, p.Store.Reverse(context.Acceptor()))
	}
	scanner := func(acceptors []*fst.Machine, searches, reversed bool) *Scanner {
		if reversed {
			acceptors = p.narrowed(acceptors)
		}
		return p.newScanner(acceptors, searches, budget)
	}
	return scanner(p.Behind, true, p.Leftward), scanner(p.Targets, false, p.Leftward), scanner(against, true, !p.Leftward)
}

// narrowed makes acceptors deterministic, each unless that makes it many times larger.
// A reversed word list would otherwise have thousands of live states.
func (p *Plan) narrowed(acceptors []*fst.Machine) []*fst.Machine {
	const mostGrowth = 8
	s, acceptors := p.Store, slices.Clone(acceptors)
	for i, m := range acceptors {
		if m != nil && !s.Deterministic(m) {
			s.Within(mostGrowth*int(m.Len()), func() { acceptors[i] = s.Minimize(s.Determinize(m)) })
		}
	}
	return acceptors
}
