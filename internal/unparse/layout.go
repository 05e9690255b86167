package unparse

import (
	"strings"
	"unicode/utf8"
)

// Lines are filled up to this width. Deep levels stop moving right, so that there is room left.
const lineWidth, indentStep, mostIndent = 100, 2, 60

// Statement writes "head = e". A long union has a line for each alternative, and a long product fills its lines.
func (g *Algebra) Statement(head string, e Expr) string {
	g.check(e)
	l := &layout{Algebra: g}
	if l.write(head + " ="); l.fits(e) {
		return head + " = " + g.Text(e)
	}
	l.newLine(indentStep)
	l.expression(e, indentStep)
	return l.out.String()
}

// A layout recurses once for each level of nesting, which [Algebra.check] bounds.
type layout struct {
	*Algebra
	out    strings.Builder
	column int
}

func (l *layout) write(text string) {
	l.out.WriteString(text)
	l.column += utf8.RuneCountInString(text)
}

func (l *layout) newLine(indent int) {
	l.out.WriteByte('\n')
	l.column = 0
	l.write(strings.Repeat(" ", min(indent, mostIndent)))
}

// fits reports whether the line has room for e, with a space and parentheses.
func (l *layout) fits(e Expr) bool { return l.column+l.nodes[e].length+len(" ()") <= lineWidth }

func (l *layout) expression(e Expr, indent int) {
	switch n := l.nodes[e]; {
	case n.left == absent || l.fits(e):
		l.write(l.Text(e))
	case n.binding == atom:
		l.block(strings.TrimSpace(n.before), n.left, strings.TrimSpace(n.after), indent)
	case n.binding == postfix:
		l.operand(n.shape, n.left, indent)
		l.write(n.after)
	case n.binding == union:
		for i, alternative := range l.chain(e) {
			if i > 0 {
				l.newLine(indent)
				l.write(n.between[1:])
			} else {
				l.write(strings.Repeat(" ", len(n.between)-1))
			}
			l.expression(alternative, indent+indentStep)
		}
	default:
		for i, factor := range l.chain(e) {
			if i > 0 {
				l.write(strings.TrimRight(n.between, " "))
				// What no line would hold opens its bracket on this one.
				if broken := l.nodes[factor].left != absent && indent+l.nodes[factor].length > lineWidth; l.fits(factor) || broken && l.column < lineWidth-len(" (") {
					l.write(" ")
				} else {
					l.newLine(indent)
				}
			}
			l.operand(n.shape, factor, indent)
		}
	}
}

func (l *layout) operand(outer shape, e Expr, indent int) {
	switch {
	case !outer.parenthesises(l.nodes[e].binding):
		l.expression(e, indent)
	case l.nodes[e].left == absent || l.fits(e):
		l.write("(" + l.Text(e) + ")")
	default:
		l.block("(", e, ")", indent)
	}
}

func (l *layout) block(open string, e Expr, shut string, indent int) {
	l.write(open)
	l.newLine(indent + indentStep)
	l.expression(e, indent+indentStep)
	l.newLine(indent)
	l.write(shut)
}

// chain returns the operands of a union or a product, with those of the same operator inside it.
func (g *Algebra) chain(e Expr) (operands []Expr) {
	for stack := []Expr{e}; len(stack) > 0; {
		next := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; g.nodes[next].between == g.nodes[e].between {
			stack = append(stack, g.nodes[next].right, g.nodes[next].left)
		} else {
			operands = append(operands, next)
		}
	}
	return operands
}
