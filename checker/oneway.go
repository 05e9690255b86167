package checker

// What to write where something that repeats or reorders text cannot stand.

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// notOneWay words one of all such uses in a statement.
func notOneWay(use ir.TwoWayUse, all []ir.TwoWayUse) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeNotOneWay, use.Where(), "%s repeats or reorders text, so it cannot be built into another transducer", excerpt(use, "this"))
	// The pipeline stands for the outermost of the calls that hand their results straight to one another.
	var stages []string
	var inner lang.Expr
	for _, call := range slices.Backward(use.Within) {
		direct := inner == nil || slices.ContainsFunc(call.Args, func(arg lang.Expr) bool { return lang.Unparen(arg) == inner })
		outer := stagesFor(call, all)
		if !direct || outer == nil {
			break
		}
		stages, inner = outer, call
	}
	if stages != nil {
		return d.WithHelp("a pipeline can do it: @main = %s", strings.Join(stages, " ; "))
	}
	if n := len(use.Within); n > 0 {
		switch use.Within[n-1].Function.Name {
		case "inverse":
			return d.WithHelp("it cannot run backwards, in a pipeline either: write the way back as a definition of its own")
		case "range":
			return d.WithHelp("what it writes cannot be worked out: write that language out, and check it with @main = %s ; runtime assert …", excerpt(use, "…"))
		case "disambiguate", "reweight":
			return d.WithHelp("a pipeline can let a walk choose among its outputs: @main = @best![%s, score]", excerpt(use.Within[n-1].Args[0], "…"))
		}
	}
	return d.WithHelp("run it on its own, as a step of a rule, or as a stage of a pipeline: @main = first ; %s ; last", excerpt(use, "…"))
}

// stagesFor returns the stages of a pipeline that does what a call would, or nil if there is none.
func stagesFor(call *lang.Call, uses []ir.TwoWayUse) []string {
	stage := func(arg lang.Expr) []string {
		switch arg := lang.Unparen(arg).(type) {
		case *lang.Call:
			if slices.ContainsFunc(uses, func(use ir.TwoWayUse) bool { return arg.Contains(use.Where()) }) {
				if stages := stagesFor(arg, uses); stages != nil {
					return stages
				}
			}
		case *lang.Name:
			if arg.Definition.Relation {
				return []string{"nonfunc " + arg.Name}
			}
		}
		return []string{excerpt(arg, "…")}
	}
	only := func(language string) []string {
		return append([]string{"runtime assert " + language}, stage(call.Args[0])...)
	}
	switch name, n := call.Function.Name, len(call.Args); {
	case name == "compose":
		var stages []string
		for _, arg := range call.Args {
			stages = append(stages, stage(arg)...)
		}
		return stages
	case name == "intersect" && n == 2:
		return only(excerpt(call.Args[1], "…"))
	case (name == "subtract" || name == "subtractNondet") && n == 2:
		return only("complement![" + excerpt(call.Args[1], "…") + "]")
	case name == "dropEpsilon" && n == 1:
		return only(".+")
	case name == "reverse" && n == 1:
		return slices.Concat([]string{"@reverse!()"}, stage(call.Args[0]), []string{"@reverse!()"})
	case name == "compress" && n == 1:
		return stage(call.Args[0])
	}
	return nil
}

// outputsUnknown returns an error if a type statement is about the outputs of what is not one-way.
func outputsUnknown(l *ir.Lowering, claim *lang.TypeClaim) *lang.Diagnostic {
	if claim.Outputs == nil || model.TraitsOf(l.Node(claim.Subject)).NotOneWay == nil {
		return nil
	}
	name := claim.Subject.Name
	stage := name
	if claim.Subject.Definition.Relation {
		stage = "nonfunc " + name
	}
	return lang.Errorf(lang.CodeNotOneWay, claim.Subject.Span, "%s repeats or reorders text, so nothing can be proved about what it writes", name).
		WithHelp("a pipeline can check each text as it comes: @main = %s ; runtime assert %s", stage, excerpt(claim.Outputs, "…"))
}
