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
	if s.clause == outside {
		s.at, s.own = 0, rival{}
	}
	key = append(key, s.behind, s.fired, s.clause, s.at, s.own.behind, s.own.row, int32(len(s.rivals)))
	for _, r := range s.rivals {
		key = append(key, r.behind, r.row)
	}
	for _, w := range s.watches {
		key = append(key, w.wanted, w.contexts, w.exceptions)
	}
	return key
}

func stateOf(key []int32) state {
	s := state{behind: key[0], fired: key[1], clause: key[2], at: key[3], own: rival{key[4], key[5]}}
	rest := key[7:]
	for range key[6] {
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
	s.rivals, s.watches = nil, nil
	for _, w := range from.watches {
		if s, ok = s.watching(watch{w.wanted, g.look(w.contexts, x), g.look(w.exceptions, x)}); !ok {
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

// watching adds a watch, unless its verdict is in: then it reports whether that was the one wanted.
func (s state) watching(w watch) (state, bool) {
	switch {
	case w.contexts == failed || w.exceptions == holding:
		return s, w.wanted == failed
	case w.contexts == holding && w.exceptions == failed:
		return s, w.wanted == holding
	}
	opposite := watch{holding + failed - w.wanted, w.contexts, w.exceptions}
	s.watches = with(s.watches, w, func(a, b watch) int {
		return cmp.Or(int(a.wanted-b.wanted), int(a.contexts-b.contexts), int(a.exceptions-b.exceptions))
	})
	return s, !slices.Contains(s.watches, opposite)
}

// demand requires that a clause applies to a span that ends here, or that it does not.
func (g *graph) demand(s state, clause, behind int32, applies bool) (state, bool) {
	w := watch{failed, g.contextsAhead(clause, behind, false), g.contextsAhead(clause, behind, true)}
	if applies {
		w.wanted = holding
	}
	return s.watching(w)
}

// contextsAhead starts to look for the contexts, or the exceptions, whose other side holds.
func (g *graph) contextsAhead(clause, behind int32, unless bool) int32 {
	var entries fst.Subset
	for _, c := range g.contexts[clause] {
		if c.unless == unless && holds(g.behind.Set(behind), c.behind) {
			if c.ahead == always {
				return holding
			}
			entries = append(entries, g.ahead.entries[c.ahead])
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
		if _, ok := s.watching(watch{w.wanted, atEdge(w.contexts), atEdge(w.exceptions)}); !ok {
			return false
		}
	}
	return !g.onlyFired || s.fired == 1
}
