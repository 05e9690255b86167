package learn

// Merging.
//
// The edge into a blue state is turned to a red one, and the blue state's tree is
// folded into the machine from there, edge by edge. Where two edges write different
// texts, the machine's keeps what they share, and the rest of each is pushed back
// onto the edges that follow. A red state takes no such rest, since other edges may
// enter it.
//
// The fold is depth-first. Once it has left the red states it is in a tree, so it
// never pushes text back into a state that it has only half folded. The folded tree
// is only read, and each change to the machine is logged, to be undone on failure.

import (
	"container/heap"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// bytesPerStep is how much text is copied or compared in about the time of one step.
const bytesPerStep = 64

// A folding is edges that are yet to join a state, each with a text before its output.
type folding struct {
	into    fst.State
	edges   []edge
	carried string
}

// A change is an edge that was added to a state, or the one that was replaced.
type change struct {
	state fst.State
	added bool
	index int
	was   edge
}

// merge makes one state of a red and a blue one, or reports that the examples forbid it.
func (l *learner) merge(red fst.State, b branch) bool {
	if l.spend(1); !endsAgree(l.states[red], l.states[b.to]) {
		return false
	}
	l.log, l.grafted, l.pending = l.log[:0], l.grafted[:0], append(l.pending[:0], folding{red, l.states[b.to], ""})
	i, _ := l.find(b.from, b.in)
	l.edit(b.from, i).to = red
	for len(l.pending) > 0 {
		top := &l.pending[len(l.pending)-1]
		into, carried, e := top.into, top.carried, top.edges[len(top.edges)-1] // the end first: it fails soonest
		if top.edges = top.edges[:len(top.edges)-1]; len(top.edges) == 0 {
			l.pending = l.pending[:len(l.pending)-1]
		}
		if !e.negative {
			e.output = carried + e.output
		}
		if l.spend(1 + len(e.output)/bytesPerStep); !l.fold(into, e) {
			l.undo()
			return false
		}
	}
	for _, b := range l.grafted {
		heap.Push(&l.blue, b)
	}
	return true
}

// endsAgree is the first step of a fold, which rules out most merges before anything has changed.
func endsAgree(a, b []edge) bool {
	x, y := &a[len(a)-1], &b[len(b)-1]
	return x.in != fst.End || y.in != fst.End || *x == *y
}

// fold gives a state an edge, and leaves pending what must be folded below it.
func (l *learner) fold(q fst.State, e edge) bool {
	i, found := l.find(q, e.in)
	if !found {
		l.states[q], l.log = slices.Insert(l.states[q], i, e), append(l.log, change{state: q, added: true, index: i})
		l.graft(q, e)
		return true
	}
	own := l.states[q][i]
	next := folding{into: own.to, edges: l.states[e.to]}
	switch {
	case e.in == fst.End:
		return own == e
	case e.negative:
	case own.negative:
		*l.edit(q, i), next = e, folding{into: e.to, edges: l.states[own.to]}
		l.graft(q, e)
	default:
		shared := symbol.CommonPrefix(own.output, e.output)
		if next.carried = e.output[shared:]; shared < len(own.output) {
			if l.isRed[own.to] {
				return false
			}
			l.edit(q, i).output = own.output[:shared]
			l.pushBack(own.to, own.output[shared:])
		}
	}
	l.pending = append(l.pending, next)
	return true
}

func (l *learner) graft(q fst.State, e edge) {
	if l.isRed[q] && e.leadsOn() {
		l.grafted = append(l.grafted, branch{q, e.in, e.to})
	}
}

func (l *learner) pushBack(q fst.State, text string) {
	for i, e := range l.states[q] {
		if l.spend(1 + (len(text)+len(e.output))/bytesPerStep); !e.negative {
			l.edit(q, i).output = text + e.output
		}
	}
}

// find returns where a state's edge for a label is, or would be.
func (l *learner) find(q fst.State, in fst.Label) (index int, found bool) {
	edges := l.states[q]
	lo, hi := 0, len(edges)
	for lo < hi { // slices.BinarySearchFunc would copy an edge for each comparison
		if mid := (lo + hi) >> 1; edges[mid].in < in {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo, lo < len(edges) && edges[lo].in == in
}

// edit logs an edge, and returns it to be changed.
func (l *learner) edit(q fst.State, i int) *edge {
	l.log = append(l.log, change{state: q, index: i, was: l.states[q][i]})
	return &l.states[q][i]
}

func (l *learner) undo() {
	for _, c := range slices.Backward(l.log) {
		if c.added {
			l.states[c.state] = slices.Delete(l.states[c.state], c.index, c.index+1)
		} else {
			l.states[c.state][c.index] = c.was
		}
	}
}
