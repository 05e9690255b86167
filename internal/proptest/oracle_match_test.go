package proptest

import (
	"slices"
	"unicode"

	"github.com/solomonoff-lang/sol/lang"
)

// A way is the direction in which a text is read.
type way int

const forward, backward way = 1, -1

// start and end return the gaps of a text where reading it this way begins and stops.
func (w way) start(text []rune) int { return (-w).end(text) }

func (w way) end(text []rune) int {
	if w == forward {
		return len(text)
	}
	return 0
}

// between returns the symbols between two gaps, which may come in either order.
func between(text []rune, a, b int) word { return word(text[min(a, b):max(a, b)]) }

// A matcher returns the gaps, in rising order, that reading a string of its
// language can lead to from some of the given ones. Unlike a meaning it lists no
// paths, so it can take long texts, and it sees their edges.
type matcher func(text []rune, from []int) []int

func (m matcher) matchesAt(text []rune, gap int) bool { return len(m(text, []int{gap})) > 0 }

// matcher returns the language of an expression, or the empty string for nil.
func (in *interpreter) matcher(e lang.Expr, w way) matcher {
	switch e := e.(type) {
	case nil, *lang.Weight, *lang.Output:
		return inTurn()
	case *lang.Paren:
		return in.matcher(e.Inner, w)
	case *lang.Name:
		return in.matcher(in.bodies[e.Name], w)
	case *lang.Union:
		return anyOf(in.matchers(e.Alternatives, w)...)
	case *lang.Concat:
		factors := in.matchers(e.Factors, w)
		if w == backward {
			slices.Reverse(factors)
		}
		return inTurn(factors...)
	case *lang.Repeat:
		operand := in.matcher(e.Operand, w)
		rounds := slices.Repeat([]matcher{operand}, e.Min)
		if e.Max == lang.Unbounded {
			return inTurn(append(rounds, repeated(operand))...)
		}
		return inTurn(append(rounds, slices.Repeat([]matcher{anyOf(inTurn(), operand)}, e.Max-e.Min)...)...)
	case *lang.Edge:
		return edge(e.Mark, w)
	case *lang.Literal:
		want := in.word(e.Text, e.Numeric)
		return stretch(w, want.length(), func(read []rune) bool { return word(read) == want })
	case *lang.Class:
		return stretch(w, 1, func(read []rune) bool { return in.inClass(e, read[0]) })
	}
	m := in.meaning(e)
	return func(text []rune, from []int) []int {
		var lengths []matcher
		for length := range len(text) + 1 {
			lengths = append(lengths, stretch(w, length, func(read []rune) bool { return m.accepts(word(read)) }))
		}
		return anyOf(lengths...)(text, from)
	}
}

func (in *interpreter) matchers(list []lang.Expr, w way) (all []matcher) {
	for _, e := range list {
		all = append(all, in.matcher(e, w))
	}
	return all
}

// stretch reads a number of symbols, if they pass a test.
func stretch(w way, length int, test func(read []rune) bool) matcher {
	return func(text []rune, from []int) (to []int) {
		for _, a := range from {
			if b := a + int(w)*length; 0 <= b && b <= len(text) && test(text[min(a, b):max(a, b)]) {
				to = append(to, b)
			}
		}
		return to
	}
}

// edge relies on contexts being read outward, towards the one edge that each may name.
func edge(mark rune, w way) matcher {
	end := func(text []rune, from []int) []int {
		if slices.Contains(from, w.end(text)) {
			return []int{w.end(text)}
		}
		return nil
	}
	if mark != '#' {
		return end
	}
	space := stretch(w, 1, func(read []rune) bool { return unicode.IsSpace(read[0]) })
	return anyOf(end, inTurn(space, repeated(space)))
}

func inTurn(factors ...matcher) matcher {
	return func(text []rune, gaps []int) []int {
		for _, m := range factors {
			gaps = m(text, gaps)
		}
		return gaps
	}
}

func anyOf(alternatives ...matcher) matcher {
	return func(text []rune, from []int) (to []int) {
		for _, m := range alternatives {
			to = append(to, m(text, from)...)
		}
		slices.Sort(to)
		return slices.Compact(to)
	}
}

func repeated(m matcher) matcher {
	return func(text []rune, fresh []int) (to []int) {
		seen := make([]bool, len(text)+1)
		for len(fresh) > 0 {
			for _, gap := range fresh {
				seen[gap] = true
			}
			to = append(to, fresh...)
			fresh = slices.DeleteFunc(slices.Clone(m(text, fresh)), func(gap int) bool { return seen[gap] })
		}
		slices.Sort(to)
		return to
	}
}
