package standalone

// Two passes, for a machine that is not deterministic.
//
// Weights compare from the last gap to the first, so all that matters about a prefix
// is its live states, ranked. The first pass steps from one such subset to the next,
// and notes for each live state the arc by which its best path came. The second goes
// back from the end along those. Steps are kept in a table, which starts afresh when
// it is full. A symbol costs a lookup, or at worst a sort of the live states' arcs.

import (
	"cmp"
	"encoding/binary"
	"slices"
)

const (
	// mostCells bounds the table to some tens of megabytes.
	mostCells = 1 << 22

	// mostColumns keeps rows short where there are thousands of letters. Steps on later classes go in a map.
	mostColumns = 128

	// cellsPerEntry is about what an entry of a map weighs.
	cellsPerEntry = 4
)

type ranked struct {
	*machine
	budget int
	width  int32 // of a row: the end, and then the classes that have a column

	subsets []string         // for each row: its states and their ranks, best first
	rows    map[string]int32 // of each subset; the start's is the first
	cells   []cell
	others  map[[2]int32]cell // by row and column
	size    int               // of all those, in cells
	backs   []back
	stale   bool // some backs are left from before the table started afresh

	trail   []int32 // for each symbol of the input, where its backs begin
	readers []arc
	moves   []move
	reached []bool
	key     []byte
}

// A cell is a step. The zero value is one that is not known yet, since backs[0] is never used.
type cell struct{ row, backs int32 }

const rejected = -1

// A back is how the best path came to a member of a subset.
type back struct{ source, effect int32 }

type move struct {
	back
	to, weight, rank int32
}

func newRanked(m *machine, budget int) *ranked {
	e := &ranked{machine: m, budget: budget, width: 1 + min(m.classCount, mostColumns), backs: []back{{}}, reached: make([]bool, len(m.offsets))}
	e.forget()
	return e
}

func (e *ranked) forget() {
	e.subsets, e.rows, e.cells, e.others, e.size = nil, map[string]int32{}, e.cells[:0], map[[2]int32]cell{}, 0
	e.rowOf(appendMember(nil, startState, 0))
}

func appendMember(key []byte, state, rank int32) []byte {
	return binary.AppendVarint(binary.AppendVarint(key, int64(state)), int64(rank))
}

func (e *ranked) rowOf(key []byte) int32 {
	row, known := e.rows[string(key)]
	if !known {
		subset := string(key)
		row = int32(len(e.cells))
		e.rows[subset], e.subsets, e.cells = row, append(e.subsets, subset), append(e.cells, make([]cell, e.width)...)
		e.size += int(e.width) + cellsPerEntry + len(key)/4
	}
	return row
}

func (e *ranked) subset(row int32) string { return e.subsets[row/e.width] }

// known returns the step for a class, or the zero cell.
func (e *ranked) known(row, class int32) cell {
	if class < mostColumns {
		return e.cells[row+1+class]
	}
	return e.others[[2]int32{row, 1 + class}]
}

// refresh frees what only earlier inputs could refer to, and reports whether there was any.
func (e *ranked) refresh() (stale bool) {
	if stale = e.stale; stale {
		e.backs, e.stale = e.backs[:1], false
		e.forget()
	}
	return stale
}

func (e *ranked) apply(dst, input []byte) ([]byte, bool) {
	e.refresh()
	e.trail = slices.Grow(e.trail[:0], len(input))
	row, trail := int32(0), e.trail
	for i := 0; i < len(input); {
		class, next := e.common[input[i]], i+1
		if input[i] >= 0x80 {
			class, next = e.classAt(input, i)
		}
		c := e.known(row, class)
		if c.backs == 0 {
			x, _ := symbolAt(input, i)
			c = e.learn(row, 1+class, x)
		}
		if c.row == rejected {
			return dst, false
		}
		row, i, trail = c.row, next, append(trail, c.backs)
	}
	last := e.cells[row]
	if last.backs == 0 {
		last = e.learn(row, 0, endOfInput)
	}
	if last.row == rejected {
		return dst, false
	}
	return e.backward(dst, input, trail, e.backs[last.backs]), true
}

// backward writes the output from its end, and then turns it round.
func (e *ranked) backward(dst, input []byte, trail []int32, b back) []byte {
	out := e.appendReversed(dst, b.effect, nil)
	for i, end := len(trail)-1, len(input); i >= 0; i-- {
		start := symbolBefore(input, end)
		if b = e.backs[trail[i]+b.source]; b.effect == effectCopy && start == end-1 {
			out = append(out, input[start])
		} else if b.effect != effectNothing {
			out = e.appendReversed(out, b.effect, input[start:end])
		}
		end = start
	}
	slices.Reverse(out[len(dst):])
	return out
}

func (e *ranked) appendReversed(dst []byte, effect int32, read []byte) []byte {
	out := appendFilled(dst, e.outputs[effect], read)
	slices.Reverse(out[len(dst):])
	return out
}

// learn computes a step and keeps it. Of the other rows, only the start's is sure to stay valid.
func (e *ranked) learn(row, column int32, x rune) cell {
	e.key = append(e.key[:0], e.subset(row)...)
	if e.size > e.budget {
		e.forget()
		row, e.stale = e.rowOf(e.key), true
	}
	c := cell{rejected, int32(len(e.backs))}
	if e.key = e.step(e.key, x); len(e.key) > 0 {
		c.row = e.rowOf(e.key)
	}
	if e.size += len(e.backs) - int(c.backs); column < e.width {
		e.cells[row+column] = c
	} else {
		e.others[[2]int32{row, column}], e.size = c, e.size+cellsPerEntry
	}
	return c
}

// step overwrites a subset with the one after a symbol, and appends a back for each member of that.
func (e *ranked) step(subset []byte, x rune) []byte {
	e.moves = e.moves[:0]
	for members, source := (reader{subset}), int32(0); len(members.rest) > 0; source++ {
		state, rank := members.number(), members.number()
		e.readers = e.appendReaders(e.readers[:0], state, x)
		for _, a := range e.readers {
			e.moves = append(e.moves, move{back{source, a.effect}, a.to, e.weights[a.effect], rank})
		}
	}
	slices.SortFunc(e.moves, func(a, b move) int {
		switch {
		case a.weight != b.weight:
			return cmp.Compare(b.weight, a.weight)
		case a.rank != b.rank:
			return cmp.Compare(a.rank, b.rank)
		}
		return cmp.Compare(a.to, b.to)
	})
	subset = subset[:0]
	var last move
	rank := int32(0)
	for i, m := range e.moves {
		if e.reached[m.to] { // by a better path, or by a tied one, which in a function writes the same
			continue
		}
		if i > 0 && (m.weight != last.weight || m.rank != last.rank) {
			rank++
		}
		e.reached[m.to], last = true, m
		subset, e.backs = appendMember(subset, m.to, rank), append(e.backs, m.back)
	}
	for _, m := range e.moves {
		e.reached[m.to] = false
	}
	return subset
}
