package proptest

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// exportSol puts a definition's export, compiled alone, in place of the program's
// unit. The source stays, so the interpreter still judges by the original.
func (p *program) exportSol(name string) string {
	var data []byte
	var err error
	if p.below(2) == 0 {
		data, err = p.unit.Export(name, export.Sol)
	} else {
		data, err = driver.ExportBuilt(load(p.t, p.unit, name), name, export.Sol, p.options)
	}
	if d, ok := errors.AsType[*lang.Diagnostic](err); ok && d.Code == lang.CodeLimit || errors.Is(err, backend.ErrLimit) {
		p.t.Skip("too large")
	} else if err != nil {
		p.t.Fatalf("%s%v", p.source, err)
	}
	p.t.Logf("exported as\n%s", data)
	unit, diagnostics := driver.Compile("exported.sol", data, driver.Options{})
	if slices.ContainsFunc(diagnostics, func(d *lang.Diagnostic) bool { return d.Severity != lang.Warning }) {
		p.t.Fatalf("%sis exported as\n%swhich gets %v", p.source, data, diagnostics)
	}
	p.unit = unit
	return string(data)
}

func TestExportedSolMeansTheSame(t *testing.T) {
	t.Parallel()
	for kind, define := range map[string]func(*ruleProgram) string{
		"function": func(p *ruleProgram) string { return p.function() },
		"relation": func(p *ruleProgram) string { return p.anyRelation() },
		"pipeline": func(p *ruleProgram) string {
			g := p.pipelines(false)
			if p.below(2) == 0 {
				g.operand = p.functionalStage
			}
			p.must("@p = " + g.pipeline(p.below(2)))
			return "@p"
		},
		"groups": func(p *ruleProgram) string {
			p.must("@p = " + p.pipelines(false).grouping())
			return "@p"
		},
	} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			checkKinds(t, func(t *rapid.T) string {
				p := newRuleProgram(t, ruleGenerator{})
				name := define(p)
				p.exportSol(name)
				return p.compareOutputs(name, name)
			}, oneOutput)
		})
	}
}

func TestTangledMachinesAreListed(t *testing.T) {
	t.Parallel()
	const tangle = "determinize![[ab]* 'a' [ab]{5}]"
	checkKinds(t, func(t *rapid.T) string {
		p := newProgram(t)
		name := p.relation("(" + p.body() + ") | 'x' 'x' 'x' " + tangle)
		if text := p.exportSol(name); !strings.Contains(text, "compose![") {
			t.Fatalf("%sis exported without a list:\n%s", p.source, text)
		}
		return p.compareOutputs(name, name)
	}, oneOutput, severalOutputs)
}

func TestExportedRulesAreOneExpressionOrSteps(t *testing.T) {
	t.Parallel()
	const joined, steps = "one expression", "steps"
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{})
		name, kind := p.rule(2), joined
		if strings.Contains(p.exportSol(name), "rule ") {
			kind = steps
		}
		p.compareOutputs(name, name)
		return kind
	}, joined, steps)
}

func TestExportedWalksMeanTheSame(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newWalkProgram(t, append([]string{"text", "text"}, semirings...)...)
		name := p.runnable()
		p.exportSol(name)
		return p.compareWalk(interpret(parse(t, p.source)), name)
	}, finite, withPebbles, divergent)
}
