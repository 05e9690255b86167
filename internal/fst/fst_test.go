package fst

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

// forMachines runs a property on seeded random machines over a and b, with outputs and weights.
func forMachines(t *testing.T, property func(s *Store, m *Machine) error) {
	for seed := range uint64(500) {
		r, s := rand.New(rand.NewPCG(seed, 0)), newStore(Limits{})
		labels := []Label{'a', 'b', s.Label(symbol.Set{{Lo: 'a', Hi: 'b'}}), End}
		effects := []Effect{Nothing, Nothing, Nothing, Copy, s.Effect("a", 0), s.Effect("x", 0), s.Effect("", 1), s.Effect("y", -1)}
		m := NewMachine()
		for states := 1 + r.Int32N(5); m.Len() <= states; m.EndState() {
			for range 1 + r.IntN(4) {
				arc := Arc{labels[r.IntN(len(labels))], effects[r.IntN(len(effects))], Sink}
				if arc.In != End {
					arc.To = Start + r.Int32N(states)
				}
				m.Arcs = append(m.Arcs, arc)
			}
		}
		if err := property(s, m); err != nil {
			t.Fatalf("seed %d: %v\n%v", seed, err, *m)
		}
	}
}

func newStore(limits Limits) *Store { return NewStore(symbol.NewAlphabet(symbol.NFC, nil), limits) }

// inputs returns the texts over a and b up to a length, shorter ones first.
func inputs(longest int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < longest; i++ {
		all = append(all, all[i]+"a", all[i]+"b")
	}
	return all
}

// A path is what one way through a graph writes, and its weights as digits, the
// last gap's first: so the greatest string is the best.
type path struct {
	output, weights string
	at              State
}

// paths is the oracle: it follows every path on an input.
func paths(s *Store, g Graph, input string) map[path]bool {
	live := map[path]bool{{at: Start}: true}
	for _, x := range append(symbol.Decode(input), End) {
		next := map[path]bool{}
		for p := range live {
			for _, arc := range g.From(p.at) {
				if s.Holds(arc.In, x) {
					output := AppendFilled([]byte(p.output), s.Output(arc.Effect), Spelling(x))
					next[path{string(output), fmt.Sprint(5+s.Weight(arc.Effect), p.weights), arc.To}] = true
				}
			}
		}
		live = next
	}
	return live
}

func bestOutputs(s *Store, g Graph, input string) []string {
	best, byWeights := "", map[string][]string{}
	for p := range paths(s, g, input) {
		best, byWeights[p.weights] = max(best, p.weights), append(byWeights[p.weights], p.output)
	}
	return slices.Sorted(slices.Values(byWeights[best]))
}

func TestMinimizeKeepsPaths(t *testing.T) {
	forMachines(t, func(s *Store, m *Machine) error {
		small := s.Minimize(m)
		if small.Len() > m.Len() {
			return fmt.Errorf("it grew to %v", *small)
		}
		for _, input := range inputs(4) {
			if got, want := paths(s, small, input), paths(s, m, input); !maps.Equal(got, want) {
				return fmt.Errorf("%q: got %v, want %v", input, got, want)
			}
		}
		return nil
	})
}

func TestMinimizeGivesTheMinimalDeterministicAcceptor(t *testing.T) {
	forMachines(t, func(s *Store, m *Machine) error {
		small := s.Minimize(Expand(s.Determinize(m)).Acceptor())
		if !s.Deterministic(small) {
			return fmt.Errorf("%v is not deterministic", *small)
		}
		for p := Start; p < small.Len(); p++ {
			for q := Start; q < p; q++ {
				if !distinguishable(s, small, [2]State{p, q}, map[[2]State]bool{}) {
					return fmt.Errorf("states %d and %d of %v are equal", p, q, *small)
				}
			}
		}
		return nil
	})
}

