// Package fused runs a cascade of total functions in few passes, each of which takes
// one lookup for a byte.
//
// Most steps of a rule look only a few symbols ahead. Such a step is a sequential
// transducer, whose state holds back the text that it has not decided on, and two
// sequential transducers in a row are again one. The whole product would be huge,
// but real text visits little of it, so its table is filled in as the text goes.
//
// Each stage begins as a pass of its own. As text goes by, neighbours whose tables
// have stayed small become one pass, whose missing steps come from those two tables.
// A table that costs more than it saves is dropped, and its halves are passes again;
// at the bottom stands each stage's own engine. Invariant: a table's misses are at
// most a fixed share of the text so far, so the worst case is that of the plain
// engines and a bounded loss for each stage.
package fused

import (
	"bytes"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
)

const (
	// warmUp is how many bytes must come before tables are tried: for less they would
	// not pay. Passes are joined each time that as many more have come.
	warmUp = 8 << 10

	// A table may miss this often, and once more for so many bytes of text. A miss
	// costs about as much as one pass over that many.
	freeMisses, bytesPerMiss = 6000, 256

	// growth is how many times its halves' misses a joined pass is expected to have.
	growth = 10

	// mostGraphStates bounds the transducer of one stage.
	mostGraphStates = 20_000
)

// A Stage is one function of a cascade. It accepts every input.
type Stage struct {
	engine.Batcher
	// Graph returns the same function as a transducer. It is nil if there is no small one.
	Graph func(*fst.Store) fst.Graph
}

// A Cascade applies stages in order.
type Cascade struct {
	*pool
	passes []*pass
	bytes  int // of all texts so far
	period int // in bytes: the warm-up, and then the time between joinings
	due    int // the next of those
	alone  []byte
}

// A pass is one stage, or two passes joined.
type pass struct {
	table       *table // nil for a stage that has none
	plain       engine.Batcher
	first, then *pass
	apartUntil  int // it is not joined to the pass before it until that many bytes have come
}

// New returns the cascade of some stages.
func New(s *fst.Store, stages []Stage, tuning engine.Tuning) *Cascade {
	c := &Cascade{pool: &pool{store: s.Fork(), cells: tuning.Cells(mostCells), delay: longestDelay}, period: warmUp}
	c.store.MaxStates = mostGraphStates
	if tuning.MostCells > 0 {
		c.delay = 1
	}
	if tuning.Fuse {
		c.period = 0
	}
	for _, stage := range stages {
		p := &pass{plain: stage.Batcher}
		if stage.Graph != nil {
			p.table = newTable(c.pool, &delayer{pool: c.pool, graph: stage.Graph})
		}
		c.passes = append(c.passes, p)
	}
	return c
}

// Apply implements [engine.Function].
func (c *Cascade) Apply(dst, input []byte) ([]byte, bool) {
	c.alone = append(append(c.alone[:0], input...), engine.Separator)
	out := c.ApplyBatch(dst, c.alone)
	return out[:len(out)-1], true
}

// ApplyBatch implements [engine.Batcher].
func (c *Cascade) ApplyBatch(dst, texts []byte) []byte {
	for len(texts) > 0 {
		portion := texts
		if len(c.passes) > 1 && len(texts) > 2*warmUp {
			portion = texts[:warmUp+bytes.IndexByte(texts[warmUp:], engine.Separator)+1]
		}
		c.bytes += len(portion)
		if dst, texts = c.through(c.passes, dst, portion), texts[len(portion):]; c.bytes >= max(c.due, c.period) {
			c.regroup()
			c.due = c.bytes + c.period
		}
	}
	return dst
}

func (c *Cascade) through(passes []*pass, dst, texts []byte) []byte {
	for i, p := range passes {
		out := dst
		if i < len(passes)-1 {
			out = c.take()
		}
		if out = c.apply(p, out, texts); i > 0 {
			c.give(texts)
		}
		texts = out
	}
	return texts
}

func (c *Cascade) allowance() int { return freeMisses + c.bytes/bytesPerMiss }

func (c *Cascade) apply(p *pass, dst, texts []byte) []byte {
	for t := p.table; t.works() && c.bytes >= c.period; {
		var done int
		if dst, done = t.run(dst, texts, c.allowance()); done == len(texts) {
			return dst
		}
		text := texts[done:][:bytes.IndexByte(texts[done:], engine.Separator)+1]
		if t.misses += 1 + len(text)/16; t.misses > c.allowance() {
			t.drop()
		}
		dst, texts = c.applyWithoutTable(p, dst, text), texts[done+len(text):]
	}
	return c.applyWithoutTable(p, dst, texts)
}

func (c *Cascade) applyWithoutTable(p *pass, dst, texts []byte) []byte {
	if p.plain == nil {
		return c.through([]*pass{p.first, p.then}, dst, texts)
	}
	return p.plain.ApplyBatch(dst, texts)
}

// regroup parts the passes whose tables are gone, and joins those that can afford it.
func (c *Cascade) regroup() {
	const patience = 8 // how many times the text so far must come before a failed joining is tried again
	old := c.passes
	c.passes = make([]*pass, 0, len(old))
	for i := 0; i < len(old); i++ {
		switch p := old[i]; {
		case p.plain == nil && !p.table.works():
			p.then.apartUntil = patience * c.bytes
			p.first.apartUntil = p.apartUntil
			c.passes = append(c.passes, p.first, p.then)
		case i+1 < len(old) && c.canJoin(p, old[i+1]):
			i++
			joined := newTable(c.pool, &pair{first: p.table, then: old[i].table})
			c.passes = append(c.passes, &pass{table: joined, first: p, then: old[i], apartUntil: p.apartUntil})
		default:
			c.passes = append(c.passes, p)
		}
	}
}

func (c *Cascade) canJoin(a, b *pass) bool {
	return a.table.works() && b.table.works() && c.bytes >= b.apartUntil && growth*(a.table.misses+b.table.misses) <= c.allowance()
}
