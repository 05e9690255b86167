package proptest

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

const (
	accepted = "accepted"

	// longestWitness bounds the witnesses that are run, since the interpreter
	// lists exponentially many paths.
	longestWitness = 10
)

func TestDefinitionVerdicts(t *testing.T) {
	t.Parallel()
	verdicts := tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := newProgram(t)
		for range 2 {
			source, errors := p.define(p.body())
			verdicts[checkVerdict(t, source, errors)]++
		}
	})
	verdicts.require(t, accepted, string(lang.CodeAmbiguous), string(lang.CodeEmptyLoop))
}

func TestTypeVerdicts(t *testing.T) {
	t.Parallel()
	for _, form := range []struct{ name, operator string }{{"inputs", ""}, {"product", "&&"}, {"total", "->"}} {
		t.Run(form.name, func(t *testing.T) {
			checkKinds(t, func(t *rapid.T) string {
				p := newProgram(t)
				source, errors := p.add(p.claim(p.function(), form.operator))
				return checkVerdict(t, source, errors)
			}, accepted, string(lang.CodeType))
		})
	}
}

// checkVerdict holds what the compiler said about a source's last statement to
// the interpreter, and returns the verdict.
func checkVerdict(t *rapid.T, source string, errors []*lang.Diagnostic) string {
	file := parse(t, source)
	in := interpret(file)
	promise := in.judge(file.Statements[len(file.Statements)-1])
	if in.emptyLoop {
		if len(errors) == 0 || slices.ContainsFunc(errors, func(d *lang.Diagnostic) bool { return d.Code != lang.CodeEmptyLoop }) {
			t.Fatalf("%swant error[empty-loop], got %v", source, errors)
		}
		return string(lang.CodeEmptyLoop)
	}

	verdict, soundBelow := accepted, exhaustiveLength+1
	if len(errors) > 0 {
		if len(errors) > 1 || errors[0].Code != promise.code || errors[0].Witness == nil {
			t.Fatalf("%swant at most one error[%s], with a witness; got %v", source, promise.code, errors)
		}
		verdict, soundBelow = string(promise.code), checkWitness(t, in, promise, errors[0])
	}
	for _, input := range in.inputs() {
		if input.length() < soundBelow && promise.broken(input) {
			t.Fatalf("%s%q, with the outputs %q, is a shortest error[%s]; got %v",
				source, input, promise.outputs(input), promise.code, errors)
		}
	}
	return verdict
}

// checkWitness makes sure that a witness shows its fault, and returns its length
// in symbols. A witness is text, so any word that is spelled like it will do.
func checkWitness(t *rapid.T, in *interpreter, promise judgement, d *lang.Diagnostic) int {
	source, witness := d.Span.Source.Text, d.Witness
	if promise.code == lang.CodeAmbiguous && len(witness.Outputs) != 2 {
		t.Fatalf("%swant two outputs in the witness, got %q", source, witness.Outputs)
	}
	readings := in.readings(witness.Input)
	slices.SortStableFunc(readings, func(a, b word) int { return a.length() - b.length() })
	for _, input := range readings {
		if input.length() > longestWitness || promise.broken(input) && in.allAmong(witness.Outputs, promise.outputs(input)) {
			return input.length()
		}
	}
	t.Fatalf("%s%q with the outputs %q does not show %v", source, witness.Input, witness.Outputs, d)
	return 0
}

// allAmong reports whether each text spells a different one of the words.
func (d declared) allAmong(texts []string, words []word) bool {
	for _, text := range texts {
		i := slices.IndexFunc(words, func(w word) bool { return d.spell(w) == text })
		if i < 0 {
			return false
		}
		words = slices.Concat(words[:i], words[i+1:])
	}
	return true
}
