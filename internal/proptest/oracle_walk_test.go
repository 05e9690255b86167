package proptest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// pebbles gives each pebble in sight a number, which is its gap in a run.
type pebbles map[string]int

func (p pebbles) with(name string, number int) pebbles {
	more := pebbles{}
	maps.Copy(more, p)
	more[name] = number
	return more
}

// callee returns the body of the walk that a name or a call stands for, and the pebbles that it sees.
func (in *interpreter) callee(e lang.Expr, outer pebbles) (body lang.Expr, inner pebbles, ok bool) {
	var arguments []*lang.Name
	if call, ok := e.(*lang.WalkCall); ok {
		e, arguments = call.Walk, call.Pebbles
	}
	name, ok := e.(*lang.Name)
	if !ok {
		return nil, nil, false
	}
	walk, ok := in.bodies[name.Name].(*lang.Walk)
	if !ok {
		return nil, nil, false
	}
	for i, parameter := range walk.Parameters {
		inner = inner.with(parameter.Name.Name, outer[arguments[i].Name])
	}
	return walk.Body, inner, true
}

// A view is all that a test can see.
type view struct {
	symbol word // none at the end
	first  bool
	here   func(pebble int) bool
}

func (in *interpreter) holds(test lang.Expr, v view, p pebbles) bool {
	switch test := test.(type) {
	case *lang.Paren:
		return in.holds(test.Inner, v, p)
	case *lang.Edge:
		return test.Mark == '^' && v.first || test.Mark == '$' && v.symbol == ""
	case *lang.Connective:
		some := func(want bool) bool {
			return slices.ContainsFunc(test.Operands, func(e lang.Expr) bool { return in.holds(e, v, p) == want })
		}
		return map[string]bool{"not": !some(true), "and": !some(false), "or": some(true)}[test.Word]
	case *lang.Name:
		if pebble, ok := p[test.Name]; ok {
			return v.here(pebble)
		}
	}
	return v.symbol != "" && in.meaning(test).accepts(v.symbol)
}

// copies writes a repeat out as the factors that it stands for, each with at most "*", "+" or "?".
func copies(e *lang.Repeat) lang.Expr {
	factors := slices.Repeat([]lang.Expr{e.Operand}, e.Min)
	if e.Max == lang.Unbounded {
		factors = append(factors, &lang.Repeat{Operand: e.Operand, Max: lang.Unbounded})
	} else if e.Max > e.Min {
		rest := &lang.Repeat{Operand: e.Operand, Max: e.Max - e.Min - 1, Counted: true}
		factors = append(factors, &lang.Repeat{Operand: &lang.Concat{Factors: []lang.Expr{e.Operand, rest}}, Max: 1})
	}
	return &lang.Concat{Factors: factors}
}

// A solver sums the runs of walks on one input. It builds no automaton: it finds, for
// each part of the expression and each placing of the pebbles, the value between any two gaps.
type solver struct {
	*interpreter
	semiring
	input []rune
}

// score returns the value of a walk on an input.
func (in *interpreter) score(walk *lang.Walk, input word) value {
	s := solver{in, semiringNamed(walk.Semiring.Name), []rune(input)}
	return s.across(walk.Body, nil)
}

// printed returns what a walk writes for an input, with fractions left as such.
func (in *interpreter) printed(walk *lang.Walk, input word) []word {
	s, score := semiringNamed(walk.Semiring.Name), in.score(walk, input)
	switch {
	case s.name != "text":
		return []word{word(s.print(score))}
	case s.isZero(score):
		return nil
	case score.compare(s.one) > 0:
		return []word{"several", "runs"}
	}
	return []word{score.text}
}

// best returns the first of the candidates that a walk scores best, if there are any.
func (in *interpreter) best(walk *lang.Walk, candidates []word) (chosen []word) {
	better := 1
	if walk.Semiring.Name == "min" {
		better = -1
	}
	var record value
	for _, candidate := range in.inShortlex(candidates) {
		if score := in.score(walk, candidate); chosen == nil || score.compare(record) == better {
			chosen, record = []word{candidate}, score
		}
	}
	return chosen
}

