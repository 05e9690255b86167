package image

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Forward returns the set of a node's outputs for the texts of a finite set.
func (m *Mapper) Forward(node model.Node, set *fst.Machine) *fst.Machine {
	if len(set.Arcs) == 0 {
		return set
	}
	if _, placed := model.PlaceOf(node); !placed || m.Observe == nil {
		return m.forward(node, set)
	}
	m.depth++
	after := m.forward(node, set)
	m.depth--
	m.Observe(node, m.depth, set, after)
	return after
}

func (m *Mapper) forward(node model.Node, set *fst.Machine) *fst.Machine {
	switch node := node.(type) {
	case *model.Pipeline, *model.Stage, *model.Chain, *model.Rule:
		for _, part := range model.Parts(node) {
			set = m.Forward(part, set)
		}
		return set
	case *model.Transducer:
		return fst.Expand(m.Store.Compose(m.copier(set), m.Graph(node)))
	case *model.Step:
		return m.forwardStep(node, set)
	case *model.Fallback:
		return m.fallback(node, set)
	case *model.Builtin:
		return m.builtinForward(node, set)
	case *model.Groups:
		return m.each(set, func(text string) *fst.Machine {
			return m.Set(ApplyGroups(node, text, func(body model.Node, inner string) []string {
				return m.Texts(m.Forward(body, m.Set(inner)))
			})...)
		})
	}
	return m.each(m.copier(set), func(text string) *fst.Machine { return m.Outputs(node, text) })
}

// each returns the union of a function's sets for all texts of a set.
func (m *Mapper) each(set *fst.Machine, outputs func(text string) *fst.Machine) *fst.Machine {
	var sets []*fst.Machine
	for _, text := range m.Texts(set) {
		sets = append(sets, outputs(text))
	}
	return fst.Expand(m.Store.Union(sets...))
}

func (m *Mapper) fallback(node *model.Fallback, set *fst.Machine) *fst.Machine {
	const fewTexts = 64
	if _, few := m.texts(set, fewTexts); few || model.TraitsOf(node).NotInvertible != nil {
		return m.each(set, func(text string) (outputs *fst.Machine) {
			for _, side := range node.Sides {
				if outputs = m.Forward(side, m.Set(text)); len(outputs.Arcs) > 0 {
					break
				}
			}
			return outputs
		})
	}
	var sets []*fst.Machine
	for _, side := range node.Sides {
		sets = append(sets, m.Forward(side, set))
		set = fst.Expand(m.Store.Compose(m.copier(set), m.Rejected(side)))
	}
	return fst.Expand(m.Store.Union(sets...))
}

func (m *Mapper) forwardStep(step *model.Step, set *fst.Machine) *fst.Machine {
	traits := model.TraitsOf(step)
	if traits.NotOneWay == nil {
		return m.step(step).After(m.copier(set))
	}
	return m.each(m.copier(set), func(text string) *fst.Machine {
		if !traits.Relation {
			return m.Outputs(step, text)
		}
		return rewrite.NewTransducer(m.Store, m.within(step, text)).After(fst.Word(text))
	})
}

// within returns a one-way step that does to one text what another step does: each
// change that is not one-way becomes a table of the spans that the text has for it.
func (m *Mapper) within(step *model.Step, text string) *model.Step {
	oneWay := *step
	oneWay.Clauses = slices.Clone(step.Clauses)
	for i, clause := range step.Clauses {
		if clause.OneWay() {
			continue
		}
		var table []fst.Entry
		for span := range m.spans(clause.Target, text) {
			outputs := []string{string(fst.AppendFilled(nil, clause.Template, span))}
			if clause.Change != nil {
				outputs = m.Texts(m.copier(m.Outputs(clause.Change, span)))
			}
			for _, output := range outputs {
				table = append(table, fst.Entry{Input: span, Output: output})
			}
		}
		oneWay.Clauses[i].Change = &model.Transducer{Machine: m.Store.Lexicon(table)}
	}
	return &oneWay
}

// spans returns the parts of a text that a machine reads.
func (m *Mapper) spans(target *fst.Machine, text string) map[string]bool {
	spans, stepper, bytes := map[string]bool{}, fst.NewStepper(m.Store, target, false), 0
	for from := 0; ; from += symbol.Width(text[from]) {
		for live, to := (fst.Subset{fst.Start}), from; len(live) > 0; {
			if ended, _ := stepper.Step(live, fst.End); len(ended) > 0 {
				spans[text[from:to]], bytes = true, bytes+to-from
				m.Store.Check(len(spans), bytes)
			}
			if to == len(text) {
				break
			}
			var x symbol.Symbol
			x, to = symbol.At(text, to)
			next, _ := stepper.Step(live, x)
			live = append(live[:0], next...)
		}
		if from == len(text) {
			return spans
		}
	}
}
