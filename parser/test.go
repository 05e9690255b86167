package parser

import "github.com/solomonoff-lang/sol/lang"

// The grammar of tests. The cases may end with a comma.
//
//	test    = "test" ["@"] name (case {"," case} | call)
//	case    = string "->" outputs
//	outputs = string {"|" string} | "∅" | "[]"

const (
	testHelp = "a test names a definition, then inputs and their outputs: test main 'phat' -> 'fat', 'ata' -> 'ada'"
	caseHelp = "a case is 'in' -> 'out'; write '' for an empty output, and ∅ for an input that is rejected"
)

func (p *parser) test(o opening) *lang.Diagnostic {
	p.descend()
	p.take()
	subject := p.peek(0)
	if !subject.kind.isName() {
		return p.expected("the name of what is tested", subject).WithHelp(testHelp)
	}
	test := &lang.Test{Span: p.statementSpan(), Subject: p.name(p.take())}
	p.file.Statements = append(p.file.Statements, test)
	var err *lang.Diagnostic
	if p.peek(0).kind == tokName && opensList(p.peek(1).kind) {
		test.Table, err = p.table()
	} else {
		test.Cases, err = p.cases()
	}
	if err != nil {
		o.end = subject.end
		test.Table = p.broken(o)
	}
	return err
}

func (p *parser) table() (lang.Expr, *lang.Diagnostic) {
	call, err := p.nameOrCall(p.take())
	if next := p.peek(0); err == nil && next.kind != tokEnd {
		return nil, p.errorAt(next, "a test that reads a table holds nothing else").WithHelp("begin another test for more cases")
	}
	return call, err
}

func (p *parser) cases() ([]lang.Case, *lang.Diagnostic) {
	var cases []lang.Case
	for {
		c, err := p.testCase()
		if err != nil {
			return nil, err
		}
		cases = append(cases, c)
		switch separated, next := p.accept(tokComma), p.peek(0); {
		case next.kind == tokEnd:
			return cases, nil
		case !separated:
			return nil, p.explainAfterCase(next)
		}
	}
}

func (p *parser) testCase() (c lang.Case, err *lang.Diagnostic) {
	first := p.peek(0)
	if c.Input, err = p.takeLiteral("an input in quotes", testHelp); err != nil {
		return c, err
	}
	switch next := p.peek(0); {
	case next.kind == tokInvalid:
		return c, p.explainInvalid(next)
	case !p.accept(tokArrow):
		return c, p.expected("'->'", next).WithHelp(caseHelp)
	}
	for more := !p.acceptEmptySet(); more; more = p.accept(tokBar) {
		output, err := p.takeLiteral("an output in quotes", caseHelp)
		if err != nil {
			return c, err
		}
		c.Outputs = append(c.Outputs, output)
	}
	c.Span = p.spanFrom(first)
	return c, nil
}

func (p *parser) explainAfterCase(t token) *lang.Diagnostic {
	switch {
	case t.kind == tokInvalid:
		return p.explainInvalid(t)
	case t.kind == tokSemicolon:
		return p.errorAt(t, "a test has no ';'").WithHelp("write a comma between its cases, and nothing after the last")
	case p.peek(1).kind == tokArrow:
		return p.errorAt(t, "a ',' is missing before this case").WithHelp("write a comma between the cases of a test")
	}
	return p.expected("',' or the end of the test", t).WithHelp("each output is one string; several are written 'a' | 'b', and none as ∅ alone")
}
