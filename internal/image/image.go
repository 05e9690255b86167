// Package image takes whole sets of texts through a definition, forward or backward.
//
// A set may be huge or infinite, so it is a lattice: a machine whose outputs are its
// members, and from which all that cannot reach an end has been pruned. Each one-way
// stage is composed with it. Only what is no one-way transducer has to take the
// members one by one. Relations, running backward and a pipeline's assertions are all
// this one computation.
package image

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
)

// A Mapper keeps what it has built of each node from one set to the next.
type Mapper struct {
	Store *fst.Store

	// Outputs gives the set for one text from a node that the mapper cannot see into.
	// Only Forward needs it.
	Outputs func(node model.Node, text string) *fst.Machine

	// Observe, unless it is nil, is told the set after each step and stage that Forward passes.
	Observe func(node model.Node, depth int, before, after *fst.Machine)

	resolved map[*model.Transducer]fst.Graph
	steps    map[*model.Step]*rewrite.Transducer
	rejected map[model.Node]fst.Graph
	speller  *fst.Machine
	depth    int
}

// New returns a mapper of the nodes of a store.
func New(s *fst.Store) *Mapper {
	return &Mapper{Store: s, resolved: map[*model.Transducer]fst.Graph{}, steps: map[*model.Step]*rewrite.Transducer{}, rejected: map[model.Node]fst.Graph{}}
}

// Graph returns a transducer without its weights.
func (m *Mapper) Graph(t *model.Transducer) fst.Graph {
	if m.resolved[t] == nil {
		m.resolved[t] = m.Store.Resolve(t.Machine)
	}
	return m.resolved[t]
}

func (m *Mapper) step(s *model.Step) *rewrite.Transducer {
	if m.steps[s] == nil {
		m.steps[s] = rewrite.NewTransducer(m.Store, s)
	}
	return m.steps[s]
}

// Rejected returns the graph that copies the texts which an invertible node rejects.
func (m *Mapper) Rejected(node model.Node) fst.Graph {
	if m.rejected[node] == nil {
		m.rejected[node] = m.Store.Outside(m.Backward(node, m.Store.Anything()))
	}
	return m.rejected[node]
}

// Backward returns the machine that copies the inputs for which an invertible node
// has an output among the texts that another copies.
func (m *Mapper) Backward(node model.Node, language *fst.Machine) *fst.Machine {
	s := m.Store
	switch node := node.(type) {
	case *model.Transducer:
		return s.Minimize(fst.Expand(s.Compose(m.Graph(node), language)).Identity())
	case *model.Step:
		return m.step(node).Before(language)
	case *model.Builtin:
		return m.builtinBackward(node, language)
	case *model.Fallback:
		inputs := s.Lexicon(nil)
		for i := len(node.Sides) - 1; i >= 0; i-- {
			if len(inputs.Arcs) > 0 {
				inputs = fst.Expand(s.Compose(inputs, m.Rejected(node.Sides[i])))
			}
			inputs = s.Minimize(s.Union(m.Backward(node.Sides[i], language), inputs))
		}
		return inputs
	}
	parts := model.Parts(node)
	for i := len(parts) - 1; i >= 0 && len(language.Arcs) > 0; i-- {
		language = m.Backward(parts[i], language)
	}
	return language
}
