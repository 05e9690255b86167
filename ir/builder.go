package ir

import (
	"cmp"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/ir/glushkov"
)

// mostEmptyMatches bounds the ways to match the empty input that weigh the same and
// write differently. Each multiplies the arcs of whatever it is joined to.
const mostEmptyMatches = 100_000

// A label is what a path does in one gap and, on an edge, what it then reads.
type label struct {
	in     fst.Label
	effect fst.Effect
}

type (
	fragment = glushkov.Fragment[label]
	edge     = glushkov.Edge[label]
)

// A builder makes one machine by Glushkov's construction.
type builder struct {
	*Lowering
	graph  *glushkov.Graph[label]
	tracer *tracer // nil unless paths are to write the places that they pass
}

func (l *Lowering) newBuilder(t *tracer) *builder {
	return &builder{l, glushkov.New[label](labels{l.Store}), t}
}

// labels is the monoid of a transducer's labels.
type labels struct{ store *fst.Store }

func (m labels) Times(a, b label) label { return label{b.in, m.store.Then(a.effect, b.effect)} }

func (m labels) Grow(states, edges int) { m.store.Check(states, edges) }

// Reduce keeps the empty matches of the highest weight, since they share a gap
// with the others and always beat them. Of those that differ only in the places
// that they pass, two are enough to show that there are several.
func (m labels) Reduce(empty []label) []label {
	if len(empty) < 2 {
		return empty
	}
	if len(empty) > mostEmptyMatches {
		panic(&fst.LimitError{Most: mostEmptyMatches, What: "ways to match the empty text"})
	}
	weight := func(l label) int64 { return m.store.Weight(l.effect) }
	slices.SortFunc(empty, func(a, b label) int { return cmp.Or(cmp.Compare(weight(b), weight(a)), int(a.effect-b.effect)) })
	best, writes, ways := weight(empty[0]), false, map[string]int{}
	return slices.DeleteFunc(slices.Compact(empty), func(l label) bool {
		output := fst.Without(m.store.Output(l.effect), fst.TraceByte)
		ways[output]++
		// A beaten match that writes still makes a loop around it an error.
		keep := weight(l) == best && ways[output] <= 2 || !writes && output != ""
		writes = writes || output != ""
		return !keep
	})
}

// embed returns a fragment with the paths of a finished machine.
func (b *builder) embed(m *fst.Machine) fragment {
	return Embed(b.graph, m, func(arc fst.Arc) label {
		if arc.In == fst.End {
			return label{effect: arc.Effect}
		}
		return label{arc.In, arc.Effect}
	})
}

// Embed adds a finished machine to a graph, with a label for each arc, and returns its fragment.
func Embed[L any](g *glushkov.Graph[L], m *fst.Machine, labelOf func(fst.Arc) L) (f glushkov.Fragment[L]) {
	lowest := fst.Start + 1
	if slices.ContainsFunc(m.Arcs, func(arc fst.Arc) bool { return arc.To == fst.Start }) {
		lowest = fst.Start
	}
	shift := g.AddStates(int(m.Len()-lowest), len(m.Arcs)) - lowest
	for _, arc := range m.From(fst.Start) {
		if arc.In == fst.End {
			f.Empty = append(f.Empty, labelOf(arc))
		} else {
			f.First = append(f.First, glushkov.Edge[L]{Label: labelOf(arc), State: arc.To + shift})
		}
	}
	for q := lowest; q < m.Len(); q++ {
		for _, arc := range m.From(q) {
			if arc.In == fst.End {
				f.Last = append(f.Last, glushkov.Edge[L]{Label: labelOf(arc), State: q + shift})
			} else {
				g.AddEdge(q+shift, glushkov.Edge[L]{Label: labelOf(arc), State: arc.To + shift})
			}
		}
	}
	return f
}

// finish returns the machine of the whole expression, and uses up the builder.
func (b *builder) finish(whole fragment) *fst.Machine {
	const shift = fst.Start + 1
	start := b.graph.AddStates(1, len(whole.First)+len(whole.Last)+len(whole.Empty))
	for _, in := range whole.First {
		b.graph.AddEdge(start, in)
	}
	for _, empty := range whole.Empty {
		whole.Last = append(whole.Last, edge{Label: empty, State: start})
	}
	for _, out := range whole.Last {
		b.graph.AddEdge(out.State, edge{Label: label{fst.End, out.Label.effect}, State: fst.Sink - shift})
	}
	m := fst.NewMachine()
	for q := range start + 1 {
		for e := range b.graph.Edges((q + start) % (start + 1)) { // the start first
			m.Arcs = append(intern.Room(m.Arcs, 1), fst.Arc{In: e.Label.in, Effect: e.Label.effect, To: e.State + shift})
		}
		m.EndState()
	}
	return m
}
