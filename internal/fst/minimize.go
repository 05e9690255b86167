package fst

// Pseudo-minimisation.
//
// Two states may be merged if the same arcs leave them, or if the same arcs enter
// them: either way the labelled paths stay as they were, and with them the weights'
// choice and the outputs. Merging makes more arcs the same, so "the same" is read
// up to the merging itself, which also catches equal loops. A deterministic
// acceptor comes out minimal; other machines only smaller.
//
// A state's signature is its arcs, with blocks for targets. States that reach no
// cycle, as all of a lexicon's do, are signed once, each after its targets. The
// others start in one block, and a block splits by signatures. Invariant: states of a
// block whose neighbours have not moved since the last round have equal signatures. The
// largest piece of a block keeps its number, so a state moves O(log n) times, and
// only then must its neighbours be signed again.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/intern"
)

// Minimize returns a small machine with the same paths as g.
func (s *Store) Minimize(g Graph) *Machine {
	m := s.writeBeforeEnding(Expand(g))
	if !s.Deterministic(m) {
		m = s.quotient(m, s.equalStates(transposed(m), m, Start))
	}
	return s.quotient(m, s.equalStates(m, transposed(m), Sink))
}

// writeBeforeEnding moves the output of a state that can only end onto the arcs
// into it, in place. Such states can then merge, and a loop around a union of n
// pairs has one way back rather than n.
func (s *Store) writeBeforeEnding(m *Machine) *Machine {
	moved := make([]Effect, m.Len())
	for q := Start + 1; q < m.Len(); q++ {
		if arcs := m.From(q); len(arcs) == 1 && arcs[0].In == End {
			if output := s.Output(arcs[0].Effect); strings.IndexByte(output, CopyByte) < 0 {
				moved[q], arcs[0].Effect = s.Effect(output, 0), s.Effect("", s.Weight(arcs[0].Effect))
			}
		}
	}
	s.Poll()
	for i, arc := range m.Arcs {
		m.Arcs[i].Effect = s.Then(arc.Effect, moved[arc.To]) // quotient sorts them again
	}
	s.Poll()
	return m
}

// A refinement is a partition of the states, in which each block is a stretch of one array.
type refinement struct {
	states []State
	index  []int32 // of each state in states
	block  []int32 // of each state
	blocks []block
}

// A block is states[from:to]. The first stale of them need new signatures.
type block struct{ from, to, stale int32 }

// equalStates returns the coarsest partition in which the states of a block have
// the same arcs in m, and one state is alone. into is m transposed.
func (s *Store) equalStates(m, into *Machine, alone State) *refinement {
	signer := signer{store: s}
	signature := make([]int32, m.Len())
	r := newRefinement(signature, s.signAcyclic(&signer, m, into, alone, signature))
	for touched, moved := []int32{cyclic}, []State{}; len(touched) > 0 && r.blocks[cyclic].to > 0; {
		// All sign before any moves, so that a round's signatures use the same blocks.
		for _, b := range touched {
			signer.known.Reset()
			for _, q := range r.stale(b) {
				s.Poll()
				signature[q] = signer.sign(m.From(q), r.block, q == alone)
			}
		}
		moved = moved[:0]
		for _, b := range touched {
			moved = r.split(b, signature, moved)
		}
		touched = touched[:0]
		for _, q := range moved {
			for _, arc := range into.From(q) {
				if r.markStale(arc.To) {
					touched = append(touched, r.block[arc.To])
				}
			}
		}
	}
	return r
}

// cyclic is the first block of the states that reach a cycle.
const cyclic = 0

// signAcyclic gives each state that reaches no cycle its last block, and returns how many blocks there are.
func (s *Store) signAcyclic(signer *signer, m, into *Machine, alone State, block []int32) (blocks int32) {
	const firstSigned = cyclic + 2 // the state that is alone signs -1
	for q := range peel(m, into) {
		s.Poll()
		block[q] = firstSigned + signer.sign(m.From(q), block, q == alone)
	}
	return firstSigned + int32(signer.known.Len())
}

// newRefinement returns the partition into so many blocks, in which the cyclic one is stale.
func newRefinement(blockOf []int32, blocks int32) *refinement {
	r := &refinement{states: make([]State, len(blockOf)), index: make([]int32, len(blockOf)), block: slices.Clone(blockOf), blocks: make([]block, blocks)}
	for _, b := range blockOf {
		r.blocks[b].to++
	}
	r.blocks[cyclic].stale = r.blocks[cyclic].to
	from := int32(0)
	for i, b := range r.blocks {
		r.blocks[i].from, r.blocks[i].to, from = from, from, from+b.to
	}
	for q, b := range blockOf {
		r.states[r.blocks[b].to], r.index[q] = State(q), r.blocks[b].to
		r.blocks[b].to++
	}
	return r
}

func (r *refinement) stale(b int32) []State {
	return r.states[r.blocks[b].from:][:r.blocks[b].stale]
}

