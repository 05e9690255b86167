package proptest

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/lang"
)

// mostRuleStates passes over the rare rule whose one-way transducer is huge.
const mostRuleStates = 2000

// A ruleProgram is a random grammar of rules.
type ruleProgram struct {
	*program
	rules ruleGenerator
}

func newRuleProgram(t *rapid.T, rules ruleGenerator) *ruleProgram {
	p := &program{generator: generator{t: t}}
	p.options.MaxStates = mostRuleStates
	p.source = p.header() + ruleLists
	rules.generator = &p.generator
	return &ruleProgram{p, rules}
}

// rule adds a rule and returns its name. The generator writes only one fault:
// a transducer with two outputs as a target.
func (p *ruleProgram) rule(mostSteps int) string {
	name := fmt.Sprintf("r%d", len(p.rules.included))
	source, errors := p.add("rule " + name + " =\n  " + p.rules.rule(mostSteps))
	if slices.ContainsFunc(errors, func(d *lang.Diagnostic) bool { return d.Code != lang.CodeAmbiguous }) {
		p.t.Fatalf("%sis refused: %v", source, errors)
	}
	if len(errors) > 0 {
		p.t.Skip("a target is ambiguous")
	}
	p.rules.included = append(p.rules.included, name)
	return name
}

// scanned returns the program's interpreter, and its reading of a rule.
func (p *ruleProgram) scanned(name string) (*interpreter, cascade) {
	in := interpret(parse(p.t, p.source))
	return in, in.cascade(in.bodies[name].(*lang.Rule))
}

// shortTexts returns all very short texts, and some that have room for both contexts.
func (p *ruleProgram) shortTexts() (texts []string) {
	for _, w := range wordsUpTo(3, ruleSymbols) {
		texts = append(texts, string(w))
	}
	symbol := rapid.SampledFrom([]rune("aaabb" + ruleSymbols))
	return append(texts, rapid.SliceOfN(rapid.StringOfN(symbol, 4, 9, -1), 20, 20).Draw(p.t, "texts")...)
}

const changes, changesNothing = "changes a text", "changes nothing"

// compareWithScan runs a definition on every engine. It must write a prefix and
// then what the rule does. The result says whether the rule changed any text.
func (p *ruleProgram) compareWithScan(name, prefix, rule string, texts []string) string {
	in, steps := p.scanned(rule)
	runners := allRunners(p.t, load(p.t, p.unit, name), name)
	kind := changesNothing
	for _, text := range texts {
		var want []string
		for _, output := range steps.outputs(in.split(text)) {
			want = append(want, prefix+in.spell(output))
		}
		p.expect(runners, text, want)
		if want[0] != prefix+text {
			kind = changes
		}
	}
	return kind
}

// onShortAndLongLines checks a property that compares with the scan. Each case has one kind of text.
func onShortAndLongLines(t *testing.T, rules ruleGenerator, compare func(p *ruleProgram, texts []string) string) {
	const short, long = "short: ", "long: "
	kinds := tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := newRuleProgram(t, rules)
		if p.rules.longLines = p.below(2) == 1; p.rules.longLines {
			kinds[long+compare(p, []string{p.longLine(), p.longLine()})]++
		} else {
			kinds[short+compare(p, p.shortTexts())]++
		}
	})
	kinds.require(t, short+changes, long+changes)
}

func TestRuleEnginesMatchScan(t *testing.T) {
	t.Parallel()
	onShortAndLongLines(t, ruleGenerator{}, func(p *ruleProgram, texts []string) string {
		if p.below(4) == 3 {
			p.rule(1)
		}
		rule := p.rule(3)
		return p.compareWithScan(rule, "", rule, texts)
	})
}

func TestRuleAsOperandMatchesScan(t *testing.T) {
	t.Parallel()
	onShortAndLongLines(t, ruleGenerator{oneWay: true}, func(p *ruleProgram, texts []string) string {
		rule := p.rule(2)
		if source, errors := p.add("operand = :'>' " + rule); len(errors) > 0 {
			p.t.Fatalf("%sis refused: %v", source, errors)
		}
		return p.compareWithScan("operand", ">", rule, texts)
	})
}

