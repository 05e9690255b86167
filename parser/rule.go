package parser

import "github.com/solomonoff-lang/sol/lang"

// The grammar of rules. A step that is another rule's name parses as a clause.
//
//	rule    = ["nonfunc"] "rule" name "=" step {";" step} [";"]
//	step    = ["optional"] ["rightward" | "leftward"] clause {"," clause}
//	clause  = union ["->" change] {"/" context} {"unless" context} {"for" loop}
//	change  = list | piece {piece}
//	piece   = string | "&" | name
//	context = [union] "_" [union]
//	loop    = binding {"and" binding}
//	binding = name "in" (list | string | name)
//	list    = class | "(" union ")"

// ruleKeywords are ordinary names outside a rule.
var ruleKeywords = []string{"optional", "rightward", "leftward", "unless", "for", "in", "and"}

func (p *parser) rule(o opening) *lang.Diagnostic {
	p.markKeywords(o.end, ruleKeywords)
	p.descend()
	body, err := p.ruleBody(o)
	return p.conclude(o, body, err)
}

func (p *parser) ruleBody(o opening) (*lang.Rule, *lang.Diagnostic) {
	p.accept(tokNonfunc)
	p.take()
	switch {
	case o.name.kind.isReserved():
		p.tolerate(o.name)
		return nil, p.explainReserved(o.name)
	case !p.accept(tokName):
		return nil, p.expected("a name for the rule", p.peek(0)).WithHelp(ruleHelp)
	case p.splitsName(o.name, p.peek(0)):
		return nil, p.explainSplitName(p.peek(0))
	case !p.accept(tokEquals):
		return nil, p.expected("'='", p.peek(0)).WithHelp(ruleHelp)
	}
	first, rule := p.peek(0), &lang.Rule{}
	for {
		step, err := p.step()
		if err != nil {
			return nil, err
		}
		rule.Steps = append(rule.Steps, step)
		if p.accept(tokSemicolon); p.peek(0).kind == tokEnd {
			rule.Span = p.spanFrom(first)
			return rule, nil
		}
	}
}

// step parses up to a ";" or the end of the rule.
func (p *parser) step() (*lang.Step, *lang.Diagnostic) {
	first := p.peek(0)
	step := &lang.Step{Optional: p.acceptKeyword("optional")}
	switch {
	case p.acceptKeyword("rightward"):
		step.Direction = lang.Rightward
	case p.acceptKeyword("leftward"):
		step.Direction = lang.Leftward
	}
	for {
		clause, err := p.clause()
		if err != nil {
			return nil, err
		}
		step.Clauses = append(step.Clauses, clause)
		if !p.accept(tokComma) {
			step.Span = p.spanFrom(first)
			return step, nil
		}
	}
}

func endsClause(k kind) bool { return k == tokComma || k == tokSemicolon || k == tokEnd }

// clause parses up to a ",", a ";" or the end of the rule.
func (p *parser) clause() (c *lang.Clause, err *lang.Diagnostic) {
	if err := p.checkOutline(); err != nil {
		return nil, err
	}
	first := p.peek(0)
	c = &lang.Clause{}
	if c.Target, err = p.union(); err != nil {
		return nil, err
	}
	if p.accept(tokArrow) {
		if c.Change, err = p.change(); err != nil {
			return nil, err
		}
	}
	for p.accept(tokSlash) {
		if err := p.context(c); err != nil {
			return nil, err
		}
	}
	for p.acceptKeyword("unless") {
		if err := p.context(c); err != nil {
			return nil, err
		}
	}
	for p.acceptKeyword("for") {
		if err := p.loop(c); err != nil {
			return nil, err
		}
	}
	if !endsClause(p.peek(0).kind) {
		return nil, p.explainAfterClause(c, p.peek(0))
	}
	c.Span = p.spanFrom(first)
	return c, nil
}

// change takes any atom for a piece, so that one of the wrong kind can be named.
func (p *parser) change() ([]lang.Expr, *lang.Diagnostic) {
	var pieces []lang.Expr
	for {
		switch t := p.peek(0); {
		case t.kind == tokAmpersand || p.textOf(t) == "&&":
			p.take()
			for at := t.start; at < t.end; at++ {
				pieces = append(pieces, &lang.Matched{Span: p.spanAt(at, at+1)})
			}
		case startsAtom(t.kind):
			piece, err := p.atom()
			if err != nil {
				return nil, err
			}
			pieces = append(pieces, piece)
		default:
			return pieces, p.checkChange(pieces, t)
		}
	}
}

// context parses what follows a "/" or an "unless".
func (p *parser) context(c *lang.Clause) (err *lang.Diagnostic) {
	opener, from := p.previous(), p.stream.Cursor()
	context := lang.Context{Unless: opener.kind == tokKeyword}
	if context.Left, err = p.side(); err != nil {
		return err
	}
	if !p.accept(tokUnderscore) {
		return p.explainMissingGap(opener, p.tokens[from:p.stream.Cursor()])
	}
	if context.Right, err = p.side(); err != nil {
		return err
	}
	if next := p.peek(0); next.kind == tokUnderscore {
		return p.errorAt(next, "this context has a second _").
			WithHelp("one _ stands for the target; two contexts are written as in %s 'a' _ %[1]s _ 'b'", p.textOf(opener))
	}
	context.Span = p.spanFrom(p.tokens[from])
	c.Contexts = append(c.Contexts, context)
	return nil
}

// side returns nil for a side of a context that is not written.
func (p *parser) side() (lang.Expr, *lang.Diagnostic) {
	if k := p.peek(0).kind; endsClause(k) || k == tokUnderscore || k == tokSlash || k == tokKeyword {
		return nil, nil
	}
	return p.union()
}

// loop parses what follows a "for".
func (p *parser) loop(c *lang.Clause) *lang.Diagnostic {
	var variables []*lang.Definition
	for more := true; more; more = p.acceptKeyword("and") {
		variable, err := p.binding()
		if err != nil {
			return err
		}
		variables = append(variables, variable)
	}
	c.Loops = append(c.Loops, variables)
	return nil
}

func (p *parser) binding() (*lang.Definition, *lang.Diagnostic) {
	name := p.peek(0)
	if !p.accept(tokName) {
		return nil, p.expected("a name for the variable", name).WithHelp(loopHelp)
	}
	if !p.acceptKeyword("in") {
		return nil, p.expected("'in'", p.peek(0)).WithHelp(loopHelp)
	}
	switch next := p.peek(0); {
	case next.kind == tokInvalid || next.kind == tokOpenBrace:
		return nil, p.explainExtra(next)
	case !startsAtom(next.kind):
		return nil, p.expected("a list of values", next).WithHelp(loopHelp)
	}
	values, err := p.atom()
	if err != nil {
		return nil, err
	}
	return &lang.Definition{Span: p.spanFrom(name), Name: p.ident(name), Body: values}, nil
}
