package unparse

import (
	"fmt"

	"github.com/solomonoff-lang/sol/internal/kleene"
)

// An Edge of a machine is labelled with an expression.
type Edge = kleene.Edge[Expr]

// Paths returns the expression for all paths from one node, which no edge enters,
// to another, which no edge leaves. It stops as soon as the text cannot fit.
func (g *Algebra) Paths(edges []Edge, from, to int32) (e Expr, err error) {
	defer func() {
		if r := recover(); r != nil {
			stopped, ok := r.(stop)
			if !ok {
				panic(r)
			}
			err = stopped.error
		}
	}()
	for _, sum := range kleene.Eliminate(&elimination{Algebra: g}, edges, func(node int32) bool { return node == from || node == to }) {
		e = sum.Label
	}
	return e, nil
}

// A stop is thrown out of an elimination, which has no other way to end early.
type stop struct{ error }

// An elimination is an algebra that watches the limits.
type elimination struct {
	*Algebra
	steps int
}

func (l *elimination) Times(a, b Expr) Expr { return l.watch(l.Algebra.Times(a, b)) }

func (l *elimination) PlusTimes(sum, a, b Expr) Expr {
	return l.watch(l.Plus(sum, l.Algebra.Times(a, b)))
}

func (l *elimination) watch(e Expr) Expr {
	// A step adds a byte or more to the result, so this bounds the time and the memory.
	if l.steps++; l.steps > l.longest {
		panic(stop{fmt.Errorf("%w: it would have more than %d parts", ErrTooLarge, l.longest)})
	}
	if err := l.fits(e); err != nil {
		panic(stop{err})
	}
	return e
}
