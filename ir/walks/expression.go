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
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

// Statement returns the source of a walk statement with the values of w, for a program
// with the store's symbols and normal form. If its expression would pass longest bytes,
// the error wraps [unparse.ErrTooLarge].
//
// A text walk keeps its one run, but the expression may choose between alternatives that
// begin alike, and then fails the check for determinism.
func Statement(name string, w *model.Walk, store *fst.Store, longest int) (string, error) {
	x := &writer{Algebra: unparse.NewAlgebra(longest), Walk: w, store: store}
	text, err := x.text()
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return fmt.Sprintf("walk %s : %s = %s", name, w.Semiring, text), nil
}

type writer struct {
	*unparse.Algebra
	*model.Walk
	store   *fst.Store
	pebbles map[int32]string // of the Drop states
	terms   []writtenTerm
	waysOn  intern.Table // the states' lists of edges
}

// A writtenTerm is a term in each of the forms that it can be needed in.
type writtenTerm struct {
	stays unparse.Expr // by itself
	right unparse.Expr // with "->" after it

	holds, fails unparse.Expr // inside "at(…)", if it is a test
}

// A layer is the edges of the whole walk, or of the body of one drop.
type layer struct {
	first int32
	edges []unparse.Edge
}

func (x *writer) text() (string, error) {
	x.namePebbles()
	for _, term := range x.Terms {
		if term.Op == model.Pebble && term.A < 0 {
			return "", errors.New("a walk that takes pebbles cannot be written by itself")
		}
		x.terms = append(x.terms, x.write(term))
	}
	open := []layer{{}}
	for i, state := range x.States {
		switch q := int32(i); state.Move {
		case model.Drop:
			open = append(open, layer{first: q})
		case model.Lift:
			inner := open[len(open)-1]
			body, err := x.Paths(inner.edges, inner.first, q)
			if open = open[:len(open)-1]; err != nil {
				return "", err
			}
			if body != unparse.Zero {
				open[len(open)-1].add(inner.first, q, x.Enclose("drop "+x.pebbles[inner.first]+" { ", body, " }"))
			}
		}
		x.leave(int32(i), &open[len(open)-1])
	}
	whole, err := x.Paths(open[0].edges, 0, model.Finish)
	if err != nil {
		return "", err
	}
	return x.Text(whole)
}

// leave adds a state's edges to its layer. States that go on alike, such as the ends of
// the alternatives in a loop, do so through one node, or each would be a loop of its own.
func (x *writer) leave(q int32, l *layer) {
	var key []int32
	for _, edge := range x.States[q].Edges {
		key = append(key, edge.Term, edge.To)
	}
	node, fresh := x.waysOn.Add(key...)
	node += int32(len(x.States))
	if l.add(q, node, unparse.One); fresh {
		for _, edge := range x.States[q].Edges {
			l.add(node, edge.To, x.label(edge))
		}
	}
}

func (l *layer) add(from, to int32, label unparse.Expr) {
	if label != unparse.Zero {
		l.edges = append(l.edges, unparse.Edge{From: from, To: to, Label: label})
	}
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

// label returns an edge's term and its move. Drops and lifts are written with their bodies.
func (x *writer) label(edge model.WalkEdge) unparse.Expr {
	term := x.terms[edge.Term]
	if edge.To != model.Finish {
		switch x.States[edge.To].Move {
		case model.Right:
			return term.right
		case model.Left:
			return x.Times(term.stays, x.Reader("<-"))
		}
	}
	return term.stays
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
		t.stays = x.output(x.Texts[term.A])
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

func (x *writer) output(text string) unparse.Expr {
	e := unparse.One
	for i, piece := range strings.Split(text, fst.CopyText) {
		if i > 0 {
			e = x.Times(e, x.Atom(":<0>"))
		}
		if piece != "" {
			for _, literal := range unparse.Strings(piece, x.store.Alphabet) {
				e = x.Times(e, x.Atom(":"+literal))
			}
		}
	}
	return e
}
