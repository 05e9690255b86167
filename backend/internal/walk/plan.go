package walk

// One gap's step, as straight-line code.
//
// All that runs do to the left of a gap is summed up in a sparse matrix: the weight of
// coming back in each state, from the start or after each move to the left. These are
// the matrices B of Gastin and Monmege's Theorem 14. To take in one more gap, its edges are
// added and its states eliminated, which is where stars are taken. The right side is
// summed up in the same way, and a gap between two summaries gives the value.
//
// Which entries are there, a summary's shape, depends only on the shape before and on
// what tests see at the gap. So elimination is done once for each such pair, on
// registers rather than on numbers. What remains for each gap is the sums and products
// that matter: none by zero, none by one, and no searching.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/kleene"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
)

// The nodes of a gap's graph. Each state has one for standing in the gap, and one for
// having just left the gap into that state.
const source, goal = -2, -4

func standing(q int32) int32 { return 2 * q }
func leaving(q int32) int32  { return 2*q + 1 }

// fromNextGap returns what a node is called on the other side of a gap's border.
func fromNextGap(node int32) int32 {
	if node < 0 {
		return node
	}
	return node ^ 1
}

// A shape is the entries of a summary, as pairs of nodes.
type shape[V any] struct {
	entries []int32
	plain   []*plan[V] // by class: the step away from this side, over a gap with no pebble
}

// A plan computes a summary, or the value, from the registers that are filled first:
// the left summary's entries, the right one's, and the values of some drops.
type plan[V any] struct {
	registers []V
	drops     []*body[V]
	steps     []step
	results   []int32
	next      *shape[V]
}

// A step sets a register to sum + a·b, or to the star of a if b is negative.
type step struct{ to, sum, a, b int32 }

// Every plan has these registers, and then its inputs.
const zero, one, firstInput = 0, 1, 2

// A planner is the algebra of registers.
type planner[V any] struct {
	*plan[V]
	limits fst.Limits
}

func (p planner[V]) hold(value V) int32 {
	p.registers = append(p.registers, value)
	p.limits.Check(len(p.registers), 0)
	return int32(len(p.registers) - 1)
}

func (p planner[V]) PlusTimes(sum, a, b int32) int32 {
	p.steps = append(p.steps, step{p.hold(p.registers[zero]), sum, a, b})
	return p.steps[len(p.steps)-1].to
}

func (p planner[V]) Plus(a, b int32) int32 { return p.PlusTimes(a, b, one) }
func (p planner[V]) Star(a int32) int32    { return p.PlusTimes(zero, a, -1) }

func (p planner[V]) Times(a, b int32) int32 {
	if a == one || b == one {
		return a + b - one
	}
	return p.PlusTimes(zero, a, b)
}

// newPlan returns the step over a spot. Given both summaries it leads to the value,
// and given one to the summary of that side with the spot taken in.
func (b *body[V]) newPlan(left, right *shape[V], spot pebble.Spot) *plan[V] {
	p := planner[V]{&plan[V]{registers: []V{zero: b.in.Zero(), one: b.in.One()}}, b.store.Limits}
	known := map[int32][]kleene.Edge[int32]{}
	for _, side := range []*shape[V]{left, right} {
		for i := 0; side != nil && i < len(side.entries); i += 2 {
			from := side.entries[i]
			known[from] = append(known[from], kleene.Edge[int32]{From: from, To: side.entries[i+1], Label: p.hold(b.in.Zero())})
		}
	}
	// Runs that come in from a side without a summary, or go out to it, end up in the new one.
	open := func(node int32) bool {
		if node < 0 {
			return true
		}
		move, leaves := b.walk.States[node/2].Move, node == leaving(node/2)
		onRight := (move == model.Right) == leaves
		return (move == model.Left || move == model.Right) && (onRight && right == nil || !onRight && left == nil)
	}
	reached := []int32{source}
	for _, q := range b.states {
		if open(standing(q)) {
			reached = append(reached, standing(q))
		}
	}
	edges := b.explore(p, reached, known, spot)

	var entries []int32
	for _, sum := range kleene.Eliminate[int32](p, edges, open) {
		entries, p.results = append(entries, fromNextGap(sum.From), fromNextGap(sum.To)), append(p.results, sum.Label)
	}
	p.next = b.shapeOf(entries)
	p.prune()
	b.cells += len(p.registers) + len(entries) + 16
	return p.plan
}

