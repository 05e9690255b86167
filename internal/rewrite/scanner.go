package rewrite

// Scanners.
//
// A scanner runs several acceptors at once, as one deterministic table whose rows
// are sets of their states. A row is made when the text first reaches it, so a
// context with 2^24 sets costs no more than the text is long. A table that
// outgrows its budget is thrown away and begun again; a symbol then costs a step of
// all live states, and never more.

import (
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Scanner tells which of its acceptors have read the text so far, or an end of it.
type Scanner struct {
	// Cells holds the rows. Cells[row+s.Column(class)] is the next row, negated if
	// Stop said so, or 0 if [Scanner.Next] must be asked.
	Cells []int32
	// Start and Dead are the rows before any text, and once no acceptor can go on.
	Start, Dead int32
	// Stop marks the steps at which a caller's inner loop should break off.
	Stop func(from, to []int32, x symbol.Symbol) bool

	store    *fst.Store
	classes  *fst.Classes
	machine  *fst.Machine // the acceptors side by side
	entries  []fst.State  // the first state of each
	stepper  *fst.Stepper
	initial  fst.Subset
	width    int32 // Cells[row] is the number of the row's set of acceptors that accept
	columns  int32 // later classes share one that stays 0, and their steps are in overflow
	budget   int
	subsets  intern.Table
	accepted intern.Table
	overflow map[[2]int32]int32
	scratch  []int32
}

// NewScanner returns a scanner of acceptors, of which some may be nil. If it
// searches, they may begin anywhere, and the text follows its edge. With a budget
// of 0 cells its rows stay valid, and count against the store's limits.
func NewScanner(store *fst.Store, classes *fst.Classes, acceptors []*fst.Machine, searches bool, budget int) *Scanner {
	s := &Scanner{store: store, classes: classes, budget: budget, initial: fst.Subset{fst.Start}}
	s.join(acceptors, searches)
	s.columns = classes.Columns(int(s.machine.Len()), budget)
	s.width = 1 + min(classes.Count, s.columns+1)
	s.stepper = fst.NewStepper(store, s.machine, false)
	for searches { // "^ ^" holds where "^" does, so the edge is read until nothing changes
		next, _ := s.stepper.Step(s.initial, fst.Edge)
		if slices.Equal(next, s.initial) {
			break
		}
		s.initial = slices.Clone(next)
	}
	s.reset()
	return s
}

// join puts the acceptors side by side, under one start that has all their first arcs.
func (s *Scanner) join(acceptors []*fst.Machine, searches bool) {
	m, next := fst.NewMachine(), fst.Start+1
	add := func(arcs []fst.Arc, entry fst.State) {
		for _, arc := range arcs {
			if arc.Effect = fst.Nothing; arc.In != fst.End {
				arc.To += entry - fst.Start
			}
			m.Arcs = append(m.Arcs, arc)
		}
	}
	for _, a := range acceptors {
		if s.entries = append(s.entries, next); a != nil {
			add(a.From(fst.Start), next)
			next += a.Len() - fst.Start
		}
	}
	if searches {
		m.Arcs = append(m.Arcs, fst.Arc{In: s.store.Any(), To: fst.Start}, fst.Arc{In: fst.Edge, To: fst.Start})
	}
	m.EndState()
	for i, a := range acceptors {
		for q := fst.Start; a != nil && q < a.Len(); q++ {
			add(a.From(q), s.entries[i])
			m.EndState()
		}
	}
	s.machine = m
}

// Machine returns the scanner as one machine, which starts after the edge. Each acceptor writes its name at the end.
func (s *Scanner) Machine(name func(acceptor int) string) *fst.Machine {
	m := fst.NewMachine()
	addState := func(members ...fst.State) {
		for _, q := range members {
			for _, arc := range s.machine.From(q) {
				if arc.In < fst.Edge {
					m.Arcs = append(m.Arcs, fst.Arc{In: arc.In, To: arc.To + 1})
				} else if arc.In == fst.End && q != fst.Start {
					m.Arcs = append(m.Arcs, fst.Arc{In: fst.End, Effect: s.store.Effect(name(int(s.owner(q))), 0)})
				}
			}
		}
		m.EndState()
	}
	addState(s.initial...)
	for q := fst.Start; q < s.machine.Len(); q++ {
		addState(q)
	}
	return m
}

func (s *Scanner) reset() {
	s.subsets.Reset()
	s.accepted.Add() // so that 0 is the empty set
	s.Cells, s.overflow = append(s.Cells[:0], make([]int32, s.width)...), nil
	s.Dead, s.Start = s.rowOf(nil), s.rowOf(s.initial)
}

// Tidy frees what only lines that have ended could refer to, and reports whether it did.
func (s *Scanner) Tidy() bool {
	full := s.accepted.Words() > s.budget
	if full {
		s.accepted.Reset()
		s.reset()
	}
	return full
}

func (s *Scanner) rowOf(subset fst.Subset) int32 {
	id, fresh := s.subsets.Add(subset...)
	if fresh {
		s.scratch = s.scratch[:0]
		for _, q := range subset {
			if q != fst.Start && len(fst.Ends(s.machine.From(q))) > 0 {
				s.scratch = append(s.scratch, s.owner(q))
			}
		}
		set, _ := s.accepted.Add(slices.Compact(s.scratch)...)
		s.Cells = append(append(s.Cells, set), make([]int32, s.width-1)...)
		if s.budget == 0 {
			s.store.Check(s.subsets.Len(), s.subsets.Words()+len(s.Cells)/4)
		}
	}
	return (id + 1) * s.width
}

func (s *Scanner) owner(q fst.State) int32 {
	return int32(sort.Search(len(s.entries), func(i int) bool { return s.entries[i] > q }) - 1)
}

// Subset returns the states that a row stands for.
func (s *Scanner) Subset(row int32) fst.Subset { return s.subsets.Key(row/s.width - 1) }

// AcceptedAt returns the number of the set of acceptors that accept at a row. Unlike
// the row, it stays valid until [Scanner.Tidy]. The empty set is 0.
func (s *Scanner) AcceptedAt(row int32) int32 { return s.Cells[row] }

// Set returns the acceptors in a set, in order.
func (s *Scanner) Set(number int32) []int32 { return s.accepted.Key(number) }

// Column returns where in a row the step for a class is.
func (s *Scanner) Column(class int32) int32 { return 1 + min(class, s.columns) }

// Next returns the cell for a symbol or the edge. If it has to start the table
// afresh, all rows but the one that it returns become invalid.
func (s *Scanner) Next(row int32, x fst.Label) int32 {
	class := s.columns
	key := [2]int32{row, x}
	if x != fst.Edge {
		class = s.classes.Of(x)
		key[1] = class
	}
	if class < s.columns && s.Cells[row+s.Column(class)] != 0 {
		return s.Cells[row+s.Column(class)]
	}
	if cell, ok := s.overflow[key]; ok {
		return cell
	}
	from := s.AcceptedAt(row)
	subset, _ := s.stepper.Step(s.Subset(row), x)
	const cellsPerEntry = 8
	full := s.budget > 0 && len(s.Cells)+s.subsets.Words()+cellsPerEntry*len(s.overflow) > s.budget
	if full {
		s.reset()
	}
	cell := s.rowOf(subset)
	if s.Stop != nil && s.Stop(s.Set(from), s.Set(s.AcceptedAt(cell)), x) || cell == s.Dead {
		cell = -cell
	}
	switch {
	case full:
	case class < s.columns:
		s.Cells[row+s.Column(class)] = cell
	case s.overflow == nil:
		s.overflow = map[[2]int32]int32{key: cell}
	default:
		s.overflow[key] = cell
	}
	return cell
}

// Row returns the row in a cell. It has no branch, since a cell's sign cannot be guessed.
func Row(cell int32) int32 {
	sign := cell >> 31
	return cell ^ sign - sign
}

// Read returns the row after a text.
func Read[T string | []byte](s *Scanner, row int32, text T) int32 {
	for i := 0; i < len(text); {
		cell := int32(0)
		if text[i] < utf8.RuneSelf {
			cell = s.Cells[row+s.Column(s.classes.ASCII[text[i]])]
		}
		if cell == 0 {
			x, next := symbol.At(text, i)
			cell, i = s.Next(row, x), next-1
		}
		row, i = Row(cell), i+1
	}
	return row
}

// Live returns the acceptors that can still go on or accept at a row, in order.
func (s *Scanner) Live(row int32) []int32 {
	var live []int32
	for _, q := range s.Subset(row) {
		live = append(live, s.owner(q))
	}
	return slices.Compact(live)
}
