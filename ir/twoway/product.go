package twoway

// Parsers that read the same input.
//
// A state is the states of all that are running. In each gap they write in a fixed
// order, so one parse of each makes one path of the product.
//
// A chain runs its language for the current block, and a copy of f for each of the k
// windows that the block lies in. Whether a block begins a window depends on whether
// k-1 more follow, so that is guessed: yes for some blocks and then no for fewer than k,
// with no window left open at the end. Only the right guesses survive.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/lang"
)

// A step is an arc of a product while it is put together. The first words of its key
// are the parsers' states, with the sink for one that is idle.
type step struct {
	in     fst.Label
	effect fst.Effect
	key    []int32
}

// beside returns a parser whose arcs switch to its track and back to the builder's.
func (b builder) beside(e lang.Expr) *fst.Machine {
	m, scope := b.onOwnTrack(e)
	there, back := bracket.Mark(bracket.Switch, scope), bracket.Mark(bracket.Switch, b.scope)
	return m.Map(func(arc fst.Arc) fst.Effect {
		if arc.Effect == fst.Nothing {
			return fst.Nothing
		}
		return b.Store.Effect(there+b.Store.Output(arc.Effect)+back, 0)
	})
}

// advance lets one parser take its arcs in each step: for the step's label, or those that end it.
func (b builder) advance(steps []step, m *fst.Machine, slot int, ends bool) (next []step) {
	for _, s := range steps {
		arcs := fst.Ends(m.From(s.key[slot]))
		if !ends {
			arcs = b.Store.AppendReading(nil, m.From(s.key[slot]), s.in)
		}
		for _, arc := range arcs {
			taken := step{s.in, b.Store.Then(s.effect, arc.Effect), slices.Clone(s.key)}
			if taken.key[slot] = arc.To; !ends {
				taken.in = arc.In
			}
			next = append(next, taken)
		}
		b.Store.Check(len(next), len(next)*len(s.key))
	}
	return next
}

// stepsOf returns the steps of the first parser from a key.
func stepsOf(m *fst.Machine, key []int32) (steps []step) {
	for _, arc := range m.From(key[0]) {
		steps = append(steps, step{arc.In, arc.Effect, append([]int32{arc.To}, key[1:]...)})
	}
	return steps
}

func (b builder) both(first, second lang.Expr) *fst.Machine {
	f, g := b.machine(first), b.beside(second)
	return fst.Expand(fst.NewLazy(b.Store, []int32{fst.Start, fst.Start}, func(l *fst.Lazy, key []int32) {
		for _, s := range b.advance(stepsOf(f, key), g, 1, false) {
			l.Add(s.in, s.effect, s.key...)
		}
	}))
}

// A chain's key is the state in its language, those of its k windows, and then these two.
const (
	turn   = 1 + iota // the window that the current block begins, if it begins one
	misses            // how many blocks have begun none
)

type chain struct {
	builder
	blocks  *fst.Machine
	windows []*fst.Machine
	end     fst.Effect // writes a [BlockEnd], if parses may have to be shown
}

func (b builder) chain(language, f lang.Expr, k int) *fst.Machine {
	c := chain{builder: b, blocks: b.language(language), end: fst.Nothing}
	if len(fst.Ends(c.blocks.From(fst.Start))) > 0 {
		b.EmptyRound(language)
	}
	if t := b.result; !t.Relation {
		c.end = b.Store.Effect(fst.Mark(fst.TraceByte, int32(len(t.Traced))), 0)
		t.Traced = append(t.Traced, BlockEnd{language.Where(), b.scope})
	}
	for range k {
		if c.windows = append(c.windows, b.beside(f)); b.Failed() {
			return b.Store.Lexicon(nil)
		}
	}
	return fst.Expand(fst.NewLazy(b.Store, make([]int32, k+misses+1), c.expand))
}

func (c chain) expand(l *fst.Lazy, key []int32) {
	k := len(c.windows)
	if key[0] != fst.Sink {
		c.read(l, key)
		return
	}
	if !slices.ContainsFunc(key[1:k+1], func(q fst.State) bool { return q != fst.Sink }) {
		l.AddEnd(fst.Nothing)
	}
	if key[k+misses] == 0 {
		begun := slices.Clone(key)
		begun[0], begun[1+key[k+turn]] = fst.Start, fst.Start
		c.read(l, begun)
	}
	if int(key[k+misses]) < k-1 {
		missed := slices.Clone(key)
		missed[0], missed[k+misses] = fst.Start, key[k+misses]+1
		c.read(l, missed)
	}
}

// read adds the arcs that take a symbol into the block, and those that also end the block there.
func (c chain) read(l *fst.Lazy, key []int32) {
	k := len(c.windows)
	steps := slices.DeleteFunc(stepsOf(c.blocks, key), func(s step) bool { return s.in == fst.End })
	for i, window := range c.windows {
		if key[1+i] != fst.Sink {
			steps = c.advance(steps, window, 1+i, false)
		}
	}
	oldest := (int(key[k+turn]) + 1) % k // the window that this block is the last of
	ending := c.advance(steps, c.blocks, 0, true)
	c.markEnd(ending)
	if key[1+oldest] != fst.Sink {
		ending = c.advance(ending, c.windows[oldest], 1+oldest, true)
	}
	c.markEnd(ending)
	for _, s := range ending {
		s.key[k+turn] = int32(oldest)
	}
	for _, s := range append(steps, ending...) {
		l.Add(s.in, s.effect, s.key...)
	}
}

func (c chain) markEnd(steps []step) {
	for i := range steps {
		steps[i].effect = c.Store.Then(steps[i].effect, c.end)
	}
}
