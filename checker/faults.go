// Package checker makes every judgement about a program, and words it.
//
// Before lowering it reads the header and resolves names. After lowering it
// proves that each definition is a function and that each type holds. Those
// proofs are exact: each is a search for a counterexample, and a shortest one
// becomes the diagnostic's witness.
package checker

import (
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// longestQuote is how many code points of a user's text a message shows.
const longestQuote = 60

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
	operator := quote.Shorten(strings.TrimSpace(loop.Source.Text[loop.Operand.Where().End:loop.End]), longestQuote)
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

func withCommas(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// spell returns encoded text as users see it.
func spell(a *symbol.Alphabet, text string) string {
	return a.Spell(fst.Without(fst.Without(text, fst.TraceByte), fst.GroupByte))
}

// quoted returns plain text as a message shows it.
func quoted(text string) string { return quote.Quote(quote.Shorten(text, longestQuote)) }

// excerpt returns a short piece of source for a message, or a stand-in for a long one.
func excerpt(node lang.Node, otherwise string) string {
	text := node.Where().Excerpt()
	if text != quote.Printable(quote.Shorten(text, longestQuote)) {
		return otherwise
	}
	return text
}
