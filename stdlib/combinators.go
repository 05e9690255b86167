package stdlib

import (
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// combinator is the function for each two-way call. Such a call has no one-way
// machine, so its value is only the way to its language.
func combinator(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	return ir.Value{TwoWay: func() *model.TwoWay { return &twoway.Lower(l, call, true).TwoWay }}, checkCombinator(call)
}

func checkCombinator(call *lang.Call) []*lang.Diagnostic {
	parameters, _ := twoway.Parameters(call.Function.Name)
	form, expressions := "!["+parameters+"]", *call
	switch name, n := call.Function.Name, len(call.Args); {
	case name == "dup" && n == 2:
		if _, ok := call.Args[1].(*lang.Literal); !ok {
			return badCall(call, call.Args[1].Where(), "![A, '-']", "takes a string in quotes to put between the copies")
		}
		expressions.Args = call.Args[:1]
	case name == "dup" && n > 2:
		return badCall(call, call.Span, "![A] or dup![A, '-']", "takes one argument or two, not %d", n)
	case parameters == "A, f, k" && n == 3:
		if k, ok := call.Args[2].(*lang.Weight); !ok || k.Value < 1 || k.Value > model.MaxScopes {
			return badCall(call, call.Args[2].Where(), form, "takes the number of blocks in a window here, from 1 to %d", model.MaxScopes)
		}
		expressions.Args = []lang.Expr{call.Args[0], call.Args[1], call.Args[1]}
	}
	return checkArguments(&expressions, parameters)
}
