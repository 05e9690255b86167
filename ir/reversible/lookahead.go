package reversible

// The lookahead, which makes the parser deterministic.
//
// It reads from the right, and its state says which arc to take at each of the parser's
// forks. It begins as the sets of states from which the rest of the input is accepted,
// exponentially many at worst. A set has no opinion on a fork from which it cannot
// accept, so sets whose opinions never clash are merged, greedily. Invariant: a merged
// state holds every opinion of its members. Following a wrong one can only reject.

import (
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
)

// mostMerging bounds the work of merging to about a second. Sets that are left stay apart.
const mostMerging = 10_000_000

// A fork is a state of the parser and a cell that several of its arcs read.
type fork struct {
	state fst.State
	cell  int32
}

// A prospect is a state of the lookahead: what it knows of the input to the right.
type prospect struct {
	before  map[int32]int32 // the prospect one cell further left
	choices map[fork]fst.Arc
	hopeful []fst.State // in order, all that may accept the rest
}

// atEnd is the prospect of the empty rest.
const atEnd = outside + 1

// lookahead returns the prospects by number. Some numbers are unused.
func (p *parser) lookahead() []prospect {
	if p.store.Deterministic(p.machine) {
		blind := prospect{before: map[int32]int32{}}
		for cell := firstClass; cell < int32(len(p.labels)); cell++ {
			blind.before[cell] = atEnd
		}
		for q := range p.machine.Len() {
			blind.hopeful = append(blind.hopeful, q)
		}
		return []prospect{atEnd: blind}
	}
	m := merger{prospects: p.subsets()}
	return m.run()
}

func (p *parser) subsets() []prospect {
	var sets intern.Table
	var ending []int32
	for _, end := range p.arcs[rightCell] {
		ending = append(ending, end.from)
	}
	sets.Add(ending...)
	prospects, size := make([]prospect, atEnd), 0
	sources := fst.Sources(p.machine)
	for id := int32(0); int(id) < sets.Len(); id++ {
		here, earlier := prospect{map[int32]int32{}, map[fork]fst.Arc{}, slices.Clone(sets.Key(id))}, map[int32][]int32{}
		for _, q := range sets.Key(id) {
			for _, turned := range sources(q) {
				for _, cell := range p.cells[turned.In] {
					earlier[cell] = append(earlier[cell], turned.To)
					if f := (fork{turned.To, cell}); p.forks[f] {
						here.choices[f] = fst.Arc{In: turned.In, Effect: turned.Effect, To: q}
					}
				}
			}
		}
		for _, cell := range slices.Sorted(maps.Keys(earlier)) {
			slices.Sort(earlier[cell])
			set, _ := sets.Add(slices.Compact(earlier[cell])...)
			here.before[cell] = atEnd + set
		}
		prospects, size = append(prospects, here), size+len(here.before)+len(here.choices)
		p.store.Check(sets.Len(), size+sets.Words())
	}
	return prospects
}

type merger struct {
	prospects []prospect
	into      []int32 // a lower prospect that one has been merged with, or itself
	undo      []func()
	work      int
}

func (m *merger) run() []prospect {
	for id := range m.prospects {
		m.into = append(m.into, int32(id))
	}
	var kept []int32
	for id := atEnd; int(id) < len(m.prospects); id++ {
		for i := 0; i < len(kept) && m.into[id] == id && m.work < mostMerging; i++ {
			if m.undo = m.undo[:0]; !m.merge(kept[i], id) {
				for _, undo := range slices.Backward(m.undo) {
					undo()
				}
			}
		}
		if m.into[id] == id {
			kept = append(kept, id)
		}
	}
	return m.result()
}

func (m *merger) result() []prospect {
	merged := make([]prospect, len(m.prospects))
	for id, p := range m.prospects {
		if leader := m.find(int32(id)); leader != int32(id) {
			merged[leader].hopeful = append(merged[leader].hopeful, p.hopeful...)
		} else {
			merged[id] = p
		}
	}
	for id, p := range merged {
		slices.Sort(p.hopeful)
		merged[id].hopeful = slices.Compact(p.hopeful)
		for cell, before := range p.before {
			p.before[cell] = m.find(before)
		}
	}
	return merged
}

func (m *merger) find(id int32) int32 {
	for m.into[id] != id {
		id = m.into[id]
	}
	return id
}

// merge joins two prospects and all that must follow, and reports whether no choices clashed.
func (m *merger) merge(a, b int32) bool {
	for pending := [][2]int32{{a, b}}; len(pending) > 0; pending = pending[1:] {
		a, b := m.find(pending[0][0]), m.find(pending[0][1])
		if a, b = min(a, b), max(a, b); a == b {
			continue
		}
		stays, goes := m.prospects[a], m.prospects[b]
		m.work += 1 + len(goes.choices) + len(goes.before)
		m.into[b], m.undo = a, append(m.undo, func() { m.into[b] = b })
		for f, arc := range goes.choices {
			if chosen, ok := stays.choices[f]; !ok {
				stays.choices[f], m.undo = arc, append(m.undo, func() { delete(stays.choices, f) })
			} else if chosen != arc {
				return false
			}
		}
		for _, cell := range slices.Sorted(maps.Keys(goes.before)) {
			if before, ok := stays.before[cell]; ok {
				pending = append(pending, [2]int32{before, goes.before[cell]})
			} else {
				stays.before[cell], m.undo = goes.before[cell], append(m.undo, func() { delete(stays.before, cell) })
			}
		}
	}
	return true
}
