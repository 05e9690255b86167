package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Step is one step of a rule, or one stage of a pipeline, as it was written.
type Step struct {
	Rule   string // the rule or the pipeline that it stands in
	Line   int
	Source string // on one line, and shortened if it is long
}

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

// CountInto makes Apply add to fired[i] the insertions and replacements that
// Steps()[i] makes. Counting is slower than plain running.
func (r *Runner) CountInto(fired []int) {
	if rule, ok := r.function.(*bimachine.Rule); ok {
		rule.Observe = func(step, times int, _ []byte) { fired[step] += times }
	}
}