// markStale reports whether q is the first of its block to need a new signature.
func (r *refinement) markStale(q State) bool {
	b := &r.blocks[r.block[q]]
	i, border := r.index[q], b.from+b.stale
	if i < border || b.to-b.from == 1 {
		return false
	}
	other := r.states[border]
	r.states[i], r.states[border] = other, q
	r.index[other], r.index[q] = i, border
	b.stale++
	return b.stale == 1
}

// split divides a block by its new signatures, and appends the states that move.
func (r *refinement) split(b int32, signature []int32, moved []State) []State {
	whole, stale := r.blocks[b], r.stale(b)
	slices.SortFunc(stale, func(p, q State) int { return int(signature[p] - signature[q]) })
	first := len(r.blocks)
	for i, q := range stale {
		at := whole.from + int32(i)
		if r.index[q] = at; i == 0 || signature[q] != signature[stale[i-1]] {
			r.blocks = append(r.blocks, block{from: at})
		}
		r.blocks[len(r.blocks)-1].to = at + 1
	}
	largest := block{from: whole.from + whole.stale, to: whole.to}
	for i := first; i < len(r.blocks); i++ {
		if piece := r.blocks[i]; piece.to-piece.from > largest.to-largest.from {
			largest, r.blocks[i] = piece, largest
		}
	}
	r.blocks[b] = largest
	r.blocks = r.blocks[:first+len(slices.DeleteFunc(r.blocks[first:], func(piece block) bool { return piece.from == piece.to }))]
	for i := first; i < len(r.blocks); i++ {
		for _, q := range r.states[r.blocks[i].from:r.blocks[i].to] {
			r.block[q], moved = int32(i), append(moved, q)
		}
	}
	return moved
}

type signer struct {
	store *Store
	known intern.Table
	arcs  []Arc
	words []int32
}

// sign numbers a state's arcs. Their labels are joined, so that it makes no
// difference how two states cut up one set.
func (s *signer) sign(arcs []Arc, block []int32, alone bool) int32 {
	if alone {
		return -1
	}
	s.arcs, s.words = s.arcs[:0], s.words[:0]
	for _, arc := range arcs {
		s.arcs = append(s.arcs, Arc{arc.In, arc.Effect, block[arc.To]})
	}
	for _, arc := range s.store.joinParallel(s.arcs, func(labels []Label) bool { return true }) {
		s.words = append(s.words, arc.In, arc.Effect, arc.To)
	}
	id, _ := s.known.Add(s.words...)
	return id
}

// joinParallel makes one arc, in place, of those that differ only in their
// labels, wherever that is worth it.
func (s *Store) joinParallel(arcs []Arc, worth func(labels []Label) bool) []Arc {
	if len(arcs) < 2 {
		return arcs
	}
	slices.SortFunc(arcs, func(a, b Arc) int {
		if a.To != b.To {
			return int(a.To - b.To)
		}
		return cmp.Or(int(a.Effect-b.Effect), cmp.Compare(a.In, b.In))
	})
	arcs = slices.Compact(arcs)
	joined, labels := arcs[:0], s.parallel
	for len(arcs) > 0 {
		first, n := arcs[0], 1
		labels = append(labels[:0], first.In)
		for ; n < len(arcs) && arcs[n].To == first.To && arcs[n].Effect == first.Effect && arcs[n].In < Edge; n++ {
			labels = append(labels, arcs[n].In)
		}
		if n > 1 && worth(labels) {
			joined = append(joined, Arc{s.union(labels), first.Effect, first.To})
		} else {
			joined = append(joined, arcs[:n]...)
		}
		arcs = arcs[n:]
	}
	s.parallel = labels
	return joined
}

// worthJoining keeps apart a few symbols, which are found faster on arcs of their own,
// and narrow labels that would make a class too wide for an inverse.
func (s *Store) worthJoining(labels []Label) bool {
	const worthASet = 8
	total := 0
	for _, in := range labels {
		size := s.Set(in).Size()
		if total += size; size > WidestClass {
			return true
		}
	}
	return total <= WidestClass && (labels[0] < 0 || len(labels) >= worthASet)
}

// quotient returns the machine with one state for each block.
func (s *Store) quotient(m *Machine, r *refinement) *Machine {
	leader := func(q State) State { return r.states[r.blocks[r.block[q]].from] }
	return renumber(m.Len(), len(m.Arcs), leader(Start), func(dst []Arc, q State) []Arc {
		s.Poll()
		first, b := len(dst), r.blocks[r.block[q]]
		for _, member := range r.states[b.from:b.to] {
			for _, arc := range m.From(member) {
				dst = append(dst, Arc{arc.In, arc.Effect, leader(arc.To)})
			}
		}
		return dst[:first+len(s.joinParallel(dst[first:], s.worthJoining))]
	})
}

// Inputs returns the minimal deterministic machine that copies what g reads.
func (s *Store) Inputs(g Graph) *Machine { return s.Minimize(s.Determinize(Expand(g))) }
