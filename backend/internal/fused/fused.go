// Package fused runs a cascade of functions in one pass, with one lookup for each byte.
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
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
)

const (
	// warmUp is how many bytes must come before tables are tried. For less they would not pay.
	warmUp = 32 << 10

	// A table may miss this often, and once more for so many bytes that it has run.
	// A miss costs about as much as that many bytes gain by it.
	freeMisses, bytesPerMiss = 40_000, 48

	// mostGraphStates bounds the transducer of one stage.
	mostGraphStates = 20_000
)

// A Stage is one function of a cascade.
type Stage struct {
	engine.Function
	// Graph returns the same function as a transducer. It is nil if there is no small one.
	Graph func(*fst.Store) fst.Graph
}

// A cascade is the trees of its stretches of stages that can fuse, and the stages between.
type cascade struct {
	parts   []*node
	buffers [2][]byte
	cold    int // bytes until the end of the warm-up
}

type node struct {
	table       *table // nil if there is none, or no longer
	bytes       int    // that the table has run
	first, then *node  // nil in a leaf
	plain       engine.Function
	between     []byte
}

// New returns the function that applies the stages in order.
func New(s *fst.Store, stages []Stage, tuning engine.Tuning) engine.Function {
	c, shared := &cascade{cold: warmUp}, &pool{store: s.Fork(), cells: tuning.Cells(mostCells), delay: longestDelay}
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
		n := &node{first: tree(shared, stages[:len(stages)/2]), then: tree(shared, stages[len(stages)/2:])}
		n.table = newTable(shared, &pair{first: n.first.table, then: n.then.table})
		return n
	}
	n := &node{plain: stages[0].Function}
	if stages[0].Graph != nil {
		n.table = newTable(shared, &delayer{pool: shared, graph: stages[0].Graph})
	}
	return n
}

func (c *cascade) Apply(dst, input []byte) (out []byte, ok bool) {
	if c.cold > 0 {
		c.cold -= len(input) + 1
	}
	last := len(c.parts) - 1
	for i, part := range c.parts[:last] {
		if c.buffers[i%2], ok = part.apply(c.buffers[i%2][:0], input, c.cold <= 0); !ok {
			return dst, false
		}
		input = c.buffers[i%2]
	}
	return c.parts[last].apply(dst, input, c.cold <= 0)
}

func (n *node) apply(dst, input []byte, warm bool) (out []byte, ok bool) {
	if t := n.table; t != nil && warm {
		n.bytes += len(input) + 1
		out, last := t.run(dst, input, freeMisses+n.bytes/bytesPerMiss)
		switch last {
		case accepted:
			return out, true
		case rejected:
			return dst, false
		case undecided: // only this line needs the plain engines, but the attempt was a loss
			t.misses += 1 + len(input)/4
		}
		if last == broken || t.misses > freeMisses+n.bytes/bytesPerMiss {
			t.drop()
			n.table = nil
		}
	}
	if n.plain != nil {
		return n.plain.Apply(dst, input)
	}
	if n.between, ok = n.first.apply(n.between[:0], input, warm); !ok {
		return dst, false
	}
	return n.then.apply(dst, n.between, warm)
}
