package image

import (
	"cmp"
	"fmt"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Transducer returns one machine without weights that does all that a node does.
// The error says which part of the node no one-way transducer can do.
func (m *Mapper) Transducer(node model.Node) (*fst.Machine, error) {
	if err := OneWay(node); err != nil {
		return nil, err
	}
	return m.after(nil, node), nil
}

// Stages returns the nodes that a node applies one after another, down to the steps of its rules.
func Stages(node model.Node) (stages []model.Node) {
	switch node.(type) {
	case *model.Pipeline, *model.Stage, *model.Chain, *model.Rule:
		for _, part := range model.Parts(node) {
			stages = append(stages, Stages(part)...)
		}
		return stages
	}
	return []model.Node{node}
}

// Eagerly returns the transducer of some one-way stages, built in full and made small as it grows.
func (m *Mapper) Eagerly(stages []model.Node) fst.Graph {
	var f *fst.Machine
	rule := &model.Rule{} // steps are faster together
	for _, stage := range stages {
		if step, ok := stage.(*model.Step); ok {
			rule.Steps = append(rule.Steps, step)
			continue
		}
		if len(rule.Steps) > 0 {
			f, rule.Steps = m.after(f, rule), nil
		}
		f = m.after(f, stage)
	}
	return m.after(f, rule)
}

// Lazily returns the transducer of some one-way stages, composed only as far as it is visited.
func (m *Mapper) Lazily(stages []model.Node) fst.Graph {
	if half := len(stages) / 2; half > 0 {
		return m.Store.Compose(m.Lazily(stages[:half]), m.Lazily(stages[half:]))
	}
	for _, stage := range stages {
		switch stage := stage.(type) {
		case *model.Transducer:
			return m.Graph(stage)
		case *model.Step:
			return rewrite.Graph(m.Store, stage)
		}
	}
	return m.Eagerly(stages)
}

// OneWay returns the error of [Mapper.Transducer] without building anything. It reads on from "it".
func OneWay(node model.Node) error {
	part, place := obstacle(node, nil)
	if part == nil {
		return nil
	}
	what := "is a " + part.Kind()
	switch part.(type) {
	case *model.TwoWay, *model.Step:
		what = "copies or reorders text"
	case *model.Tree:
		what = "is a tree expression"
	case *model.Builtin, *model.Groups, *model.Best:
		what = "is no one-way transducer"
	}
	if place == nil {
		return fmt.Errorf("it %s", what)
	}
	return fmt.Errorf("%s, on line %d, %s", place.Source, place.Line, what)
}

// obstacle returns the first part that has no transducer, and the nearest place around it.
func obstacle(node model.Node, around *model.Place) (model.Node, *model.Place) {
	if place, ok := model.PlaceOf(node); ok {
		around = &place
	}
	switch node := node.(type) {
	case *model.Pipeline, *model.Stage, *model.Chain, *model.Fallback, *model.Rule:
		for _, part := range model.Parts(node) {
			if found, place := obstacle(part, around); found != nil {
				return found, place
			}
		}
		return nil, nil
	case *model.Builtin:
		if node.Operation == model.Uppercase || node.Operation == model.Lowercase {
			return nil, nil
		}
	}
	return model.TraitsOf(node).NotOneWay, around
}

// after returns the transducer that applies a node to the outputs of f, or to the input if f is nil.
func (m *Mapper) after(f *fst.Machine, node model.Node) *fst.Machine {
	s := m.Store
	then := func(g fst.Graph) *fst.Machine {
		if f == nil {
			return fst.Expand(g)
		}
		return s.Minimize(s.Compose(f, g))
	}
	switch node := node.(type) {
	case *model.Transducer:
		return then(m.Graph(node))
	case *model.Rule:
		return rewrite.After(s, cmp.Or(f, s.Anything()), node.Steps)
	case *model.Builtin:
		if node.Operation == model.Pass {
			return then(s.Anything())
		}
		return then(s.Compose(m.spelling(), m.recasing(node)))
	case *model.Fallback:
		var sides []*fst.Machine
		for i, side := range node.Sides {
			if sides = append(sides, m.after(f, side)); i < len(node.Sides)-1 {
				f = then(m.Rejected(side))
			}
		}
		return s.Minimize(s.Union(sides...))
	}
	for _, part := range model.Parts(node) {
		f = m.after(f, part)
	}
	return f
}

// recasing returns the transducer of a stage that changes the case of code points.
func (m *Mapper) recasing(b *model.Builtin) *fst.Machine {
	s, machine := m.Store, fst.NewMachine()
	var changed []symbol.Range
	var arcs []fst.Arc
	for _, cases := range unicode.CaseRanges {
		for r := rune(cases.Lo); r <= rune(cases.Hi); r++ {
			if to := mapped(b, r); to != r {
				changed = append(changed, symbol.Range{Lo: r, Hi: r})
				arcs = append(arcs, fst.Arc{In: r, Effect: s.Effect(string(to), 0), To: fst.Start})
			}
		}
	}
	kept := fst.Arc{In: s.Label(symbol.CodePoints().Subtract(symbol.NewSet(changed...))), Effect: fst.Copy, To: fst.Start}
	machine.Arcs = append(append([]fst.Arc{kept}, arcs...), fst.Arc{In: fst.End})
	machine.EndState()
	return machine
}
