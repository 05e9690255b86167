package parser

import "github.com/solomonoff-lang/sol/lang"

type definitionFrame struct {
	Body lang.Expr `parser:"Nonfunc? Copy? Name Equals @@"`
}

type claimFrame struct {
	Inputs  lang.Expr `parser:"(Name | Pipeline) Subtype @@"`
	Total   bool      `parser:"( (Product | @Arrow)"`
	Outputs lang.Expr `parser:"  @@ )?"`
}

func (p *parser) definition(o opening) *lang.Diagnostic {
	frame, err := parseFrame[definitionFrame](p, p.explainExtra)
	if err != nil {
		p.defineBroken(o)
		return err
	}
	p.define(o, frame.Body)
	return nil
}

func (p *parser) define(o opening, body lang.Expr) {
	p.file.Statements = append(p.file.Statements,
		&lang.Definition{Span: p.statementSpan(), Name: p.ident(o.name), Body: body, Relation: o.relation})
}

// conclude defines the statement's name as its body, or as broken after an error, which it returns.
func (p *parser) conclude(o opening, body lang.Expr, err *lang.Diagnostic) *lang.Diagnostic {
	if err != nil {
		p.defineBroken(o)
	} else {
		p.define(o, body)
	}
	return err
}

// defineBroken defines the name of a statement that has an error, if it has a
// name, so that its uses are not errors too.
func (p *parser) defineBroken(o opening) {
	if o.name.kind.isWord() || o.name.kind == tokPipeline {
		p.define(o, p.broken(o))
	}
}

func (p *parser) claim(o opening) *lang.Diagnostic {
	claim := &lang.TypeClaim{Span: p.statementSpan(), Subject: p.name(o.name)}
	p.file.Statements = append(p.file.Statements, claim)
	frame, err := parseFrame[claimFrame](p, func(t token) *lang.Diagnostic {
		if t.kind == tokArrow || t.kind == tokProduct {
			return p.errorAt(t, "a type has at most one '->' or '&&'").
				WithHelp("write each claim by itself: f <: A -> B, or f <: A && B")
		}
		return p.explainExtra(t)
	})
	if err != nil {
		claim.Inputs = p.broken(o)
		return err
	}
	claim.Inputs, claim.Outputs, claim.Total = frame.Inputs, frame.Outputs, frame.Total
	return nil
}

// broken stands for all of the statement after its opening.
func (p *parser) broken(o opening) *lang.Broken {
	end := p.statementSpan().End
	broken := &lang.Broken{Span: p.spanAt(end, end)}
	for _, t := range p.tokens {
		if t.start < o.end {
			continue
		}
		broken.Start = min(broken.Start, t.start)
		if t.kind.isName() {
			broken.Mentions = append(broken.Mentions, p.ident(t).Name)
		}
	}
	return broken
}
