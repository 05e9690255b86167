package proptest

import "fmt"

// A twoWayGenerator writes expressions that copy and reorder. Its parts are small, so
// that short words show whether each is a function.
type twoWayGenerator struct {
	*generator
	parts, wholes []string // the one-way and the two-way definitions that may be used
}

func (g *twoWayGenerator) letter() string { return g.pick("'a'", "'b'", "[ab]", ".", "[^a]") }

func (g *twoWayGenerator) letterStep() string {
	return g.pick(":<0> "+g.letter(), g.letter()+g.output(), g.letter()+":"+g.text())
}

// part returns a one-way expression.
func (g *twoWayGenerator) part() string {
	switch n := g.below(16); {
	case n < 4:
		return g.letterStep()
	case n < 6:
		return "(:<0> " + g.letter() + ")" + g.pick("*", "+", "{1,2}")
	case n < 8:
		return "(" + g.alternatives(2, 3, g.letterStep) + ")" + g.pick("", "", "*", "+")
	case n < 10:
		// Paths that write the same, in a function or beside an input with two outputs.
		same := g.pick("'a' | 'a'", "'a' | [ab]", "'' | ''", "('a'+)+", "'a'? 'a'?", "('a'?)+", "('a'?){0,2}", "('a'?){1,}",
			"('' | '') 'a'", "'a' | 'a' 1", "'a':'x' | :'x' 'a'", "(:'x' | :'x') 'a'*", "('a' | 'a'){2}", "identity!['a' | 'a']")
		return "(" + same + g.pick("", " | 'ж':'x' | 'ж':'y'", " | 'ж':'x' | 'ж':'y'") + ")"
	case n < 11:
		return g.pick(g.output(), "''", "(:'x' | :'y' 1)", "(:'x' | :'y')")
	case n < 12:
		return "(1{" + g.letterStep() + "})"
	case n < 14 && len(g.parts) > 0:
		return g.pick(g.parts...)
	}
	return g.step()
}

// blocks returns a language, which is now and then that of something two-way.
func (g *twoWayGenerator) blocks(depth int) string {
	if depth > 0 && g.below(4) == 3 {
		return g.expression(depth - 1)
	}
	return g.pick(g.letter(), ".", ".+", "[ab]+", "'a'* 'b'", "[^b]+ 'b'", ". .?", ".*", "'a' | 'a' 1 | 'ab':'x'", g.language(1))
}

func (g *twoWayGenerator) operand(depth int) string {
	if depth == 0 || g.below(2) == 0 {
		return g.part()
	}
	return g.expression(depth - 1)
}

// wide returns an operand that is likely to accept what another reads.
func (g *twoWayGenerator) wide(depth int) string {
	if g.below(2) == 0 {
		return g.operand(depth)
	}
	return g.pick("(:<0> .)*", "(:<0> .)+ :'-'", "rev![.*]", "dup![.*, '-']", ":<0> .*", "(.:'x')* (:<0> .)*", "swap![:<0> ., (:<0> .)*]")
}

func (g *twoWayGenerator) combinator(depth int) string {
	switch g.below(9) {
	case 0:
		return "rev![" + g.blocks(depth) + "]"
	case 1:
		return "dup![" + g.blocks(depth) + g.pick("", ", '-'", ", 'ab'") + "]"
	case 2, 3:
		return "swap![" + g.operand(depth) + ", " + g.operand(depth) + "]"
	case 4:
		return "starBack![" + g.operand(depth) + "]"
	case 5:
		return "both![" + g.wide(depth) + ", " + g.wide(depth) + "]"
	case 6, 7:
		return fmt.Sprintf("%s![%s, %s, %d]", g.pick("chain", "chainBack"), g.blocks(depth), g.wide(depth), 1+g.below(3))
	}
	return "unambiguous![" + g.operand(depth+1) + "]"
}

// expression returns a two-way expression, nested at most about depth deep.
func (g *twoWayGenerator) expression(depth int) string {
	if depth == 0 {
		return g.combinator(0)
	}
	beside := func() string { return g.operand(depth) + g.weight() }
	switch n := g.below(16); {
	case n < 2:
		return g.several(0, 2, " ", beside) + " " + g.expression(depth-1) + " " + g.several(0, 2, " ", beside)
	case n < 4:
		return "(" + beside() + " | " + g.expression(depth-1) + g.pick("", " | "+beside()) + ")"
	case n < 7:
		return "(" + g.expression(depth-1) + ")" + g.weight() + g.postfix()
	case n < 9 && len(g.wholes) > 0:
		return g.pick(g.wholes...)
	}
	return g.combinator(depth)
}

// body may put a group around the whole, which keeps the groups in order.
func (g *twoWayGenerator) body() string {
	return fmt.Sprintf(g.pick("%s", "%s", "%s", "(2{%s})"), g.expression(1+g.below(2)))
}
