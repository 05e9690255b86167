package reversible

// The outline of a tree of runs.
//
// The runs of a deterministic one-way machine from every state at every place merge into
// a tree, whose root is where the machine stops. Of its leaves only one, the real start,
// lies at the other end of the tape. To retrace that branch without knowing which it is,
// two walkers follow the tree's outline, one along its upper side and one along its lower.
// They share the head, so when one turns round the other retraces its steps.
//
// Invariant: the walkers stand on one state only on the real branch, and they reach each of
// its states once and in order. Every step is undone by the same step from its other end,
// so the walk is reversible. A machine of n states has fewer than 4n² pairs of walkers.

import "slices"

// outside is the state of a one-way machine beyond either end of the tape.
const outside int32 = 0

// A layer is a tree's edges across one cell.
type layer struct {
	parent   map[int32]int32
	children map[int32][]int32 // from the top down, which is in ascending order
}

func newLayer() *layer { return &layer{map[int32]int32{}, map[int32][]int32{}} }

// join adds an edge. Children must come in ascending order.
func (l *layer) join(child, parent int32) {
	l.parent[child], l.children[parent] = parent, append(l.children[parent], child)
}

type walker struct {
	state int32
	below bool // the side of the branch that it is on
}

type walkers [2]walker

func around(state int32) walkers { return walkers{{state, false}, {state, true}} }

// together reports whether the walkers are on the real branch.
func (w walkers) together() bool { return w == around(w[0].state) }

// onward reports whether the walk goes the way of the tape. Each turn changes one walker's side.
func (w walkers) onward() bool { return w[0].below != w[1].below }

// cross takes the walkers into a cell and out again, on either side of it. If the step stands
// for an edge of the real branch, it returns that edge's child too, and otherwise none.
func (l *layer) cross(w walkers, toLeaves bool) (next walkers, child int32, ok bool) {
	if toLeaves {
		next, ok = l.descend(w), true
	} else {
		next, ok = l.ascend(w)
	}
	turned := next.onward() != w.onward()
	switch {
	case !ok || next[0].state == next[1].state && !next.together(): // they pass each other only on rejected input
		return next, none, false
	case !toLeaves && w.together():
		return next, w[0].state, true
	case toLeaves != turned && next.together():
		return next, next[0].state, true
	}
	return next, none, true
}

const none = -1

// descend turns a walker round a leaf, or else takes both to their outermost children.
func (l *layer) descend(w walkers) walkers {
	next := w
	for i, at := range w {
		switch children := l.children[at.state]; {
		case len(children) == 0:
			w[i].below = !at.below
			return w
		case at.below:
			next[i].state = children[len(children)-1]
		default:
			next[i].state = children[0]
		}
	}
	return next
}

// ascend turns a walker into the next branch of a fork, or else takes both to their parents.
func (l *layer) ascend(w walkers) (next walkers, ok bool) {
	next = w
	for i, at := range w {
		if next[i].state, ok = l.parent[at.state]; !ok {
			return w, false
		}
	}
	for i, at := range w {
		siblings := l.children[next[i].state]
		n, _ := slices.BinarySearch(siblings, at.state)
		if n--; at.below {
			n += 2
		}
		if 0 <= n && n < len(siblings) {
			w[i] = walker{siblings[n], !at.below}
			return w, true
		}
	}
	return next, true
}
