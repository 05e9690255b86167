package rules

import (
	"github.com/solomonoff-lang/sol/internal/class"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// List returns the strings of a list in written order, or false if the expression is
// none. A list is a string, a class, a union of lists, or a name for one.
func List(l *ir.Lowering, e lang.Expr) (items []string, ok bool) {
	// Names can chain as far as the file goes, so this keeps its own stack.
	for stack, steps := []lang.Expr{e}, 0; len(stack) > 0; steps++ {
		e, stack = stack[len(stack)-1], stack[:len(stack)-1]
		switch e := e.(type) {
		case *lang.Literal:
			items = append(items, l.Text(e))
		case *lang.Class:
			for x := range symbol.Set(class.Members(e, l.Store.Alphabet)).All {
				items = append(items, symbol.Encode(x))
			}
		case *lang.Paren:
			stack = append(stack, e.Inner)
		case *lang.Union:
			for i := range e.Alternatives {
				stack = append(stack, e.Alternatives[len(e.Alternatives)-1-i])
			}
		case *lang.Name:
			if value, isVariable := l.Variable(e.Definition); isVariable {
				items = append(items, value)
			} else {
				stack = append(stack, e.Definition.Body)
			}
		default:
			return nil, false
		}
		l.Store.Check(len(items), steps)
	}
	return items, true
}
