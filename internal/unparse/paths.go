package unparse

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/kleene"
)

// An Edge of a machine is labelled with an expression.
type Edge = kleene.Edge[Expr]

// Paths returns the expression for all paths from one node, which no edge enters,
// to another, which no edge leaves. It stops as soon as the text cannot fit.
func (g *Algebra) Paths(edges []Edge, from, to int32) Expr {
	return between(kleene.Eliminate(g.unnamed(), edges, either(from, to)), from, to)
}

// BranchingPaths is [Algebra.Paths] for an expression that chooses only where the graph
// does, and among the same labels. It reports whether it found one.
func (g *Algebra) BranchingPaths(edges []Edge, from, to int32) (Expr, bool) {
	rest := kleene.Reduce(g.unnamed(), edges, either(from, to))
	e := between(rest, from, to)
	return e, g.Paths(rest, from, to) == e // or else what is left has paths too
}

func either(a, b int32) func(int32) bool {
	return func(node int32) bool { return node == a || node == b }
}

func between(edges []Edge, from, to int32) Expr {
	for _, edge := range edges {
		if edge.From == from && edge.To == to {
			return edge.Label
		}
	}
	return Zero
}

// An elimination is an algebra that watches the limits.
type elimination struct {
	*Algebra
	steps, mostSteps int
	named            bool // parts will get names, so that their length and depth do not matter
}

// unnamed returns the elimination for a text that is written whole. A step adds a byte or more to that.
func (g *Algebra) unnamed() *elimination { return &elimination{Algebra: g, mostSteps: g.longest} }

func (l *elimination) Times(a, b Expr) Expr { return l.watch(l.Algebra.Times(a, b)) }

func (l *elimination) PlusTimes(sum, a, b Expr) Expr {
	return l.watch(l.Plus(sum, l.Algebra.Times(a, b)))
}

func (l *elimination) watch(e Expr) Expr {
	if l.steps++; l.steps > l.mostSteps {
		panic(&fst.LimitError{Most: l.mostSteps, What: "parts as an expression"})
	}
	if !l.named {
		l.check(e)
	}
	return e
}
