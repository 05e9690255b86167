package bimachine

import (
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Rule is the engine of a rule that is a function.
type Rule struct {
	// Observe, unless it is nil, is what Apply gives to Derive.
	Observe func(step, fired int, text []byte)

	steps   []*step
	buffers [2][]byte
}

// New returns the engine of a rule. The store must be the caller's own.
func New(s *fst.Store, rule *model.Rule, tuning engine.Tuning, build engine.Builder) *Rule {
	r, engines := &Rule{}, map[*model.Step]*step{}
	for _, m := range rule.Steps {
		if engines[m] == nil {
			engines[m] = newStep(s, m, tuning, build)
		}
		r.steps = append(r.steps, engines[m])
	}
	return r
}

// Apply implements [engine.Function].
func (r *Rule) Apply(dst, input []byte) ([]byte, bool) { return r.Derive(dst, input, r.Observe), true }

// Derive appends the result for an input. Unless observe is nil, it calls that for
// each step that fires, with how often it did and the text after it.
func (r *Rule) Derive(dst, input []byte, observe func(step, fired int, text []byte)) []byte {
	text, free := input, 0
	for i, e := range r.steps {
		out, fired := e.apply(r.buffers[free][:0], text)
		if r.buffers[free] = out; fired == 0 {
			continue
		}
		if text, free = out, 1-free; observe != nil {
			observe(i, fired, text)
		}
	}
	return append(dst, text...)
}
