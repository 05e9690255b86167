package proptest

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
)

const wholeLanguage, partOfLanguage, abridgedLanguage = "all inputs", "the first inputs", "abridged"

// compareSample holds a sample of the default definition to what running it on all short texts gives.
func compareSample(t *rapid.T, source string, random bool) string {
	const mostPairs = 60
	file, abridged := built(t, source), false
	options := driver.SampleOptions{Random: random, Seed: rapid.Uint64().Draw(t, "seed"), Abridged: func() { abridged = true }}
	options.MaxStates = mostRuleStates
	var pairs []driver.Pair
	for pair, err := range driver.Sample(file, "", options) {
		if errors.Is(err, backend.ErrLimit) {
			t.Skip("too large")
		} else if err != nil {
			t.Fatalf("%s\ncannot be sampled: %v", source, err)
		}
		if pairs = append(pairs, pair); len(pairs) == mostPairs {
			break
		}
	}

	runner := runnerOf(t, file)
	var inputs []string
	for rest := pairs; len(rest) > 0; {
		input := rest[0].Input
		outputs := first(len(rest), runner.Outputs([]byte(input)))
		if len(outputs) == 0 || !slices.EqualFunc(outputs, rest[:len(outputs)], func(output string, p driver.Pair) bool { return p == driver.Pair{Input: input, Output: output} }) {
			t.Fatalf("%s\ngives for %q %q, but the sample is %q", source, input, outputs, pairs)
		}
		if slices.Contains(inputs, input) {
			t.Fatalf("%s\nthe sample has %q twice: %q", source, input, pairs)
		}
		inputs, rest = append(inputs, input), rest[len(outputs):]
	}
	if !random && !slices.IsSortedFunc(inputs, shortlex) {
		t.Fatalf("%s\nthe sample is out of order: %q", source, inputs)
	}
	if abridged {
		return abridgedLanguage
	}
	for _, w := range wordsUpTo(exhaustiveLength, inputSymbols) {
		due := len(pairs) < mostPairs || !random && shortlex(string(w), inputs[len(inputs)-1]) < 0
		if _, accepted := runner.Apply(nil, []byte(w)); accepted && due && !slices.Contains(inputs, string(w)) {
			t.Fatalf("%s\nthe sample lacks %q: %q", source, w, inputs)
		}
	}
	if len(pairs) < mostPairs {
		return wholeLanguage
	}
	return partOfLanguage
}

func TestSamplesMatchRunning(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		guard := p.pick("", "runtime assert "+knownSymbols+"* ; ", "runtime assert "+knownSymbols+"{0,2} ; ")
		stage := p.pipelines(false).pipeline(0)
		if p.below(4) == 0 {
			stage = "nonfunc " + (&twoWayGenerator{generator: &p.generator}).body()
			guard = p.pick("", "runtime assert "+knownSymbols+"{0,3} ; ")
		}
		return compareSample(t, p.source+"@main = "+guard+"@("+stage+")", p.below(2) == 0)
	}, wholeLanguage, partOfLanguage, abridgedLanguage)
}
