package oneway

// Two passes.
//
// Which path wins may depend on the last symbol. So the first pass goes forward
// over ordered subsets and notes, for each symbol, a list of back-pointers: for every
// live state, the arc by which its best path came. The second goes back from the end
// along one of them, and writes the output in reverse.
//
// A step between subsets is computed when the input first takes it, and kept in a
// table. Once that is full, steps outside it are computed each time, which is
// Solomonoff's sparse evaluation; a table that stops earning its keep is started afresh.
// A symbol costs a lookup, or at worst a sort of the live states' arcs.
//
// Back-pointers for a whole long line could fill the memory. The line is therefore
// cut into stretches, of which only the first subset is kept, and the second pass
// repeats the first for each stretch but the last.

import (
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// mostCells bounds the table, and the back-pointers of a stretch, to some tens of megabytes.
	mostCells = 1 << 22

	// patience is how many misses for each cell of a full table it takes to
	// discard it, so that filling it again is a small part of the work.
	patience = 8

	// recentBits sizes the short cut to steps without a column, to fit the processor's cache.
	recentBits = 15

	// unbounded is the budget for a stretch that is known to fit.
	unbounded = 1 << 30

	// Rows of the table that stand for no subset.
	unlisted, rejected = 0, -1
)

type ranked struct {
	store   *fst.Store
	stepper *fst.Stepper
	classes *fst.Classes
	columns int32 // classes with a cell of their own
	width   int32 // of a row: those, one for all others that stays unlisted, and the end
	budget  int

	subsets intern.Table // the subset n has row n+1; row 0 stays empty, and so always misses
	cells   []cell
	others  map[[2]int32]cell // by row and class, for classes without a column
	recent  []recentCell      // some of the others, by a hash
	backs   []back
	listed  int // how many backs belong to cells; the rest are the current stretch's
	misses  int // since the table was full

	loose    fst.Subset // the current subset, while it is unlisted
	trail    []int32    // for each symbol of the stretch, where its backs begin
	restarts []restart
}

// A cell is a step: the offset of the row that it leads to, and its back-pointers.
type cell struct{ row, backs int32 }

type recentCell struct {
	key [2]int32
	cell
}

// A back is how the best path came to a member of a subset.
type back struct {
	source int32
	effect fst.Effect
}

// A restart is the beginning of a stretch.
type restart struct {
	at     int
	subset fst.Subset
}

func newRanked(s *fst.Store, m *fst.Machine, tuning engine.Tuning) *ranked {
	e := &ranked{store: s, stepper: fst.NewStepper(s, m, true), classes: fst.NewClasses(s, m), budget: tuning.Cells(mostCells)}
	e.columns, e.others = e.classes.Columns(int(m.Len()), e.budget), map[[2]int32]cell{}
	if e.width = e.columns + 2; e.columns < e.classes.Count {
		e.recent = make([]recentCell, 1<<recentBits)
	}
	e.reset()
	return e
}

func (e *ranked) reset() {
	e.subsets.Reset()
	clear(e.others)
	clear(e.recent)
	e.subsets.Add(fst.Start)
	e.cells, e.listed, e.misses = append(e.cells[:0], make([]cell, 2*e.width)...), 0, 0
}

func (e *ranked) Apply(dst, input []byte) ([]byte, bool) {
	if e.misses > patience*e.budget {
		e.reset()
	}
	e.restarts = e.restarts[:0]
	row, at := e.forward(e.width, input, 0, e.budget)
	for row != rejected && at < len(input) {
		e.restarts = append(e.restarts, restart{at, slices.Clone(e.subsetOf(row))})
		row, at = e.forward(row, input, at, e.budget)
	}
	if row == rejected {
		return dst, false
	}
	last := e.cells[row+e.width-1]
	if last.row == unlisted {
		last = e.step(row, e.width-1, fst.End)
	}
	if last.row == rejected {
		return dst, false
	}

	end := e.backs[last.backs]
	out, member := e.backward(e.appendReversed(dst, end.effect, nil), input, end.source)
	for i := len(e.restarts) - 1; i >= 0; i-- {
		before, from := input[:e.restarts[i].at], restart{0, fst.Subset{fst.Start}}
		if i > 0 {
			from = e.restarts[i-1]
		}
		e.forward(e.rowOf(from.subset), before, from.at, unbounded)
		out, member = e.backward(out, before, member)
	}
	slices.Reverse(out[len(dst):])
	return out, true
}

