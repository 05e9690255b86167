package proptest

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const severalOutputs, oneOutput, noOutput = "several outputs", "one output", "no output"

func shortlex(a, b string) int {
	return cmp.Or(word(a).length()-word(b).length(), strings.Compare(a, b))
}

// listed returns words as a runner lists them.
func (d declared) listed(words []word) []string {
	return slices.Compact(slices.SortedFunc(slices.Values(d.spellAll(words)), shortlex))
}

// first returns at most n results.
func first(n int, results iter.Seq[[]byte]) (texts []string) {
	for result := range results {
		if texts = append(texts, string(result)); len(texts) == n {
			break
		}
	}
	return texts
}

// relationRule adds a rule that may have optional steps, and returns its name.
func (p *ruleProgram) relationRule() string {
	rules, name := p.rules, fmt.Sprintf("o%d", len(p.source))
	rules.optional = true
	p.must("nonfunc rule " + name + " =\n  " + rules.rule(2))
	return name
}

// anyRelation adds a transducer or a rule, functional or not, and returns its name.
func (p *ruleProgram) anyRelation() string {
	switch p.below(6) {
	case 0:
		return p.function()
	case 1:
		return p.rule(2)
	case 2:
		return p.relationRule()
	case 3:
		return p.relation(p.body())
	}
	return p.relation(p.rewriter())
}

// compareOutputs holds a definition's outputs, on every engine, to what the
// interpreter gives for the definition called model. It returns the kind of case.
func (p *program) compareOutputs(name, model string) string {
	in := interpret(parse(p.t, p.source))
	runners := allRunners(p.t, load(p.t, p.unit, name), name)
	most := 0
	for _, input := range p.fewInputs(in) {
		var want []string
		text := in.spell(input)
		if !affordable(func() { want = in.listed(in.names[model].outputs(in.split(text))) }) {
			continue
		}
		for _, runner := range runners {
			if got := first(len(want)+1, runner.Outputs([]byte(text))); !slices.Equal(got, want) || runner.Err() != nil {
				p.t.Fatalf("%sthe engine %s lists for %s on %q %q (error: %v), want %q", p.source, runner.tuning, name, text, got, runner.Err(), want)
			}
		}
		if !runners[0].Relation() {
			p.expect(runners, text, want)
		}
		most = max(most, len(want))
	}
	return []string{noOutput, oneOutput, severalOutputs}[min(most, 2)]
}

func TestRelationsMatchInterpreter(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newProgram(t)
		name := p.relation(p.pick(p.body(), p.body(), p.marked()))
		return p.compareOutputs(name, name)
	}, severalOutputs, oneOutput)
}

func TestOptionalStepsMatchScan(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{})
		p.rules.oneWay = p.below(2) == 1
		name := p.relationRule()
		if p.rules.oneWay {
			name = p.relation(":'>' " + name)
		}
		return p.compareOutputs(name, name)
	}, severalOutputs, oneOutput)
}

func TestCompressChangesNoOutput(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		name := p.anyRelation()
		return p.compareOutputs(p.relation("compress!["+name+"]"), name)
	}, severalOutputs, oneOutput)
}

func TestDisambiguateKeepsTheDomainAndPicksARealOutput(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		name := p.anyRelation()
		in := interpret(parse(t, p.source))
		p.must("chosen = " + p.pick("disambiguate", "reweight") + "![" + name + "]")
		runners, kind := allRunners(t, load(t, p.unit, "chosen"), "chosen"), oneOutput
		for _, input := range p.fewInputs(in) {
			var real []string
			text := in.spell(input)
			if !affordable(func() { real = in.listed(in.names[name].outputs(in.split(text))) }) {
				continue
			}
			got := runners[0].outputs(text)
			if len(got) != min(len(real), 1) || len(got) == 1 && !slices.Contains(real, got[0]) {
				t.Fatalf("%sturns %q into %q, want one of %q", p.source, text, got, real)
			}
			if p.expect(runners, text, got); len(real) > 1 {
				kind = severalOutputs
			}
		}
		return kind
	}, severalOutputs)
}
