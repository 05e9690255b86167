package checker

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// A Passage is a piece of a pipeline that text has come through, or been rejected by.
type Passage struct {
	lang.Span
	Node     model.Node
	Rejected bool
}

// Assertion returns an error unless all that can come along a way is in a language.
// It takes the texts outside the language back along the way: what is left at the
// start are the inputs that break the assertion.
func Assertion(l *ir.Lowering, assert *lang.Assert, language *fst.Machine, way []Passage) *lang.Diagnostic {
	for _, passage := range way {
		if model.TraitsOf(passage.Node).NotOneWay != nil {
			return lang.Errorf(lang.CodeNotOneWay, passage.Span, "%s is no one-way transducer, so nothing can be proved about what it gives", excerpt(passage, "this stage")).
				WithNote(assert.Span, "this needs the proof").
				WithHelp("write runtime assert to check each text as it comes")
		}
	}
	s, mapper := l.Store, image.New(l.Store)
	outside := s.Outside(language)
	stray := s.Inputs(outside)
	for _, passage := range slices.Backward(way) {
		if passage.Rejected {
			stray = fst.Expand(s.Compose(stray, mapper.Rejected(passage.Node)))
		} else {
			stray = mapper.Backward(passage.Node, stray)
		}
	}
	path := fst.Shortest(stray)
	if path == nil {
		return nil
	}
	input, _ := s.Example(path)
	arriving := fst.Word(input)
	for _, passage := range way {
		if passage.Rejected {
			arriving = fst.Expand(s.Compose(arriving, mapper.Rejected(passage.Node)))
		} else {
			arriving = mapper.Forward(passage.Node, arriving)
		}
	}
	_, output := s.Example(fst.Shortest(s.Compose(arriving, outside)))
	input, output = spell(s.Alphabet, input), spell(s.Alphabet, output)
	d := lang.Errorf(lang.CodeType, assert.Span, "the input %s arrives here as %s, which is not in %s", quote.Short(input), quote.Short(output), excerpt(assert.Language, "this language"))
	d.Witness = &lang.Witness{Input: input, Outputs: []string{output}}
	return d.WithHelp("mend the stages before it, or write runtime assert to reject such input")
}
