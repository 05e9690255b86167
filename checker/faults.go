package checker

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// Faults words what stopped the lowering of a statement. The subject names it.
func Faults(faults ir.Faults, subject string) []*lang.Diagnostic {
	diagnostics := faults.Calls
	for _, loop := range faults.EmptyLoops {
		diagnostics = append(diagnostics, emptyLoop(loop))
	}
	for _, operand := range faults.EmptyRounds {
		diagnostics = append(diagnostics, emptyRound(operand))
	}
	for _, use := range faults.TwoWay {
		diagnostics = append(diagnostics, notOneWay(use, faults.TwoWay))
	}
	if faults.Limit != nil {
		diagnostics = append(diagnostics, tooLarge(faults.Limit, faults.LimitAt, subject))
	}
	return diagnostics
}

// Under "*", "+" and "?" the operand must not be able to write without reading.
func emptyLoop(loop *lang.Repeat) *lang.Diagnostic {
	operator := quote.Shorten(strings.TrimSpace(loop.Source.Text[loop.Operand.Where().End:loop.End]), quote.Longest)
	d := lang.Errorf(lang.CodeEmptyLoop, loop.Span, "this can write without reading anything, so the input cannot say how often it should")
	operand := loop.Operand
	if weighted, ok := operand.(*lang.Concat); ok {
		operand = weighted.Factors[0]
	}
	if _, ok := operand.(*lang.Output); ok {
		return d.WithHelp("%s applies only to the output before it; put the whole pair in parentheses, as in ('a':'x')%[1]s", operator)
	}
	return d.WithHelp("make it read at least one symbol, or move its output outside the %s", operator)
}

func tooLarge(limit *fst.LimitError, at lang.Span, subject string) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeLimit, at, "%s is too large: it needs more than %s %s", subject, withCommas(limit.Most), limit.What)
	if limit.Adjusting {
		d.WithHelp("look for large counts inside one another, or for a choice that depends on text far ahead; --max-states raises the limit")
	}
	return d
}
