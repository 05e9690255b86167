package backend

import (
	"fmt"
	"iter"

	"github.com/solomonoff-lang/sol/backend/internal/relation"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// A direction is an index into a runner's engines of relations.
type direction int

const (
	forward direction = iota
	backward
)

// Relation reports whether the definition may have several outputs for an input.
func (r *Runner) Relation() bool { return r.traits.Relation }

// Invertible returns nil if [Runner.Inputs] works, and else an error that wraps
// [ErrNotInvertible] and says why.
func (r *Runner) Invertible() error {
	obstacle := r.traits.NotInvertible
	if obstacle == nil {
		return nil
	}
	if place, ok := model.PlaceOf(obstacle); ok {
		return fmt.Errorf("%w: line %d of %s does more than replace text from left to right: %s", ErrNotInvertible, place.Line, place.Rule, quote.Printable(place.Source))
	}
	return fmt.Errorf("%w: its kind is %q, and only what replaces text from left to right can", ErrNotInvertible, obstacle.Kind())
}

// Outputs yields all outputs for an input, which must be valid UTF-8: fewer code
// points first, then by code point, and each once. They are computed as they are asked
// for, and each lasts until the next. Afterwards, [Runner.Err] tells whether a limit
// cut them short. The runner serves one such stream at a time.
func (r *Runner) Outputs(input []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) { r.enumerate(forward, input, yield) }
}

// Inputs yields all inputs that have an output, as [Runner.Outputs] does. They may be endless.
func (r *Runner) Inputs(output []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) { r.enumerate(backward, output, yield) }
}

func (r *Runner) enumerate(d direction, text []byte, yield func([]byte) bool) {
	if r.err = nil; d == backward && r.traits.NotInvertible != nil {
		r.err = r.Invertible()
		return
	}
	if d == forward && !r.traits.Relation {
		var ok bool
		if r.output, ok = r.Apply(r.output[:0], text); ok {
			yield(r.output)
		}
		return
	}
	defer r.catchLimit(new(bool))
	e := r.takeEngine(d)
	e.Start(r.splitter.Split(text))
	for result, ok := e.Next(); ok && yield(result); result, ok = e.Next() {
	}
	r.relations[d] = e
}

// takeEngine returns the engine for a direction. The caller puts it back, unless it meets a limit.
func (r *Runner) takeEngine(d direction) *relation.Engine {
	e := r.relations[d]
	if r.relations[d] = nil; e == nil || e.Spent() {
		e = relation.New(r.store, r.node, d == backward, r.tuning, r.build)
	}
	return e
}
