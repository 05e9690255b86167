package gosource

import (
	"slices"
	"strconv"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/standalone"
)

// step returns the transducer of a step if that is small, since it can be joined to its neighbours.
func (t *tables) step(step *model.Step) (l link) {
	s := t.store
	if states, _ := step.Size(); states <= t.mostJoined && rewrite.OneWay(step) &&
		s.Within(t.mostJoined, func() { l.machine = s.Minimize(rewrite.Graph(s, step)) }) {
		return l
	}
	return t.scan(step)
}

// scan writes a step as its targets and contexts, and never builds their product.
func (t *tables) scan(step *model.Step) link {
	changes := map[model.Node]int32{nil: -1}
	for _, clause := range step.Clauses {
		if _, written := changes[clause.Change]; !written {
			changes[clause.Change] = t.index(clause.Change)
		}
	}
	p := rewrite.NewPlan(t.store, step)
	var fromTheRight []*fst.Machine
	for _, context := range p.Ahead {
		fromTheRight = append(fromTheRight, t.store.Reverse(context.Acceptor()))
	}

	l, w := t.add(standalone.Step, nil), &t.nodes
	w.flag(p.Leftward)
	w.flag(p.ReadsOutput())
	w.machine(t.store, t.scanner(p, p.Behind, true))
	w.machine(t.store, t.scanner(p, p.Targets, false))
	w.machine(t.store, t.scanner(p, fromTheRight, true))
	w.number(int32(len(p.Clauses)))
	for i, clause := range p.Clauses {
		w.number(changes[clause.Change])
		w.text(clause.Template)
		writeList(w, p.Contexts[i], func(c rewrite.Context) {
			w.number(c.Behind)
			w.number(c.Ahead)
			w.flag(c.Unless)
		})
	}
	w.numbers(p.Insertions)
	return l
}

// scanner puts acceptors side by side. A reversed word list has thousands of live
// states, so each is made deterministic, unless that makes it many times larger.
func (t *tables) scanner(p *rewrite.Plan, acceptors []*fst.Machine, searches bool) *fst.Machine {
	const mostGrowth = 8
	s, acceptors := t.store, slices.Clone(acceptors)
	for i, m := range acceptors {
		if m != nil && !s.Deterministic(m) {
			s.Within(mostGrowth*int(m.Len()), func() { acceptors[i] = s.Minimize(s.Determinize(m)) })
		}
	}
	return p.NewScanner(acceptors, searches, 0).Machine(strconv.Itoa)
}
