package bimachine

import (
	"github.com/solomonoff-lang/sol/backend/internal/fused"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
)

// mostFusedStates is the size up to which a step may be fused with its neighbours. A
// larger one is a word list, which would hold back whole words, and runs better alone.
const mostFusedStates = 500

// A Rule is the engine of a rule that is a function.
type Rule struct {
	// Observe, unless it is nil, is what Apply gives to Derive.
	Observe func(step, fired int, text []byte)

	steps   []*step
	fused   *fused.Cascade
	buffers [2][]byte
}

// New returns the engine of a rule. The store must be the caller's own.
func New(s *fst.Store, rule *model.Rule, tuning engine.Tuning, build engine.Builder) *Rule {
	r, engines, shared := &Rule{}, map[*model.Step]*step{}, new(lists)
	var stages []fused.Stage
	for _, m := range rule.Steps {
		if engines[m] == nil {
			engines[m] = newStep(s, m, shared, tuning, build)
		}
		stage := fused.Stage{Batcher: engines[m]}
		if states, _ := m.Size(); states <= mostFusedStates && rewrite.OneWay(m) {
			stage.Graph = func(s *fst.Store) fst.Graph { return rewrite.Graph(s, m) }
		}
		r.steps, stages = append(r.steps, engines[m]), append(stages, stage)
	}
	r.fused = fused.New(s, stages, tuning)
	return r
}

// Apply implements [engine.Function].
func (r *Rule) Apply(dst, input []byte) ([]byte, bool) {
	if r.Observe != nil {
		return r.Derive(dst, input, r.Observe), true
	}
	return r.fused.Apply(dst, input)
}

// Batcher returns what runs many texts at once, or nil while steps are observed.
func (r *Rule) Batcher() engine.Batcher {
	if r.Observe != nil {
		return nil
	}
	return r.fused
}

// Derive appends the result for an input. It calls observe for each step that
// fires, with how often it did and the text after it.
func (r *Rule) Derive(dst, input []byte, observe func(step, fired int, text []byte)) []byte {
	text, free := input, 0
	for i, e := range r.steps {
		out, fired := e.apply(r.buffers[free][:0], text)
		if r.buffers[free] = out; fired > 0 {
			text, free = out, 1-free
			observe(i, fired, text)
		}
	}
	return append(dst, text...)
}
