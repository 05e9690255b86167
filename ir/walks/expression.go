package walks

// This file goes back from an automaton to an expression, as in Gastin and Monmege's Theorem 11.
//
// The states of a drop's body are eliminated when its lift is met, which leaves one edge
// from the drop to the lift, labelled "drop x { E }", in the layer around it. Invariant:
// the open layers have the automaton's runs, one for one. A layer costs the cube of its
// states at worst, and its text can be exponential, so both count against a limit.

import (
	"errors"
	"fmt"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

// errChoice is the error for a text walk whose expression would fail the check for
// determinism. It reads on from the walk's name.
var errChoice = errors.New("it reads a definition whose loop can be left at several places, and written out that would be a choice, which a text walk must not have")

// Statement returns the source of a walk statement with the values of w, for a program
// with the store's symbols and normal form. It passes a limit if its expression would
// be longer than longest bytes. w takes no pebbles.
func Statement(name string, w *model.Walk, store *fst.Store, longest int) (string, error) {
	x := newWriter(w, store, longest)
	whole, err := x.expression()
	if err != nil {
		return "", err
	}
	return x.Statement(fmt.Sprintf("walk %s : %s", name, w.Semiring), whole), nil
}

// Labels returns the function that writes what an edge of w weighs, and the move that it then makes.
func Labels(w *model.Walk, store *fst.Store, longest int) func(model.WalkEdge) string {
	x := newWriter(w, store, longest)
	return func(edge model.WalkEdge) string {
		e := x.label([]int32{edge.Term}, edge.To)
		switch {
		case edge.To == model.Finish:
		case w.States[edge.To].Move == model.Drop:
			e = x.Times(e, x.Atom("drop "+x.pebbles[edge.To]+" {"))
		case w.States[edge.To].Move == model.Lift:
			e = x.Times(e, x.Atom("}"))
		}
		return x.Text(e)
	}
}

type writer struct {
	*unparse.Algebra
	*model.Walk
	store   *fst.Store
	pebbles map[int32]string // of the Drop states
	terms   []writtenTerm
	work    int
}

func newWriter(w *model.Walk, store *fst.Store, longest int) *writer {
	x := &writer{Algebra: unparse.NewAlgebra(longest), Walk: w, store: store}
	x.namePebbles()
	for _, term := range x.Terms {
		x.terms = append(x.terms, x.write(term))
	}
	return x
}

// A writtenTerm is a term in each of the forms that it can be needed in.
type writtenTerm struct {
	stays unparse.Expr // by itself
	right unparse.Expr // with "->" after it

	holds, fails unparse.Expr // inside "at(…)", if it is a test
}

func (x *writer) expression() (unparse.Expr, error) {
	open := []*layer{newLayer(x, 0)}
	for i, state := range x.States {
		switch q := int32(i); state.Move {
		case model.Drop:
			open = append(open, newLayer(x, q))
		case model.Lift:
			inner := open[len(open)-1]
			body, err := inner.paths(q)
			if open = open[:len(open)-1]; err != nil {
				return unparse.Zero, err
			}
			if body != unparse.Zero {
				open[len(open)-1].add(inner.first, q, x.Enclose("drop "+x.pebbles[inner.first]+" { ", body, " }"))
			}
		}
		open[len(open)-1].leave(int32(i))
	}
	return open[0].paths(model.Finish)
}

// namePebbles names each by its depth, so that none hides another.
func (x *writer) namePebbles() {
	x.pebbles = map[int32]string{}
	depth := 0
	for q, state := range x.States {
		switch state.Move {
		case model.Drop:
			depth++
			x.pebbles[int32(q)] = fmt.Sprintf("x%d", depth)
		case model.Lift:
			depth--
		}
	}
}

// label returns some terms, and then the move into a state. Drops and lifts are written with their bodies.
func (x *writer) label(terms []int32, to int32) unparse.Expr {
	move, last := unparse.One, len(terms)-1
	switch {
	case to == model.Finish:
	case x.States[to].Move == model.Left:
		move = x.Reader("<-")
	case x.States[to].Move == model.Right && last < 0:
		move = x.Reader("->")
	case x.States[to].Move == model.Right:
		move, terms = x.terms[terms[last]].right, terms[:last]
	}
	e := unparse.One
	for _, term := range terms {
		e = x.Times(e, x.terms[term].stays)
	}
	return x.Times(e, move)
}

// write returns the forms of a term whose operands are written.
func (x *writer) write(term model.Term) (t writtenTerm) {
	switch term.Op {
	case model.One:
		t = writtenTerm{stays: unparse.One, holds: x.Or(x.Atom("."), x.Atom("$")), fails: x.And(x.Atom("."), x.Atom("$"))}
	case model.Number:
		n := x.Numbers[term.A]
		if digits, exact := n.FloatPrec(); exact {
			t.stays = x.Atom(n.FloatString(digits))
		} else {
			t.stays = x.Atom(n.RatString())
		}
	case model.Write:
		t.stays = unparse.One
		for _, output := range unparse.Outputs(x.Texts[term.A], x.store.Alphabet) {
			t.stays = x.Times(t.stays, x.Atom(output))
		}
	case model.Reads:
		return x.reads(unparse.Set(x.store.Set(term.A), x.store.Alphabet))
	case model.AtStart:
		t = x.test("^", x.Atom("^"))
	case model.AtEnd:
		t = x.test("$", x.Atom("$"))
	case model.Pebble:
		t = x.test(x.pebbles[term.A], x.at(x.Atom(x.pebbles[term.A])))
	case model.Not:
		a := x.terms[term.A]
		if t.holds, t.fails = a.fails, a.holds; a.stays != unparse.One {
			t.stays = x.at(t.holds)
		}
	case model.Star:
		t.stays = x.Star(x.terms[term.A].stays)
	case model.Plus:
		t.stays = x.Plus(x.terms[term.A].stays, x.terms[term.B].stays)
	case model.Times:
		a, b := x.terms[term.A], x.terms[term.B]
		return writtenTerm{x.Times(a.stays, b.stays), x.Times(a.stays, b.right), x.And(a.holds, b.holds), x.Or(a.fails, b.fails)}
	}
	t.right = x.Times(t.stays, x.Reader("->"))
	return t
}

func (x *writer) at(test unparse.Expr) unparse.Expr { return x.Enclose("at(", test, ")") }

func (x *writer) test(text string, stays unparse.Expr) writtenTerm {
	return writtenTerm{stays: stays, holds: x.Atom(text), fails: x.Atom("not " + text)}
}

// reads returns the test for a symbol of some classes, which are apart.
func (x *writer) reads(classes []string) writtenTerm {
	t := x.test(classes[0], unparse.Zero)
	t.right = x.Reader(classes[0])
	for _, class := range classes[1:] {
		next := x.test(class, unparse.Zero)
		t.holds, t.fails, t.right = x.Or(t.holds, next.holds), x.And(t.fails, next.fails), x.Plus(t.right, x.Reader(class))
	}
	t.stays = x.at(t.holds)
	return t
}
