package stdlib

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// operation returns a function of as many expressions as it has parameters, or of
// more if they end in "…".
func operation(parameters string, apply func(l *ir.Lowering, args []lang.Expr) fst.Graph) ir.Function {
	return func(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
		if errors := checkArguments(call, parameters); errors != nil {
			return ir.Value{}, errors
		}
		return minimized(l, apply(l, call.Args)), nil
	}
}

func checkArguments(call *lang.Call, parameters string) []*lang.Diagnostic {
	form := "![" + parameters + "]"
	fixed, orMore := strings.CutSuffix(parameters, ", …")
	wanted := strings.Count(fixed, ",") + 1
	if len(call.Pairs) > 0 {
		return badCall(call, call.Span, form, "takes expressions in square brackets, not strings in parentheses")
	}
	if given := len(call.Args); given < wanted || given > wanted && !orMore {
		count := [...]string{1: "one argument", 2: "two arguments"}[wanted]
		if orMore {
			count += " or more"
		}
		return badCall(call, call.Span, form, "takes %s, not %d", count, given)
	}
	for _, arg := range call.Args {
		if _, isNumber := arg.(*lang.Weight); isNumber {
			return badCall(call, arg.Where(), form, "takes an expression here, not a number")
		}
	}
	return nil
}

func identity(l *ir.Lowering, args []lang.Expr) fst.Graph { return l.Language(args[0]).Identity() }

func clearOutput(l *ir.Lowering, args []lang.Expr) fst.Graph { return l.Language(args[0]) }

func complement(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return fst.Expand(l.Store.Outside(l.Language(args[0]))).Acceptor()
}

func intersect(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Compose(l.Language(args[1]).Identity(), l.Argument(args[0]))
}

func subtract(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Compose(l.Store.Outside(l.Language(args[1])), l.Argument(args[0]))
}

func compose(l *ir.Lowering, args []lang.Expr) fst.Graph {
	f := fst.Expand(l.Argument(args[0]))
	for _, g := range args[1:] {
		f = l.After(f, g)
	}
	return f
}

func reverse(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Reverse(fst.Expand(l.Argument(args[0])))
}
