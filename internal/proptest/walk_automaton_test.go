package proptest

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/walks"
)

// automaton returns a walk as it is in a built file.
func automaton(t rapid.TB, unit *driver.Unit, name string) (*model.Walk, *fst.Store) {
	built, err := load(t, unit, name).Import(name)
	if err != nil {
		t.Fatal(err)
	}
	return built.Definitions[0].Body.(*model.Walk), built.Store
}

// This is Theorem 12 of the paper.
func TestWalksHaveOneStateMoreThanTheirLiteralLength(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newWalkProgram(t, semirings...)
		name := p.runnable()
		in := interpret(parse(t, p.source))
		length, ok := in.literalLength(in.walk(name).Body)
		if !ok {
			t.Skip("a plain definition has no literal length")
		}
		if w, _ := automaton(t, p.unit, name); len(w.States) != 1+length {
			t.Fatalf("%shas %d states, and the literal length %d", p.source, len(w.States), length)
		}
		return []string{finite, withPebbles}[min(in.pebbleDepth(in.walk(name).Body), 1)]
	}, finite, withPebbles)
}

// This is Theorem 11: the expression of an automaton has its values, and no deeper drops.
func TestWalksSurviveTheRoundTrip(t *testing.T) {
	t.Parallel()
	const longest = 1500 // for the solver's sake
	checkKinds(t, func(t *rapid.T) string {
		p := newWalkProgram(t, semirings...)
		name := p.runnable()
		w, store := automaton(t, p.unit, name)
		var statement string
		var err error
		if fst.Catch(func() { statement, err = walks.Statement("back", w, store, longest) }) != nil {
			return "too large"
		} else if err != nil {
			t.Fatalf("%sgives the error %v", p.source, err)
		}
		source, refusals := p.add(statement)
		if len(refusals) > 0 {
			t.Fatalf("%sis refused: %v", source, refusals)
		}
		in := interpret(parse(t, source))
		if in.pebbleDepth(in.walk("back").Body) > in.pebbleDepth(in.walk(name).Body) {
			t.Fatalf("%shas gained a pebble", source)
		}
		// The engines run the first walk, and the solver the second.
		in.bodies[name] = in.bodies["back"]
		return p.compareWalk(in, name)
	}, finite, withPebbles, divergent)
}

func TestWalksAreWrittenPlainly(t *testing.T) {
	const header = "symbols 'ch'\n"
	for _, want := range []string{
		"walk w : count = 'a' 2 [b-z] 'ch'",
		"walk w : min = -0.5 -> 1/3 <- ->",
		"walk w : bool = ∅",
		"walk w : bool = at(^ or not 'a' and not $) ->",
		"walk w : real = drop x1 { drop x2 { at(x1) at(not x2) -> } -> } ->",
		"walk w : text = :<0> :'ch' :'c' :'h' ->",
		"walk w : text = (at('a') :'b' -> | :<0> [^a])*",
		"walk w : count = ->+ at('a') 2 <- ->+",
	} {
		unit, diagnostics := driver.Compile("plain.sol", []byte(header+want), driver.Options{})
		if unit == nil {
			t.Fatal(diagnostics)
		}
		w, store := automaton(t, unit, "w")
		if got, err := walks.Statement("w", w, store, 100); got != want {
			t.Errorf("got %s with error %v, want %s", got, err, want)
		}
	}
}
