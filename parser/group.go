package parser

import (
	"strconv"

	"github.com/solomonoff-lang/sol/lang"
)

// startsGroup tells "3{E}" from a weight before a count, "3{2}".
func (p *parser) startsGroup() bool {
	return p.peek(0).kind == tokInteger && p.peek(1).kind == tokOpenBrace && !p.startsCount(1)
}

func (p *parser) group() (lang.Expr, *lang.Diagnostic) {
	first, open := p.take(), p.take()
	number, err := p.groupNumber(first)
	if err != nil {
		return nil, err
	}
	inner, err := p.enclosed(open, p.union, tokCloseBrace)
	if err != nil {
		return nil, err
	}
	return &lang.Group{Span: p.spanFrom(first), Number: number, Inner: inner}, nil
}

func (p *parser) groupNumber(t token) (int, *lang.Diagnostic) {
	if p.text[t.start] == '-' {
		return 0, p.errorAt(t, "the number of a group cannot be negative").
			WithHelp("groups are numbered 1{…}, 2{…} and so on; a weight stands before parentheses: -1 (…)")
	}
	number, err := strconv.Atoi(p.textOf(t))
	if err != nil || number > lang.MaxGroup {
		return 0, lang.Errorf(lang.CodeLimit, p.spanOf(t), "the number of a group can be at most %d", lang.MaxGroup).
			WithHelp("many groups may share a number, unless one is inside another")
	}
	return number, nil
}
