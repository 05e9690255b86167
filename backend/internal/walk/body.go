package walk

// The value of a drop's body, or of the whole walk.
//
// It depends only on where the pebbles lie that are tested inside it. For one
// placement it takes a sweep from the left (Gastin and Monmege's Theorem 14). If one of those pebbles is
// local, seen by this body's own tests but by no drop inside it, then a placement of it
// changes a single gap. One sweep from each side, without that pebble, then gives the
// values for all its placements (Theorem 15). A pebble reused at any depth is always
// local, so the whole walk is linear; p pebbles cost at most n^(p+1).

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
)

// An evaluator is a walk in one semiring.
type evaluator[V any] struct {
	*analysis
	in      semiring[V]
	perform func([]step, []V)
	bodies  map[int32]*body[V]
	at      []int32 // for each Drop state, where its pebble lies
}

type body[V any] struct {
	*evaluator[V]
	*layer

	shapes       intern.Table
	listed       []*shape[V]
	plans        map[planKey[V]]*plan[V]
	cells        int
	begin, empty *shape[V] // the summaries to the left of gap 0, and to the right of gap n

	// The values for the current input. A row has one for each placement of the local pebble.
	placements intern.Table // of the others
	rows       []V
	placement  []int32

	lefts       []*shape[V]
	kept, carry []V
	spare       []V
}

type planKey[V any] struct {
	left, right *shape[V]
	class       int32
	atStart     bool
	pebbles     uint64
}

func newEvaluator[V any](a *analysis, in semiring[V]) *evaluator[V] {
	e := &evaluator[V]{analysis: a, in: in, perform: performer(in), bodies: map[int32]*body[V]{}, at: make([]int32, len(a.walk.States))}
	for _, l := range a.all {
		e.bodies[l.start] = &body[V]{evaluator: e, layer: l}
		e.bodies[l.start].forgetPlans()
	}
	return e
}

// evaluate returns the walk's value for the input that its analysis holds.
func (e *evaluator[V]) evaluate() V {
	for _, l := range e.all {
		b := e.bodies[l.start]
		b.placements.Reset()
		b.rows = b.rows[:0]
	}
	return e.bodies[0].value()
}

func (b *body[V]) forgetPlans() {
	for _, s := range b.listed {
		s.plain = nil
	}
	b.shapes, b.listed, b.plans, b.cells = intern.Table{}, nil, map[planKey[V]]*plan[V]{}, 0
	b.begin, b.empty = b.shapeOf([]int32{source, standing(b.start)}), b.shapeOf(nil)
}

func (b *body[V]) shapeOf(entries []int32) *shape[V] {
	id, fresh := b.shapes.Add(entries...)
	if fresh {
		b.listed = append(b.listed, &shape[V]{entries: entries})
	}
	return b.listed[id]
}

// value returns the body's value with the pebbles where they lie.
func (b *body[V]) value() V {
	b.placement = b.placement[:0]
	for _, p := range b.fixed {
		b.placement = append(b.placement, b.at[p])
	}
	row, known := b.placements.Find(b.placement)
	if !known {
		if !b.keepsAll {
			b.placements.Reset()
			b.rows = b.rows[:0]
		}
		row, _ = b.placements.Add(b.placement...)
		if b.local == none {
			b.rows = append(b.rows, b.sweep())
		} else {
			b.sweepBothWays()
		}
	}
	if b.local == none {
		return b.rows[row]
	}
	return b.rows[int(row)*b.length()+int(b.at[b.local])]
}

func (b *body[V]) sweep() V {
	left, values := b.begin, append(b.carry[:0], b.in.One())
	for gap := 0; gap < b.length() && len(values) > 0; gap++ {
		p := b.planAt(left, nil, gap, false)
		left, values = p.next, b.run(values[:0], p, values, nil, gap)
	}
	if b.carry = values; len(values) == 0 {
		return b.in.Zero()
	}
	return b.between(left, b.empty, values, nil, b.length())
}

// sweepBothWays appends a row of values.
func (b *body[V]) sweepBothWays() {
	n := b.length()
	b.lefts, b.kept = append(b.lefts[:0], b.begin), append(b.kept[:0], b.in.One())
	last := func() []V { return b.kept[len(b.kept)-len(b.lefts[len(b.lefts)-1].entries)/2:] }
	for gap := range n - 1 {
		p := b.planAt(b.lefts[gap], nil, gap, false)
		b.kept, b.lefts = b.run(b.kept, p, last(), nil, gap), append(b.lefts, p.next)
		b.store.Check(0, len(b.kept))
	}
	first := len(b.rows)
	b.rows = slices.Grow(b.rows, n)[:first+n]
	right, values := b.empty, b.carry[:0]
	for gap := n; gap > 0; gap-- {
		p := b.planAt(nil, right, gap, false)
		right, values = p.next, b.run(values[:0], p, values, nil, gap)
		left := last()
		b.rows[first+gap-1] = b.between(b.lefts[gap-1], right, left, values, gap-1)
		b.kept, b.lefts = b.kept[:len(b.kept)-len(left)], b.lefts[:gap-1]
	}
	b.carry = values
}

// between returns the value, given the summaries on both sides of the gap with the local pebble.
func (b *body[V]) between(left, right *shape[V], leftValues, rightValues []V, gap int) V {
	if b.spare = b.run(b.spare[:0], b.planAt(left, right, gap, true), leftValues, rightValues, gap); len(b.spare) == 0 {
		return b.in.Zero()
	}
	return b.spare[0]
}

func (b *body[V]) planAt(left, right *shape[V], gap int, withLocal bool) *plan[V] {
	key := planKey[V]{left: left, right: right, class: b.classAt[gap], atStart: gap == 0}
	for i, p := range b.tested {
		if p == b.local && withLocal || p != b.local && int(b.at[p]) == gap {
			key.pebbles |= 1 << i
		}
	}
	side, slot := left, 2*int(key.class)
	if left == nil {
		side, slot = right, slot+1
	}
	plain := !withLocal && key.pebbles == 0 && gap > 0 && slot < widestShape
	if plain && slot < len(side.plain) && side.plain[slot] != nil {
		return side.plain[slot]
	}
	p := b.plans[key]
	if p == nil {
		if b.cells > b.budget {
			b.forgetPlans()
		}
		p = b.newPlan(left, right, b.spot(key.class, key.atStart, b.tested, key.pebbles))
		b.plans[key] = p
	}
	if plain {
		side.plain = append(side.plain, make([]*plan[V], max(0, slot+1-len(side.plain)))...)
		side.plain[slot] = p
	}
	return p
}