// explore returns the edges of a gap's graph that can be reached from some nodes.
func (b *body[V]) explore(p planner[V], reached []int32, known map[int32][]kleene.Edge[int32], spot pebble.Spot) (edges []kleene.Edge[int32]) {
	type local struct {
		from   int32
		edge   model.WalkEdge
		weight V
	}
	var locals []local
	weigh, seen := pebble.Weigher(b.store, b.walk, b.in, spot), map[int32]bool{}
	reach := func(node int32) {
		if !seen[node] {
			seen[node], reached = true, append(reached, node)
		}
	}
	for i := 0; i < len(reached); i++ {
		node := reached[i]
		for _, e := range known[node] {
			edges = append(edges, e)
			reach(e.To)
		}
		if node < 0 || node != standing(node/2) {
			continue
		}
		for _, edge := range b.walk.States[node/2].Edges {
			if spot.Allows(b.walk, edge.To) && !b.in.IsZero(weigh(edge.Term)) {
				locals = append(locals, local{node, edge, weigh(edge.Term)})
				reach(b.nodeAfter(edge.To))
			}
		}
	}
	// The drops' registers are inputs, so they come before any constant.
	valueOf := map[int32]int32{}
	for _, l := range locals {
		if inner := b.bodies[l.edge.To]; inner != nil && valueOf[l.edge.To] == zero {
			p.drops, valueOf[l.edge.To] = append(p.drops, inner), p.hold(b.in.Zero())
		}
	}
	for _, l := range locals {
		label := int32(one)
		if !b.in.IsOne(l.weight) {
			label = p.hold(l.weight)
		}
		if value, drops := valueOf[l.edge.To]; drops {
			label = p.Times(label, value)
		}
		edges = append(edges, kleene.Edge[int32]{From: l.from, To: b.nodeAfter(l.edge.To), Label: label})
	}
	return edges
}

// nodeAfter returns where an edge into a state leads. A drop's whole body is one edge.
func (b *body[V]) nodeAfter(to int32) int32 {
	switch {
	case to == b.layers.Lift[b.start]:
		return goal
	case b.walk.States[to].Move == model.Drop:
		return standing(b.layers.Lift[to])
	}
	return leaving(to)
}

// prune drops the steps that no result needs.
func (p *plan[V]) prune() {
	needed := make([]bool, len(p.registers))
	for _, r := range p.results {
		needed[r] = true
	}
	for _, s := range slices.Backward(p.steps) {
		if needed[s.to] {
			needed[s.sum], needed[s.a], needed[max(s.b, 0)] = true, true, true
		}
	}
	p.steps = slices.DeleteFunc(p.steps, func(s step) bool { return !needed[s.to] })
}

// run appends a plan's results, given the entries of its summaries.
func (b *body[V]) run(dst []V, p *plan[V], left, right []V, gap int) []V {
	r := p.registers
	inputs := r[firstInput:]
	//lint:ignore S1001 it is too short for copy to pay
	for i, value := range left {
		inputs[i] = value
	}
	if len(right)+len(p.drops) > 0 {
		inputs = inputs[len(left):]
		inputs = inputs[copy(inputs, right):]
		for i, inner := range p.drops {
			b.at[inner.start] = int32(gap)
			inputs[i] = inner.value()
		}
	}
	b.perform(p.steps, r)
	for _, result := range p.results {
		dst = append(dst, r[result])
	}
	return dst
}

// performer returns the function that takes a plan's steps. A call for each step costs
// more than a float's arithmetic, so a semiring may bring a loop of its own.
func performer[V any](in semiring[V]) func(steps []step, r []V) {
	if own, ok := in.(interface{ perform([]step, []V) }); ok {
		return own.perform
	}
	return func(steps []step, r []V) {
		for _, s := range steps {
			if s.b < 0 {
				r[s.to] = in.Star(r[s.a])
			} else {
				r[s.to] = in.MulAdd(r[s.sum], r[s.a], r[s.b])
			}
		}
	}
}
