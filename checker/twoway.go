package checker

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// OneParse returns an error if a two-way expression has two parses of some input, even if they write the same.
func OneParse(l *ir.Lowering, t *twoway.Lowered) *lang.Diagnostic {
	conflict := l.Store.TwoPaths(t.Parser)
	if conflict == nil {
		return nil
	}
	text := func(encoded string) string { return spell(l.Store.Alphabet, encoded) }
	var outputs []string
	for _, path := range conflict.Paths {
		_, parse := l.Store.Example(path)
		evaluator := bracket.NewEvaluator(t.Scopes)
		evaluator.Feed([]byte(fst.Without(parse, fst.TraceByte)))
		outputs = append(outputs, text(string(evaluator.Output())))
	}
	d := lang.Errorf(lang.CodeAmbiguous, t.Places[0], "%s can be taken apart in two ways, which give %s and %s", quote.Short(text(conflict.Input)), quote.Short(outputs[0]), quote.Short(outputs[1]))
	if outputs[0] == outputs[1] {
		d.Message = quote.Short(text(conflict.Input)) + " can be taken apart in two ways, even if both give " + quote.Short(outputs[0])
	}
	d.Witness = &lang.Witness{Input: text(conflict.Input), Outputs: slices.SortedFunc(slices.Values(outputs), symbol.CompareShortlex)}
	return showParses(d, [2]parse{parseOf(l.Store, t, conflict.Paths[0]), parseOf(l.Store, t, conflict.Paths[1])},
		func(from, to int) string { return quote.Short(text(conflict.Input[from:to])) })
}

// Iterating what is two-way, and accepts the empty input, would give endless parses.
func emptyRound(operand lang.Expr) *lang.Diagnostic {
	return lang.Errorf(lang.CodeEmptyLoop, operand.Where(), "this is repeated but can match the empty text, so the input cannot say how often").
		WithHelp("make it read at least one symbol: write + in place of *, or both![.+, %s]", excerpt(operand, "…"))
}
