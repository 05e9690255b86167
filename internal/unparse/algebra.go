// Package unparse writes machines, and parts of them, as Sol source.
//
// Eliminating a machine's states makes an expression that can be exponentially
// long, but has few different parts. An [Algebra] keeps each part once and knows
// its length, so a text that would be too long is refused before any is written, and
// a [Grammar] can give a name to each part that would be written twice. Where even that is too
// much to compile, it can list the machine's arcs.
//
// Whatever passes a limit panics as the constructions of package fst do.
package unparse

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
)

// deepest keeps the text within the 1000 levels that the parser reads: an
// operator and its parentheses are a level each, and an atom can have a few.
const deepest = 450

// An Expr is an expression of an [Algebra]. Equal expressions have equal numbers.
type Expr int32

const (
	Zero Expr = iota // "∅"
	One              // "ε"
)

// A binding says how tightly an expression holds together.
type binding uint8

const (
	union binding = iota
	concatenation
	postfix
	atom
)

// absent stands for an operand that a shape does not have.
const absent Expr = -1

// A shape is written: before, left, between, right, after.
type shape struct {
	binding                binding
	left, right            Expr
	before, between, after string
	reads                  bool // it cannot match the empty string
}

type node struct {
	shape
	length, depth int
}

// An Algebra makes expressions. It applies only laws that hold in every
// semiring, and for transducers too: "a | a" is not "a", nor is "ε*" "ε".
type Algebra struct {
	nodes   []node
	numbers map[shape]Expr
	longest int
}

// NewAlgebra returns an algebra that writes texts of at most so many bytes.
func NewAlgebra(longest int) *Algebra {
	g := &Algebra{numbers: map[shape]Expr{}, longest: longest}
	g.Reader("∅")
	g.Atom("ε")
	return g
}

// Atom returns text that needs no parentheses anywhere.
func (g *Algebra) Atom(text string) Expr {
	return g.add(shape{binding: atom, left: absent, right: absent, before: text})
}

// Reader is [Algebra.Atom] for text that never matches without a move.
func (g *Algebra) Reader(text string) Expr {
	return g.add(shape{binding: atom, left: absent, right: absent, before: text, reads: true})
}

// phrase returns text that may be several atoms in a row.
func (g *Algebra) phrase(words []string, reads bool) Expr {
	s := shape{binding: atom, left: absent, right: absent, before: join(words), reads: reads}
	if len(words) == 0 {
		return One
	} else if len(words) > 1 {
		s.binding = concatenation
	}
	return g.add(s)
}

// Enclose returns an expression between brackets of its own, as in "drop x { e }".
func (g *Algebra) Enclose(before string, e Expr, after string) Expr {
	return g.add(shape{binding: atom, left: e, right: absent, before: before, after: after})
}

// Or returns the test "a or b".
func (g *Algebra) Or(a, b Expr) Expr {
	return g.add(shape{binding: union, left: a, between: " or ", right: b})
}

// And returns the test "a and b".
func (g *Algebra) And(a, b Expr) Expr {
	return g.add(shape{binding: concatenation, left: a, between: " and ", right: b})
}

// Plus returns "a | b".
func (g *Algebra) Plus(a, b Expr) Expr {
	switch {
	case a == Zero:
		return b
	case b == Zero:
		return a
	case a == One && g.nodes[b].reads:
		return g.optional(b)
	case b == One && g.nodes[a].reads:
		return g.optional(a)
	}
	return g.add(shape{binding: union, left: a, between: " | ", right: b, reads: g.nodes[a].reads && g.nodes[b].reads})
}

// Times returns "a b".
func (g *Algebra) Times(a, b Expr) Expr {
	switch {
	case a == Zero || b == Zero:
		return Zero
	case a == One:
		return b
	case b == One:
		return a
	}
	if round := g.repeats(b, "*"); round != absent && g.nodes[round].reads {
		const reach = 4 // looking deeper would seldom find more
		if start := g.withoutLast(a, round, reach); start != absent {
			return g.Times(start, g.repeat(round, "+"))
		}
	}
	return g.add(shape{binding: concatenation, left: a, between: " ", right: b, reads: g.nodes[a].reads || g.nodes[b].reads})
}

// withoutLast returns the rest of a product, if it ends in that factor within so many levels.
func (g *Algebra) withoutLast(e, last Expr, levels int) Expr {
	if e == last {
		return One
	}
	if n := g.nodes[e]; n.binding == concatenation && n.right != absent && levels > 0 {
		if rest := g.withoutLast(n.right, last, levels-1); rest != absent {
			return g.Times(n.left, rest)
		}
	}
	return absent
}

// Star returns "a*".
func (g *Algebra) Star(a Expr) Expr {
	if a == Zero {
		return One
	}
	return g.repeat(a, "*")
}

func (g *Algebra) optional(a Expr) Expr {
	if operand := g.repeats(a, "+"); operand != absent {
		return g.Star(operand)
	}
	return g.repeat(a, "?")
}

func (g *Algebra) repeat(a Expr, operator string) Expr {
	return g.add(shape{binding: postfix, left: a, right: absent, after: operator, reads: operator == "+"})
}

// repeats returns what e repeats with that operator, if it does.
func (g *Algebra) repeats(e Expr, operator string) Expr {
	if n := g.nodes[e]; n.binding == postfix && n.after == operator {
		return n.left
	}
	return absent
}

func (g *Algebra) add(s shape) Expr {
	if e, known := g.numbers[s]; known {
		return e
	}
	n := node{shape: s, length: len(s.before) + len(s.between) + len(s.after)}
	for _, operand := range []Expr{s.left, s.right} {
		if operand == absent {
			continue
		}
		inner := g.nodes[operand]
		if s.parenthesises(inner.binding) {
			inner.length += len("()")
		}
		if inner.binding != s.binding || s.binding >= postfix { // a chain of "|" is one level
			inner.depth++
		}
		n.length, n.depth = n.length+inner.length, max(n.depth, inner.depth)
	}
	n.length = min(n.length, g.longest+1) // so that it cannot overflow
	g.numbers[s], g.nodes = Expr(len(g.nodes)), append(g.nodes, n)
	return g.numbers[s]
}

func (s shape) parenthesises(operand binding) bool {
	return s.binding != atom && (operand < s.binding || operand == postfix && s.binding == postfix)
}

// check stops the construction unless e can be written. If it cannot, nor can what holds it.
func (g *Algebra) check(e Expr) {
	if g.nodes[e].length > g.longest {
		panic(&fst.LimitError{Most: g.longest, What: "bytes as an expression"})
	}
	if g.nodes[e].depth > deepest {
		panic(&fst.LimitError{Most: deepest, What: "levels of nesting as an expression"})
	}
}

// Text writes an expression on one line, with no more parentheses than it needs.
func (g *Algebra) Text(e Expr) string {
	g.check(e)
	type piece struct {
		text string
		then Expr
	}
	var out strings.Builder
	out.Grow(g.nodes[e].length)
	for stack := []piece{{"", e}}; len(stack) > 0; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if out.WriteString(next.text); next.then == absent {
			continue
		}
		n := g.nodes[next.then]
		stack = append(stack, piece{n.after, absent})
		for _, p := range []piece{{n.between, n.right}, {n.before, n.left}} {
			if p.then != absent && n.parenthesises(g.nodes[p.then].binding) {
				stack, p.text = append(stack, piece{")", absent}), p.text+"("
			}
			stack = append(stack, p)
		}
	}
	return out.String()
}
