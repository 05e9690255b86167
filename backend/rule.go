package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/backend/internal/relation"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Step is one step of a rule, or one stage of a pipeline, as it was written.
type Step struct {
	Rule   string // the rule or the pipeline that it stands in
	Line   int
	Source string // on one line, and shortened if it is long
}

// A Change is what a step or a stage made of a text.
type Change struct {
	Step
	Results []string // the first few, in shortlex order; none if it rejected the text
	More    bool     // there are others
	Depth   int      // how many stages it stands inside
}

// shownResults is how many results a change keeps.
const shownResults = 8

// Steps returns the steps of a rule in order, and nil for any other definition.
func (r *Runner) Steps() []Step {
	var steps []Step
	if rule, ok := r.node.(*model.Rule); ok {
		for _, s := range rule.Steps {
			steps = append(steps, Step(s.Place))
		}
	}
	return steps
}

// Derive returns the steps of rules that change an input, and all stages of a pipeline
// that it reaches. A stage comes after what stands inside it.
func (r *Runner) Derive(input []byte) (changes []Change) {
	if r.trees != nil {
		return nil
	}
	defer r.catchLimit(new(bool))
	rule, ok := r.function.(*bimachine.Rule)
	if !ok {
		r.deriveSets(r.splitter.Split(input), &changes)
		return changes
	}
	input = r.splitter.Split(input)
	steps, last := r.Steps(), string(input)
	rule.Derive(nil, input, func(step, _ int, text []byte) {
		if string(text) != last {
			last = string(text)
			changes = append(changes, Change{Step: steps[step], Results: []string{r.alphabet.Spell(last)}})
		}
	})
	return changes
}

func (r *Runner) deriveSets(input []byte, changes *[]Change) {
	mapper := relation.NewMapper(r.store, r.build)
	mapper.Observe = func(place model.Place, isStep bool, depth int, before, after *fst.Machine) {
		if isStep && mapper.Equal(before, after) {
			return
		}
		change := Change{Step: Step(place), Depth: depth}
		for result := range mapper.Shortlex(after).All {
			if change.More = len(change.Results) == shownResults; change.More {
				break
			}
			change.Results = append(change.Results, string(result.Text))
		}
		*changes = append(*changes, change)
	}
	mapper.Forward(r.node, fst.Word(string(input)))
}

// CountInto makes Apply add to fired[i] the insertions and replacements that
// Steps()[i] makes. Counting is slower than plain running.
func (r *Runner) CountInto(fired []int) {
	if rule, ok := r.function.(*bimachine.Rule); ok {
		rule.Observe = func(step, times int, _ []byte) { fired[step] += times }
	}
}
