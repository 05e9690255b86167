package parser

import (
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// The grammar of pipelines.
//
//	pipeline = "@" name "=" fallback
//	fallback = chain {"||" chain}
//	chain    = stage {";" stage} [";"]
//	stage    = ["nonfunc"] (union | "@" name) | ["runtime"] "assert" union
//	         | "@" call ["&[" fallback {"," fallback} "]"]
//	         | "@(" fallback ")" | "{" entry {entry} "}"
//	entry    = integer "->" fallback

func (p *parser) pipeline(o opening) *lang.Diagnostic {
	body, err := p.pipelineBody(o)
	return p.conclude(o, body, err)
}

func (p *parser) pipelineBody(o opening) (lang.Expr, *lang.Diagnostic) {
	if o.relation {
		return nil, p.errorAt(p.tokens[0], "nonfunc cannot stand before a pipeline's name").
			WithHelp("write it before each stage that has several outputs: @main = nonfunc f ; g")
	}
	p.descend()
	for p.take().end < o.end {
	}
	body, err := p.fallback()
	if next := p.peek(0); err == nil && next.kind != tokEnd {
		return nil, p.explainExtra(next)
	}
	return body, err
}

// pipelineName spells "p.@name" as "@p.name", so that a pipeline has one name.
func pipelineName(written string) string { return "@" + strings.ReplaceAll(written, "@", "") }

func (p *parser) fallback() (lang.Expr, *lang.Diagnostic) {
	outer := p.stageDepth
	p.stageDepth = p.depth
	first := p.peek(0)
	var sides []lang.Expr
	for more := true; more; more = p.accept(tokDoubleBar) {
		side, err := p.chain()
		if err != nil {
			return nil, err
		}
		sides = append(sides, side)
	}
	if err := p.explainAfterStage(p.peek(0)); err != nil {
		return nil, err
	}
	p.stageDepth = outer
	if len(sides) == 1 {
		return sides[0], nil
	}
	return &lang.Fallback{Span: p.spanFrom(first), Sides: sides}, nil
}

func (p *parser) chain() (lang.Expr, *lang.Diagnostic) {
	var stages []lang.Expr
	for more := true; more; more = p.accept(tokSemicolon) && !p.endsChain() {
		stage, err := p.stage()
		if err != nil {
			return nil, err
		}
		stages = append(stages, stage)
	}
	if len(stages) == 1 {
		return stages[0], nil
	}
	return &lang.Chain{Span: stages[0].Where().Through(stages[len(stages)-1].Where()), Stages: stages}, nil
}

func (p *parser) endsChain() bool {
	k := p.peek(0).kind
	return k == tokEnd || k == tokDoubleBar || k.nesting() < 0 || p.startsEntry()
}

// amongStages reports whether the next token stands in a pipeline, and in no
// bracket of one of its expressions.
func (p *parser) amongStages() bool { return p.inPipeline && p.depth == p.stageDepth }

func (p *parser) startsEntry() bool {
	return p.amongStages() && p.peek(0).kind == tokInteger && p.peek(1).kind == tokArrow
}

func (p *parser) stage() (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	switch {
	case first.kind == tokOpenPipeline:
		return p.paren(p.take(), p.fallback)
	case first.kind == tokOpenBrace:
		return p.groupStage()
	case first.kind == tokAssert || first.kind == tokRuntime:
		return p.assert()
	case first.kind == tokPipeline && opensList(p.peek(1).kind):
		return p.stageCall()
	case p.endsChain() || first.kind == tokSemicolon:
		return nil, p.explainMissingStage(first)
	}
	stage := &lang.Stage{Relation: p.accept(tokNonfunc)}
	if p.peek(0).kind == tokPipeline && !opensList(p.peek(1).kind) {
		stage.Body = p.name(p.take())
	} else {
		var err *lang.Diagnostic
		if stage.Body, err = p.union(); err != nil {
			return nil, err
		}
	}
	stage.Span = p.spanFrom(first)
	return stage, nil
}

func (p *parser) assert() (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	runtime := p.accept(tokRuntime)
	if !p.accept(tokAssert) {
		return nil, p.expected("'assert'", p.peek(0)).WithHelp("to reject all text outside A, write runtime assert A")
	}
	language, err := p.union()
	if err != nil {
		return nil, err
	}
	return &lang.Assert{Span: p.spanFrom(first), Language: language, Runtime: runtime}, nil
}

func (p *parser) stageCall() (lang.Expr, *lang.Diagnostic) {
	name := p.take()
	call, err := p.call(name)
	if err != nil {
		return nil, err
	}
	stage := &lang.StageCall{Call: call}
	if open := p.peek(0); p.accept(tokOpenStages) {
		if err := p.enter(open); err != nil {
			return nil, err
		}
		for more := true; more; more = p.accept(tokComma) && p.peek(0).kind != tokCloseBracket {
			before, err := p.fallback()
			if err != nil {
				return nil, err
			}
			stage.Before = append(stage.Before, before)
		}
		if err := p.leave(open, tokCloseBracket); err != nil {
			return nil, err
		}
	}
	stage.Span = p.spanFrom(name)
	return stage, nil
}

func (p *parser) groupStage() (lang.Expr, *lang.Diagnostic) {
	open := p.take()
	if err := p.enter(open); err != nil {
		return nil, err
	}
	stage := &lang.GroupStage{}
	for more := true; more; more = p.peek(0).kind == tokInteger {
		entry, err := p.groupEntry()
		if err != nil {
			return nil, err
		}
		stage.Entries = append(stage.Entries, entry)
	}
	if next := p.peek(0); next.kind == tokComma {
		return nil, p.errorAt(next, "no comma stands between the entries for groups").WithHelp(entryHelp)
	}
	if err := p.leave(open, tokCloseBrace); err != nil {
		return nil, err
	}
	stage.Span = p.spanFrom(open)
	return stage, nil
}

func (p *parser) groupEntry() (entry lang.GroupEntry, err *lang.Diagnostic) {
	number := p.peek(0)
	if !p.accept(tokInteger) {
		return entry, p.expected("the number of a group", number).WithHelp("%s; to bracket stages, use @( and )", entryHelp)
	}
	if entry.Number, err = p.groupNumber(number); err != nil {
		return entry, err
	}
	if !p.accept(tokArrow) {
		return entry, p.expected("'->'", p.peek(0)).WithHelp(entryHelp)
	}
	if entry.Pipeline, err = p.fallback(); err != nil {
		return entry, err
	}
	entry.Span = p.spanFrom(number)
	return entry, nil
}
