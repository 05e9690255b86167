package proptest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

// A walkProgram is a program of walks over one semiring.
type walkProgram struct {
	*program
	walks walker
}

// newWalkProgram returns a program with a few walks for later ones to use.
func newWalkProgram(t *rapid.T, choices ...string) *walkProgram {
	p := &walkProgram{program: &program{generator: generator{t: t}}}
	p.source = p.header() + plainDefinitions
	p.walks = walker{generator: &p.generator, semiring: p.pick(choices...)}
	for range p.below(3) {
		p.tryWalk([]string{"x", "y"}[:p.below(3)], p.below(4)/3)
	}
	return p
}

// tryWalk adds a walk if it is deterministic or need not be, and holds that verdict to the judge's.
func (p *walkProgram) tryWalk(parameters []string, drops int) (name string, ok bool) {
	name, statement := p.walks.statement(parameters, drops)
	source, errors := p.add(statement)
	for _, d := range errors {
		if d.Code != lang.CodeNondeterministicWalk {
			p.t.Fatalf("%sis refused: %v", source, d)
		}
	}
	in := interpret(parse(p.t, source))
	if want := p.walks.semiring != "text" || in.deterministic(in.walk(name)); want != (len(errors) == 0) {
		p.t.Fatalf("%sis deterministic: %v, but the errors are %v", source, want, errors)
	}
	if len(errors) == 0 {
		p.walks.arities = append(p.walks.arities, len(parameters))
	}
	return name, len(errors) == 0
}

// runnable adds a walk without parameters, and returns its name.
func (p *walkProgram) runnable() string {
	const attempts = 20
	for range attempts {
		if name, ok := p.tryWalk(nil, p.below(3)); ok {
			return name
		}
	}
	p.t.Skip("no walk was accepted")
	return ""
}

func (in *interpreter) walk(name string) *lang.Walk { return in.bodies[name].(*lang.Walk) }

// walkInputs returns the shortest words, and a few as long as the solver can take with so many pebbles.
func (p *walkProgram) walkInputs(depth int) []string {
	inputs := []string{"", "a", "b"}
	for range 4 {
		inputs = append(inputs, p.several(2, max(2, 7-2*depth), "", func() string { return p.pick("a", "a", "a", "b", "b", "ж") }))
	}
	return inputs
}

// The kinds of value, from the least telling.
const noRun, divergent, finite, withPebbles = "zero", "infinite", "finite", "finite with pebbles"

// compareWalk holds each engine's values for a walk to those of the solver, which may know it from another source.
func (p *walkProgram) compareWalk(in *interpreter, name string) (kind string) {
	walk, s := in.walk(name), semiringNamed(p.walks.semiring)
	depth := in.pebbleDepth(walk.Body)
	runners := allRunners(p.t, load(p.t, p.unit, name), name)
	kind = noRun
	for _, text := range p.walkInputs(depth) {
		want := in.score(walk, in.split(text))
		switch {
		case want.number == nil && !s.isZero(want):
			kind = divergent
		case !s.isZero(want) && kind == noRun && text != "":
			kind = []string{finite, withPebbles}[min(depth, 1)]
		}
		if s.name == "text" {
			p.expect(runners, text, in.spellAll(in.printed(walk, in.split(text))))
			continue
		}
		for _, runner := range runners {
			if got := runner.outputs(text); len(got) != 1 || !s.printsAs(want, got[0]) {
				p.t.Fatalf("%sthe engine %s gives %q the value %q (error %v), want %s", p.source, runner.tuning, text, got, runner.Err(), s.print(want))
			}
		}
	}
	return kind
}

func TestWalksMatchSolver(t *testing.T) {
	t.Parallel()
	for _, semiring := range semirings {
		t.Run(semiring, func(t *testing.T) {
			t.Parallel()
			kinds := tally{}
			rapid.Check(t, func(t *rapid.T) {
				p := newWalkProgram(t, semiring)
				name := p.runnable()
				kinds[p.compareWalk(interpret(parse(t, p.source)), name)]++
			})
			if slices.Contains([]string{"count", "real", "min", "max"}, semiring) {
				kinds.require(t, finite, withPebbles, divergent)
			} else {
				kinds.require(t, finite, withPebbles, noRun)
			}
		})
	}
}

