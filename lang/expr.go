package lang

import "unicode"

// An Expr is an expression that reads and writes text.
type Expr interface {
	Node
	expr()
}

// A Union is two or more alternatives.
type Union struct {
	Span
	Alternatives []Expr
}

// A Concat is two or more factors in a row.
type Concat struct {
	Span
	Factors []Expr
}

// Unbounded is the Max of a [Repeat] that has no upper bound.
const Unbounded = -1

// A Repeat is an operand under "*", "+", "?" or a count in braces.
type Repeat struct {
	Span
	Operand  Expr
	Min, Max int
	Counted  bool // written with braces: E{1,} is E E*, which can weigh otherwise than E+
}

// A Weight reads and writes nothing, and adds its value to the gap it stands in.
type Weight struct {
	Span
	Value int64
}

// A Literal reads a string, with its escapes undone. "ε" is the empty one.
type Literal struct {
	Span
	Text    string
	Numeric bool // written <97 98>: exactly these code points, neither normalised nor split
}

// An Output writes a string. A NUL in it stands for the next symbol that is read.
type Output struct {
	Span
	Text    string
	Numeric bool
}

// A Class reads one symbol of a set. "." is a negated class without items, and
// "∅" a plain one without.
type Class struct {
	Span
	Items   []ClassItem
	Negated bool
}

// A ClassItem is a character, a range or a Unicode property in a [Class].
//
// First and Last each hold one code point, followed by the raw marks that are
// written after it: whether those compose depends on the program's normal form.
type ClassItem struct {
	Span
	First, Last string              // Last is empty unless the item is a range
	Property    *unicode.RangeTable // set for \p{…} and \P{…}
	Negated     bool                // \P{…}
}

// An Edge is "^", "$" or "#".
type Edge struct {
	Span
	Mark rune
}

// A Name refers to an earlier definition.
type Name struct {
	Span
	Name string // in NFC, with its prefixes: "p.vowel"

	// Definition is what the name refers to. The checker sets it.
	Definition *Definition
}

// A Call applies a built-in function. Its arguments are gathered from all its
// ![…] and !(…) lists.
type Call struct {
	Span
	Function Ident
	Args     []Expr
	Pairs    []Pair
}

// A Pair is one entry of a call's !(…) list.
type Pair struct {
	Span
	Input    *Literal
	Output   *Literal // nil for a lone string and for a negative example
	Negative bool
}

// A Paren is an expression in parentheses.
type Paren struct {
	Span
	Inner Expr
}

// Broken stands for an expression that did not parse.
type Broken struct {
	Span
	Mentions []string // the names in its text, which count as used
}

func (*Union) expr()   {}
func (*Concat) expr()  {}
func (*Repeat) expr()  {}
func (*Weight) expr()  {}
func (*Literal) expr() {}
func (*Output) expr()  {}
func (*Class) expr()   {}
func (*Edge) expr()    {}
func (*Name) expr()    {}
func (*Call) expr()    {}
func (*Paren) expr()   {}
func (*Broken) expr()  {}

// Inspect calls visit on e and, wherever that returns true, on the expressions
// inside, in source order. It does not follow names.
func Inspect(e Expr, visit func(Expr) bool) {
	if !visit(e) {
		return
	}
	var inside []Expr
	switch e := e.(type) {
	case *Union:
		inside = e.Alternatives
	case *Concat:
		inside = e.Factors
	case *Call:
		inside = e.Args
	case *Rule:
		for _, step := range e.Steps {
			for _, clause := range step.Clauses {
				inside = append(inside, clause.Expressions()...)
			}
		}
	case *Chain:
		inside = e.Stages
	case *Fallback:
		inside = e.Sides
	case *GroupStage:
		for _, entry := range e.Entries {
			inside = append(inside, entry.Pipeline)
		}
	case *StageCall:
		inside = append([]Expr{e.Call}, e.Before...)
	case *Stage:
		Inspect(e.Body, visit)
	case *Assert:
		Inspect(e.Language, visit)
	case *Group:
		Inspect(e.Inner, visit)
	case *Connective:
		inside = e.Operands
	case *WalkCall:
		inside = []Expr{e.Walk}
		for _, pebble := range e.Pebbles {
			inside = append(inside, pebble)
		}
	case *Walk:
		Inspect(e.Body, visit)
	case *Drop:
		Inspect(e.Body, visit)
	case *At:
		Inspect(e.Test, visit)
	case *Branch:
		inside = append([]Expr{e.Label}, e.Children...)
	case *With:
		inside = []Expr{e.Body, e.Value}
	case *Tree:
		Inspect(e.Body, visit)
	case *Closure:
		Inspect(e.Operand, visit)
	case *Repeat:
		Inspect(e.Operand, visit)
	case *Paren:
		Inspect(e.Inner, visit)
	}
	for _, child := range inside {
		Inspect(child, visit)
	}
}

// Unparen returns an expression without the parentheses around it.
func Unparen(e Expr) Expr {
	for paren, ok := e.(*Paren); ok; paren, ok = e.(*Paren) {
		e = paren.Inner
	}
	return e
}
