package rewrite

import (
	"cmp"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A state is where the one-way form of a step stands. States are values: whoever
// adds to a list copies it.
type state struct {
	behind int32 // a row of the scanner of contexts behind
	fired  int32

	clause int32     // whose span is being read, or outside
	at     fst.State // in its change
	own    rival     // the match that began with the span

	rivals  []rival
	watches []watch
	never   int32 // all contexts ahead that must not come to hold, as one row; or failed
}

const outside = -1

// A rival is a match under way.
type rival struct {
	behind int32 // the set of contexts that held behind its start
	row    int32 // of the scanner of targets
}

// A watch is a clause's contexts ahead of one position, while their verdict is open.
type watch struct {
	wanted     int32 // the verdict: holding or failed
	contexts   int32 // a row of the scanner of contexts ahead, or a verdict
	exceptions int32 // likewise
}

const holding, failed = -1, -2

func (s state) appendKey(key []int32) []int32 {
	at, own := s.at, s.own
	if s.clause == outside {
		at, own = 0, rival{}
	}
	key = append(key, s.behind, s.fired, s.clause, at, own.behind, own.row, s.never, int32(len(s.rivals)))
	for _, r := range s.rivals {
		key = append(key, r.behind, r.row)
	}
	for _, w := range s.watches {
		key = append(key, w.wanted, w.contexts, w.exceptions)
	}
	return key
}

func stateOf(key []int32) state {
	s := state{behind: key[0], fired: key[1], clause: key[2], at: key[3], own: rival{key[4], key[5]}, never: key[6]}
	rest := key[8:]
	for range key[7] {
		s.rivals, rest = append(s.rivals, rival{rest[0], rest[1]}), rest[2:]
	}
	for ; len(rest) > 0; rest = rest[3:] {
		s.watches = append(s.watches, watch{rest[0], rest[1], rest[2]})
	}
	return s
}

// with returns a sorted list with one more item, and leaves the old list as it is.
func with[T any](list []T, item T, compare func(a, b T) int) []T {
	i, found := slices.BinarySearchFunc(list, item, compare)
	if found {
		return list
	}
	return slices.Insert(slices.Clip(list), i, item)
}

// advance takes all debts over a symbol, and reports whether they can still be paid.
func (g *graph) advance(from state, x symbol.Symbol) (s state, ok bool) {
	s, ok = from, true
	if s.rivals, s.watches, s.never = nil, nil, g.look(s.never, x); s.never == holding {
		return s, false
	}
	for _, w := range from.watches {
		if s, ok = g.watch(s, watch{w.wanted, g.look(w.contexts, x), g.look(w.exceptions, x)}); !ok {
			return s, false
		}
	}
	for _, r := range from.rivals {
		if s, ok = g.forbid(s, rival{r.behind, Row(g.targets.Next(r.row, x))}, int32(len(g.Clauses))); !ok {
			return s, false
		}
	}
	return s, true
}

// look takes one half of a watch over a symbol or the edge.
func (g *graph) look(row int32, x fst.Label) int32 {
	if row < 0 {
		return row
	}
	switch row = Row(g.ahead.Next(row, x)); {
	case row == g.ahead.Dead:
		return failed
	case g.ahead.AcceptedAt(row) != 0:
		return holding
	}
	return row
}

// watch adds a watch, unless its verdict is in: then it reports whether that was the one
// wanted. Each debt has one form, so that states with the same debts are one state.
func (g *graph) watch(s state, w watch) (state, bool) {
	switch {
	case w.contexts == failed || w.exceptions == holding:
		return s, w.wanted == failed
	case w.contexts == holding && w.exceptions == failed:
		return s, w.wanted == holding
	case w.wanted == failed && w.exceptions == failed:
		s.never = g.either(s.never, w.contexts)
		return s, true
	case w.wanted == failed && w.contexts == holding:
		w = watch{holding, w.exceptions, failed}
	case w.wanted == holding:
		if s.never, w.exceptions = g.either(s.never, w.exceptions), failed; w.contexts == holding {
			return s, true
		}
	}
	s.watches = with(s.watches, w, func(a, b watch) int {
		return cmp.Or(int(a.wanted-b.wanted), int(a.contexts-b.contexts), int(a.exceptions-b.exceptions))
	})
	return s, true
}

// either returns the row that holds when one of two does.
func (g *graph) either(a, b int32) int32 {
	if a == failed || b == failed || a == b {
		return max(a, b)
	}
	both := slices.Concat(g.ahead.Subset(a), g.ahead.Subset(b))
	slices.Sort(both)
	return g.ahead.rowOf(slices.Compact(both))
}

// settle takes out of the watches what is sure never to hold, which may decide them.
func (g *graph) settle(from state) (s state, ok bool) {
	if from.never == failed {
		return from, true
	}
	possible := func(row int32) int32 {
		if row < 0 {
			return row
		}
		rest := slices.DeleteFunc(slices.Clone(g.ahead.Subset(row)), func(q fst.State) bool { return holds(g.ahead.Subset(from.never), q) })
		if len(rest) == 0 {
			return failed
		}
		return g.ahead.rowOf(rest)
	}
	s = from
	s.watches = nil
	for _, w := range from.watches {
		if s, ok = g.watch(s, watch{w.wanted, possible(w.contexts), possible(w.exceptions)}); !ok {
			return s, false
		}
	}
	return s, true
}

// demand requires that a clause applies to a span that ends here, or that it does not.
func (g *graph) demand(s state, clause, behind int32, applies bool) (state, bool) {
	w := watch{failed, g.contextsAhead(clause, behind, false), g.contextsAhead(clause, behind, true)}
	if applies {
		w.wanted = holding
	}
	return g.watch(s, w)
}

// contextsAhead starts to look for the contexts, or the exceptions, whose other side holds.
func (g *graph) contextsAhead(clause, behind int32, unless bool) int32 {
	var entries fst.Subset
	for _, c := range g.Contexts[clause] {
		if c.Unless == unless && holds(g.behind.Set(behind), c.Behind) {
			if c.Ahead == always {
				return holding
			}
			entries = append(entries, g.ahead.entries[c.Ahead])
		}
	}
	if slices.Sort(entries); len(entries) == 0 {
		return failed
	}
	return g.ahead.rowOf(slices.Compact(entries))
}

// forbid requires that a match ends in no clause that applies: here, of those before a
// given one, and later, of any.
func (g *graph) forbid(s state, r rival, before int32) (_ state, ok bool) {
	for _, clause := range g.targets.Set(g.targets.AcceptedAt(r.row)) {
		if clause < before {
			if s, ok = g.demand(s, clause, r.behind, false); !ok {
				return s, false
			}
		}
	}
	threatens := func(q fst.State) bool {
		arcs := g.targets.machine.From(q)
		return len(arcs) > len(fst.Ends(arcs)) && g.Possible(g.targets.owner(q), g.behind.Set(r.behind))
	}
	if slices.ContainsFunc(g.targets.Subset(r.row), threatens) {
		s.rivals = with(s.rivals, r, func(a, b rival) int { return cmp.Or(int(a.behind-b.behind), int(a.row-b.row)) })
	}
	return s, true
}

// canEnd reports whether the end of the text pays all debts.
func (g *graph) canEnd(s state) bool {
	atEdge := func(row int32) int32 {
		for seen := map[int32]bool{}; row >= 0; row = g.look(row, fst.Edge) {
			if seen[row] {
				return failed
			}
			seen[row] = true
		}
		return row
	}
	for _, w := range s.watches {
		if _, ok := g.watch(s, watch{w.wanted, atEdge(w.contexts), atEdge(w.exceptions)}); !ok {
			return false
		}
	}
	return atEdge(s.never) == failed && (!g.onlyFired || s.fired == 1)
}
