package stdlib

import (
	"strconv"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// Stages returns the built-in stages of pipelines.
func Stages() ir.Stages {
	return ir.Stages{
		"@reverse":      plainStage(model.Reverse),
		"@uppercase":    plainStage(model.Uppercase),
		"@lowercase":    plainStage(model.Lowercase),
		"@nfc":          plainStage(model.NFC),
		"@nfd":          plainStage(model.NFD),
		"@add":          numberedStage(model.Add, "!('3')", -unicode.MaxRune, unicode.MaxRune),
		"@best":         best,
		"@extractGroup": numberedStage(model.Extract, "!('1'), or @extractGroup!('1')&[g] to run g first", 0, lang.MaxGroup),
	}
}

func plainStage(operation model.Operation) ir.StageFunction {
	return func(stage *lang.StageCall, _ func(lang.Expr) model.Node) (model.Node, []*lang.Diagnostic) {
		if call := stage.Call; len(call.Args)+len(call.Pairs)+len(stage.Before) > 0 {
			return nil, badCall(call, stage.Span, "!()", "takes no arguments")
		}
		return &model.Builtin{Operation: operation}, nil
	}
}

func numberedStage(operation model.Operation, form string, least, most int64) ir.StageFunction {
	return func(stage *lang.StageCall, _ func(lang.Expr) model.Node) (model.Node, []*lang.Diagnostic) {
		call := stage.Call
		if len(call.Args) > 0 || len(call.Pairs) != 1 || call.Pairs[0].Output != nil || call.Pairs[0].Negative {
			return nil, badCall(call, stage.Span, form, "takes one number, in quotes")
		}
		if len(stage.Before) > 1 || len(stage.Before) > 0 && operation != model.Extract {
			return nil, badCall(call, stage.Span, form, "takes no such &[…]")
		}
		n, err := strconv.ParseInt(call.Pairs[0].Input.Text, 10, 64)
		if err != nil || n < least || n > most {
			return nil, badCall(call, call.Pairs[0].Span, form, "takes a whole number from %d to %d", least, most)
		}
		return &model.Builtin{Operation: operation, Argument: n}, nil
	}
}

func best(stage *lang.StageCall, operand func(lang.Expr) model.Node) (model.Node, []*lang.Diagnostic) {
	const form = "![f, w], where w is the name of a walk"
	call := stage.Call
	if errors := checkArguments(call, "f, w"); errors != nil {
		return nil, errors
	}
	if len(stage.Before) > 0 {
		return nil, badCall(call, stage.Span, form, "takes no &[…]")
	}
	candidates, score := operand(call.Args[0]), operand(call.Args[1])
	if candidates == nil || score == nil {
		return nil, nil
	}
	walk, ok := score.(*model.Walk)
	if !ok || walk.Semiring == model.Text {
		return nil, badCall(call, call.Args[1].Where(), form, "needs a walk that gives numbers, but this is a %s", score.Kind())
	}
	return &model.Best{Candidates: candidates, Score: walk}, nil
}
