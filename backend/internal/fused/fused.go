// Package fused runs a cascade of total functions in few passes, with one lookup for each byte.
//
// Most steps of a rule look only a few symbols ahead. Such a step is a sequential
// transducer, whose state holds back the text that it has not decided on, and two
// sequential transducers in a row are again one. The whole product would be huge,
// but real text visits little of it, so its table is filled in as the text goes.
//
// Stages pair up in a balanced tree, and every node has such a table. A step that a
// node lacks is computed from its two children's tables, so even a miss is cheap. A
// table that costs more than it saves is dropped, and its children then run one
// after the other; at the bottom stands each stage's own engine. The worst case is
// thus that of the plain engines, and a bounded loss for each node.
package fused

import (
	"bytes"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
)

const (
	// warmUp is how many bytes must come before tables are tried. For less they would not pay.
	warmUp = 32 << 10

	// A table may miss this often, and once more for so many bytes that it has run.
	// A miss costs about as much as that many bytes gain by it.
	freeMisses, bytesPerMiss = 8000, 256

	// mostGraphStates bounds the transducer of one stage.
	mostGraphStates = 20_000
)

// A Stage is one function of a cascade. It accepts every input.
type Stage struct {
	engine.Function
	// Graph returns the same function as a transducer. It is nil if there is no small one.
	Graph func(*fst.Store) fst.Graph
}

// A Cascade is the trees of its stretches of stages that can fuse, and the stages between.
type Cascade struct {
	parts   []*node
	buffers [2][]byte
	alone   []byte
	cold    int // bytes until the end of the warm-up
}

type node struct {
	table       *table // nil if there is none, or no longer
	bytes       int    // that the table has run
	first, then *node  // nil in a leaf
	plain       engine.Function
	pool        *pool
}

// New returns the function that applies the stages in order.
func New(s *fst.Store, stages []Stage, tuning engine.Tuning) *Cascade {
	c, shared := &Cascade{cold: warmUp}, &pool{store: s.Fork(), cells: tuning.Cells(mostCells), delay: longestDelay}
	shared.store.MaxStates = mostGraphStates
	if tuning.MostCells > 0 {
		shared.delay = 1
	}
	if tuning.Fuse {
		c.cold = 0
	}
	for len(stages) > 0 {
		n := 1
		for n < len(stages) && stages[0].Graph != nil && stages[n].Graph != nil {
			n++
		}
		c.parts, stages = append(c.parts, tree(shared, stages[:n])), stages[n:]
	}
	return c
}

func tree(shared *pool, stages []Stage) *node {
	if len(stages) > 1 {
		n := &node{pool: shared, first: tree(shared, stages[:len(stages)/2]), then: tree(shared, stages[len(stages)/2:])}
		n.table = newTable(shared, &pair{first: n.first.table, then: n.then.table})
		return n
	}
	n := &node{plain: stages[0].Function}
	if stages[0].Graph != nil {
		n.table = newTable(shared, &delayer{pool: shared, graph: stages[0].Graph})
	}
	return n
}

// Apply implements [engine.Function].
func (c *Cascade) Apply(dst, input []byte) ([]byte, bool) {
	c.alone = append(append(c.alone[:0], input...), engine.Separator)
	out := c.ApplyBatch(dst, c.alone)
	return out[:len(out)-1], true
}

// ApplyBatch implements [engine.Batcher].
func (c *Cascade) ApplyBatch(dst, texts []byte) []byte {
	if c.cold > 0 {
		c.cold -= len(texts)
	}
	last := len(c.parts) - 1
	for i, part := range c.parts[:last] {
		c.buffers[i%2] = part.apply(c.buffers[i%2][:0], texts, c.cold <= 0)
		texts = c.buffers[i%2]
	}
	return c.parts[last].apply(dst, texts, c.cold <= 0)
}

func (n *node) apply(dst, texts []byte, warm bool) []byte {
	if warm && n.table != nil {
		n.bytes += len(texts)
	}
	for warm && n.table != nil {
		t, allowed := n.table, freeMisses+n.bytes/bytesPerMiss
		var done int
		if dst, done = t.run(dst, texts, allowed); done == len(texts) {
			return dst
		}
		text := texts[done:][:bytes.IndexByte(texts[done:], engine.Separator)+1]
		if t.misses += 1 + len(text)/16; t.source == nil || t.misses > allowed {
			t.drop()
			n.table = nil
		}
		dst, texts = n.applyParts(dst, text, warm), texts[done+len(text):]
	}
	return n.applyParts(dst, texts, warm)
}

// applyParts does without the node's table.
func (n *node) applyParts(dst, texts []byte, warm bool) []byte {
	if n.plain == nil {
		between := n.first.apply(n.pool.take(), texts, warm)
		defer n.pool.give(between)
		return n.then.apply(dst, between, warm)
	}
	for len(texts) > 0 {
		length := bytes.IndexByte(texts, engine.Separator)
		dst, _ = n.plain.Apply(dst, texts[:length])
		dst, texts = append(dst, engine.Separator), texts[length+1:]
	}
	return dst
}
