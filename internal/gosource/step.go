package gosource

import (
	"strconv"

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
	behind, targets, ahead := p.Scanners(0)

	l, w := t.add(standalone.Step, nil), &t.nodes
	w.flag(p.Leftward)
	w.flag(p.ReadsOutput())
	for _, scanner := range []*rewrite.Scanner{behind, targets, ahead} {
		w.machine(t.store, scanner.Machine(strconv.Itoa))
	}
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
