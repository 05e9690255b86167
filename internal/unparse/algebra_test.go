package unparse

import (
	"testing"

	"github.com/solomonoff-lang/sol/internal/fst"
)

func TestTexts(t *testing.T) {
	g := NewAlgebra(100)
	a, b, two := g.Reader("a"), g.Reader("b"), g.Atom("2")
	for want, e := range map[string]Expr{
		"∅":               g.Times(a, Zero),
		"ε":               g.Star(Zero),
		"ε*":              g.Star(One),
		"a":               g.Plus(Zero, g.Times(One, a)),
		"a | a":           g.Plus(a, a),
		"a b | b | a":     g.Plus(g.Times(a, b), g.Plus(b, a)),
		"(a | b) a b":     g.Times(g.Plus(a, b), g.Times(a, b)),
		"(a b)?":          g.Plus(One, g.Times(a, b)),
		"(a*)*":           g.Star(g.Star(a)),
		"a+":              g.Times(a, g.Star(a)),
		"b*":              g.Plus(g.Times(b, g.Star(b)), One),
		"2 | ε":           g.Plus(two, One),
		"2 2*":            g.Times(two, g.Star(two)),
		"drop x {a | b}*": g.Star(g.Enclose("drop x {", g.Plus(a, b), "}")),
	} {
		if got := g.Text(e); got != want || g.nodes[e].length != len(want) {
			t.Errorf("got %q of length %d, want %q", got, g.nodes[e].length, want)
		}
	}
}

func TestLimits(t *testing.T) {
	g := NewAlgebra(1 << 20)
	a := g.Reader("a")
	doubled, nested, chained := a, a, a
	for range 1000 {
		doubled, nested, chained = g.Times(doubled, doubled), g.Star(nested), g.Times(chained, a)
	}
	for name, e := range map[string]Expr{"doubled": doubled, "nested": nested} {
		if fst.Catch(func() { g.Text(e) }) == nil {
			t.Errorf("%s passes no limit", name)
		}
	}
	if text := g.Text(chained); len(text) != 2001 {
		t.Errorf("a long chain gives %d bytes", len(text))
	}
}

func TestPaths(t *testing.T) {
	g := NewAlgebra(10_000)
	a, b := g.Reader("a"), g.Reader("b")
	e := g.Paths([]Edge{{From: 0, To: 1, Label: a}, {From: 1, To: 1, Label: a}, {From: 1, To: 2, Label: b}, {From: 0, To: 3, Label: b}}, 0, 2)
	if got := g.Text(e); got != "a+ b" {
		t.Errorf("got %q", got)
	}
	const nodes = 200
	complete := []Edge{{From: -1, To: 0, Label: a}, {From: 0, To: -2, Label: a}}
	for i := range int32(nodes * nodes) {
		complete = append(complete, Edge{From: i / nodes, To: i % nodes, Label: b})
	}
	if fst.Catch(func() { g.Paths(complete, -1, -2) }) == nil {
		t.Error("a complete graph passes no limit")
	}
}

func TestBranchesAreKept(t *testing.T) {
	g := NewAlgebra(10_000)
	a, b := g.Reader("a"), g.Reader("b")
	edges := []Edge{{From: 0, To: 1, Label: a}, {From: 1, To: 2, Label: a}, {From: 1, To: 9, Label: b}, {From: 2, To: 9, Label: b}}
	if e, ok := g.BranchingPaths(edges, 0, 9); !ok || g.Text(e) != "a (b | a b)" {
		t.Errorf("got %q, %v", g.Text(e), ok)
	}
	if e, ok := g.BranchingPaths(append(edges, Edge{From: 2, To: 1, Label: a}), 0, 9); ok {
		t.Errorf("a loop with two ways out gives %q", g.Text(e))
	}
}
