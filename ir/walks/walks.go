// Package walks lowers walks to layered automata, as in Theorem 12 of Gastin and
// Monmege's paper on weighted expressions with pebbles.
//
// It is Glushkov's construction with the moves for atoms, and a drop as two more
// moves around its body. The label of an edge is what a run passes between two moves:
// numbers, outputs and tests. The paper expands that into a polynomial over exclusive
// tests, which can be exponential. Here it stays a term with sums and stars, shared
// between edges, and is weighed once the symbol and the pebbles at a gap are known.
package walks

import (
	"github.com/solomonoff-lang/sol/internal/class"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/glushkov"
	"github.com/solomonoff-lang/sol/lang"
)

// mostDepth bounds expressions inside one another once names are written out, and with it the recursion.
const mostDepth = 20_000

// A Lowered is a walk's automaton, and where its pieces were written.
type Lowered struct {
	*model.Walk
	StatePlaces []lang.Span
	TermPlaces  map[int32]lang.Span // of the terms that are atoms
	Pebbles     map[int32]string    // their names
	NotSymbols  []lang.Expr         // tests that are not of one symbol
}

// A label is a term, by its number.
type fragment = glushkov.Fragment[int32]

type builder struct {
	*Lowered
	lowering *ir.Lowering
	graph    *glushkov.Graph[int32]
	terms    terms
	pebbles  map[*lang.Definition]int32 // in scope
	depth    int
	dropped  int
}

// Lower returns the automaton of a walk.
func Lower(l *ir.Lowering, e *lang.Walk) *Lowered {
	w := &model.Walk{Terms: []model.Term{{Op: model.One}}}
	for w.Semiring.String() != e.Semiring.Name {
		w.Semiring++
	}
	b := &builder{
		Lowered:  &Lowered{Walk: w, TermPlaces: map[int32]lang.Span{}, Pebbles: map[int32]string{}},
		lowering: l, terms: terms{w, l.Store, map[model.Term]int32{}}, pebbles: map[*lang.Definition]int32{},
	}
	for i, parameter := range e.Parameters {
		b.pebbles[parameter], b.Pebbles[^int32(i)] = ^int32(i), parameter.Name.Name
	}
	b.graph = glushkov.New[int32](b.terms)
	start := b.move(model.Begin, e.Body.Where(), 0)
	whole := b.graph.Concat(start, b.lower(e.Body))
	for _, out := range whole.Last {
		b.graph.AddEdge(out.State, glushkov.Edge[int32]{Label: out.Label, State: model.Finish})
	}
	for q := range w.States {
		l.Store.Poll()
		for edge := range b.graph.Edges(int32(q)) {
			w.States[q].Edges = append(w.States[q].Edges, model.WalkEdge{Term: edge.Label, To: edge.State})
		}
	}
	return b.Lowered
}

func (b *builder) lower(e lang.Expr) fragment {
	if b.depth++; b.depth > mostDepth {
		panic(&fst.LimitError{Most: mostDepth, What: "levels of nesting once its names are written out"})
	}
	f := b.lowerInside(e)
	b.depth--
	return f
}

func (b *builder) lowerInside(e lang.Expr) fragment {
	g := b.graph
	switch e := e.(type) {
	case *lang.Paren:
		return b.lower(e.Inner)
	case *lang.Union:
		return g.Union(b.each(e.Alternatives)...)
	case *lang.Concat:
		return g.Sequence(b.each(e.Factors)...)
	case *lang.Repeat:
		return b.repeat(e)
	case *lang.Move:
		if e.Left {
			return b.move(model.Left, e.Span, 0)
		}
		return b.move(model.Right, e.Span, 0)
	case *lang.Drop:
		return b.drop(e)
	case *lang.WalkCall:
		return b.call(e.Walk, e.Pebbles)
	case *lang.Name:
		if _, isWalk := e.Definition.Body.(*lang.Walk); isWalk {
			return b.call(e, nil)
		}
		return b.language(e)
	case *lang.Literal:
		var moves []fragment
		for _, x := range symbol.Decode(b.lowering.Text(e)) {
			moves = append(moves, b.move(model.Right, e.Span, b.reads(symbol.One(x))))
		}
		return g.Sequence(moves...)
	case *lang.Class:
		return b.move(model.Right, e.Span, b.reads(class.Set(e, b.lowering.Store.Alphabet)))
	case *lang.Number:
		b.Numbers = append(b.Numbers, e.Value)
		return g.Stay(b.atom(e, model.Term{Op: model.Number, A: int32(len(b.Numbers) - 1)}))
	case *lang.Output:
		b.Texts = append(b.Texts, b.lowering.Output(e))
		return g.Stay(b.atom(e, model.Term{Op: model.Write, A: int32(len(b.Texts) - 1)}))
	case *lang.At:
		return g.Stay(b.test(e.Test))
	}
	return g.Stay(b.test(e))
}

