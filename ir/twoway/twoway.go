// Package twoway lowers the expressions that copy and reorder, as in Theorem 4 of
// "Efficient Construction of Reversible Transducers from Regular Transducer
// Expressions": to a one-way parser, whose output an evaluator reads.
//
// The parser is Glushkov's construction on the expression with each scope between its
// brackets. Where two scopes read the same input, it is the product of their parsers.
// Invariant: a parse is exactly one path, so nothing is merged until paths have been
// counted. Without products the parser has no more states than its parts together.
package twoway

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// mostDepth bounds scopes inside one another once names are written out, and with it the recursion.
const mostDepth = 5000

// A Lowered is a two-way expression whose parser has one path for each parse.
type Lowered struct {
	model.TwoWay
	Places []lang.Span // of each scope
	Traced []lang.Node // the places that the parser's trace marks number
}

// A BlockEnd is the place of a chain's language. An arc that reads the last symbol of a
// block writes two, and between them what belongs to the gap after that symbol.
type BlockEnd struct {
	lang.Span
	Chain int32 // its scope
}

// Node returns the expression as it runs.
func (t *Lowered) Node(s *fst.Store) *model.TwoWay {
	plain := t.Parser.Map(func(arc fst.Arc) fst.Effect { return s.Effect(fst.Without(s.Output(arc.Effect), fst.TraceByte), 0) })
	return &model.TwoWay{Parser: s.Minimize(plain), Scopes: t.Scopes, Relation: t.Relation}
}

// Holds reports whether an expression is two-way.
func Holds(l *ir.Lowering, e lang.Expr) (holds bool) {
	lang.Inspect(e, func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Name:
			_, twoWay := l.Nodes[e.Definition].(*model.TwoWay)
			holds = holds || twoWay
		case *lang.Call:
			_, twoWay := Parameters(e.Function.Name)
			holds = holds || twoWay
			return false // any other call's result is one-way
		}
		return !holds
	})
	return holds
}

// Lower returns the parser of an expression. That of a relation need not count parses.
func Lower(l *ir.Lowering, e lang.Expr, relation bool) *Lowered {
	t := &Lowered{TwoWay: model.TwoWay{Relation: relation}}
	t.Parser = builder{l, t, map[partKey]*fst.Machine{}, nil, 0, 0, !relation}.machine(e)
	return t
}

// A builder is where in the expression the lowering stands. It is passed by value.
type builder struct {
	*ir.Lowering
	result *Lowered
	parts  map[partKey]*fst.Machine

	graph  *ir.Graph
	scope  int32
	depth  int
	counts bool // the number of parses matters
}

type partKey struct {
	lang.Span
	counts bool
}

// machine returns the parser of a subexpression on its own.
func (b builder) machine(e lang.Expr) *fst.Machine {
	b.graph = b.NewGraph()
	return fst.Expand(b.graph.Finish(b.lower(e)))
}

// onOwnTrack returns the parser of a subexpression that reads beside another, and its scope.
func (b builder) onOwnTrack(e lang.Expr) (*fst.Machine, int32) {
	first := int32(len(b.result.Scopes))
	b.graph = b.NewGraph()
	return fst.Expand(b.graph.Finish(b.enclose(e, model.InOrder, func(b builder) ir.Fragment {
		b.result.Scopes[first].Track = first
		return b.lower(e)
	}))), first
}

// enclose returns what inside gives, between the brackets of a new scope.
func (b builder) enclose(at lang.Node, kind model.ScopeKind, inside func(builder) ir.Fragment) ir.Fragment {
	t, scope := b.result, model.Scope{Kind: kind, Parent: b.scope}
	if len(t.Scopes) > 0 {
		scope.Track = t.Scopes[b.scope].Track
	}
	if b.scope, b.depth = int32(len(t.Scopes)), b.depth+1; b.scope == model.MaxScopes {
		panic(&fst.LimitError{Most: model.MaxScopes, What: "parts once its names and windows are written out"})
	} else if b.depth > mostDepth {
		panic(&fst.LimitError{Most: mostDepth, What: "levels of nesting once its names are written out"})
	}
	t.Scopes, t.Places = append(t.Scopes, scope), append(t.Places, at.Where())
	g := b.graph
	return ir.Building(b.Lowering, at, func() ir.Fragment {
		return g.Sequence(g.Writing(bracket.Mark(bracket.Open, b.scope)), inside(b), g.Writing(bracket.Mark(bracket.Close, b.scope)))
	})
}

