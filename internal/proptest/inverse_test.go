package proptest

import (
	"iter"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

const (
	// knownSymbols keeps a list of inputs from filling up with all that "." reads.
	knownSymbols = "[abжx]"

	mostInputs = 20 // that are asked for, since they may never end

	endless, someInputs, oneInput = "a long list", "several inputs", "at most one input"
)

// A backwardCheck holds lists of inputs to what the interpreter makes of them going forward.
type backwardCheck struct {
	*program
	in      *interpreter
	f       meaning
	sources map[word][]word // by output, the short inputs that give it
}

func (p *program) backwardCheck(name string) backwardCheck {
	in := interpret(parse(p.t, p.source))
	c := backwardCheck{p, in, in.names[name], map[word][]word{}}
	for _, input := range wordsUpTo(3, inputSymbols+in.symbols()) {
		affordable(func() {
			for _, output := range c.f.texts(input) {
				c.sources[output] = append(c.sources[output], input)
			}
		})
	}
	return c
}

// texts returns some real outputs, and some texts that may be none.
func (c backwardCheck) texts() []string {
	all := append(c.in.spellAll(slices.Sorted(maps.Keys(c.sources))), "", "x", "ab")
	return rapid.SliceOfN(rapid.SampledFrom(all), 4, 4).Draw(c.t, "outputs")
}

// gives reports whether some word that is spelled as input has an output, or is too costly to tell.
func (c backwardCheck) gives(input string, output word) bool {
	return word(input).length() > longestPassedOn || slices.ContainsFunc(c.in.readings(input), func(w word) (found bool) {
		return !affordable(func() { found = slices.Contains(c.f.texts(w), output) }) || found
	})
}

// check makes sure that the first inputs of a text are in order and right, and that
// no short one is missing among them. It returns them.
func (c backwardCheck) check(text string, inputs iter.Seq[[]byte]) []string {
	got, output := first(mostInputs, inputs), c.in.split(text)
	for i, input := range got {
		if i > 0 && shortlex(got[i-1], input) >= 0 {
			c.t.Fatalf("%sthe inputs of %q are out of order: %q", c.source, text, got)
		}
		if !c.gives(input, output) {
			c.t.Fatalf("%sthe inputs of %q hold %q, which does not give it", c.source, text, input)
		}
	}
	for _, want := range c.in.spellAll(c.sources[output]) {
		if !slices.Contains(got, want) && (len(got) < mostInputs || shortlex(want, got[mostInputs-1]) < 0) {
			c.t.Fatalf("%sthe inputs of %q lack %q: %q", c.source, text, want, got)
		}
	}
	return got
}

// compareInputs runs a definition backward on every engine, and returns the kind of case.
func (p *program) compareInputs(name string) string {
	c, most := p.backwardCheck(name), 0
	runners := allRunners(p.t, load(p.t, p.unit, name), name)
	if err := runners[0].Invertible(); err != nil {
		p.t.Fatalf("%s%s cannot run backward: %v", p.source, name, err)
	}
	for _, text := range c.texts() {
		want := c.check(text, runners[0].Inputs([]byte(text)))
		for _, runner := range runners {
			if got := first(mostInputs, runner.Inputs([]byte(text))); !slices.Equal(got, want) || runner.Err() != nil {
				p.t.Fatalf("%sthe engine %s finds for %q the inputs %q (error: %v), want %q", p.source, runner.tuning, text, got, runner.Err(), want)
			}
		}
		most = max(most, len(want))
	}
	switch {
	case most == mostInputs:
		return endless
	case most > 1:
		return someInputs
	}
	return oneInput
}

func TestInputsOfTransducersAndRules(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		name := p.anyRelation()
		switch p.below(4) {
		case 2:
			name = p.relation("intersect![" + name + ", " + knownSymbols + "*]")
		case 3:
			name = p.relation(p.marked())
		}
		return p.compareInputs(name)
	}, endless, someInputs, oneInput)
}

func TestInputsOfPipelines(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		guard := p.pick("", "runtime assert "+knownSymbols+"* ; ", "runtime assert "+knownSymbols+"{0,3} ; ")
		p.must("@p = " + guard + "@(" + p.pipelines(false).pipeline(p.below(2)) + ")")
		return p.compareInputs("@p")
	}, endless, someInputs, oneInput)
}

func TestInverseListsTheInputs(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		name := p.anyRelation()
		c := p.backwardCheck(name)
		source, errors := p.add("nonfunc back = inverse![" + name + "]")
		if len(errors) > 0 {
			if errors[0].Code != lang.CodeNotInvertible {
				t.Fatalf("%sis refused: %v", source, errors)
			}
			return string(lang.CodeNotInvertible)
		}
		runner := allRunners(t, load(t, p.unit, "back"), "back")[0]
		for _, text := range c.texts() {
			c.check(text, runner.Outputs([]byte(text)))
		}
		return accepted
	}, accepted, string(lang.CodeNotInvertible))
}

func TestInverseAndRangeOfFiniteRelations(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newProgram(t)
		finite := p.relation("intersect![" + p.body() + ", " + knownSymbols + "{0,3}]")
		name := p.relation(p.pick("inverse", "inverse", "range") + "![" + finite + "]")
		return p.compareOutputs(name, name)
	}, severalOutputs, oneOutput)
}
