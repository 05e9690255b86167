// Package fst is the one-way transducer and the algorithms on it, which the
// compiler and the engines share.
//
// There are no empty transitions: every arc reads one symbol, or the end of the
// input. Acceptance is thus an arc like any other, labelled [End] and leading to
// the [Sink], so algorithms need no case for final states, their outputs or
// their weights. An arc's weight is that of the gap before its symbol.
//
// Most constructions are [Lazy]: they make a state's arcs when someone asks. They
// nest, so a search for a counterexample builds only what it visits.
//
// A construction that passes a limit panics with a [*LimitError], which keeps
// the check out of every loop. Callers run them under [Catch].
package fst

import (
	"cmp"
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A State is a number within one graph.
type State = int32

// Every graph has these two states.
const (
	Sink  State = iota // where End arcs lead, and no others; it has no arcs
	Start              // where all paths begin
)

// A Label is what an arc reads: a symbol, [Edge], [End], or if it is negative a
// set of several symbols in the [Store].
type Label = int32

const (
	// Edge is what "^", "$" and "#" read in a rule's context. No set holds it.
	Edge Label = symbol.Last + 1 + iota
	// End is the end of the input. It sorts last.
	End
)

// An Arc is a transition. It first does its effect, and then reads.
type Arc struct {
	In     Label
	Effect Effect
	To     State
}

// A Graph gives the arcs of its states, sorted by label and without duplicates.
// The slices stay valid, and must not be changed.
type Graph interface {
	From(State) []Arc
}

// A Machine is a whole graph in two flat arrays, as it also stands in a built file.
type Machine struct {
	Offsets []int32 // state q has Arcs[Offsets[q]:Offsets[q+1]]
	Arcs    []Arc
}

// From returns the arcs that leave a state.
func (m *Machine) From(q State) []Arc { return m.Arcs[m.Offsets[q]:m.Offsets[q+1]] }

// Len returns the number of states, the sink included.
func (m *Machine) Len() int32 { return int32(len(m.Offsets) - 1) }

// NewMachine returns a machine that has only its sink. The caller appends the
// arcs of each further state to Arcs, and then calls [Machine.EndState].
func NewMachine() *Machine { return &Machine{Offsets: []int32{0, 0}} }

// EndState makes a state of the arcs that were appended since the last one.
func (m *Machine) EndState() {
	from := m.Offsets[len(m.Offsets)-1]
	m.Arcs = m.Arcs[:int(from)+len(sortArcs(m.Arcs[from:]))]
	m.Offsets = append(intern.Room(m.Offsets, 1), int32(len(m.Arcs)))
}

// Map returns the machine with another effect on each arc.
func (m *Machine) Map(effect func(Arc) Effect) *Machine {
	mapped := NewMachine()
	mapped.Arcs = make([]Arc, 0, len(m.Arcs))
	for q := Start; q < m.Len(); q++ {
		for _, arc := range m.From(q) {
			mapped.Arcs = append(mapped.Arcs, Arc{arc.In, effect(arc), arc.To})
		}
		mapped.EndState()
	}
	return mapped
}

// Acceptor returns the machine that reads what m does, and writes nothing.
func (m *Machine) Acceptor() *Machine { return m.Map(func(Arc) Effect { return Nothing }) }

// Identity returns the machine that copies what m reads.
func (m *Machine) Identity() *Machine { return m.Map(func(arc Arc) Effect { return copyOf(arc.In) }) }

func copyOf(in Label) Effect {
	if in == End {
		return Nothing
	}
	return Copy
}

// Word returns the machine that copies one text, and accepts no other.
func Word(text string) *Machine {
	m := NewMachine()
	for _, s := range symbol.Decode(text) {
		m.Arcs = append(m.Arcs, Arc{s, Copy, m.Len() + 1})
		m.EndState()
	}
	m.Arcs = append(m.Arcs, Arc{End, Nothing, Sink})
	m.EndState()
	return m
}

// Ends returns the End arcs among a state's.
func Ends(arcs []Arc) []Arc {
	i := len(arcs)
	for i > 0 && arcs[i-1].In == End {
		i--
	}
	return arcs[i:]
}

// Search returns the index of the first of a state's arcs whose label is not below in.
func Search(arcs []Arc, in Label) int {
	const worthHalving = 8
	lo, hi := 0, len(arcs)
	for hi-lo > worthHalving {
		if mid := (lo + hi) >> 1; arcs[mid].In < in {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	for lo < hi && arcs[lo].In < in {
		lo++
	}
	return lo
}

// AppendReading appends those of a state's arcs that can read a symbol of in,
// with their labels narrowed to it.
func (s *Store) AppendReading(dst, arcs []Arc, in Label) []Arc {
	for len(arcs) > 0 && (in < 0 || arcs[0].In < 0) {
		if both, ok := s.Intersect(arcs[0].In, in); ok {
			dst = append(dst, Arc{both, arcs[0].Effect, arcs[0].To})
		}
		arcs = arcs[1:]
	}
	for i := Search(arcs, in); i < len(arcs) && arcs[i].In == in; i++ {
		dst = append(dst, arcs[i])
	}
	return dst
}

// Deterministic reports whether no state has two arcs for one symbol, or two ends.
func (s *Store) Deterministic(m *Machine) bool {
	partition := NewPartition(s)
	for q := Start; q < m.Len(); q++ {
		arcs := m.From(q)
		for i := 1; i < len(arcs); i++ {
			if arcs[i].In == arcs[i-1].In {
				return false
			}
		}
		if len(arcs) > 1 && arcs[0].In < 0 && partition.overlap(arcs) {
			return false
		}
	}
	return true
}

func sortArcs(arcs []Arc) []Arc {
	if len(arcs) > 1 {
		slices.SortFunc(arcs, CompareArcs)
	}
	return slices.Compact(arcs)
}

// CompareArcs is the order of a state's arcs.
func CompareArcs(a, b Arc) int {
	if a.In != b.In {
		return cmp.Compare(a.In, b.In)
	}
	return cmp.Or(cmp.Compare(a.Effect, b.Effect), cmp.Compare(a.To, b.To))
}

// Size returns the states and arcs as users count them: without the sink, or the arcs into it.
func (m *Machine) Size() (states, arcs int) {
	for _, arc := range m.Arcs {
		if arc.In != End {
			arcs++
		}
	}
	return int(m.Len()) - 1, arcs
}
