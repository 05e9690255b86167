package stdlib

import (
	"cmp"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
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
		count := [...]string{1: "one argument", 2: "two arguments", 3: "three arguments"}[wanted]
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

func identity(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return minimal{l.Language(args[0]).Identity()}
}

func clearOutput(l *ir.Lowering, args []lang.Expr) fst.Graph { return minimal{l.Language(args[0])} }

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
	return minimal{f}
}

func reverse(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Reverse(fst.Expand(l.Argument(args[0])))
}

func determinize(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Inputs(l.Language(args[0])).Acceptor()
}

// dropEpsilon starts from a copy of the start that cannot end, since paths may come back to the start itself.
func dropEpsilon(l *ir.Lowering, args []lang.Expr) fst.Graph {
	const fresh = fst.Sink // as a key, which no arc that reads a symbol leads to
	f := l.Argument(args[0])
	return fst.NewLazy(l.Store, []int32{fresh}, func(result *fst.Lazy, key []int32) {
		for _, arc := range f.From(max(key[0], fst.Start)) {
			if key[0] != fresh || arc.In != fst.End {
				result.Add(arc.In, arc.Effect, arc.To)
			}
		}
	})
}

// disambiguate breaks ties by the numbers of states and effects. A program's store gives
// those in the order of first use, so the choice is made in a store where they are
// in the order of their texts, and no other definition has a say in it.
func disambiguate(l *ir.Lowering, args []lang.Expr) fst.Graph {
	f, s := fst.Expand(l.Argument(args[0])), fst.NewStore(l.Store.Alphabet, l.Store.Limits)
	var texts []string
	for _, arc := range f.Arcs {
		texts = append(texts, l.Store.Output(arc.Effect))
	}
	slices.SortFunc(texts, symbol.CompareShortlex)
	for _, text := range texts {
		s.Effect(text, 0)
	}
	var sets []symbol.Set
	for _, arc := range fst.Distinct(f) {
		sets = append(sets, l.Store.Set(arc.In))
	}
	slices.SortFunc(sets, func(a, b symbol.Set) int {
		return slices.CompareFunc(a, b, func(x, y symbol.Range) int { return int(cmp.Or(x.Lo-y.Lo, x.Hi-y.Hi)) })
	})
	for _, set := range sets {
		s.Label(set)
	}
	return l.Store.Import(fst.Expand(s.Best(fst.Expand(s.Import(f, l.Store)), false)), s)
}

func compress(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return l.Store.Compress(l.Argument(args[0]))
}