func (b builder) lower(e lang.Expr) ir.Fragment {
	if !Holds(b.Lowering, e) {
		return b.enclose(e, model.Part, func(b builder) ir.Fragment { return b.graph.Embed(b.part(e)) })
	}
	if call, ok := lang.Unparen(e).(*lang.Call); ok {
		return b.call(call)
	}
	return b.enclose(e, model.InOrder, func(b builder) ir.Fragment {
		switch e := lang.Unparen(e).(type) {
		case *lang.Name:
			return b.lower(e.Definition.Body)
		case *lang.Concat:
			return b.concat(e)
		case *lang.Union:
			return b.union(e)
		case *lang.Group:
			mark := func(n int) ir.Fragment {
				return b.enclose(e, model.Part, func(b builder) ir.Fragment { return b.graph.Writing(fst.Mark(fst.GroupByte, int32(n))) })
			}
			return b.graph.Sequence(mark(2*e.Number), b.lower(e.Inner), mark(2*e.Number+1))
		default:
			return b.repeat(e.(*lang.Repeat))
		}
	})
}

// part returns a one-way piece with one path for each of its parses: one for an input
// if it is a function, and otherwise its best paths as they are written.
func (b builder) part(e lang.Expr) *fst.Machine {
	s, key := b.Store, partKey{e.Where(), b.counts}
	if b.parts[key] == nil {
		switch m := b.Machine(e); {
		case b.Failed() || !b.counts:
			b.parts[key] = fst.Expand(s.Resolve(m))
		case s.Ambiguity(m) == nil:
			b.parts[key] = s.OnePath(m)
		default:
			m, b.result.Traced = b.AsWritten(e, b.result.Traced)
			b.parts[key] = fst.Expand(s.Resolve(m))
		}
	}
	return b.parts[key]
}

// A run of adjacent one-way factors is one part.
func (b builder) concat(e *lang.Concat) ir.Fragment {
	var all []ir.Fragment
	twoWay := func(e lang.Expr) bool { return Holds(b.Lowering, e) }
	for rest := e.Factors; len(rest) > 0; {
		next, n := rest[0], slices.IndexFunc(rest, twoWay)
		if n < 0 {
			n = len(rest)
		}
		if n > 1 {
			next = &lang.Concat{Span: next.Where().Through(rest[n-1].Where()), Factors: rest[:n]}
		}
		all, rest = append(all, b.lower(next)), rest[max(n, 1):]
	}
	return b.graph.Sequence(all...)
}

// All one-way alternatives together are one part.
func (b builder) union(e *lang.Union) ir.Fragment {
	var all []ir.Fragment
	var oneWay []lang.Expr
	for _, alternative := range e.Alternatives {
		if Holds(b.Lowering, alternative) {
			all = append(all, b.lower(alternative))
		} else {
			oneWay = append(oneWay, alternative)
		}
	}
	if n := len(oneWay); n == 1 {
		all = append(all, b.lower(oneWay[0]))
	} else if n > 1 {
		all = append(all, b.lower(&lang.Union{Span: oneWay[0].Where().Through(oneWay[n-1].Where()), Alternatives: oneWay}))
	}
	return b.graph.Union(all...)
}

// repeat differs from the one-way one in that the operand's empty parses count.
func (b builder) repeat(e *lang.Repeat) ir.Fragment {
	g, m := b.graph, b.machine(e.Operand)
	b.Store.Check(int(m.Len()-2)*max(e.Min, e.Max), 0)
	rest, copies := g.Writing(""), e.Min
	if e.Max == lang.Unbounded {
		if rest, copies = g.Loop(b.round(e.Operand, g.Embed(m))), max(e.Min-1, 0); e.Min == 0 {
			rest = g.Optional(rest)
		}
	}
	for range e.Max - e.Min {
		rest = g.Union(g.Concat(g.Embed(m), rest), g.Writing(""))
	}
	var all []ir.Fragment
	for range copies {
		all = append(all, g.Embed(m))
	}
	return g.Sequence(append(all, rest)...)
}

// round returns what is to be iterated, which must not accept the empty input.
func (b builder) round(operand lang.Expr, f ir.Fragment) ir.Fragment {
	if len(f.Empty) > 0 {
		b.EmptyRound(operand)
		return ir.Fragment{}
	}
	return f
}
