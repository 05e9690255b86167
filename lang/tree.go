package lang

// A Tree is the body of a "tree" statement. Inside it stand the expressions of this
// file, and unions, parentheses, "∅" as an empty [*Class], and a [*Literal] or a [*Name]
// for a leaf or another tree.
type Tree struct {
	Span
	Body Expr

	// Open holds the first occurrence of each hole that the body leaves open, also
	// through names. The checker sets it.
	Open []*Hole
}

// A Branch is a label with children in parentheses.
type Branch struct {
	Span
	Label    Expr   // a [*Literal] or a [*Name]
	Children []Expr // each perhaps a [*Repeat], for "*", "+" or "?"
}

// AnyTree is "_".
type AnyTree struct{ Span }

// A Hole is "%x".
type Hole struct {
	Span
	Name string // without the "%"
}

// A Closure is "E *%x".
type Closure struct {
	Span
	Operand Expr
	Hole    *Hole
}

// A With is "E with %x = F".
type With struct {
	Span
	Body  Expr
	Hole  *Hole
	Value Expr
}

func (*Tree) expr()    {}
func (*Branch) expr()  {}
func (*AnyTree) expr() {}
func (*Hole) expr()    {}
func (*Closure) expr() {}
func (*With) expr()    {}