// distinguishable reports whether two states of a trim, deterministic acceptor accept different texts.
func distinguishable(s *Store, m *Machine, pair [2]State, seen map[[2]State]bool) bool {
	if seen[pair] {
		return false
	}
	seen[pair] = true
	return slices.ContainsFunc([]Label{'a', 'b', End}, func(x Label) bool {
		a, b := s.AppendReading(nil, m.From(pair[0]), x), s.AppendReading(nil, m.From(pair[1]), x)
		return len(a) != len(b) || len(a) > 0 && distinguishable(s, m, [2]State{a[0].To, b[0].To}, seen)
	})
}

func TestSubsetConstructions(t *testing.T) {
	forMachines(t, func(s *Store, m *Machine) error {
		resolved, one, inside, outside := s.Resolve(m), s.Best(m, false), s.Determinize(m), s.Outside(m)
		for _, input := range inputs(4) {
			want := bestOutputs(s, m, input)
			accepted := len(want) > 0
			if got := bestOutputs(s, resolved, input); !slices.Equal(got, want) {
				return fmt.Errorf("Resolve on %q: got %q, want %q", input, got, want)
			}
			if got := bestOutputs(s, one, input); len(got) != min(1, len(want)) || accepted && !slices.Contains(want, got[0]) {
				return fmt.Errorf("Best on %q: got %q, want one of %q", input, got, want)
			}
			if in, out := len(paths(s, inside, input)) > 0, len(paths(s, outside, input)) > 0; in != accepted || out == accepted {
				return fmt.Errorf("%q: accepted is %v, inside %v, outside %v", input, accepted, in, out)
			}
		}
		return nil
	})
}

func TestAmbiguityIsAShortestInputWithTwoOutputs(t *testing.T) {
	forMachines(t, func(s *Store, m *Machine) error {
		conflict, longest := s.Ambiguity(m), 5
		if conflict != nil {
			if longest = len(conflict.Input) - 1; len(bestOutputs(s, m, conflict.Input)) < 2 {
				return fmt.Errorf("%q is no witness", conflict.Input)
			}
		}
		for _, input := range inputs(longest) {
			if len(input) <= longest && len(bestOutputs(s, m, input)) > 1 {
				return fmt.Errorf("%q has two outputs, but the verdict is %v", input, conflict)
			}
		}
		return nil
	})
}

func TestComposeFeedsEachOutputOn(t *testing.T) {
	forMachines(t, func(s *Store, m *Machine) error {
		f := s.Resolve(m)
		twice := s.Compose(f, f)
		for _, input := range inputs(3) {
			var want []string
			for _, between := range bestOutputs(s, f, input) {
				want = append(want, bestOutputs(s, f, between)...)
			}
			slices.Sort(want)
			if got := bestOutputs(s, twice, input); !slices.Equal(got, slices.Compact(want)) {
				return fmt.Errorf("%q: got %q, want %q", input, got, want)
			}
		}
		return nil
	})
}

func TestLexiconSharesBeginningsAndEndings(t *testing.T) {
	s := newStore(Limits{})
	entries := []Entry{{Input: "tops", Output: "é+"}, {Input: "tap", Output: "è"}, {Input: "top", Output: "é"}, {Input: "taps", Output: "è+"}}
	m := s.Lexicon(entries)
	if states, arcs := m.Size(); states != 5 || arcs != 5 || !s.Deterministic(m) {
		t.Errorf("got %v, want t, a or o, p, and perhaps s", *m)
	}
	for _, e := range entries {
		if got := bestOutputs(s, m, e.Input); !slices.Equal(got, []string{e.Output}) {
			t.Errorf("%q: got %q, want %q", e.Input, got, e.Output)
		}
	}
}

func TestCatchReturnsTheLimitThatWasPassed(t *testing.T) {
	s := newStore(Limits{MaxStates: 4})
	if stopped := Catch(func() { Expand(s.Determinize(Word("abc"))) }); stopped != nil {
		t.Errorf("4 states: %v", stopped)
	}
	if stopped := Catch(func() { Expand(s.Determinize(Word("abcd"))) }); stopped == nil || stopped.Error() != "more than 4 states" {
		t.Errorf("5 states: %v", stopped)
	}
}
