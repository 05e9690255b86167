package parser

import "github.com/solomonoff-lang/sol/lang"

// The grammar of trees. A "*" before a hole always makes a closure, and any other
// is the mark of a child.
//
//	tree    = "tree" name "=" filled
//	filled  = choice {"with" hole "=" choice}
//	choice  = closed {"|" closed}
//	closed  = primary {"*" hole}
//	primary = label ["(" [child {"," child}] ")"] | hole | "_" | "∅" | "(" filled ")"
//	child   = filled ["*" | "+" | "?"]
//	label   = string | name

// treeKeywords are ordinary names outside a tree.
var treeKeywords = []string{"with"}

func (p *parser) tree(o opening) *lang.Diagnostic {
	p.markKeywords(o.end, treeKeywords)
	p.descend()
	body, err := p.treeBody(o)
	return p.conclude(o, body, err)
}

func (p *parser) treeBody(o opening) (*lang.Tree, *lang.Diagnostic) {
	switch keyword := p.take(); {
	case o.relation:
		return nil, p.errorAt(keyword, "a tree cannot be nonfunc").WithHelp("remove it: a tree only matches, and writes nothing")
	case o.name.kind.isReserved():
		p.tolerate(o.name)
		return nil, p.explainReserved(o.name)
	case !p.accept(tokName):
		return nil, p.expected("a name for the tree", p.peek(0)).WithHelp(treeHelp)
	case !p.accept(tokEquals):
		return nil, p.expected("'='", p.peek(0)).WithHelp(treeHelp)
	}
	body, err := p.filled()
	if err == nil && p.peek(0).kind != tokEnd {
		err = p.explainAfterTree()
	}
	if err != nil {
		return nil, p.preferTreebankSlip(err)
	}
	return &lang.Tree{Span: body.Where(), Body: body}, nil
}

// filled parses a chain of "with", each of which nests all that is before it one level deeper.
func (p *parser) filled() (lang.Expr, *lang.Diagnostic) {
	first, outer := p.peek(0), p.deepest
	p.deepest = p.depth
	e, err := p.choice()
	for err == nil && p.acceptKeyword("with") {
		e, err = p.with(first, e)
	}
	p.deepest = max(p.deepest, outer)
	return e, err
}

// with parses what follows the keyword. The body began at first.
func (p *parser) with(first token, body lang.Expr) (lang.Expr, *lang.Diagnostic) {
	keyword, hole := p.previous(), p.peek(0)
	if !p.accept(tokHole) {
		return nil, p.expected("a hole", hole).WithHelp(withHelp)
	}
	if !p.accept(tokEquals) {
		return nil, p.expected("'='", p.peek(0)).WithHelp(withHelp)
	}
	value, err := p.choice()
	if err != nil {
		return nil, err
	}
	return &lang.With{Span: p.spanFrom(first), Body: body, Hole: p.hole(hole), Value: value}, p.reach(p.deepest+1, keyword)
}

func (p *parser) choice() (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	var alternatives []lang.Expr
	for more := true; more; more = p.accept(tokBar) {
		next, err := p.closed()
		if err != nil {
			return nil, err
		}
		alternatives = append(alternatives, next)
	}
	if len(alternatives) == 1 {
		return alternatives[0], nil
	}
	return &lang.Union{Span: p.spanFrom(first), Alternatives: alternatives}, nil
}

func (p *parser) closed() (lang.Expr, *lang.Diagnostic) {
	first, outer := p.peek(0), p.deepest
	p.deepest = p.depth
	e, err := p.primary()
	for err == nil && p.peek(0).kind == tokStar && p.peek(1).kind == tokHole {
		star, hole := p.take(), p.take()
		e, err = &lang.Closure{Span: p.spanFrom(first), Operand: e, Hole: p.hole(hole)}, p.reach(p.deepest+1, star)
	}
	p.deepest = max(p.deepest, outer)
	return e, err
}

func (p *parser) primary() (lang.Expr, *lang.Diagnostic) {
	switch t := p.peek(0); {
	case p.accept(tokUnderscore):
		return &lang.AnyTree{Span: p.spanOf(t)}, nil
	case p.accept(tokHole):
		return p.hole(t), nil
	case p.acceptEmptySet():
		return &lang.Class{Span: p.spanOf(t)}, nil
	case p.accept(tokOpenParen):
		return p.paren(t, p.bracketedTree)
	case isLabel(t.kind):
		return p.labelled()
	}
	return nil, p.explainMissingTree()
}

// bracketedTree parses a tree that a closing bracket must follow.
func (p *parser) bracketedTree() (lang.Expr, *lang.Diagnostic) {
	e, err := p.filled()
	if err == nil && !endsBrackets(p.peek(0).kind) {
		return nil, p.explainAfterTree()
	}
	return e, err
}

// endsBrackets reports whether it is for [parser.leave] to accept or explain the token.
func endsBrackets(k kind) bool { return k == tokEnd || k.nesting() < 0 }

// isLabel includes a pipeline's name, for the checker to refuse.
func isLabel(k kind) bool {
	return k.isName() || k == tokString || k == tokCodePoints || k == tokEpsilon
}

// labelled parses a label with its children, if it has any, or another tree's name.
func (p *parser) labelled() (lang.Expr, *lang.Diagnostic) {
	first := p.take()
	label, err := p.label(first)
	open := p.peek(0)
	if err != nil || !p.accept(tokOpenParen) {
		return label, err
	}
	if err := p.enter(open); err != nil {
		return nil, err
	}
	branch := &lang.Branch{Label: label}
	for more := !endsBrackets(p.peek(0).kind); more; more = p.accept(tokComma) {
		child, err := p.child()
		if err != nil {
			return nil, err
		}
		branch.Children = append(branch.Children, child)
	}
	if !endsBrackets(p.peek(0).kind) {
		return nil, p.explainAfterChild()
	}
	err = p.leave(open, tokCloseParen)
	branch.Span = p.spanFrom(first)
	return branch, err
}

func (p *parser) label(t token) (lang.Expr, *lang.Diagnostic) {
	if t.kind.isName() {
		return p.name(t), nil
	}
	return p.literal(t)
}

func (p *parser) child() (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	e, err := p.filled()
	if err != nil || !isMark(p.peek(0).kind) {
		return e, err
	}
	repeat, err := p.postfix()
	if err != nil {
		return nil, err
	}
	repeat.Span, repeat.Operand = p.spanFrom(first), e
	return repeat, nil
}

func isMark(k kind) bool { return k == tokStar || k == tokPlus || k == tokQuestion }

func (p *parser) hole(t token) *lang.Hole {
	return &lang.Hole{Span: p.spanOf(t), Name: p.ident(t).Name[len("%"):]}
}
