package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/backend/internal/relation"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// shownResults is how many results a change keeps.
const shownResults = 8

// A Change is what a step or a stage made of a text.
type Change struct {
	Step
	Results   []string   // the first few, in shortlex order; none if it rejected the text
	More      bool       // there are others
	Depth     int        // how many stages it stands inside
	Rejection *Rejection // if a transducer or a two-way expression rejected the text
}

// derive notes the steps of rules that change an input, and all stages of a pipeline
// that it reaches. A stage comes after what stands inside it.
func (e *Explainer) derive(input string, note func(Change)) {
	r, symbols := e.runner, e.store.Alphabet.Split(input)
	rule, ok := r.function.(*bimachine.Rule)
	if !ok {
		e.deriveSets(symbols, note)
		return
	}
	steps, last := r.Steps(), symbols
	rule.Derive(nil, []byte(symbols), func(step, _ int, text []byte) {
		if string(text) != last {
			last = string(text)
			note(Change{Step: steps[step], Results: []string{r.alphabet.Spell(last)}})
		}
	})
}

// deriveSets is derive where a step or a stage may give several texts, or none.
func (e *Explainer) deriveSets(symbols string, note func(Change)) {
	mapper := relation.NewMapper(e.runner.store, e.runner.build)
	mapper.Observe = func(node model.Node, depth int, before, after *fst.Machine) {
		stage, isStage := node.(*model.Stage)
		if !isStage && mapper.Equal(before, after) {
			return
		}
		place, _ := model.PlaceOf(node)
		change := Change{Step: Step(place), Depth: depth}
		for result := range mapper.Shortlex(after).All {
			if change.More = len(change.Results) == shownResults; change.More {
				break
			}
			change.Results = append(change.Results, string(result.Text))
		}
		if isStage && len(change.Results) == 0 {
			change.Rejection = e.stageRejection(mapper, stage, before)
		}
		note(change)
	}
	mapper.Forward(e.runner.node, fst.Word(symbols))
}

// stageRejection says how far a stage got in a shortest of the texts that it rejected, if it can.
func (e *Explainer) stageRejection(mapper *image.Mapper, stage *model.Stage, texts *fst.Machine) *Rejection {
	reader := readerOf(stage.Body)
	if reader == nil {
		return nil
	}
	_, symbols := mapper.Store.Example(fst.Shortest(texts))
	symbols = fst.Without(symbols, fst.GroupByte)
	rejection, text := e.rejection(reader, symbols), e.store.Alphabet.Spell(symbols)
	if rejection.Found == "" && rejection.CanEnd {
		return nil
	}
	for other := range mapper.Shortlex(texts).All {
		if string(other.Text) != text {
			rejection.Among = quote.Quote(text)
			break
		}
	}
	return rejection
}
