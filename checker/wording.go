package checker

import (
	"strconv"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return withCommas(n) + " " + noun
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

// excerpt returns a short piece of source for a message, or a stand-in for a long one.
func excerpt(node lang.Node, otherwise string) string {
	text := node.Where().Excerpt()
	if text != quote.Printable(quote.Shorten(text, quote.Longest)) {
		return otherwise
	}
	return text
}
