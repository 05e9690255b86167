package rewrite

// A step as a one-way transducer.
//
// The scan decides by what lies ahead, which a one-way machine has not read. So it
// guesses each decision, and carries along what must come true for the guess to have
// been right; a path dies when that fails. There are two kinds of debt:
//
//   - a watch: the contexts ahead of some position must make a clause apply, or not;
//   - a rival: a match that began at some position must not end in a clause that
//     applies, because the scan passed that position by, or stopped earlier.
//
// Both are rows of deterministic scanners, so equal debts merge, and for each input
// only the scan's own decisions survive. The sets of debts can be exponentially
// many, so the graph is lazy: composed with a lexicon, it has only the states
// that the lexicon's words reach.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

type graph struct {
	*Plan
	behind, targets, ahead *Scanner

	onlyFired bool           // accept only if something was inserted or replaced
	changes   []*fst.Machine // of each clause, once it is needed
	labels    []fst.Arc      // that matter in every state
	arcs      []fst.Arc
	partition *fst.Partition
	key       []int32
}

// scanGraph returns the transducer of a step, in the direction of its scan.
func scanGraph(s *fst.Store, step *model.Step, onlyFired bool) *fst.Lazy {
	p := NewPlan(s, step)
	g := &graph{
		Plan: p, onlyFired: onlyFired, partition: fst.NewPartition(s), changes: make([]*fst.Machine, len(step.Clauses)),
		behind: p.newScanner(p.Behind, true, 0), targets: p.newScanner(p.Targets, false, 0), ahead: p.newScanner(p.Ahead, false, 0),
		labels: append(fst.Distinct(slices.Concat(p.Behind, p.Ahead)...), fst.Arc{In: s.Any()}),
	}
	start := state{behind: g.behind.Start, clause: outside, never: failed}
	return fst.NewLazy(s, start.appendKey(nil), g.expand)
}

func (g *graph) expand(l *fst.Lazy, key []int32) {
	here := stateOf(key)
	if here.clause != outside {
		g.read(l, here, "")
		return
	}
	proceed := func(s state, inserted string) {
		if g.canEnd(s) {
			l.AddEnd(g.Store.Effect(inserted, 0))
		}
		g.read(l, s, inserted)
	}
	if g.Optional {
		proceed(here, "")
	}
	behind := g.behind.AcceptedAt(here.behind)
	for _, clause := range g.Insertions {
		if s, ok := g.demand(here, clause, behind, true); ok {
			for _, end := range fst.Ends(g.change(clause).From(fst.Start)) {
				proceed(g.wrote(g.fire(s), end.Effect, ""), g.Store.Output(end.Effect))
			}
		}
		var ok bool
		if here, ok = g.demand(here, clause, behind, false); !ok {
			return
		}
	}
	if !g.Optional {
		proceed(here, "")
	}
}

// read adds the arcs that read a symbol, after writing what was inserted before it.
func (g *graph) read(l *fst.Lazy, from state, inserted string) {
	if from.clause == outside {
		from.own = rival{g.behind.AcceptedAt(from.behind), g.targets.Start}
	}
	g.arcs = append(g.arcs[:0], g.labels...)
	for _, r := range append(slices.Clip(from.rivals), from.own) {
		for _, q := range g.targets.Subset(r.row) {
			g.arcs = append(g.arcs, g.targets.machine.From(q)...)
		}
	}
	for class := range g.partition.Classes(g.arcs) {
		if class >= fst.Edge {
			continue
		}
		x := g.Store.Set(class)[0].Lo
		s, ok := g.advance(from, x)
		if !ok {
			continue
		}
		if s.own.row = Row(g.targets.Next(s.own.row, x)); s.clause != outside {
			g.match(l, s, class, inserted)
			continue
		}
		g.copy(l, s, class, inserted)
		for _, clause := range g.targets.Live(s.own.row) {
			if s.clause, s.at = clause, fst.Start; g.Possible(clause, g.behind.Set(s.own.behind)) {
				g.match(l, g.fire(s), class, inserted)
			}
		}
	}
}

// copy adds the arc that leaves a symbol as it is.
func (g *graph) copy(l *fst.Lazy, s state, class fst.Label, inserted string) {
	if !g.Optional {
		var ok bool
		if s, ok = g.forbid(s, s.own, int32(len(g.Clauses))); !ok {
			return
		}
	}
	s.behind = Row(g.behind.Next(s.behind, g.Store.Set(class)[0].Lo))
	g.add(l, class, inserted+fst.CopyText, s)
}

// match adds the arcs that take a symbol into the span, and those that also end it there.
func (g *graph) match(l *fst.Lazy, from state, class fst.Label, inserted string) {
	change := g.change(from.clause)
	for _, arc := range g.Store.AppendReading(nil, change.From(from.at), class) {
		read := fst.Spelling(g.Store.Set(arc.In)[0].Lo)
		s, output := g.wrote(from, arc.Effect, read), inserted+g.Store.Output(arc.Effect)
		if s.at = arc.To; !g.ReadsOutput() {
			s.behind = Read(g.behind, s.behind, read)
		}
		next := change.From(arc.To)
		ends := fst.Ends(next)
		if len(ends) < len(next) {
			g.add(l, arc.In, output, s)
		}
		if len(ends) == 0 {
			continue
		}
		s, ok := g.demand(s, s.clause, s.own.behind, true)
		if ok {
			s, ok = g.forbid(s, s.own, s.clause)
		}
		for i := 0; ok && i < len(ends); i++ {
			s.clause = outside
			g.add(l, arc.In, output+g.Store.Output(ends[i].Effect), g.wrote(s, ends[i].Effect, ""))
		}
	}
}

// wrote lets the context behind see an output, if it reads those.
func (g *graph) wrote(s state, effect fst.Effect, read string) state {
	if g.ReadsOutput() {
		s.behind = Read(g.behind, s.behind, fst.AppendFilled(nil, g.Store.Output(effect), read))
	}
	return s
}

func (g *graph) fire(s state) state {
	if g.onlyFired {
		s.fired = 1
	}
	return s
}

func (g *graph) add(l *fst.Lazy, in fst.Label, output string, to state) {
	if to, ok := g.settle(to); ok {
		g.key = to.appendKey(g.key[:0])
		l.Add(in, g.Store.Effect(output, 0), g.key...)
	}
}

// change returns the transducer from a clause's spans to their replacements.
func (g *graph) change(clause int32) *fst.Machine {
	if g.changes[clause] == nil {
		m := changeOf(g.Store, &g.Clauses[clause])
		if g.Leftward {
			m = g.Store.Reverse(m)
		}
		g.changes[clause] = m
	}
	return g.changes[clause]
}
