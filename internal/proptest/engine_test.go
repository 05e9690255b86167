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
	checkKinds(t, func(t *rapid.T) string {
		p := newProgram(t)
		name := p.function()
		in := interpret(parse(t, p.source))
		f := in.names[name]
		inputs := withLongerInputs(t, f, in.inputs())
		p.compareEngines(in, name, inputs)

		kind := onePath
		for _, input := range inputs {
			if paths := f(input); len(paths) > 1 && rank(paths[0], paths[len(paths)-1]) != 0 {
				kind = weightsChoose
			}
		}
		return kind
	}, weightsChoose, onePath)
}

// compareEngines runs a definition on every engine, and holds each to the interpreter.
func (p *program) compareEngines(in *interpreter, name string, inputs []word) {
	runners := allRunners(p.t, load(p.t, p.unit, name), name)
	for _, input := range inputs {
		text := in.spell(input)
		p.expect(runners, text, in.spellAll(in.names[name].outputs(in.split(text))))
	}
}

func (p *program) expect(runners []tunedRunner, text string, want []string) {
	for _, runner := range runners {
		if got := runner.outputs(text); !slices.Equal(got, want) {
			p.t.Fatalf("%sthe engine %s turns %q into %q, want %q", p.source, runner.tuning, text, got, want)
		}
	}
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