func TestWalkVerdictsMatchJudge(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newWalkProgram(t, "text")
		_, ok := p.tryWalk([]string{"x", "y"}[:p.below(3)], p.below(3))
		return fmt.Sprint(ok)
	}, "true", "false")
}

func TestBestMatchesSolver(t *testing.T) {
	t.Parallel()
	const scoreChooses, orderChooses = "the score chooses", "the order chooses"
	checkKinds(t, func(t *rapid.T) string {
		// Rounding decides between equal reals.
		p := newWalkProgram(t, "bool", "count", "min", "max", "fuzzy")
		name := p.runnable()
		choices := p.several(2, 3, " | ", func() string { return ":" + p.pick("'a'", "'b'", "'ж'", "'ab'", "''") })
		if source, errors := p.add("nonfunc f = ('a' (" + choices + ") | 'b':'b')*\n@main = @best![f, " + name + "]"); len(errors) > 0 {
			t.Fatalf("%sis refused: %v", source, errors)
		}
		in := interpret(parse(t, p.source))
		if in.pebbleDepth(in.walk(name).Body) > 1 {
			t.Skip("too slow to solve")
		}
		runners, kind := allRunners(t, load(t, p.unit, "@main"), "@main"), orderChooses
		for _, text := range []string{"", "a", "ba", "aa", "x"} {
			candidates := in.names["f"].outputs(in.split(text))
			want := in.names["@main"].outputs(in.split(text))
			p.expect(runners, text, in.spellAll(want))
			if len(want) > 0 && want[0] != in.inShortlex(candidates)[0] {
				kind = scoreChooses
			}
		}
		return kind
	}, scoreChooses, orderChooses)
}

// The solver has cases of its own, worked out from the language's rules.
func TestSolver(t *testing.T) {
	for _, c := range []struct{ walk, input, want string }{
		{"count = ->* 'a' ->*", "aba", "2"},
		{"count = (drop x { (2 ->)+ } ->)+", "abb", "512"},
		{"count = -> drop x { drop x { at(x) ->* } ->* } ->", "ab", "1"},
		{"count = ->* drop x { ->* at(x) drop x { ->* at(x) 3 ->* } ->* } ->*", "ab", "6"},
		{"count = chain chain", "aaa", "2"},
		{"count = (-> | <-)*", "a", "inf"},
		{"count = 1* 0", "", "0"},
		{"count = (''){0,2}", "", "3"},
		{"real = (1/2 -> | 1/2 <-)*", "a", "2/3"},
		{"min = (1 -> | -2 <-)*", "a", "-inf"},
		{"min = 'b'", "a", "inf"},
		{"max = (1 -> | -1 <-)* (2 | 3)", "aa", "5"},
		{"fuzzy = 0.5 . | 0.75 . 1/3", "a", "1/2"},
		{"bool = ->* at(not 'a' and not $) ->*", "aa", "false"},
		{"text = ->* $ (<- :<0>)* ^ ->*", "abb", "bba"},
		{"text = (-> <-)* 'b'", "a", ""},
	} {
		in := interpret(parse(t, plainDefinitions+"walk w : "+c.walk))
		if got := strings.Join(in.spellAll(in.printed(in.walk("w"), word(c.input))), " "); got != c.want {
			t.Errorf("%s on %q gives %q, want %q", c.walk, c.input, got, c.want)
		}
	}
}

func TestJudge(t *testing.T) {
	for walk, want := range map[string]bool{
		"->*":                               true,
		"->* 'a'":                           false,
		"->* $ <-* ^ ->*":                   true,
		"(^)*":                              false,
		"piece 'ж'":                         true,
		"piece 'b'":                         false,
		"drop x { ->* } | $":                true,
		"drop x { at(x) -> | at(^) -> }":    false,
		"drop x { at(x) -> | at(not x) . }": true,
	} {
		in := interpret(parse(t, plainDefinitions+"walk w : text = "+walk))
		if got := in.deterministic(in.walk("w")); got != want {
			t.Errorf("%s is deterministic: got %v", walk, got)
		}
	}
}
