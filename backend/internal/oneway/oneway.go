// Package oneway runs one-way transducers that are functions, in time linear in the input.
package oneway

import (
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// New returns the fastest engine for a transducer. The store must be the caller's own.
func New(s *fst.Store, t *model.Transducer, tuning engine.Tuning) engine.Function {
	if t.Deterministic && !tuning.TwoPasses {
		return newSequential(s, t.Machine, tuning)
	}
	return newRanked(s, t.Machine, tuning)
}