func TestDerivationsAndCountsMatchScan(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := newRuleProgram(t, ruleGenerator{})
		rule := p.rule(3)
		in, steps := p.scanned(rule)
		runner := allRunners(t, load(t, p.unit, rule), rule)[0]
		explainer, err := p.unit.Explainer(rule)
		if err != nil {
			t.Fatal(err)
		}
		fired, wantFired := make([]int, len(steps)), make([]int, len(steps))
		for _, text := range p.shortTexts() {
			var want []backend.Change
			before := in.split(text)
			for i, step := range steps.derive(before)[0] {
				wantFired[i] += step.fired
				if after := word(step.output); after != before {
					want, before = append(want, backend.Change{Step: runner.Steps()[i], Results: []string{in.spell(after)}}), after
				}
			}
			if x, err := explainer.Explain(text, 1); err != nil || !reflect.DeepEqual(x.Derivation, want) {
				t.Fatalf("%sderives %q by %v (%v), want %v", p.source, text, x.Derivation, err, want)
			}
			runner.CountInto(fired)
			runner.outputs(text)
			if !slices.Equal(fired, wantFired) {
				t.Fatalf("%safter %q the steps have fired %v times, want %v", p.source, text, fired, wantFired)
			}
		}
	})
}

func TestTypeVerdictsOnRules(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		rule := p.rule(2)
		never := "complement![.* " + p.pick("'y'", "'yy'", "'xx'", p.literal()) + " .*]"
		source, errors := p.add(p.pick(p.claim(rule, p.pick("", "&&", "->")), rule+" <: .* -> "+never))
		return checkVerdict(t, source, errors)
	}, accepted, string(lang.CodeType))
}

func TestDeadStepsNeverApply(t *testing.T) {
	t.Parallel()
	const someDead, noneDead = "a step is dead", "no step is dead"
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{})
		// Steps die when an earlier one takes away what they need.
		remover := p.pick("'a'", "'b'", "[ab]", "'ab'", "[^a]") + " -> " + p.rules.change() + p.pick("", "", "", " / _ .", " unless # _")
		if _, errors := p.add("rule r =\n  " + remover + " ;\n  " + p.rules.rule(3)); len(errors) > 0 {
			t.Skip("a target is ambiguous")
		}
		in, steps := p.scanned("r")
		kind, texts := noneDead, p.shortTexts()
		for _, warning := range p.warnings {
			if warning.Code != lang.CodeDeadStep {
				continue
			}
			kind = someDead
			_, before, _ := strings.Cut(p.source[:warning.Span.Start], "rule r =")
			dead := strings.Count(before, ";")
			for _, text := range texts {
				for _, input := range in.readings(text) {
					if steps[:dead+1].derive(input)[0][dead].fired > 0 {
						t.Fatalf("%sstep %d is called dead, but applies to %q", p.source, dead+1, input)
					}
				}
			}
		}
		return kind
	}, someDead, noneDead)
}

func TestComposeAndReverseMatchInterpreter(t *testing.T) {
	t.Parallel()
	const someAccepted = "accepts an input"
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		argument := func() string {
			switch p.below(4) {
			case 0:
				return p.rule(2)
			case 1:
				return p.rewriter() // perhaps with ties, which stay
			}
			return p.function()
		}
		var call string
		switch p.below(4) {
		case 0:
			call = "reverse![" + argument() + "]"
		case 1:
			call = "compose![" + p.several(2, 4, " | ", p.entry) + ", " + p.rule(3) + "]"
		default:
			call = "compose![" + p.several(2, 2+p.below(2), ", ", argument) + "]"
		}
		source, errors := p.define(call)
		kind := checkVerdict(t, source, errors)
		if kind == accepted {
			name := p.names[len(p.names)-1]
			in := interpret(parse(t, source))
			p.compareEngines(in, name, in.inputs())
			if slices.ContainsFunc(in.inputs(), in.names[name].accepts) {
				kind = someAccepted
			}
		}
		return kind
	}, someAccepted, string(lang.CodeAmbiguous))
}
