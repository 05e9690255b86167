package fused

import (
	"bytes"
	"slices"

	"github.com/solomonoff-lang/sol/internal/engine"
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
	mostCells = 1 << 22

	// chunk is how many bytes of output are copied at once, whether they are needed or not.
	chunk = 16

	lengthBits = 8
)

// A pool is what the tables of one cascade share.
type pool struct {
	store *fst.Store
	cells int // that may still be allocated
	delay int // the most bytes that a stage may hold back

	text    []byte // all outputs, with a chunk of room after the last
	outputs map[string]output
	spare   [][]byte // buffers for the text between two passes
}

func (p *pool) take() (buffer []byte) {
	if n := len(p.spare); n > 0 {
		buffer, p.spare = p.spare[n-1][:0], p.spare[:n-1]
	}
	return buffer
}

func (p *pool) give(buffer []byte) { p.spare = append(p.spare, buffer) }

// An output is an offset in the pool's text, above lengthBits of length.
type output uint32

func (p *pool) intern(text []byte) (output, bool) {
	o, ok := p.outputs[string(text)]
	if ok || len(text) >= 1<<lengthBits || len(p.text) >= 1<<(32-lengthBits) {
		return o, ok
	}
	if p.outputs == nil {
		p.outputs = map[string]output{}
	}
	o = output(len(p.text)<<lengthBits | len(text))
	p.text, p.outputs[string(text)] = slices.Grow(append(p.text, text...), chunk), o
	return o, true
}

func (p *pool) spell(o output) []byte { return p.text[o>>lengthBits:][:uint8(o)] }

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
	misses  int
	size    int
	written []byte
}

type cell struct {
	next   state
	output output
}

func newTable(p *pool, s source) *table {
	t := &table{pool: p, source: s}
	t.keys.Add()
	return t
}

// run appends the outputs for as many texts as it can, and returns how many bytes those are.
func (t *table) run(dst, texts []byte, mostMisses int) (out []byte, done int) {
	out, q, i := dst, start, 0
	for i < len(texts) {
		out = slices.Grow(out, len(texts)-i+chunk)
		var read, written int
		read, written, q = follow(&t.columns, t.text[:cap(t.text)], texts[i:], out[len(out):cap(out)], q)
		if out, i = out[:len(out)+written], i+read; i == len(texts) {
			break
		}
		c := t.next(q, texts[i])
		if c.next < 0 || t.misses > mostMisses {
			return out[:len(dst)+bytes.LastIndexByte(out[len(dst):], engine.Separator)+1], bytes.LastIndexByte(texts[:i], engine.Separator) + 1
		}
		out, q, i = append(out, t.spell(c.output)...), c.next, i+1
		engine.CheckOutput(len(out))
	}
	return out, i
}

// follow takes known steps with short outputs, while out has room. It is apart so
// that all it needs stays in registers.
func follow(columns *[256][]cell, outputs, texts, out []byte, q state) (read, written int, _ state) {
	for i, b := range texts {
		cells := columns[b]
		if uint(q) >= uint(len(cells)) {
			return i, written, q
		}
		c := cells[q]
		from, length := int(c.output>>lengthBits), int(uint8(c.output))
		if c.next <= unknown || length > chunk || written+chunk > len(out) {
			return i, written, q
		}
		*(*[chunk]byte)(out[written : written+chunk]) = [chunk]byte(outputs[from : from+chunk])
		q, written = c.next, written+length
	}
	return len(texts), written, q
}

// next returns the step from a state.
func (t *table) next(q state, column byte) cell {
	if cells := t.columns[column]; int(q) < len(cells) && cells[q].next != unknown {
		return cells[q]
	}
	return t.compute(q, column)
}

func (t *table) compute(q state, column byte) cell {
	if t.source == nil {
		return cell{next: broken}
	}
	t.misses++
	var (
		c   cell
		key []int32
		ok  bool
	)
	t.written, key, c.next = t.source.step(t.written[:0], t.keys.Key(q-start), column)
	if c.output, ok = t.intern(t.written); !ok && c.next != broken {
		c.next = undecided
	}
	cost := 0
	if c.next == unknown {
		id, fresh := t.keys.Add(key...)
		if c.next = id + start; fresh {
			cost += len(key)
		}
	}
	if short := t.columns[column]; int(q) >= len(short) {
		t.columns[column] = make([]cell, 2*int(q)+chunk)
		cost += len(t.columns[column]) - copy(t.columns[column], short)
	}
	t.columns[column][q] = c
	t.size, t.cells = t.size+cost, t.cells-cost
	if c.next == broken || t.cells < 0 {
		t.drop()
		return cell{next: broken}
	}
	return c
}

// drop frees the table. Its parent breaks in turn when it next needs it.
func (t *table) drop() {
	t.cells += t.size
	*t = table{pool: t.pool}
}

// A pair is two tables in a row. Its key is their two states.
type pair struct {
	first, then *table
	key         [2]state
}

func (p *pair) step(dst []byte, key []int32, column byte) ([]byte, []int32, state) {
	if p.key = [2]state{start, start}; len(key) > 0 {
		p.key = [2]state(key)
	}
	first := p.first.next(p.key[0], column)
	if first.next < 0 {
		return dst, nil, first.next
	}
	between, q := p.first.spell(first.output), p.key[1]
	for i := 0; q > 0 && i < len(between); i++ {
		c := p.then.next(q, between[i])
		dst, q = append(dst, p.then.spell(c.output)...), c.next
	}
	if q < 0 {
		return dst, nil, q
	}
	if p.key = [2]state{first.next, q}; p.key == [2]state{start, start} {
		return dst, nil, unknown
	}
	return dst, p.key[:], unknown
}
