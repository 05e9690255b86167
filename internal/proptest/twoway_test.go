package proptest

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

// A twoWayProgram is a random grammar of two-way expressions.
type twoWayProgram struct {
	*program
	twoWay twoWayGenerator
}

// newTwoWayProgram returns a program with a few definitions of both kinds for later ones to use.
func newTwoWayProgram(t *rapid.T) *twoWayProgram {
	const mostStates = 5000
	p := &twoWayProgram{program: &program{generator: generator{t: t}}}
	p.options.MaxStates, p.source, p.twoWay.generator = mostStates, p.header(), &p.generator
	for range p.below(3) {
		p.twoWay.parts = append(p.twoWay.parts, p.relation(p.twoWay.part()))
	}
	for range p.below(2) {
		p.twoWay.wholes = append(p.twoWay.wholes, p.relation(p.twoWay.expression(1)))
	}
	return p
}

// unambiguous adds a two-way function, and returns its name.
func (p *twoWayProgram) unambiguous() string {
	body := p.twoWay.body()
	if _, errors := p.define(body); len(errors) > 0 {
		p.must("sole = unambiguous![" + body + "]")
		return "sole"
	}
	return p.names[len(p.names)-1]
}

// checkTwoWay checks a property that returns the kind of each case.
func checkTwoWay(t *testing.T, property func(p *twoWayProgram) string, required ...string) {
	t.Parallel()
	kinds := tally{}
	rapid.Check(t, func(t *rapid.T) {
		if !affordable(func() { kinds[property(newTwoWayProgram(t))]++ }) {
			t.Skip("too costly")
		}
	})
	kinds.require(t, required...)
}

func TestTwoWayVerdicts(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		source, errors := p.define(p.twoWay.body())
		if len(errors) == 1 && errors[0].Code == lang.CodeAmbiguous && len(errors[0].Related) == 0 {
			p.t.Fatalf("%sdoes not show where the parses differ: %v", source, errors[0])
		}
		return checkVerdict(p.t, source, errors)
	}, accepted, string(lang.CodeAmbiguous), string(lang.CodeEmptyLoop))
}

func TestTwoWayFunctionsMatchParses(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		name := p.unambiguous()
		in := interpret(parse(p.t, p.source))
		p.compareEngines(in, name, withLongerInputs(p.t, in.names[name], in.inputs()))
		if slices.ContainsFunc(in.inputs(), in.names[name].accepts) {
			return oneOutput
		}
		return noOutput
	}, oneOutput)
}

func TestTwoWayRelationsMatchParses(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		name := p.relation(p.twoWay.body())
		return p.compareOutputs(name, name)
	}, oneOutput, severalOutputs)
}

func TestTwoWayLanguagesMatchParses(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		if p.below(2) == 0 {
			source, errors := p.add(p.claim(p.unambiguous(), ""))
			return checkVerdict(p.t, source, errors)
		}
		form := p.pick("identity![%s]", "complement![%s]", "intersect![(:<0> .)*, %s]", "subtract![.*:'x', %s]", "clearOutput![%s]")
		source, errors := p.define(fmt.Sprintf(form, p.twoWay.expression(2)))
		if verdict := checkVerdict(p.t, source, errors); verdict != accepted {
			return verdict
		}
		return p.compareOutputs("f0", "f0")
	}, oneOutput, accepted, string(lang.CodeType))
}

func TestTwoWayTargetsMatchScan(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		head, target := "rule r = ", "unambiguous!["+p.twoWay.body()+"]"
		if p.below(2) == 0 {
			head, target = "nonfunc rule r = "+p.pick("", "optional "), p.twoWay.body()
		}
		// The empty text is no target for a transducer.
		p.must(head + p.pick("", "rightward ", "leftward ") + "both![.+, " + target + "]" +
			p.pick("", "", " / 'a' _", " / _ 'x'", " / _ "+p.twoWay.combinator(0), " unless ^ _") + p.pick("", "", " ; 'xa' -> 'y'"))
		return p.compareOutputs("r", "r")
	}, oneOutput, severalOutputs)
}

func TestTwoWayStagesMatchInterpreter(t *testing.T) {
	checkTwoWay(t, func(p *twoWayProgram) string {
		stages := &pipelineGenerator{generator: &p.generator, operand: func() string {
			return p.pick("nonfunc "+p.twoWay.wide(1), "unambiguous!["+p.twoWay.wide(1)+"]")
		}}
		p.must("@p = " + p.pick(stages.pipeline(1), "nonfunc "+p.twoWay.body()+" ; "+stages.groupStage()))
		return p.compareOutputs("@p", "@p")
	}, oneOutput, severalOutputs)
}
