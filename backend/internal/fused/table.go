package fused

import (
	"encoding/binary"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
)

// A state is a number from start on, or one of these verdicts.
type state = int32

const (
	undecided state = -1 - iota // a stage would have to hold back too much of this line
	broken                      // a table has outgrown its bounds, and is gone

	unknown state = 0
	start   state = 1
)

const (
	// mostCells bounds all tables of one cascade together, to 32 MB.
	mostCells = 1 << 21

	// mostStates is what a cell has room for.
	mostStates = 1<<16 - 1

	// cellSize bytes are copied at each step, of which the first are the output.
	cellSize, mostInCell = 16, 13

	// longestOutput bounds one step's, so that steps which multiply the text cannot fill the tables.
	longestOutput = 256
)

// A pool is what the tables of one cascade share.
type pool struct {
	store *fst.Store
	cells int // that may still be allocated
	delay int // the most bytes that a stage may hold back

	spare [][]byte // buffers for the text between two passes
}

func (p *pool) take() (buffer []byte) {
	if n := len(p.spare); n > 0 {
		buffer, p.spare = p.spare[n-1][:0], p.spare[:n-1]
	}
	return buffer
}

func (p *pool) give(buffer []byte) { p.spare = append(p.spare, buffer) }

// A source computes the steps of a sequential transducer. Its states are keys; the first is empty.
type source interface {
	// step appends what is written on a byte, and returns the next key, or else a verdict.
	step(dst []byte, key []int32, column byte) (out []byte, next []int32, verdict state)
}

// A table remembers a source's steps. It has a column for each byte, as long as the
// highest state that has met that byte, so rare bytes take little room.
type table struct {
	*pool
	source  source // nil once the table is dropped
	keys    intern.Table
	columns [256][]cell
	unusual map[[2]state]step // by state and byte: the steps that no cell can hold
	misses  int
	size    int
	written []byte
}

// A cell is a step: its output, the output's length, and in two bytes the next state.
type cell [cellSize]byte

func (c *cell) next() state { return state(binary.LittleEndian.Uint16(c[mostInCell+1:])) }

type step struct {
	next   state
	output []byte
}

func newTable(p *pool, s source) *table {
	t := &table{pool: p, source: s, unusual: map[[2]state]step{}}
	t.keys.Add()
	return t
}

// next returns the step from a state. Its output lasts until the next call.
func (t *table) next(q state, column byte) step {
	if cells := t.columns[column]; int(q) < len(cells) && cells[q].next() != unknown {
		return step{cells[q].next(), cells[q][:cells[q][mostInCell]]}
	}
	if s, ok := t.unusual[[2]state{q, state(column)}]; ok {
		return s
	}
	if t.source != nil {
		if s := t.compute(q, column); s.next != broken && s.next < mostStates && t.cells >= 0 {
			return s
		}
		t.drop()
	}
	return step{next: broken}
}

func (t *table) compute(q state, column byte) (s step) {
	t.misses++
	var key []int32
	t.written, key, s.next = t.source.step(t.written[:0], t.keys.Key(q-start), column)
	if s.output = t.written; len(s.output) > longestOutput {
		s = step{next: min(s.next, undecided)}
	}
	if s.next == unknown {
		id, fresh := t.keys.Add(key...)
		if s.next = id + start; fresh {
			t.spend(len(key) / 4)
		}
	}
	if s.next < 0 || len(s.output) > mostInCell {
		t.unusual[[2]state{q, state(column)}] = step{s.next, slices.Clone(s.output)}
		t.spend(4 + len(s.output)/cellSize)
		return s
	}
	if short := t.columns[column]; int(q) >= len(short) {
		t.columns[column] = make([]cell, 2*(q+1))
		t.spend(len(t.columns[column]) - copy(t.columns[column], short))
	}
	c := &t.columns[column][q]
	c[mostInCell] = byte(copy(c[:], s.output))
	binary.LittleEndian.PutUint16(c[mostInCell+1:], uint16(s.next))
	return s
}

func (t *table) spend(cells int) { t.size, t.cells = t.size+cells, t.cells-cells }

// drop frees the table. Its parent breaks in turn when it next needs it.
func (t *table) drop() {
	t.cells += t.size
	*t = table{pool: t.pool}
}

// works reports whether there is a table, and it has not been dropped.
func (t *table) works() bool { return t != nil && t.source != nil }
