package bimachine

// A sieve for the positions at which a target may match.
//
// With a word list, a scan tries its targets at the start of every word, and mostly in
// vain. Each try ends at a place that the processor cannot guess, after lookups that
// wait for each other. The sieve instead lists the positions in a stretch of text whose
// symbol can begin a target, after one that can end a context behind. Then it takes all
// of them on by a symbol at a time, and strikes out those at which the targets die. No
// loop branches on what it looks up.
//
// Invariant: it keeps every position at which a clause applies. It follows a target for
// a bounded number of symbols, so its time is linear.

import (
	"iter"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// The lists for a stretch of this many bytes stay in the nearest cache, and a try is followed for about a word.
const stretch, deepestTry = 2048, 12

// A role is what a symbol can be to an opening. The role 0 is one that is not known yet.
type role uint8

const (
	begins   role = 1 << iota // a target
	precedes                  // it ends a context behind
	known
)

type sieve struct {
	*lists
	classes *fst.Classes
	targets *rewrite.Scanner

	first, before symbol.Set
	byteRoles     [256]role  // of the symbols of one byte, and the separator
	byteColumns   [256]int32 // in the targets' table; 0 for the start of a longer symbol
	classRoles    []role
}

// lists are for one stretch, and a rule's steps share them.
type lists struct {
	starts [stretch]int32
	struck [stretch]bool
	// Of each try that is still going: its index in starts, its position, and its row.
	tries, ats, rows [stretch]int32
}

func newSieve(p *rewrite.Plan, targets *rewrite.Scanner, l *lists) *sieve {
	s := &sieve{lists: l, classes: p.Classes, targets: targets, classRoles: make([]role, p.Classes.Count)}
	s.first, s.before = firstSymbols(p), symbolsBefore(p)
	for b, class := range p.Classes.ASCII {
		s.byteRoles[b], s.byteColumns[b] = s.roleOf(symbol.Symbol(b)), targets.Column(class)
	}
	s.byteRoles[engine.Separator] = known | precedes
	return s
}

func firstSymbols(p *rewrite.Plan) symbol.Set {
	var ranges []symbol.Range
	for _, target := range p.Targets {
		for _, arc := range target.From(fst.Start) {
			ranges = append(ranges, p.Store.Set(arc.In)...)
		}
	}
	return symbol.NewSet(ranges...)
}

func symbolsBefore(p *rewrite.Plan) symbol.Set {
	var ranges []symbol.Range
	for clause := range p.Clauses {
		if p.Possible(int32(clause), nil) {
			return symbol.NewSet(symbol.Range{Hi: symbol.Last})
		}
	}
	for _, context := range p.Behind {
		for _, arc := range context.Arcs {
			if len(fst.Ends(context.From(arc.To))) > 0 {
				ranges = append(ranges, p.Store.Set(arc.In)...)
			}
		}
	}
	return symbol.NewSet(ranges...)
}

func (s *sieve) roleOf(x symbol.Symbol) role {
	return known | begins*role(count(s.first.Contains(x))) | precedes*role(count(s.before.Contains(x)))
}

// openings yields in order the positions in a batch at which a clause may apply.
func (s *sieve) openings(texts []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at, last := 0, precedes; at < len(texts); {
			var n int
			n, at, last = s.list(texts, at, last)
			s.strikeOut(texts, n)
			for i, struck := range s.struck[:n] {
				if !struck && !yield(int(s.starts[i])) {
					return
				}
			}
		}
	}
}

// list fills starts for a stretch. It returns their number, the stretch's end, and the role of its last symbol.
func (s *sieve) list(texts []byte, at int, last role) (n, end int, _ role) {
	starts, stop := &s.starts, min(len(texts), at+stretch)
	for at < stop {
		for _, b := range texts[at:stop] {
			r := s.byteRoles[b]
			if r == 0 {
				break
			}
			starts[uint(n)%stretch] = int32(at)
			n, at, last = n+int(last/precedes&r&begins), at+1, r
		}
		for at < stop && s.byteRoles[texts[at]] == 0 {
			class, next := s.classes.At(texts, at)
			r := s.classRoles[class]
			if r == 0 {
				x, _ := symbol.At(texts, at)
				r = s.roleOf(x)
				s.classRoles[class] = r
			}
			starts[n] = int32(at)
			n, at, last = n+int(last/precedes&r&begins), next, r
		}
	}
	return n, at, last
}

// strikeOut marks those of n starts from which no target matches. A try that accepts, or is new to the table, stays.
func (s *sieve) strikeOut(texts []byte, n int) {
	for i := range n {
		s.tries[i], s.ats[i], s.rows[i] = int32(i), s.starts[i], s.targets.Start
	}
	for depth := 0; depth < deepestTry && n > 0; depth++ {
		s.advance(texts, s.ats[:n], s.rows[:n])
		n = s.keepGoing(n)
	}
}

// advance takes each try on by a symbol, and puts its cell in place of its row.
func (s *sieve) advance(texts []byte, ats, rows []int32) {
	cells := s.targets.Cells
	for i := 0; i < len(ats); i++ {
		for ; i < len(ats) && s.byteColumns[texts[ats[i]]] != 0; i++ {
			rows[i] = cells[rows[i]+s.byteColumns[texts[ats[i]]]]
			ats[i]++
		}
		switch {
		case i == len(ats):
		case texts[ats[i]] == engine.Separator:
			rows[i] = -s.targets.Dead
		default:
			class, next := s.classes.At(texts, int(ats[i]))
			rows[i], ats[i] = cells[rows[i]+s.targets.Column(class)], int32(next)
		}
	}
}

// keepGoing moves the tries that have reached a plain row to the front, and returns their number.
func (s *sieve) keepGoing(n int) int {
	l, dead, kept := s.lists, -s.targets.Dead, uint(0)
	for i, cell := range l.rows[:n] {
		try := l.tries[i]
		l.struck[uint(try)%stretch] = cell == dead
		l.tries[kept%stretch], l.ats[kept%stretch], l.rows[kept%stretch] = try, l.ats[i], cell
		kept += uint(count(cell > 0))
	}
	return int(kept)
}

// count compiles to no branch.
func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
