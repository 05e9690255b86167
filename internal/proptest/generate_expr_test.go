package proptest

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// inputSymbols are the code points that inputs are made of. Grammars read the
// first three by name; "x" is one that they write, and read only through a class.
const inputSymbols word = "abжx"

// A generator writes random source text. The alphabet is tiny, so that
// alternatives overlap often.
type generator struct {
	t     *rapid.T
	names []string // the definitions that may be used
}

// below returns a number from 0 to n-1. Rapid's own ranges favour their ends,
// which would starve most choices, so the number is made of fair bits.
func (g *generator) below(n int) int {
	const bits = 6
	return rapid.Custom(func(t *rapid.T) (x int) {
		for range bits {
			if x *= 2; rapid.Bool().Draw(t, "bit") {
				x++
			}
		}
		return x * n >> bits
	}).Draw(g.t, "choice")
}

// pick returns one of the options. Failures shrink towards the first.
func (g *generator) pick(options ...string) string { return options[g.below(len(options))] }

// several joins from least to most parts.
func (g *generator) several(least, most int, separator string, part func() string) string {
	parts := make([]string, least+g.below(most-least+1))
	for i := range parts {
		parts[i] = part()
	}
	return strings.Join(parts, separator)
}

// header mostly turns normalising off: it changes none of these texts, and each runner pays for its tables.
func (g *generator) header() string {
	const asIs = "normalize none\n"
	return g.pick(asIs, asIs, asIs, asIs, asIs, asIs, asIs, "") + g.pick("", "", "", "", "", "symbols 'ab'\n", "symbols 'aa' 'aab'\n", "symbols 'xa'\n")
}

func (g *generator) literal() string {
	return g.pick("'a'", "'a'", "'a'", "'b'", "'b'", "'ж'", "'aa'", "'ab'", "'ba'", "'aж'", "'aab'", "<97 98>")
}

func (g *generator) class() string {
	return g.pick(".", ".", "[ab]", "[ab]", "[aж]", "[^a]", "[^bж]", "[z-a]", `\p{Ll}`, `\P{Latin}`, `[^\p{Cyrillic}b]`)
}

// reader returns an atom that reads at least one symbol.
func (g *generator) reader() string {
	if g.below(3) < 2 {
		return g.literal()
	}
	return g.class()
}

func (g *generator) text() string {
	return g.pick("'x'", "'x'", "'y'", "'a'", "'xx'", "'xa'", "'ab'", "'ж'", "''")
}

func (g *generator) output() string {
	if g.below(3) < 2 {
		return ":" + g.text()
	}
	return g.pick(":<0>", ":<0>", ":<0>", ":<0 0>", `:'x\0'`, `:'\0a'`)
}

func (g *generator) weight() string { return g.pick("", "", "", " 1", " 1", " 2", " -1") }

func (g *generator) postfix() string {
	return g.pick("*", "*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,2}", "{1,}", "{0}")
}

// step returns an expression that reads something, and perhaps writes.
func (g *generator) step() string {
	switch g.below(5) {
	case 0:
		return g.reader()
	case 1:
		return ":<0> " + g.reader()
	case 2:
		return g.output() + " " + g.reader()
	}
	return g.reader() + g.output()
}

// entry returns a pair of strings, as a lexicon has them.
func (g *generator) entry() string {
	if g.below(12) == 11 {
		return "'':" + g.text()
	}
	return g.literal() + ":" + g.text()
}

func (g *generator) leaf() string {
	switch n := g.below(16); {
	case n < 8:
		return g.step()
	case n < 10:
		return g.output()
	case n < 11:
		return g.pick("''", "ε", "∅")
	case n < 13 || len(g.names) == 0:
		return "(" + g.several(2, 4, " | ", g.entry) + ")"
	}
	return g.pick(g.names...)
}

// alternatives returns a union of what part writes, with weights on either side.
func (g *generator) alternatives(least, most int, part func() string) string {
	return g.several(least, most, " | ", func() string {
		return g.pick("", "", "", "", "1 ", "-1 ") + "(" + part() + ")" + g.weight()
	})
}

// transducer returns any expression, nested at most depth deep.
func (g *generator) transducer(depth int) string {
	if depth == 0 {
		return g.leaf()
	}
	inner := func() string { return g.transducer(depth - 1) }
	switch n := g.below(16); {
	case n < 2:
		return g.leaf()
	case n < 5:
		return g.several(2, 3, " ", func() string { return inner() + g.weight() })
	case n < 9:
		return "(" + g.alternatives(2, 3, inner) + ")"
	case n < 12:
		return "(" + inner() + ")" + g.weight() + g.postfix()
	case n < 14:
		return g.rewriter()
	}
	return g.call(depth - 1)
}

// rewriter returns a loop over competing steps, which accepts many inputs and
// leaves the choice among its paths to the weights.
func (g *generator) rewriter() string {
	return "(" + g.alternatives(1, 3, g.step) + g.pick(" | :<0> . -2", " | :<0> .", "") + ")*"
}

// lookahead returns alternatives that write as they go, while only the end of the
// input tells them apart. No machine can run those in one pass.
func (g *generator) lookahead() string {
	return g.alternatives(2, 3, func() string {
		return "(" + g.pick(".", "[ab]", "'a'") + g.output() + g.weight() + ")* " + g.reader()
	})
}

// body returns the right side of a definition.
func (g *generator) body() string {
	switch g.below(8) {
	case 5, 6:
		return g.rewriter()
	case 7:
		return g.lookahead()
	}
	return g.transducer(1 + g.below(3))
}

// language returns an expression for a place where only what is read counts.
func (g *generator) language(depth int) string {
	inner := func() string { return g.language(depth - 1) }
	switch n := g.below(12); {
	case n < 2 || depth == 0:
		return g.pick(g.reader(), g.reader(), g.step()+g.weight(), "'x'", "[xy]", ".*", "''")
	case n < 4:
		return inner() + " " + inner()
	case n < 6:
		return "(" + inner() + " | " + inner() + ")"
	case n < 8:
		return "(" + inner() + ")" + g.postfix()
	case n < 9:
		return fmt.Sprintf(".{0,%d}", 1+g.below(4))
	case n < 10:
		return "complement![" + inner() + "]"
	}
	return "complement![.* " + inner() + " .*]"
}

func (g *generator) call(depth int) string {
	argument := func() string {
		if len(g.names) > 0 && g.below(4) == 3 {
			return g.pick(g.names...)
		}
		return g.language(depth + 1)
	}
	switch g.below(6) {
	case 0:
		return "dict!(" + g.several(1, 4, ", ", func() string {
			return g.pick(g.entry(), g.entry(), g.literal(), g.literal()+":∅")
		}) + ")"
	case 1, 2:
		return g.pick("identity", "identity", "clearOutput", "complement", "determinize") + "![" + argument() + "]"
	case 3:
		return g.pick("dropEpsilon", "compress") + "![" + g.transducer(depth) + "]"
	}
	return g.pick("intersect", "intersect", "subtract", "subtractNondet") + "![" + g.transducer(depth) + ", " + argument() + "]"
}

// claim returns a type statement about a name. Its languages are often wide
// enough to hold, so that the other half of the statement decides.
func (g *generator) claim(name, operator string) string {
	inputs := g.pick(g.language(2), g.language(2), name, ".*")
	if operator == "" {
		return name + " <: " + inputs
	}
	return name + " <: " + inputs + " " + operator + " " + g.pick(g.language(2), g.language(2), "[^y]*", ".*")
}
