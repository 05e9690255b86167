package ir

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir/glushkov"
)

// A Fragment is a piece of a transducer under construction.
type Fragment = fragment

// A Graph is Glushkov's construction over a transducer's labels, for lowerings whose
// atoms are whole machines.
type Graph struct {
	*glushkov.Graph[label]
	builder *builder
}

// NewGraph returns a graph without states.
func (l *Lowering) NewGraph() *Graph {
	b := l.newBuilder(nil)
	return &Graph{b.graph, b}
}

// Writing returns the fragment that writes without reading.
func (g *Graph) Writing(output string) Fragment { return g.builder.stay(output, 0) }

// OneOf returns the fragment that reads one symbol of a set.
func (g *Graph) OneOf(set symbol.Set) Fragment { return g.builder.oneOf(set) }

// Embed returns a fragment with the paths of a machine.
func (g *Graph) Embed(m *fst.Machine) Fragment { return g.builder.embed(m) }

// Finish returns the machine of the whole, with no state merged, and uses up the graph.
func (g *Graph) Finish(whole Fragment) *fst.Machine { return g.builder.finish(whole) }
