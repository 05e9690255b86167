package proptest

import (
	"fmt"
	"slices"
	"strings"
)

// plainDefinitions are for walks to use. Some strings have two paths, and still are one run.
const plainDefinitions = "vowel = 'a' | [aж]\npiece = 'a' | 'a' 'b'? | 'b' 'a'\nmaybe = ('b' | 'b')?\nchain = ('a' | 'a' 'a')+\n"

// plainLanguages lists the strings of the finite ones.
var plainLanguages = map[string][]word{"vowel": {"a", "ж"}, "piece": {"a", "ab", "ba"}, "maybe": {"", "b"}}

var semirings = []string{"bool", "count", "real", "min", "max", "fuzzy", "text"}

// numbers are each semiring's weights. Those that are added are exact in binary,
// since rounding could otherwise make a loop of weight 0 a gain.
var numbers = map[string][]string{
	"bool":  {"1", "1", "0"},
	"count": {"2", "1", "3", "2", "0", "10000000000000000000001"},
	"real":  {"0.5", "1/3", "1/4", "2/3", "0.125", "0.1", "1", "2", "0"},
	"min":   {"1", "2", "0.5", "3", "0", "-1", "-1/4"},
	"max":   {"-1", "-2", "-0.5", "-3", "0", "1", "1/4"},
	"fuzzy": {"0.5", "1/3", "0.75", "0.1", "1", "0"},
}

// A walker writes random walks over one semiring.
type walker struct {
	*generator
	semiring string
	arities  []int // of the walks w0, w1, … so far
}

// statement returns the next walk, with pebbles nested at most so deep.
func (w *walker) statement(parameters []string, drops int) (name, statement string) {
	name = fmt.Sprintf("w%d", len(w.arities))
	head := name
	if len(parameters) > 0 {
		head += "![" + strings.Join(parameters, ", ") + "]"
	}
	return name, fmt.Sprintf("walk %s : %s = %s", head, w.semiring, w.body(parameters, drops))
}

// body returns an expression that has a fair chance to get from the first gap to the last.
func (w *walker) body(pebbles []string, drops int) string {
	part := func() string { return w.expression(pebbles, drops, 1+w.below(2)) }
	if w.semiring == "text" && w.below(4) > 0 {
		return w.sweeps(pebbles, drops)
	}
	switch w.below(6) {
	case 0:
		return part() + " ->*"
	case 1:
		return "->* " + part() + " ->*"
	case 2:
		return "(" + part() + " ->)*"
	case 3:
		return "(" + w.weight() + " -> | " + w.weight() + " " + part() + ")*"
	case 4:
		return "(" + w.weight() + " " + part() + " -> | " + w.weight() + " " + w.at(pebbles) + " <-)*"
	}
	return "->* " + w.at(pebbles) + " " + part() + " (" + w.weight() + " ->)*"
}

// sweeps returns a text walk whose choices hang on tests, so that it is mostly deterministic.
func (w *walker) sweeps(pebbles []string, drops int) string {
	act := func() string {
		if drops > 0 && w.below(3) == 0 {
			return w.drop(pebbles, drops)
		}
		return w.pick(w.weight(), w.weight(), w.weight(), w.weight(), w.call(pebbles))
	}
	test := w.test(pebbles, 1)
	branch := fmt.Sprintf("(at(%s) %s %s | at(not (%s)) %s ->)*", test, act(), w.pick("->", "->", "->", "<-", "-> ->"), test, act())
	switch w.below(4) {
	case 0:
		return fmt.Sprintf("(at(not (%s)) %s ->)* at(%s) %s (%s .)*", test, act(), test, act(), w.weight())
	case 1:
		return fmt.Sprintf("->* $ (<- %s)* ^ %s", w.weight(), branch)
	}
	return branch
}

func (w *walker) expression(pebbles []string, drops, depth int) string {
	if drops > 0 && w.below(5) == 0 {
		return w.drop(pebbles, drops)
	}
	if depth == 0 {
		return w.atom(pebbles)
	}
	part := func() string { return w.expression(pebbles, drops, depth-1) }
	switch w.below(5) {
	case 0, 1:
		return "(" + w.several(2, 3, " | ", part) + ")"
	case 2:
		return w.several(2, 3, " ", part)
	case 3:
		return "(" + w.weight() + " " + part() + ")" + w.postfix()
	}
	return "(" + part() + ")" + w.postfix()
}

// drop takes its pebble's name from so few that it often hides another.
func (w *walker) drop(pebbles []string, drops int) string {
	name := w.pick("x", "y", "z")
	return "drop " + name + " { " + w.body(append(slices.Clone(pebbles), name), drops-1) + " }"
}

func (w *walker) atom(pebbles []string) string {
	switch w.below(10) {
	case 0, 1:
		return w.pick("->", "->", "→")
	case 2, 3:
		return w.pick("<-", "<-", "←")
	case 4:
		return w.reader()
	case 5:
		return w.weight()
	case 6:
		return w.call(pebbles)
	case 7:
		if w.semiring == "text" {
			return w.pick("^", "$", "''", "vowel", "piece", "maybe")
		}
		return w.pick("^", "$", "''", "vowel", "piece", "maybe", "chain")
	}
	return w.at(pebbles)
}

func (w *walker) weight() string {
	if w.semiring == "text" {
		return w.output()
	}
	return w.pick(numbers[w.semiring]...)
}

// call uses an earlier walk, if there is one and the pebbles for it.
func (w *walker) call(pebbles []string) string {
	if len(w.arities) > 0 {
		i := w.below(len(w.arities))
		if n := w.arities[i]; n == 0 {
			return fmt.Sprintf("w%d", i)
		} else if len(pebbles) > 0 {
			return fmt.Sprintf("w%d![%s]", i, w.several(n, n, ", ", func() string { return w.pick(pebbles...) }))
		}
	}
	return w.weight()
}

func (w *walker) at(pebbles []string) string { return "at(" + w.test(pebbles, w.below(3)) + ")" }

func (w *walker) test(pebbles []string, depth int) string {
	if depth == 0 {
		if len(pebbles) > 0 && w.below(3) > 0 {
			return w.pick(pebbles...)
		}
		return w.pick("'a'", "'a'", "'b'", "[aж]", "[^a]", ".", "^", "$", "vowel")
	}
	part := func() string { return w.test(pebbles, depth-1) }
	switch w.below(5) {
	case 0:
		return "not " + part()
	case 1:
		return part() + " and " + part()
	case 2:
		return part() + " or " + part()
	case 3:
		return "not (" + part() + " " + w.pick("and", "or") + " " + part() + ")"
	}
	return part()
}
