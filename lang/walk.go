package lang

import "math/big"

// A Walk is the body of a "walk" statement. Inside it stand the expressions of this
// file, and unions, concatenations, repeats, parentheses, literals, classes, outputs,
// names, and the edges "^" and "$".
type Walk struct {
	Span
	Parameters []*Definition // each with a [*Pebble] as its body
	Semiring   Ident         // bool, count, real, min, max, fuzzy or text
	Body       Expr
}

// A Pebble is the body of the definition that a parameter or a drop makes.
type Pebble struct{ Span }

// A Move is "->" or "<-".
type Move struct {
	Span
	Left bool
}

// A Number is a weight of a walk.
type Number struct {
	Span
	Value *big.Rat
}

// A Drop is "drop x { E }".
type Drop struct {
	Span
	Pebble *Definition
	Body   Expr
}

// A WalkCall is "w![x, y]".
type WalkCall struct {
	Span
	Walk    *Name
	Pebbles []*Name
}

// An At is "at(test)". A test is a [*Literal], a [*Class], an [*Edge], a [*Name], a
// [*Paren] or a [*Connective].
type At struct {
	Span
	Test Expr
}

// A Connective is "not" with one operand, or "and" or "or" with two or more.
type Connective struct {
	Span
	Word     string
	Operands []Expr
}

func (*Walk) expr()       {}
func (*Pebble) expr()     {}
func (*Move) expr()       {}
func (*Number) expr()     {}
func (*Drop) expr()       {}
func (*WalkCall) expr()   {}
func (*At) expr()         {}
func (*Connective) expr() {}
