package learn

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

func newStore() *fst.Store { return fst.NewStore(symbol.NewAlphabet(symbol.NFC, nil), fst.Limits{}) }

// run returns what a deterministic machine makes of an input, as an example.
func run(s *fst.Store, m *fst.Machine, input string) Example {
	var output strings.Builder
	q := fst.Start
	for _, in := range append(symbol.Decode(input), fst.End) {
		arcs := s.AppendReading(nil, m.From(q), in)
		if len(arcs) != 1 {
			return Example{Input: input, Negative: true}
		}
		output.WriteString(s.Output(arcs[0].Effect))
		q = arcs[0].To
	}
	return Example{Input: input, Output: output.String()}
}

func learned(t testing.TB, s *fst.Store, examples []Example) *fst.Machine {
	t.Helper()
	m, contradiction := Machine(s, examples)
	if contradiction != nil {
		t.Fatalf("examples %v contradict each other", *contradiction)
	}
	expect(t, s, m, examples)
	return m
}

func expect(t testing.TB, s *fst.Store, m *fst.Machine, examples []Example) {
	t.Helper()
	for _, want := range examples {
		if got := run(s, m, want.Input); got != want {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}

func randomText(r *rand.Rand, letters string, longest int) string {
	all, text := []rune(letters), make([]rune, r.IntN(longest+1))
	for i := range text {
		text[i] = all[r.IntN(len(all))]
	}
	return string(text)
}

// randomExamples returns n examples without a pattern, of which a share is negative.
func randomExamples(r *rand.Rand, n int, letters string, longestInput, longestOutput int, negative float64) (examples []Example) {
	for seen := map[string]bool{}; len(examples) < n; {
		e := Example{Input: randomText(r, letters, longestInput), Negative: r.Float64() < negative}
		if !e.Negative {
			e.Output = randomText(r, letters, longestOutput)
		}
		if !seen[e.Input] {
			seen[e.Input], examples = true, append(examples, e)
		}
	}
	return examples
}

// randomMachine returns a total transducer over a and b, or an acceptor.
func randomMachine(r *rand.Rand, s *fst.Store, states int32, writes bool) *fst.Machine {
	effect := func() fst.Effect {
		if !writes {
			return fst.Nothing
		}
		return s.Effect(randomText(r, "éè", 2), 0)
	}
	m := fst.NewMachine()
	for range states {
		for _, in := range "ab" {
			m.Arcs = append(m.Arcs, fst.Arc{In: in, Effect: effect(), To: fst.Start + r.Int32N(states)})
		}
		if writes || r.IntN(2) == 0 {
			m.Arcs = append(m.Arcs, fst.Arc{In: fst.End, Effect: effect()})
		}
		m.EndState()
	}
	return m
}

// firstExamples returns what a machine makes of the first n texts of a and b.
func firstExamples(s *fst.Store, m *fst.Machine, n int) []Example {
	examples := []Example{run(s, m, "")}
	for i := 0; len(examples) < n; i++ {
		examples = append(examples, run(s, m, examples[i].Input+"a"), run(s, m, examples[i].Input+"b"))
	}
	return examples
}

func TestConsistentInAnyOrder(t *testing.T) {
	for seed := range uint64(3000) {
		r, s := rand.New(rand.NewPCG(seed, 1)), newStore()
		examples := randomExamples(r, r.IntN(40), "éèa", 6, r.IntN(4), float64(r.IntN(3))/4)
		m := learned(t, s, examples)
		r.Shuffle(len(examples), func(i, j int) { examples[i], examples[j] = examples[j], examples[i] })
		if !s.Deterministic(m) || !reflect.DeepEqual(m, learned(t, s, examples)) {
			t.Fatalf("seed %d: the machine is not deterministic, or depends on the order of %v", seed, examples)
		}
	}
}

// All texts of up to 10 symbols reach each edge of 4 states, and tell any two apart from there.
func TestExactOnCharacteristicSample(t *testing.T) {
	for seed := range uint64(200) {
		r, s := rand.New(rand.NewPCG(seed, 2)), newStore()
		target := randomMachine(r, s, 1+r.Int32N(4), seed%2 == 0)
		m := learned(t, s, firstExamples(s, target, 1<<11-1))
		if m.Len() > target.Len()+1 { // one more for what is written first
			t.Fatalf("seed %d: %d states for a target of %d", seed, m.Len(), target.Len())
		}
		for range 200 {
			expect(t, s, m, []Example{run(s, target, randomText(r, "ab", 40))})
		}
	}
}

func TestStateWhereNoExampleEndsRejects(t *testing.T) {
	s := newStore()
	m := learned(t, s, []Example{{Input: "ab", Output: "x"}, {Input: "", Output: "y"}})
	expect(t, s, m, []Example{{Input: "c", Negative: true}})
	m = learned(t, s, []Example{{Input: "aa"}, {Input: "aaa", Negative: true}})
	expect(t, s, m, []Example{{Input: "aaaa"}, {Input: "a", Negative: true}})
}

func TestContradiction(t *testing.T) {
	examples := []Example{{Input: "b"}, {Input: "a", Output: "x"}, {Input: "b"}}
	for _, last := range []Example{{Input: "a", Output: "y"}, {Input: "a", Negative: true}} {
		if _, got := Machine(newStore(), append(slices.Clip(examples), last)); got == nil || *got != (Contradiction{1, 3}) {
			t.Errorf("with %+v: got %v", last, got)
		}
	}
}

func TestLongExample(t *testing.T) {
	long := strings.Repeat("ab", 100_000)
	learned(t, newStore(), []Example{{Input: long, Output: long}, {Input: long + "a", Negative: true}})
}

func TestLimitOnSteps(t *testing.T) {
	s, examples := newStore(), []Example{{Input: strings.Repeat("a", 500)}}
	for n := range 500 {
		examples = append(examples, Example{Input: strings.Repeat("a", n), Negative: true})
	}
	s.MaxStates = 1000
	if stopped := fst.Catch(func() { Machine(s, examples) }); stopped == nil || stopped.Most != 1000*stepsPerState {
		t.Errorf("got %v", stopped)
	}
}

func BenchmarkTenThousandExamples(b *testing.B) {
	const n, latin = 10_000, "abcdefghijklmnopqrstuvwxyz"
	r, s := rand.New(rand.NewPCG(0, 3)), newStore()
	for _, c := range []struct {
		name     string
		examples []Example
	}{
		{"ostia/regular", firstExamples(s, randomMachine(r, s, 30, true), n)},
		{"ostia/noise", randomExamples(r, n, latin, 12, 12, 0)},
		{"rpni/regular", firstExamples(s, randomMachine(r, s, 30, false), n)},
		{"rpni/noise", randomExamples(r, n, "ab", 30, 0, 0.5)},
	} {
		b.Run(c.name, func(b *testing.B) {
			var m *fst.Machine
			for b.Loop() {
				m = learned(b, s, c.examples)
			}
			b.ReportMetric(float64(m.Len()-1), "states")
		})
	}
}
