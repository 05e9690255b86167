package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Step is one step of a rule, as it was written.
type Step struct {
	Rule   string // the rule that it stands in
	Line   int
	Source string // on one line, and shortened if it is long
}

// A Change is what a step made of a text.
type Change struct {
	Step
	Result string
}

// Steps returns the steps of a rule in order, and nil for any other definition.
func (r *Runner) Steps() []Step {
	var steps []Step
	if rule, ok := r.node.(*model.Rule); ok {
		for _, s := range rule.Steps {
			steps = append(steps, Step{s.Rule, s.Line, s.Source})
		}
	}
	return steps
}

// Derive returns the steps of a rule that change an input, each with its result.
func (r *Runner) Derive(input []byte) (changes []Change) {
	rule, ok := r.function.(*bimachine.Rule)
	if !ok {
		return nil
	}
	defer r.catchLimit(new(bool))
	input = r.splitter.Split(input)
	steps, last := r.Steps(), string(input)
	rule.Derive(nil, input, func(step, _ int, text []byte) {
		if string(text) != last {
			last = string(text)
			changes = append(changes, Change{steps[step], r.alphabet.Spell(last)})
		}
	})
	return changes
}

// CountInto makes Apply add to fired[i] the insertions and replacements that
// Steps()[i] makes. Counting is slower than plain running.
func (r *Runner) CountInto(fired []int) {
	if rule, ok := r.function.(*bimachine.Rule); ok {
		rule.Observe = func(step, times int, _ []byte) { fired[step] += times }
	}
}
