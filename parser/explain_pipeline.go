package parser

import "github.com/solomonoff-lang/sol/lang"

// This file words the errors in pipelines, where most slips are a wrong or
// missing separator, and those for a pipeline that lacks its "@".

const (
	stagesHelp = "write ; between stages that run in order, or || before one to try if the other rejects"
	entryHelp  = "each group has its number, an arrow and its stages: {1 -> f ; g  2 -> h}"
)

// explainMissingStage reports the token that stands where a stage must begin.
func (p *parser) explainMissingStage(t token) *lang.Diagnostic {
	err := p.expected("a stage", t)
	switch last := p.previous(); last.kind {
	case tokSemicolon, tokDoubleBar:
		return err.WithHelp("remove the extra %s", p.textOf(last))
	case tokArrow:
		return err.WithHelp(entryHelp)
	}
	return err.WithHelp("a pipeline is one or more stages: @main = f ; g")
}

// explainAfterStage reports a token after a stage that would go on with the
// pipeline, were it not for a slip. It returns nil for any other.
func (p *parser) explainAfterStage(t token) *lang.Diagnostic {
	switch k := t.kind; {
	case p.startsEntry():
		return nil
	case k == tokBar:
		return p.explainSingleBar(t)
	case k == tokStar || k == tokPlus || k == tokQuestion || p.startsCount(0):
		return lang.Errorf(lang.CodeKind, p.spanOf(t), "only an expression can be repeated, and this stage is none").
			WithHelp("to run a stage again, write it again after a ;")
	case k == tokOpenStages:
		return p.errorAt(t, "'&[' can follow only the call of a built-in stage").
			WithHelp("write @extractGroup!('1')&[g], or run g first: g ; …")
	case startsAtom(k) || k == tokInteger || k == tokOpenPipeline || k == tokOpenBrace ||
		k == tokAssert || k == tokRuntime || k == tokNonfunc:
		return p.errorAt(t, "a ';' is missing before this stage").WithHelp(stagesHelp)
	}
	return nil
}

func (p *parser) explainSingleBar(bar token) *lang.Diagnostic {
	return p.errorAt(bar, "one | joins expressions, not stages").
		WithHelp("write || to take the first side that accepts, or ; to feed one stage to the next")
}

// explainExtraInPipeline is [parser.explainExtra] for the tokens that mean something
// else in a pipeline. It returns nil for any other.
func (p *parser) explainExtraInPipeline(t token) *lang.Diagnostic {
	switch t.kind {
	case tokSemicolon, tokDoubleBar:
		return p.errorAt(t, "%s cannot stand inside the brackets of an expression", p.describe(t)).
			WithHelp("close the bracket before it; to bracket stages, use @( and )")
	case tokComma:
		if p.amongStages() {
			return p.errorAt(t, "a comma does not join stages").WithHelp(stagesHelp)
		}
	case tokArrow, tokInteger:
		return p.errorAt(t, "an arrow stands in a pipeline only between braces").
			WithHelp("%s; a rewrite rule is defined above, and named here", entryHelp)
	case tokAssert, tokRuntime, tokNonfunc, tokOpenPipeline:
		return p.errorAt(t, "%s can only begin a stage", p.describe(t)).WithHelp("%s; to bracket stages, use @( and )", stagesHelp)
	}
	return nil
}

// separatorHelp says what to do about a ";" or "||" outside rules and pipelines.
func (p *parser) separatorHelp(t token) string {
	const unmarked = "; if these are the stages of a pipeline, begin its name with @"
	switch {
	case t.kind == tokDoubleBar:
		return "alternatives are separated by one |" + unmarked
	case p.peek(1).kind != tokEnd:
		return "remove it" + unmarked
	}
	return "remove it: a statement ends where the next begins"
}