func (b *builder) each(list []lang.Expr) (fragments []fragment) {
	for _, e := range list {
		fragments = append(fragments, b.lower(e))
	}
	return fragments
}

// move returns the fragment that weighs a term and moves.
func (b *builder) move(move model.Move, at lang.Span, term int32) fragment {
	b.States, b.StatePlaces = append(b.States, model.WalkState{Move: move}), append(b.StatePlaces, at)
	return b.graph.Move(term)
}

func (b *builder) drop(e *lang.Drop) fragment {
	if b.dropped++; b.dropped > model.MaxPebbles {
		panic(&fst.LimitError{Most: model.MaxPebbles, What: "drops inside one another"})
	}
	pebble := int32(len(b.States))
	b.pebbles[e.Pebble], b.Pebbles[pebble] = pebble, e.Pebble.Name.Name
	down, body := b.move(model.Drop, e.Span, 0), b.lower(e.Body)
	b.dropped--
	return b.graph.Sequence(down, body, b.move(model.Lift, lang.Span{Source: e.Source, Start: e.End - len("}"), End: e.End}, 0))
}

// call writes out another walk. Each pebble is its own definition, and no walk is
// inside itself, so no drop can capture an argument.
func (b *builder) call(name *lang.Name, arguments []*lang.Name) fragment {
	if b.lowering.Node(name) == nil {
		return fragment{}
	}
	walk := name.Definition.Body.(*lang.Walk)
	for i, argument := range arguments {
		b.pebbles[walk.Parameters[i]] = b.pebbles[argument.Definition]
	}
	return b.lower(walk.Body)
}

// language moves right over the strings of a definition. It is determinised, so each has one run.
func (b *builder) language(name *lang.Name) fragment {
	s := b.lowering.Store
	m := s.Inputs(b.lowering.Language(name))
	f := ir.Embed(b.graph, m, func(arc fst.Arc) int32 {
		if arc.In == fst.End {
			return 0
		}
		return b.terms.add(model.Term{Op: model.Reads, A: arc.In})
	})
	for int32(len(b.States)) < b.graph.Len() {
		b.States, b.StatePlaces = append(b.States, model.WalkState{Move: model.Right}), append(b.StatePlaces, name.Span)
	}
	return f
}

func (b *builder) repeat(e *lang.Repeat) fragment {
	g := b.graph
	if e.Max == lang.Unbounded && e.Min == 1 {
		return b.iterate(b.lower(e.Operand), false)
	}
	var rounds []fragment
	for range max(e.Min, e.Max) {
		before := g.Len()
		if rounds = append(rounds, b.lower(e.Operand)); len(rounds) == 1 {
			b.lowering.Store.Check(int(g.Len()-before)*max(e.Min, e.Max), 0)
		}
	}
	rest := g.Stay(0)
	if e.Max == lang.Unbounded {
		rest = b.iterate(b.lower(e.Operand), true)
	}
	for i := len(rounds) - 1; i >= e.Min; i-- {
		rest = g.Concat(rounds[i], rest)
		rest.Empty = b.terms.Reduce(append(rest.Empty, 0))
	}
	return g.Sequence(append(rounds[:e.Min], rest)...)
}

// iterate returns f* or f+. With c for the weight of f's empty runs and f' for the
// others, the runs that move are c* (f' c*)+, and those that do not weigh c* or c c*.
func (b *builder) iterate(f fragment, orNone bool) fragment {
	g, idle, empty := b.graph, int32(0), f.Empty
	if len(empty) > 0 {
		idle = b.terms.add(model.Term{Op: model.Star, A: empty[0]})
		empty = []int32{b.terms.Times(empty[0], idle)}
	}
	if orNone {
		empty = []int32{idle}
	}
	f.Empty = nil
	f = g.Concat(g.Stay(idle), g.Loop(g.Concat(f, g.Stay(idle))))
	f.Empty = empty
	return f
}
