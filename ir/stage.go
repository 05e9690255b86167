package ir

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// longestSource is how many code points of a step's or a stage's text a built file keeps.
const longestSource = 72

// Stages are the built-in stages of pipelines, by name.
type Stages map[string]StageFunction

// A StageFunction gives the node for a call, or says what is wrong with it. It gets
// the node of an argument from operand, which returns nil after an error.
type StageFunction func(call *lang.StageCall, operand func(lang.Expr) model.Node) (model.Node, []*lang.Diagnostic)

// Place returns how a built file recalls a step or a stage of the named definition.
func Place(definition string, at lang.Span) model.Place {
	text := at.Excerpt()
	if len(text) > 64*longestSource {
		text = quote.Shorten(text, 8*longestSource)
	}
	return model.Place{Rule: definition, Line: at.From().Line, Source: quote.Shorten(strings.Join(strings.Fields(text), " "), longestSource)}
}

// Pipeline returns the pipeline of a body, unless that is beyond the limits.
func Pipeline(body model.Node) *model.Pipeline {
	p := model.NewPipeline(body)
	switch traits := model.TraitsOf(p); {
	case traits.Parts > model.MaxParts:
		panic(&fst.LimitError{Most: model.MaxParts, What: "stages and steps"})
	case traits.Depth >= model.MaxDepth:
		panic(&fst.LimitError{Most: model.MaxDepth / 4, What: "levels of pipelines inside one another"})
	}
	return p
}