func (in *interpreter) inShortlex(words []word) []word {
	return slices.SortedStableFunc(slices.Values(words), func(a, b word) int {
		x, y := word(in.spell(a)), word(in.spell(b))
		return cmp.Or(x.length()-y.length(), cmp.Compare(x, y))
	})
}

func (s solver) across(e lang.Expr, p pebbles) value { return s.runs(e, p)[0][len(s.input)] }

func (s solver) runs(e lang.Expr, p pebbles) matrix {
	if body, inner, ok := s.callee(e, p); ok {
		return s.runs(body, inner)
	}
	switch e := e.(type) {
	case *lang.Paren:
		return s.runs(e.Inner, p)
	case *lang.Union:
		m := s.where(func(int, int) bool { return false })
		for _, alternative := range e.Alternatives {
			m = s.either(m, s.runs(alternative, p))
		}
		return m
	case *lang.Concat:
		m := s.identity()
		for _, factor := range e.Factors {
			m = s.both(m, s.runs(factor, p))
		}
		return m
	case *lang.Repeat:
		return s.rounds(e, p)
	case *lang.Move:
		return s.where(func(from, to int) bool { return e.Left && to == from-1 || !e.Left && to == from+1 })
	case *lang.At:
		return s.test(e.Test, p)
	case *lang.Edge:
		return s.test(e, p)
	case *lang.Number:
		return s.stay(func(int) value { return value{number: e.Value} })
	case *lang.Output:
		return s.stay(func(gap int) value {
			text := strings.ReplaceAll(string(s.word(e.Text, e.Numeric)), "\x00", string(s.symbolAt(gap)))
			return value{number: s.one.number, text: word(text)}
		})
	case *lang.Drop:
		return s.stay(func(gap int) value {
			if gap == len(s.input) {
				return s.zero
			}
			return s.across(e.Body, p.with(e.Pebble.Name.Name, gap))
		})
	case *lang.Literal, *lang.Class, *lang.Name:
		language := s.matcher(e, forward)
		return s.where(func(from, to int) bool { return slices.Contains(language(s.input, []int{from}), to) })
	}
	panic(fmt.Sprintf("the solver has no meaning for %T", e))
}

func (s solver) rounds(e *lang.Repeat, p pebbles) matrix {
	if e.Counted {
		return s.runs(copies(e), p)
	}
	m := s.runs(e.Operand, p)
	if e.Max == lang.Unbounded {
		m = s.onceOrMore(m)
	}
	if e.Min == 0 {
		m = s.either(s.identity(), m)
	}
	return m
}

func (s solver) symbolAt(gap int) word { return word(s.input[gap:min(gap+1, len(s.input))]) }

func (s solver) test(test lang.Expr, p pebbles) matrix {
	return s.where(func(from, to int) bool {
		return from == to && s.holds(test, view{s.symbolAt(from), from == 0, func(gap int) bool { return gap == from }}, p)
	})
}

func (s solver) identity() matrix { return s.where(func(from, to int) bool { return from == to }) }

func (s solver) where(leads func(from, to int) bool) matrix {
	return s.matrix(len(s.input)+1, func(from, to int) value {
		if leads(from, to) {
			return s.one
		}
		return s.zero
	})
}

func (s solver) stay(weight func(gap int) value) matrix {
	return s.matrix(len(s.input)+1, func(from, to int) value {
		if from == to {
			return weight(from)
		}
		return s.zero
	})
}

// literalLength counts moves, and drops twice. It is not ok if a plain definition is read.
func (in *interpreter) literalLength(e lang.Expr) (length int, ok bool) {
	ok = true
	include := func(part lang.Expr) {
		more, known := in.literalLength(part)
		length, ok = length+more, ok && known
	}
	lang.Inspect(e, func(e lang.Expr) bool {
		if body, _, isWalk := in.callee(e, nil); isWalk {
			include(body)
			return false
		}
		switch e := e.(type) {
		case *lang.At:
			return false
		case *lang.Repeat:
			if plus := e.Min == 1 && e.Max == lang.Unbounded; e.Counted && !plus {
				include(copies(e))
				return false
			}
		case *lang.Move, *lang.Class:
			length++
		case *lang.Literal:
			length += in.word(e.Text, e.Numeric).length()
		case *lang.Drop:
			length += 2
		case *lang.Name:
			ok = false
		}
		return true
	})
	return length, ok
}
