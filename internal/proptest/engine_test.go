package proptest

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/engine"
)

func TestEnginesMatchInterpreter(t *testing.T) {
	t.Parallel()
	const weightsChoose, onePath = "weights choose", "one path"
	kinds := tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := newProgram(t)
		name := p.function()
		in := interpret(parse(t, p.source))
		f := in.names[name]
		runners := allRunners(t, load(t, p.unit, name), name)

		kind := onePath
		for _, w := range withLongerInputs(t, f, in.inputs()) {
			text := in.spell(w)
			input := in.split(text)
			var want []string
			for _, output := range f.outputs(input) {
				want = append(want, in.spell(output))
			}
			for _, runner := range runners {
				if got := runner.outputs(text); !slices.Equal(got, want) {
					t.Fatalf("%sthe engine %s turns %q into %q, want %q", p.source, runner.tuning, text, got, want)
				}
			}
			if paths := f(input); len(paths) > 1 && rank(paths[0], paths[len(paths)-1]) != 0 {
				kind = weightsChoose
			}
		}
		kinds[kind]++
	})
	kinds.require(t, weightsChoose, onePath)
}

// withLongerInputs adds pairs of accepted inputs, which have a far better chance
// to be accepted than random words of their length.
func withLongerInputs(t *rapid.T, f meaning, inputs []word) []word {
	const pairs = 5
	good := slices.DeleteFunc(slices.Clone(inputs), f.rejects)
	if len(good) == 0 {
		return inputs
	}
	slices.Reverse(good) // rapid favours the front
	part := rapid.SampledFrom(good)
	for range pairs {
		inputs = append(inputs, part.Draw(t, "start")+part.Draw(t, "end"))
	}
	return inputs
}

type tunedRunner struct {
	*backend.Runner
	tuning string
}

// allRunners returns the runner that users get, and one for each forced engine.
func allRunners(t rapid.TB, file *backend.File, name string) []tunedRunner {
	t.Helper()
	var runners []tunedRunner
	for _, tuning := range append([]engine.Tuning{{}}, engine.Tunings()...) {
		runner, err := file.RunnerWith(name, tuning)
		if err != nil {
			t.Fatalf("%+v: %v", tuning, err)
		}
		runners = append(runners, tunedRunner{runner, fmt.Sprintf("%+v", tuning)})
	}
	return runners
}

// outputs returns the one output for a text, or none if it is rejected.
func (r tunedRunner) outputs(text string) []string {
	output, ok := r.Apply(nil, []byte(text))
	if !ok {
		return nil
	}
	return []string{string(output)}
}
