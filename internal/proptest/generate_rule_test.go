package proptest

import (
	"slices"
	"strings"
)

// ruleSymbols are those of inputs to rules, for which white space is an edge.
const ruleSymbols = inputSymbols + " "

// ruleLists are the names that random rules use as lists and pieces.
const ruleLists = "two = [ba]\nthree = 'ж' | two\none = 'xb'\n"

// A ruleGenerator writes random rules.
type ruleGenerator struct {
	*generator
	oneWay    bool     // no change has "&" twice
	longLines bool     // nothing that the interpreter needs cubic time for
	optional  bool     // steps may be optional
	included  []string // the rules that may be steps
	variables []string // those of the clause being written
}

func (g *ruleGenerator) rule(mostSteps int) string {
	return g.several(1, mostSteps, " ;\n  ", func() string {
		if len(g.included) > 0 && g.below(4) == 3 {
			return g.pick(g.included...)
		}
		step := g.pick("", "", "rightward ", "leftward ") + g.several(1, 1+g.below(3), ", ", g.clause)
		if g.optional {
			return g.pick("optional ", "optional ", "") + step
		}
		return step
	})
}

func (g *ruleGenerator) clause() string {
	var loops string
	g.variables = nil
	switch length := 2 + g.below(2); g.below(12) {
	case 9:
		g.variables, loops = []string{"v"}, " for v in "+g.pick(g.list(length), g.list(length), "'ab'")
	case 10:
		g.variables, loops = []string{"v", "w"}, " for v in "+g.list(length)+" and w in "+g.list(length)
	case 11: // The second variable hides a definition.
		g.variables, loops = []string{"v", "one"}, " for v in "+g.list(length)+" for one in "+g.list(2)
	}
	clause := g.rewrite()
	for _, keyword := range []string{" / ", " / ", " unless "}[g.below(3):] {
		if g.below(3) > 0 || keyword == " / " {
			clause += keyword + g.context()
		}
	}
	if g.below(6) == 5 {
		clause, _, _ = strings.Cut(clause, " / ")
	}
	return clause + loops
}

func (g *ruleGenerator) list(length int) string {
	if length == 2 {
		return g.pick("[ab]", "[жa]", "[b-a]", "[xb]", "two", "('a' | 'ab')", "('aa' | 'b')", "('b' | 'b')")
	}
	return g.pick("[abж]", "[xa-b]", "three", "('ab' | two)", "('a' | 'aa' | 'aab')", "([ba] | 'b')")
}

// rewrite returns a clause up to its contexts.
func (g *ruleGenerator) rewrite() string {
	switch n := g.below(16); {
	case n < 8:
		return g.target() + " -> " + g.change()
	case n < 11:
		length := 2 + g.below(2)
		return g.list(length) + " -> " + g.list(length)
	case n < 13:
		return g.pick("'' -> "+g.change(), "'' -> "+g.text(), ":'x'")
	case n < 15 || g.longLines:
		return "(" + g.alternatives(1, 2, g.step) + " | " + g.literal() + ":'y' 3)" + g.pick("", "", " :<0>", "{1,2}")
	}
	return g.literal() + ":'y' " + g.pick("('a':'x' | :<0> [^aж])*", "("+g.lookahead()+")") // with few paths, however long the match
}

func (g *ruleGenerator) change() string {
	pieces := append([]string{"&", "&", "one", g.text(), g.text(), g.text(), "' '"}, g.variables...)
	change := g.several(1, 1+g.below(3), " ", func() string { return g.pick(pieces...) })
	if before, after, found := strings.Cut(change, "&"); found && g.oneWay {
		return before + "&" + strings.ReplaceAll(after, "&", "'b'")
	}
	return change
}

// sound returns something short that is never empty.
func (g *ruleGenerator) sound() string {
	if len(g.variables) > 0 && g.below(2) == 0 {
		return g.pick(g.variables...)
	}
	return g.pick("'a'", "'b'", g.reader(), g.reader(), g.reader(), g.pick("'x'", "' '", "two", "three"))
}

// target never matches the empty string. Its loops can run far and then fail.
func (g *ruleGenerator) target() string {
	switch n := g.below(8); {
	case n < 4:
		return g.sound()
	case n < 5:
		return g.sound() + g.pick("+", "{1,3}", "{2}")
	case n < 6:
		return g.pattern(1) + " " + g.sound()
	}
	return g.sound() + " " + g.pick("'a'", "[ab]", "[^ж]", ".", "('ab' | 'a')") + "* " + g.sound()
}

func (g *ruleGenerator) pattern(depth int) string {
	inner := func() string { return g.pattern(depth - 1) }
	switch n := g.below(12); {
	case n < 5 || depth == 0:
		return g.sound()
	case n < 7:
		return inner() + " " + inner()
	case n < 9:
		return "(" + inner() + " | " + inner() + ")"
	case n < 11 || g.longLines:
		return "(" + inner() + ")" + g.postfix()
	}
	return "(" + g.language(1) + ")"
}

func (g *ruleGenerator) context() string {
	left := g.side("^")
	slices.Reverse(left)
	return strings.Join(slices.Concat(left, []string{"_"}, g.side("$")), " ")
}

// side returns the factors of one side of a context, from the target outward.
func (g *ruleGenerator) side(end string) []string {
	edge := g.pick("#", end)
	switch n := g.below(16); {
	case n < 5:
		return nil
	case n < 10:
		return []string{g.pattern(2)}
	case n < 11:
		return []string{edge}
	case n < 12:
		return []string{g.pattern(1), edge}
	case n < 13:
		return []string{"(" + edge + " | " + g.sound() + ")" + g.pick("", "", "+", "{2}")}
	case n < 14:
		return []string{edge, g.pattern(1)}
	}
	return []string{g.class() + "*", g.pick(g.sound(), g.sound(), edge)}
}

// longLine returns some hundreds of symbols, in runs that keep loops going.
func (g *generator) longLine() string {
	const shortest = 200
	var line strings.Builder
	for line.Len() < shortest {
		line.WriteString(strings.Repeat(g.pick("a", "a", "b", "ab", "aab", "ba", "x", " ", "ж"), 1+g.below(2)*g.below(64)))
		line.WriteString(g.pick("", "", "b", "ж", "x", " ", "жa"))
	}
	return line.String()
}
