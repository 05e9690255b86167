package fused

import (
	"bytes"
	"slices"

	"github.com/solomonoff-lang/sol/internal/engine"
)

// worthTwoLanes is the length from which a batch is run as two halves side by side.
// Each lookup waits for the one before it, so one lane leaves the processor half idle.
const worthTwoLanes = 256

// A lane is some texts on their way through a table.
type lane struct {
	texts, out []byte // what is left to read, and what has been written
	at         state
}

// run appends the outputs for as many texts as it can, and returns how many bytes those are.
func (t *table) run(dst, texts []byte, mostMisses int) (out []byte, done int) {
	a, ok := lane{texts, dst, start}, true
	if len(texts) >= worthTwoLanes {
		half := len(texts)/2 + bytes.IndexByte(texts[len(texts)/2:], engine.Separator) + 1
		b := lane{texts[half:], t.take(), start}
		for a.texts = texts[:half]; len(a.texts) > 0 && len(b.texts) > 0 && t.step(&a, mostMisses) && t.step(&b, mostMisses); {
			followBoth(&t.columns, &a, &b)
		}
		if ok = t.finish(&a, mostMisses); ok {
			a = lane{b.texts, append(a.out, b.out...), b.at}
		} else {
			texts = texts[:half]
		}
		t.give(b.out)
	}
	if ok && t.finish(&a, mostMisses) {
		return a.out, len(texts)
	}
	read, written := texts[:len(texts)-len(a.texts)], a.out[len(dst):]
	return a.out[:len(dst)+bytes.LastIndexByte(written, engine.Separator)+1], bytes.LastIndexByte(read, engine.Separator) + 1
}

func (t *table) finish(l *lane, mostMisses int) bool {
	for len(l.texts) > 0 {
		if !t.step(l, mostMisses) {
			return false
		}
		follow(&t.columns, l)
	}
	return true
}

// step takes one step of any kind, and makes room for more.
func (t *table) step(l *lane, mostMisses int) bool {
	s := t.next(l.at, l.texts[0])
	if s.next < 0 || t.misses > mostMisses {
		return false
	}
	engine.CheckOutput(len(l.out))
	*l = lane{l.texts[1:], slices.Grow(append(l.out, s.output...), len(l.texts)+cellSize), s.next}
	return true
}

// follow takes the steps that are in cells, while the lane has room.
func follow(columns *[256][]cell, l *lane) {
	texts, out, n, q, i := l.texts, l.out[:cap(l.out)], len(l.out), l.at, 0
	for ; i < len(texts); i++ {
		cells := columns[texts[i]]
		if uint(q) >= uint(len(cells)) || n+cellSize > len(out) || cells[q].next() == unknown {
			break
		}
		q, n = cells[q].write(out, n)
	}
	*l = lane{texts[i:], out[:n], q}
}

// followBoth is follow for two lanes, until either stops.
func followBoth(columns *[256][]cell, a, b *lane) {
	length := min(len(a.texts), len(b.texts))
	textsA, outA, nA, qA := a.texts[:length], a.out[:cap(a.out)], len(a.out), a.at
	textsB, outB, nB, qB := b.texts[:length], b.out[:cap(b.out)], len(b.out), b.at
	i := 0
	for ; i < length; i++ {
		cellsA, cellsB := columns[textsA[i]], columns[textsB[i]]
		if uint(qA) >= uint(len(cellsA)) || uint(qB) >= uint(len(cellsB)) || nA+cellSize > len(outA) || nB+cellSize > len(outB) {
			break
		}
		cellA, cellB := &cellsA[qA], &cellsB[qB]
		if cellA.next() == unknown || cellB.next() == unknown {
			break
		}
		qA, nA = cellA.write(outA, nA)
		qB, nB = cellB.write(outB, nB)
	}
	*a, *b = lane{a.texts[i:], outA[:nA], qA}, lane{b.texts[i:], outB[:nB], qB}
}

// write puts a cell's output at out[n], with some bytes after it that the next one overwrites.
func (c *cell) write(out []byte, n int) (next state, end int) {
	next, end = c.next(), n+int(c[mostInCell])
	*(*cell)(out[n : n+cellSize : n+cellSize]) = *c
	return next, end
}
