package fst

// Ordered subsets.
//
// Paths on one input are compared from the last gap to the first. So whichever of
// two paths leads after a prefix still leads after one more symbol, unless that
// gap's weights differ; and of two paths into one state, the one behind can never
// win again. All that matters about a prefix is therefore the states that it
// reaches, ranked by their best paths. There are finitely many such rankings.
//
// A step sorts the arcs that read the symbol by (weight, rank of their source)
// and keeps the first into each state. It costs a sort of those arcs. With no
// weights there is one rank, and this is the plain subset construction: so the
// same step determinises, resolves weights and drives the engines.

import (
	"cmp"
	"iter"
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Subset is states from the best to the worst. One that ranks strictly below
// the one before it is stored complemented; equals stand in increasing order.
type Subset = []int32

// Member returns the state in an entry of a subset.
func Member(entry int32) State { return max(entry, ^entry) }

// A Move is an arc that a best path into its target takes.
type Move struct {
	Arc
	Source, Target int32 // the indexes of its two states in their subsets

	rank   int32
	weight int64
}

// A Stepper takes subsets of a graph from symbol to symbol. What it returns
// lasts until its next step.
type Stepper struct {
	store    *Store
	graph    Graph
	weighted bool

	arcs      []Arc
	offered   []Move
	moves     []Move
	next      Subset
	seen      []bool
	partition *Partition
}

// NewStepper returns a stepper that ranks by the graph's weights, or ignores them.
func NewStepper(s *Store, g Graph, weighted bool) *Stepper {
	return &Stepper{store: s, graph: g, weighted: weighted, partition: NewPartition(s)}
}

// Step returns the subset after one symbol, Edge or End, and the moves into it in
// the order of their targets. Several moves into one target are tied.
func (s *Stepper) Step(from Subset, in Label) (Subset, []Move) {
	s.moves = s.moves[:0]
	rank := int32(0)
	for i, entry := range from {
		rank -= entry >> 31
		s.arcs = s.store.AppendReading(s.arcs[:0], s.graph.From(Member(entry)), in)
		for _, arc := range s.arcs {
			s.moves = append(s.moves, s.move(arc, i, rank))
		}
	}
	s.choose()
	return s.next, s.moves
}

// steps takes the step for each class of symbols that the subset can read, and
// yields the class while s.next and s.moves hold the result.
func (s *Stepper) steps(from Subset) iter.Seq[Label] {
	return func(yield func(Label) bool) {
		s.arcs, s.offered = s.arcs[:0], s.offered[:0]
		rank := int32(0)
		for i, entry := range from {
			rank -= entry >> 31
			for _, arc := range s.graph.From(Member(entry)) {
				s.arcs, s.offered = append(s.arcs, arc), append(s.offered, s.move(arc, i, rank))
			}
		}
		for class, readers := range s.partition.Classes(s.arcs) {
			s.moves = s.moves[:0]
			for _, i := range readers {
				s.moves = append(s.moves, s.offered[i])
			}
			if s.choose(); !yield(class) {
				return
			}
		}
	}
}

func (s *Stepper) move(arc Arc, source int, rank int32) Move {
	m := Move{Arc: arc, Source: int32(source), rank: rank}
	if s.weighted {
		m.weight = s.store.Weight(arc.Effect)
	}
	return m
}

// choose keeps the best of s.moves into each state, and ranks those states in s.next.
func (s *Stepper) choose() {
	if s.next = s.next[:0]; len(s.moves) == 1 {
		s.next = append(s.next, s.moves[0].To)
		return
	}
	slices.SortFunc(s.moves, func(a, b Move) int {
		switch {
		case a.weight != b.weight:
			return cmp.Compare(b.weight, a.weight)
		case a.rank != b.rank:
			return int(a.rank - b.rank)
		case a.To != b.To:
			return int(a.To - b.To)
		}
		return cmp.Or(int(a.Source-b.Source), int(a.Effect-b.Effect))
	})
	kept := s.moves[:0]
	var last Move
	for _, m := range s.moves {
		tied := len(kept) == 0 || m.weight == last.weight && m.rank == last.rank
		if s.seen = grown(s.seen, m.To); !s.seen[m.To] {
			s.seen[m.To] = true
			if s.next = append(s.next, m.To); !tied {
				s.next[len(s.next)-1] = ^m.To
			}
		} else if !tied || m.To != last.To {
			continue
		}
		m.Target = int32(len(s.next) - 1)
		kept, last = append(kept, m), m
	}
	for _, entry := range s.next {
		s.seen[Member(entry)] = false
	}
	s.moves = kept
}

// Determinize returns the deterministic graph that copies what g reads.
func (s *Store) Determinize(g Graph) *Lazy {
	stepper := NewStepper(s, g, false)
	return NewLazy(s, Subset{Start}, func(l *Lazy, subset []int32) {
		for class := range stepper.steps(subset) {
			l.Add(class, copyOf(class), stepper.next...)
		}
	})
}

// Outside returns the deterministic graph that copies what g rejects.
func (s *Store) Outside(g Graph) *Lazy {
	const lost = Sink // the key once g has no way on
	inside := s.Determinize(g)
	return NewLazy(s, []int32{Start}, func(l *Lazy, key []int32) {
		arcs := inside.From(key[0])
		ends := Ends(arcs)
		for _, arc := range arcs[:len(arcs)-len(ends)] {
			l.Add(arc.In, Copy, arc.To)
		}
		if rest, ok := s.Unread(arcs); ok {
			l.Add(rest, Copy, lost)
		}
		if len(ends) == 0 {
			l.AddEnd(Nothing)
		}
	})
}

// Best returns a graph without weights whose paths are the best paths of g. With
// ties it has them all, and otherwise one for each input.
func (s *Store) Best(g Graph, ties bool) *Lazy {
	type choice struct {
		Move
		subset int32 // where it leads
	}
	var (
		stepper = NewStepper(s, g, true)
		subsets intern.Table
		choices [][]choice // of each subset that was visited, by source
		total   int
	)
	choicesFrom := func(id int32) []choice {
		list := []choice{}
		for class := range stepper.steps(subsets.Key(id)) {
			next, _ := subsets.Add(stepper.next...)
			for i, m := range stepper.moves {
				if ties || i == 0 || m.Target != stepper.moves[i-1].Target {
					m.In = class
					list = append(list, choice{m, next})
				}
			}
		}
		total += len(list)
		s.Check(subsets.Len(), total+subsets.Words())
		slices.SortStableFunc(list, func(a, b choice) int { return int(a.Source - b.Source) })
		return list
	}
	subsets.Add(Start)
	return NewLazy(s, []int32{0, 0}, func(l *Lazy, key []int32) {
		id, member := key[0], key[1]
		if choices = grown(choices, id); choices[id] == nil {
			choices[id] = choicesFrom(id)
		}
		list := choices[id]
		i, _ := slices.BinarySearchFunc(list, member, func(c choice, member int32) int { return int(c.Source - member) })
		for ; i < len(list) && list[i].Source == member; i++ {
			l.Add(list[i].In, s.weightless(list[i].Arc), list[i].subset, list[i].Target)
		}
	})
}

// Resolve returns a graph without weights that has the outputs of m, ties
// included. Its input ends where m's does, so a last copy writes nothing.
func (s *Store) Resolve(m *Machine) Graph {
	if s.weighs(m) && !s.Deterministic(m) {
		return s.Best(m, true)
	}
	if slices.ContainsFunc(m.Arcs, func(arc Arc) bool { return s.weightless(arc) != arc.Effect }) {
		return m.Map(s.weightless)
	}
	return m
}

func (s *Store) weighs(m *Machine) bool {
	return len(s.Weights) > 0 && slices.ContainsFunc(m.Arcs, func(arc Arc) bool { return s.Weight(arc.Effect) != 0 })
}

func (s *Store) weightless(arc Arc) Effect {
	output := s.Output(arc.Effect)
	if arc.In == End {
		output = Without(output, CopyByte)
	}
	if s.Weight(arc.Effect) == 0 && len(output) == len(s.Output(arc.Effect)) {
		return arc.Effect
	}
	return s.Effect(output, 0)
}

// Progress returns how many bytes of a text some path of g reads, the symbols that
// could come next there, and whether the end could. All states of g must lead to one.
func (s *Store) Progress(g Graph, text string) (length int, next symbol.Set, canEnd bool) {
	stepper, live := NewStepper(s, g, false), Subset{Start}
	for length < len(text) {
		x, after := symbol.At(text, length)
		reached, _ := stepper.Step(live, x)
		if len(reached) == 0 {
			break
		}
		live, length = append(live[:0], reached...), after
	}
	var ranges []symbol.Range
	for class := range stepper.steps(live) {
		if canEnd = canEnd || class == End; class < Edge {
			ranges = append(ranges, s.Set(class)...)
		}
	}
	return length, symbol.NewSet(ranges...), canEnd
}
