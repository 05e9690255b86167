package relation

import (
	"bytes"
	"slices"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
)

// A searcher appends all results for a text, or gives up if they are not few.
type searcher interface {
	search(results [][]byte, text []byte) (_ [][]byte, ok bool)
}

// An arena holds the texts of one input's search.
type arena struct{ bytes []byte }

func (a *arena) keep(text []byte) []byte {
	a.bytes = append(a.bytes, text...)
	return slices.Clip(a.bytes[len(a.bytes)-len(text):])
}

// searcherOf returns a node's searcher, or nil if it has none. Its input has no marks.
func (e *Engine) searcherOf(node model.Node) searcher {
	if s, known := e.searchers[node]; known {
		return s
	}
	var s searcher
	traits := model.TraitsOf(node)
	switch g := e.graphOf(node, traits); {
	case g != nil:
		s = newGraphSearch(&e.arena, e.mapper.Store, g, e.backward)
	case !e.backward && !traits.Relation && !model.SeesMarks(node):
		s = &functionSearch{arena: &e.arena, function: e.build(node)}
	default:
		s = e.compound(node)
	}
	e.searchers[node] = s
	return s
}

// graphOf returns the one transducer that is best searched for a node, or nil.
func (e *Engine) graphOf(node model.Node, traits model.Traits) (g fst.Graph) {
	if traits.NotOneWay != nil || !e.backward && !traits.Relation {
		return nil
	}
	switch node := node.(type) {
	case *model.Transducer:
		return e.mapper.Graph(node)
	case *model.Step:
		if !node.Leftward { // whose graph would have to be built whole
			return rewrite.Graph(e.mapper.Store, node)
		}
	case *model.Chain:
		// Backward, a rule may have endless inputs, of which a lexicon before it keeps a few.
		const mostLayers = 64
		layers := leaves(nil, node)
		if _, bounded := layers[0].(*model.Transducer); !e.backward || !bounded || len(layers) > mostLayers {
			return nil
		}
		for _, layer := range layers {
			if b, ok := layer.(*model.Builtin); ok && b.Operation == model.Pass {
				continue
			}
			next := e.graphOf(layer, model.Traits{})
			if next == nil {
				return nil
			} else if g != nil {
				next = e.mapper.Store.Compose(g, next)
			}
			g = next
		}
	}
	return g
}

// leaves appends the nodes that run one after another in a node.
func leaves(all []model.Node, node model.Node) []model.Node {
	if !inSequence(node) {
		return append(all, node)
	}
	for _, part := range model.Parts(node) {
		all = leaves(all, part)
	}
	return all
}

func inSequence(node model.Node) bool {
	switch node.(type) {
	case *model.Pipeline, *model.Stage, *model.Chain, *model.Rule:
		return true
	}
	return false
}

func (e *Engine) compound(node model.Node) searcher {
	var parts []searcher
	for _, part := range model.Parts(node) {
		if parts = append(parts, e.searcherOf(part)); parts[len(parts)-1] == nil {
			return nil
		}
	}
	if _, isFallback := node.(*model.Fallback); isFallback && !e.backward {
		return fallbackSearch(parts)
	}
	switch {
	case !inSequence(node):
		return nil
	case len(parts) == 1:
		return parts[0]
	case e.backward:
		slices.Reverse(parts)
	}
	return &chainSearch{stages: parts}
}

type functionSearch struct {
	*arena
	function engine.Function
	output   []byte
}

func (f *functionSearch) search(results [][]byte, text []byte) ([][]byte, bool) {
	var accepted bool
	if f.output, accepted = f.function.Apply(f.output[:0], text); accepted {
		results = append(results, f.keep(f.output))
	}
	return results, true
}

type fallbackSearch []searcher

func (sides fallbackSearch) search(results [][]byte, text []byte) (_ [][]byte, ok bool) {
	before := len(results)
	for _, side := range sides {
		if results, ok = side.search(results, text); !ok || len(results) > before {
			return results, ok
		}
	}
	return results, true
}

type chainSearch struct {
	stages      []searcher
	texts, next [][]byte
}

func (c *chainSearch) search(results [][]byte, text []byte) (_ [][]byte, ok bool) {
	c.texts = append(c.texts[:0], text)
	for _, stage := range c.stages {
		c.next = c.next[:0]
		for _, text := range c.texts {
			if c.next, ok = stage.search(c.next, unmarked(text)); !ok {
				return results, false
			}
		}
		slices.SortFunc(c.next, bytes.Compare)
		c.texts, c.next = slices.CompactFunc(c.next, bytes.Equal), c.texts
	}
	return append(results, c.texts...), true
}

func unmarked(text []byte) []byte {
	if bytes.IndexByte(text, fst.GroupByte) < 0 {
		return text
	}
	return []byte(fst.Without(string(text), fst.GroupByte))
}