// forward reads one stretch, and returns where it ends and the row there.
func (e *ranked) forward(row int32, input []byte, at, budget int) (int32, int) {
	e.backs = e.backs[:e.listed]
	stop := at + min(len(input)-at, budget+1)
	e.trail = slices.Grow(e.trail[:0], stop-at)
	trail, cells, columns := e.trail, e.cells, e.columns
	for at < stop {
		class, next := int32(0), at+1
		if b := input[at]; b < utf8.RuneSelf {
			class = e.classes.ASCII[b]
		} else {
			class, next = e.classes.At(input, at)
		}
		c := cells[row+min(class, columns)]
		if c.row <= unlisted {
			if class >= columns {
				c = e.other(row, class)
			}
			if x, _ := symbol.At(input, at); c.row == unlisted {
				c = e.step(row, class, x)
				cells = e.cells
			}
			if c.row == rejected {
				return rejected, at
			}
			if len(e.backs)-e.listed > budget {
				stop = next
			}
		}
		row, at, trail = c.row, next, append(trail, c.backs)
	}
	e.trail = trail
	return row, at
}

// other returns the cell for a class that has no column.
func (e *ranked) other(row, class int32) cell {
	const goldenRatio = 0x9E3779B1
	key, recent := [2]int32{row, class}, &e.recent[(uint32(row)*goldenRatio>>(32-recentBits)+uint32(class))%(1<<recentBits)]
	if recent.key != key || recent.row == unlisted {
		*recent = recentCell{key, e.others[key]}
	}
	return recent.cell
}

// backward follows the trail of the stretch that ends where input does, from a
// member of its last subset, and returns the member of its first.
func (e *ranked) backward(out, input []byte, member int32) ([]byte, int32) {
	at, backs := len(input), e.backs
	for _, first := range slices.Backward(e.trail) {
		b, end := backs[first+member], at
		at = symbol.Start(input, at-1)
		switch member = b.source; b.effect {
		case fst.Nothing:
		case fst.Copy:
			for ; end > at; end-- {
				out = append(out, input[end-1])
			}
		default:
			out = e.appendReversed(out, b.effect, input[at:end])
		}
	}
	return out, member
}

func (e *ranked) appendReversed(out []byte, effect fst.Effect, read []byte) []byte {
	start := len(out)
	out = fst.AppendFilled(out, e.store.Output(effect), read)
	slices.Reverse(out[start:])
	return out
}

// step computes a cell, and keeps it if the table has room.
func (e *ranked) step(row, class int32, x fst.Label) cell {
	next, moves := e.stepper.Step(e.subsetOf(row), x)
	keep := row != unlisted && !e.full()
	c := cell{rejected, int32(len(e.backs))}
	if len(next) > 0 {
		c.row = e.rowOf(next)
	}
	for i, m := range moves {
		if i == 0 || m.Target != moves[i-1].Target { // tied paths of a function write the same in the end
			e.backs = append(e.backs, back{m.Source, e.simplified(m.Effect)})
		}
	}
	switch {
	case !keep:
		e.misses++
	case class < e.columns || x == fst.End:
		e.cells[row+class], e.listed = c, len(e.backs)
	default:
		e.others[[2]int32{row, class}], e.listed = c, len(e.backs)
	}
	return c
}

// simplified lets the second pass take its short cuts for effects that differ only in weight.
func (e *ranked) simplified(effect fst.Effect) fst.Effect {
	switch e.store.Output(effect) {
	case "":
		return fst.Nothing
	case fst.CopyText:
		return fst.Copy
	}
	return effect
}

func (e *ranked) full() bool {
	const cellsPerEntry = 4
	return len(e.cells)+cellsPerEntry*len(e.others)+e.listed+e.subsets.Words() > e.budget
}

func (e *ranked) subsetOf(row int32) fst.Subset {
	if row == unlisted {
		return e.loose
	}
	return e.subsets.Key(row/e.width - 1)
}

// rowOf returns a subset's row, which it makes if there is room.
func (e *ranked) rowOf(subset fst.Subset) int32 {
	id, known := e.subsets.Find(subset)
	if !known && e.full() {
		e.loose = append(e.loose[:0], subset...)
		return unlisted
	}
	if !known {
		id, _ = e.subsets.Add(subset...)
		e.cells = append(e.cells, make([]cell, e.width)...)
	}
	return (id + 1) * e.width
}
