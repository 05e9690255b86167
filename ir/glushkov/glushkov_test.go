package glushkov

import (
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// words is the monoid of texts. A move's label ends in its letter; digits stay.
type words struct{ states, edges int }

func (*words) Times(a, b string) string { return a + b }

func (*words) Reduce(empty []string) []string {
	slices.Sort(empty)
	return slices.Compact(empty)
}

func (w *words) Grow(states, edges int) {
	w.states, w.edges = max(w.states, states), max(w.edges, edges)
}

// An expression is a regular expression, how many letters it has once its counts
// are written out, and a way to make its fragment.
type expression struct {
	pattern string
	letters int
	build   func(*Graph[string]) Fragment[string]
}

func randomExpression(r *rand.Rand, depth int) expression {
	if depth == 0 {
		word := []string{"", "a", "b", "ab"}[r.IntN(4)]
		return expression{word, len(word), func(g *Graph[string]) Fragment[string] {
			if word == "" {
				return g.Stay("")
			}
			return g.Move(strings.Split(word, "")...)
		}}
	}
	a, b := randomExpression(r, depth-1), randomExpression(r, r.IntN(depth))
	left, right := "(?:"+a.pattern+")", "(?:"+b.pattern+")"
	switch r.IntN(4) {
	case 0:
		return expression{left + "|" + right, a.letters + b.letters, func(g *Graph[string]) Fragment[string] { return g.Union(a.build(g), b.build(g)) }}
	case 1:
		return expression{left + right, a.letters + b.letters, func(g *Graph[string]) Fragment[string] { return g.Concat(a.build(g), b.build(g)) }}
	case 2:
		return expression{left + "+", a.letters, func(g *Graph[string]) Fragment[string] { return g.Loop(a.build(g)) }}
	}
	least := r.IntN(3)
	most, bound, copies := -1, "", least+1
	if r.IntN(2) == 0 {
		most = least + r.IntN(2)
		bound, copies = strconv.Itoa(most), most
	}
	return expression{left + "{" + strconv.Itoa(least) + "," + bound + "}", a.letters * copies, func(g *Graph[string]) Fragment[string] {
		return g.Repeat(least, most, func() Fragment[string] { return a.build(g) })
	}}
}

// paths returns the labels of the paths that read an input, in order.
func paths(g *Graph[string], f Fragment[string], input string) []string {
	if input == "" {
		return f.Empty
	}
	type path = Edge[string] // its labels so far, and where it stands
	const start = -1
	live := map[path]bool{{State: start}: true}
	for _, letter := range strings.Split(input, "") {
		next := map[path]bool{}
		for p := range live {
			edges := slices.Values(f.First)
			if p.State != start {
				edges = g.Edges(p.State)
			}
			for e := range edges {
				if strings.HasSuffix(e.Label, letter) {
					next[path{p.Label + e.Label, e.State}] = true
				}
			}
		}
		live = next
	}
	whole := map[string]bool{}
	for p := range live {
		for _, out := range f.Last {
			if out.State == p.State {
				whole[p.Label+out.Label] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(whole))
}

func TestAStateForEachLetterAndTheSameLanguage(t *testing.T) {
	inputs := []string{""}
	for i := 0; len(inputs[i]) < 5; i++ {
		inputs = append(inputs, inputs[i]+"a", inputs[i]+"b")
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		e, announced := randomExpression(r, 1+r.IntN(4)), &words{}
		g := New[string](announced)
		f := e.build(g)
		if int(g.Len()) != e.letters { // the start is the fragment's First, and makes n+1
			t.Errorf("%s has %d states for %d letters", e.pattern, g.Len(), e.letters)
		}
		if announced.states < len(g.heads) || announced.edges < len(g.links) {
			t.Errorf("%s grew to %d states and %d edges, but announced %+v", e.pattern, len(g.heads), len(g.links), *announced)
		}
		oracle := regexp.MustCompile("^(?:" + e.pattern + ")$")
		for _, input := range inputs {
			if got := len(paths(g, f, input)) > 0; got != oracle.MatchString(input) {
				t.Fatalf("%s on %q: accepted is %v", e.pattern, input, got)
			}
		}
	}
}

func TestLabelsMultiplyInTheOrderThatAPathPassesThem(t *testing.T) {
	g := New[string](&words{})
	round := g.Concat(g.Concat(g.Stay("2"), g.Move("a")), g.Union(g.Stay("3"), g.Stay("4")))
	f := g.Concat(g.Concat(g.Stay("1"), g.Optional(g.Loop(round))), g.Stay("5"))
	for input, want := range map[string]string{"": "15", "a": "12a35 12a45", "aa": "12a32a35 12a32a45 12a42a35 12a42a45", "b": ""} {
		if got := strings.Join(paths(g, f, input), " "); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}
