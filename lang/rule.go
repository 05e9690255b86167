package lang

// A Rule is the body of a "rule" statement. It stands nowhere else.
type Rule struct {
	Span
	Steps []*Step
}

// A Direction says how a step scans, and what its contexts read.
type Direction uint8

// The directions. Their numbers are written in built files.
const (
	Simultaneous Direction = iota // from the left; both contexts read the input
	Rightward
	Leftward
)

// A Step is clauses that apply together, or the name of another rule.
type Step struct {
	Span
	Direction Direction
	Optional  bool
	Clauses   []*Clause
}

// Included returns the rule that a step consists of, if it is just a rule's name.
// Names must have been resolved.
func (s *Step) Included() *Name {
	c := s.Clauses[0]
	name, ok := c.Target.(*Name)
	if !ok || len(s.Clauses) > 1 || s.Span != name.Span || name.Definition == nil {
		return nil
	}
	if _, ok := name.Definition.Body.(*Rule); !ok {
		return nil
	}
	return name
}

// A Clause is "target -> change / context unless context for variable in list".
type Clause struct {
	Span
	Target   Expr
	Change   []Expr // nil without an arrow; else one list, or pieces: [*Literal], [*Matched] and [*Name]
	Contexts []Context

	// Loops has an entry for each "for", with its variables that move together.
	// A variable is a definition whose body is the list of its values.
	Loops [][]*Definition
}

// A Context is "left _ right". A side that is not written is nil.
type Context struct {
	Span
	Left, Right Expr
	Unless      bool
}

// Matched is "&" in a change.
type Matched struct{ Span }

// Expressions returns the outermost expressions of a clause, in source order.
func (c *Clause) Expressions() []Expr {
	all := append([]Expr{c.Target}, c.Change...)
	for _, context := range c.Contexts {
		for _, side := range []Expr{context.Left, context.Right} {
			if side != nil {
				all = append(all, side)
			}
		}
	}
	for _, loop := range c.Loops {
		for _, variable := range loop {
			all = append(all, variable.Body)
		}
	}
	return all
}

func (*Rule) expr()    {}
func (*Matched) expr() {}
