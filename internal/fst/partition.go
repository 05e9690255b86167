package fst

import (
	"cmp"
	"iter"
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Partition splits what some arcs read into classes: the largest sets of
// symbols that the same arcs read, except that a symbol which is some arc's whole
// label is a class of its own. Constructions thus take one step for a class, and
// never one for each symbol of a large set.
//
// The same few sets meet in state after state, so the sweep over their ranges is
// remembered in the store. A Partition serves one iteration at a time.
type Partition struct {
	store   *Store
	order   []uint64 // a label in the high half, its arc's index in the low
	sets    []Label
	readers [][]uint64 // of each of sets
	singles symbol.Set
	members []int32
}

// An atom is the symbols that are in just these of some sets.
type atom struct {
	label Label
	sets  []int32
}

// NewPartition returns a partition of the labels of a store.
func NewPartition(s *Store) *Partition { return &Partition{store: s} }

// Classes yields each class with the indexes of the arcs that read it.
func (p *Partition) Classes(arcs []Arc) iter.Seq2[Label, []int32] {
	return func(yield func(Label, []int32) bool) { p.classes(arcs, yield) }
}

func (p *Partition) classes(arcs []Arc, yield func(Label, []int32) bool) {
	const signBit = 1 << 31
	p.order, p.sets, p.readers, p.singles = p.order[:0], p.sets[:0], p.readers[:0], p.singles[:0]
	for i, arc := range arcs {
		p.order = append(p.order, uint64(uint32(arc.In)^signBit)<<32|uint64(i))
	}
	slices.Sort(p.order)
	for rest := p.order; len(rest) > 0; {
		in, n := arcs[uint32(rest[0])].In, 1
		for n < len(rest) && rest[n]>>32 == rest[0]>>32 {
			n++
		}
		readers := rest[:n]
		if rest = rest[n:]; in < 0 {
			p.sets, p.readers = append(p.sets, in), append(p.readers, readers)
			continue
		}
		p.members = appendIndexes(p.members[:0], readers)
		for i, set := range p.sets {
			if p.store.Holds(set, in) {
				p.members = appendIndexes(p.members, p.readers[i])
			}
		}
		if len(p.members) > n {
			p.singles = p.singles.Extend(symbol.Range{Lo: in, Hi: in})
		}
		if !yield(in, p.members) {
			return
		}
	}
	if len(p.sets) == 0 {
		return
	}
	for _, a := range p.store.atoms.get(p.sets, p.sweep) {
		if len(p.singles) > 0 {
			rest := p.store.Set(a.label).Subtract(p.singles)
			if len(rest) == 0 {
				continue
			}
			a.label = p.store.Label(rest)
		}
		p.members = p.members[:0]
		for _, i := range a.sets {
			p.members = appendIndexes(p.members, p.readers[i])
		}
		if !yield(a.label, p.members) {
			return
		}
	}
}

func appendIndexes(dst []int32, order []uint64) []int32 {
	for _, entry := range order {
		dst = append(dst, int32(uint32(entry)))
	}
	return dst
}

// sweep returns the atoms of p.sets.
func (p *Partition) sweep() []atom {
	type border struct {
		at  symbol.Symbol
		set int32
	}
	var borders []border
	for i, in := range p.sets {
		for _, r := range p.store.Set(in) {
			borders = append(borders, border{r.Lo, int32(i)}, border{r.Hi + 1, int32(i)})
		}
	}
	slices.SortFunc(borders, func(a, b border) int { return cmp.Compare(a.at, b.at) })

	var (
		inside  []int32
		kinds   intern.Table
		symbols []symbol.Set
	)
	for i, b := range borders {
		if at, leaving := slices.BinarySearch(inside, b.set); leaving {
			inside = slices.Delete(inside, at, at+1)
		} else {
			inside = slices.Insert(inside, at, b.set)
		}
		if len(inside) > 0 && borders[i+1].at > b.at {
			id, _ := kinds.Add(inside...)
			symbols = grown(symbols, id)
			symbols[id] = symbols[id].Extend(symbol.Range{Lo: b.at, Hi: borders[i+1].at - 1})
		}
	}
	atoms := make([]atom, len(symbols))
	for id, set := range symbols {
		atoms[id] = atom{p.store.Label(set), kinds.Key(int32(id))}
	}
	return atoms
}

// overlap reports whether two of a state's arcs, whose labels all differ, read one symbol.
func (p *Partition) overlap(arcs []Arc) bool {
	p.sets = p.sets[:0]
	for _, arc := range arcs {
		if arc.In < 0 {
			p.sets = append(p.sets, arc.In)
		} else if slices.ContainsFunc(p.sets, func(set Label) bool { return p.store.Holds(set, arc.In) }) {
			return true
		}
	}
	return len(p.sets) > 1 && slices.ContainsFunc(p.store.atoms.get(p.sets, p.sweep), func(a atom) bool { return len(a.sets) > 1 })
}

// Unread returns the label of the symbols that none of the arcs reads, if there are any.
func (s *Store) Unread(arcs []Arc) (Label, bool) {
	var labels []Label
	for _, arc := range arcs {
		if arc.In < Edge {
			labels = append(labels, arc.In)
		}
	}
	rest := s.Alphabet.Any()
	if len(labels) > 0 {
		rest = rest.Subtract(s.Set(s.union(labels)))
	}
	if len(rest) == 0 {
		return 0, false
	}
	return s.Label(rest), true
}
