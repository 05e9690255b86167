package checker

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// The names of pipelines and built-in stages begin with "@", so they share a scope
// with the others and never clash. They stand only as a whole stage, as an argument
// of a built-in stage, and as the subject of a test.

func isPipeline(name string) bool { return strings.HasPrefix(name, "@") }

// withOtherMark returns a name with its "@" taken off, or with one put on.
func withOtherMark(name string) string {
	if bare, marked := strings.CutPrefix(name, "@"); marked {
		return bare
	}
	return "@" + name
}

func (r *resolver) resolveStage(stage *lang.Stage) {
	r.resolveWhole(stage.Body, stageSlot)
	parts, ok := stage.Body.(*lang.Concat)
	if !ok {
		return
	}
	// As in [unendedStep], a rule would swallow the stage beside it in silence.
	for i, next := range parts.Factors[1:] {
		if (namesRule(parts.Factors[i]) || namesRule(next)) && startsLine(next) {
			r.fail(lang.Errorf(lang.CodeSyntax, next.Where(), "a ';' is missing before this stage").
				WithHelp("write ; between stages; if the rule's name is meant as a part of one expression, put it in parentheses"))
		}
	}
}

func (r *resolver) resolveStageCall(stage *lang.StageCall) {
	if f := stage.Call.Function; !slices.Contains(r.functions, f.Name) {
		r.fail(r.unknownFunction(f))
	}
	in := stageArgSlot
	if name := stage.Call.Function.Name; name == "@best" || !slices.Contains(r.functions, name) {
		in = stageSlot
	}
	for _, e := range slices.Concat(stage.Call.Args, stage.Before) {
		r.resolveWhole(e, in)
	}
}

func (r *resolver) misplacedStage(f lang.Ident) *lang.Diagnostic {
	return lang.Errorf(lang.CodeKind, f.Span, "%s is a stage of a pipeline, which cannot be part of an expression", f.Name).
		WithHelp("%s", r.stageAdvice(f.Name+"!(…)"))
}

func (r *resolver) stageAdvice(stage string) string {
	if d, ok := r.statement.(*lang.Definition); ok && isPipeline(d.Name.Name) {
		return "write it as a whole stage, between ; or ||; to bracket stages, use @( and )"
	}
	return "use it in a pipeline, whose name begins with @, as in @main = f ; " + stage + "; compose![f, g] joins expressions"
}
