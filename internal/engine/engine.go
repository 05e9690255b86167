// Package engine is what the backend's engines have in common.
package engine

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Function is an engine for something that has at most one output. It is for one goroutine.
type Function interface {
	// Apply appends the output for an input, both as encoded symbols. If the input
	// is rejected it returns dst as it was.
	Apply(dst, input []byte) (out []byte, accepted bool)
}

// A Tuning forces engines onto paths that small grammars and short inputs would
// never take, so that one corpus of cases can test them all. Users get the zero value.
type Tuning struct {
	TwoPasses bool // even for a deterministic machine; and a walk sweeps anew for each placement of a pebble
	Fuse      bool // from the first byte on
	Lattices  bool // even for an input with few results
	MostCells int  // in any table, if it is not 0
}

// Tunings returns tunings that together force every path.
func Tunings() []Tuning {
	return []Tuning{{MostCells: 1}, {TwoPasses: true}, {TwoPasses: true, MostCells: 1}, {TwoPasses: true, MostCells: 40}, {Fuse: true, Lattices: true}, {Fuse: true, MostCells: 300}}
}

// Cells returns the size of a table that usually has that many cells.
func (t Tuning) Cells(usual int) int {
	if t.MostCells > 0 {
		return t.MostCells
	}
	return usual
}

// A Builder returns the engine of a node that stands inside another.
type Builder func(model.Node) Function

// MostOutput bounds the result for one input, in bytes. Steps that each double
// their text would otherwise run until the memory ends.
const MostOutput = 1 << 29

// CheckOutput stops an engine, as any other limit does, if a result grows too long.
func CheckOutput(bytes int) {
	if bytes > MostOutput {
		panic(&fst.LimitError{Most: MostOutput, What: "bytes of output"})
	}
}

// Separator ends each text of a batch. It is part of no symbol, so no function can write it.
const Separator = 0xFC

// A Batcher is a function that accepts every input, and is faster on many at once.
type Batcher interface {
	// ApplyBatch appends the outputs for some texts. Each, and each output, ends with a Separator.
	ApplyBatch(dst, texts []byte) []byte
}

// A Relation is an engine that is no one-way transducer, and may have several outputs.
type Relation interface {
	// Lattice returns a machine of a store, without weights, whose outputs are those for an input.
	Lattice(s *fst.Store, input []byte) *fst.Machine
}
