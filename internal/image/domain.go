package image

import (
	"slices"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Total reports whether a node is of a kind that accepts every input.
func Total(node model.Node) bool {
	switch node := node.(type) {
	case *model.Rule, *model.Step:
		return true
	case *model.Builtin:
		return node.Operation != model.Add
	case *model.Fallback:
		return slices.ContainsFunc(node.Sides, Total)
	case *model.Pipeline, *model.Stage, *model.Chain:
		return !slices.ContainsFunc(model.Parts(node), func(part model.Node) bool { return !Total(part) })
	}
	return false
}

// Candidates returns a machine that copies all the inputs which a node accepts. It copies
// others too if the node is a walk, or may reject after a stage that cannot run backward.
func (m *Mapper) Candidates(node model.Node) *fst.Machine { return m.candidates(node, nil) }

// candidates is [Mapper.Candidates] for the inputs with an output that wanted copies; nil copies all.
func (m *Mapper) candidates(node model.Node, wanted *fst.Machine) *fst.Machine {
	switch {
	case wanted != nil && model.TraitsOf(node).NotInvertible == nil:
		return m.Backward(node, wanted)
	case wanted == nil && Total(node):
		return m.Store.Anything()
	}
	switch node := node.(type) {
	case *model.Transducer:
		return node.Machine.Identity()
	case *model.TwoWay:
		return node.Parser.Identity()
	case *model.Best:
		return m.Candidates(node.Candidates)
	case *model.Fallback:
		var sides []*fst.Machine
		for _, side := range node.Sides {
			sides = append(sides, m.candidates(side, wanted))
		}
		return fst.Expand(m.Store.Union(sides...))
	case *model.Pipeline, *model.Stage, *model.Chain:
		for _, part := range slices.Backward(model.Parts(node)) {
			if wanted != nil || !Total(part) {
				wanted = m.candidates(part, wanted)
			}
		}
		return wanted
	}
	return m.Store.Anything()
}

// Abridged returns a copying machine in which each class of more than [fst.WidestClass] symbols
// keeps only legible ones, and whether any are left out. If the language is infinite, it keeps only a
// few of each kind that a node tells apart.
func (m *Mapper) Abridged(copier *fst.Machine, node model.Node, few int) (abridged *fst.Machine, cut bool) {
	s, arcs := m.Store, fst.Distinct(copier)
	wide := func(arc fst.Arc) bool { return s.Set(arc.In).Size() > fst.WidestClass }
	if !slices.ContainsFunc(arcs, wide) {
		return copier, false
	}
	kept := s.Alphabet.Any()
	if !copier.Acyclic() {
		var samples []symbol.Range
		for class := range fst.NewPartition(s).Classes(appendTests(slices.Clone(arcs), node)) {
			for _, x := range s.Set(class).Samples(few) {
				samples = append(samples, symbol.Range{Lo: x, Hi: x})
			}
		}
		kept = kept.Intersect(symbol.NewSet(samples...))
	}
	var legible symbol.Set
	for x := range kept.All {
		if x >= symbol.FirstDeclared || unicode.IsPrint(x) {
			legible = legible.Extend(symbol.Range{Lo: x, Hi: x})
		}
	}
	abridged = m.relabel(copier, func(set symbol.Set) symbol.Set {
		if set.Size() <= fst.WidestClass {
			return set
		}
		some := set.Intersect(legible)
		if len(some) == 0 {
			some = symbol.One(set.Samples(1)[0])
		}
		cut = cut || some.Size() < set.Size()
		return some
	})
	return abridged, cut
}

// appendTests appends an arc for each label that some part of a node reads.
func appendTests(arcs []fst.Arc, node model.Node) []fst.Arc {
	var machines []*fst.Machine
	switch node := node.(type) {
	case *model.Transducer:
		machines = append(machines, node.Machine)
	case *model.TwoWay:
		machines = append(machines, node.Parser)
	case *model.Step:
		for _, clause := range node.Clauses {
			machines = append(machines, clause.Target)
			for _, context := range clause.Contexts {
				machines = append(machines, context.Left, context.Right)
			}
		}
	case *model.Walk:
		for _, term := range node.Terms {
			if term.Op == model.Reads {
				arcs = append(arcs, fst.Arc{In: term.A})
			}
		}
	}
	for _, part := range model.Parts(node) {
		arcs = appendTests(arcs, part)
	}
	return append(arcs, fst.Distinct(slices.DeleteFunc(machines, func(m *fst.Machine) bool { return m == nil })...)...)
}
