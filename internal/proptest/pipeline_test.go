package proptest

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

// pipelines returns a generator whose stages it adds to the program as definitions.
func (p *ruleProgram) pipelines(oneWay bool) *pipelineGenerator {
	return &pipelineGenerator{&p.generator, p.stage, oneWay}
}

func (p *ruleProgram) stage() string {
	if p.below(3) == 0 {
		return "nonfunc " + p.rewriter()
	}
	return "nonfunc " + p.anyRelation()
}

// functionalStage returns a stage that has at most one output.
func (p *ruleProgram) functionalStage() string {
	if p.below(2) == 0 {
		return p.function()
	}
	return p.rule(2)
}

func TestPipelinesMatchInterpreter(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{})
		g := p.pipelines(false)
		if p.below(2) == 0 {
			g.operand = p.functionalStage
		}
		p.must("@inner = " + g.pipeline(p.below(2)))
		p.must("@p = " + p.pick("@inner", "@inner ; @inner", "@inner || .* :'?'"))
		return p.compareOutputs("@p", "@p")
	}, severalOutputs, oneOutput)
}

func TestGroupStagesMatchInterpreter(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{})
		p.must("@p = " + p.pipelines(false).grouping())
		return p.compareOutputs("@p", "@p")
	}, severalOutputs, oneOutput)
}

func TestMarksCountInAmbiguity(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newProgram(t)
		source, errors := p.define(p.marked())
		return checkVerdict(t, source, errors)
	}, accepted, string(lang.CodeAmbiguous))
}

func TestComposeAgreesWithPipeline(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		names := p.several(2, 2+p.below(2), ", ", p.anyRelation)
		p.must("@p = nonfunc " + strings.ReplaceAll(names, ", ", " ; nonfunc "))
		p.compareOutputs("@p", "@p")
		return p.compareOutputs(p.relation("compose!["+names+"]"), "@p")
	}, severalOutputs, oneOutput)
}

func TestAssertVerdicts(t *testing.T) {
	t.Parallel()
	verdicts := tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		before := p.pipelines(true).pipeline(0)
		language := p.pick(p.language(2), "[^y]*", "complement![.* "+p.pick("'yy'", "'xx'", p.literal())+" .*]")
		source, errors := p.add("@p = @(" + before + ") ; assert " + language)
		if !affordable(func() { verdicts[checkVerdict(t, source, errors)]++ }) {
			t.Skip("too costly")
		}
	})
	verdicts.require(t, accepted, string(lang.CodeType))
}
