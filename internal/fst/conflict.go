package fst

// The search for two tied paths that disagree.
//
// Two paths tie only if they weigh the same in every gap, so the search walks pairs
// of states, breadth-first, along arcs of equal weight. With a pair it carries the
// delay: what one path has written beyond the other, or the fact that they have
// already differed. A pair that ends with any delay is a conflict.
//
// Invariant: a pair is visited with at most two delays. No way of going on can
// cancel two different ones, so if a third leads to a conflict, one of the first
// two does, and no later. For the same reason two symbols stand for a whole set
// that is copied. The search thus visits at most 2n² configurations, and the first
// conflict that it finds is a shortest.

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Conflict is an input and two paths on it that write different things.
type Conflict struct {
	Input string
	Paths [2][]Arc // each label is a single symbol, or End
}

// Ambiguity returns a shortest input for which m has two outputs, or nil if m is
// a function. Trace marks do not count as output.
func (s *Store) Ambiguity(m *Machine) *Conflict {
	if s.Deterministic(m) {
		return nil
	}
	tie := s.TiedConflict(m)
	if tie == nil || !s.weighs(m) {
		return tie
	}
	// A third path may beat both. Only then must all weights be resolved.
	if real := s.AmbiguityOn(m, tie.Input); real != nil {
		return real
	}
	return s.TiedConflict(s.Best(m, true))
}

// TiedConflict returns a shortest conflict between two tied paths of g, or nil.
func (s *Store) TiedConflict(g Graph) *Conflict {
	return (&pairSearch{store: s, graphs: [2]Graph{g, g}}).run()
}

// Disagreement returns a shortest conflict between a path of f and a path of g, or nil. Neither has weights.
func (s *Store) Disagreement(f, g Graph) *Conflict {
	return (&pairSearch{store: s, graphs: [2]Graph{f, g}}).run()
}

func (p *pairSearch) run() *Conflict {
	s := p.store
	p.partition = NewPartition(s)
	p.pairs.Add(Start, Start)
	p.visits, p.ofPair = []visit{{}}, [][2]int32{{0, unvisited}}
	tree := NewLazy(s, []int32{0}, p.expand)
	path := Shortest(tree)
	if path == nil {
		return nil
	}
	conflict := &Conflict{}
	for _, step := range path[:len(path)-1] {
		for side, arc := range p.visits[tree.Key(step.To)[0]].by {
			conflict.Paths[side] = append(conflict.Paths[side], arc)
		}
	}
	conflict.Input, _ = s.Example(conflict.Paths[0])
	return conflict
}

type pairSearch struct {
	store     *Store
	graphs    [2]Graph // of each side
	byArcs    bool     // any two different paths disagree
	partition *Partition
	pairs     intern.Table
	ofPair    [][2]int32 // its visits
	visits    []visit
	stored    int // bytes of delays

	arcs    []Arc
	written [2][]byte
}

// A visit is a pair of states with a delay, and the arcs that first led to it.
type visit struct {
	by    [2]Arc
	delay delay
}

// A delay is the text that one side is ahead by.
type delay struct {
	differed bool
	ahead    uint8
	text     []byte
	tape     *[]byte // that text is part of, so that a growing delay is not copied at each step
}

func (d delay) equal(e delay) bool {
	return d.differed == e.differed && (len(d.text) == 0 || d.ahead == e.ahead) && bytes.Equal(d.text, e.text)
}

func (p *pairSearch) expand(tree *Lazy, key []int32) {
	v, left, right := p.visits[key[0]], Start, Start
	if key[0] > 0 {
		left, right = v.by[0].To, v.by[1].To
	}
	if left == Sink {
		if !v.delay.equal(delay{}) {
			tree.AddEnd(Nothing)
		}
		return
	}
	p.arcs = append(p.arcs[:0], p.graphs[0].From(left)...)
	border := int32(len(p.arcs))
	p.arcs = append(p.arcs, p.graphs[1].From(right)...)
	mirrored := left == right && p.graphs[0] == p.graphs[1] && v.delay.equal(delay{}) // then (j, i) is as good as (i, j)
	weight := func(i int32) int64 { return p.store.Weight(p.arcs[i].Effect) }

	for class, readers := range p.partition.Classes(p.arcs) {
		slices.SortFunc(readers, func(i, j int32) int { return cmp.Or(cmp.Compare(weight(i), weight(j)), int(i-j)) })
		for len(readers) > 0 {
			lefts, tied := 0, 0
			for ; tied < len(readers) && weight(readers[tied]) == weight(readers[0]); tied++ {
				if readers[tied] < border {
					lefts++
				}
			}
			ours, theirs := p.thin(readers[:lefts], class), p.thin(readers[lefts:tied], class)
			p.store.Check(0, len(ours)*len(theirs))
			for _, i := range ours {
				for _, j := range theirs {
					if !mirrored || i <= j-border {
						p.follow(tree, v.delay, class, [2]Arc{p.arcs[i], p.arcs[j]})
					}
				}
			}
			readers = readers[tied:]
		}
	}
}

// thin keeps, of one side's tied arcs into each state, the first and one that
// disagrees with it. Those give two delays, so a table with a thousand rows for one input
// need not try a million pairs.
func (p *pairSearch) thin(readers []int32, class Label) []int32 {
	if len(readers) <= 2 {
		return readers
	}
	slices.SortStableFunc(readers, func(i, j int32) int { return int(p.arcs[i].To - p.arcs[j].To) })
	kept, first, samples := readers[:0], 0, p.samples(class)
	for _, i := range readers {
		if len(kept) == 0 || p.arcs[i].To != p.arcs[kept[first]].To {
			first, kept = len(kept), append(kept, i)
		} else if len(kept) == first+1 && slices.ContainsFunc(samples, func(x symbol.Symbol) bool {
			return p.byArcs || !p.advance(delay{}, [2]Arc{{In: x, Effect: p.arcs[kept[first]].Effect}, {In: x, Effect: p.arcs[i].Effect}}).equal(delay{})
		}) {
			kept = append(kept, i)
		}
	}
	return kept
}

// samples returns the symbols that stand for a class.
func (p *pairSearch) samples(class Label) []symbol.Symbol {
	if class < 0 {
		return p.store.Set(class).Samples(2)
	}
	return []symbol.Symbol{class}
}

// follow takes two arcs that both read a class, and visits where they lead if that is new.
func (p *pairSearch) follow(tree *Lazy, before delay, class Label, by [2]Arc) {
	if p.byArcs && by[0] != by[1] {
		before = delay{differed: true}
	}
	pair, fresh := p.pairs.Add(by[0].To, by[1].To)
	if fresh {
		p.ofPair = append(p.ofPair, [2]int32{unvisited, unvisited})
	}
	known := &p.ofPair[pair]
	if known[1] != unvisited {
		return
	}
	for _, x := range p.samples(class) {
		by[0].In, by[1].In = x, x
		after, slot := p.advance(before, by), 0
		if known[0] != unvisited {
			if slot = 1; known[1] != unvisited || after.equal(p.visits[known[0]].delay) {
				continue
			}
		}
		known[slot] = int32(len(p.visits))
		p.visits = append(p.visits, visit{by, after})
		tree.Add(0, Nothing, known[slot])
	}
}

// advance returns the delay after each side has taken its arc.
func (p *pairSearch) advance(d delay, by [2]Arc) delay {
	if d.differed || by[0].Effect == by[1].Effect && len(d.text) == 0 {
		return d
	}
	for side, arc := range by {
		p.written[side] = p.store.appendWritten(p.written[side][:0], arc.Effect, arc.In)
	}
	lead, lag := p.extend(d, p.written[d.ahead]), p.written[1-d.ahead]
	switch {
	case bytes.HasPrefix(lead.text, lag):
		lead.text = lead.text[len(lag):]
		return lead
	case bytes.HasPrefix(lag, lead.text):
		return p.extend(delay{ahead: 1 - d.ahead}, lag[len(lead.text):])
	}
	return delay{differed: true}
}

func (p *pairSearch) extend(d delay, more []byte) delay {
	if len(more) == 0 {
		return d
	}
	length := len(d.text) + len(more)
	if len(d.text) == 0 || &d.text[len(d.text)-1] != &(*d.tape)[len(*d.tape)-1] {
		d.tape = new(append(make([]byte, 0, length), d.text...))
		p.stored += len(d.text)
	}
	p.stored += len(more)
	p.store.Check(0, p.stored/bytesPerArc)
	*d.tape = append(*d.tape, more...)
	d.text = (*d.tape)[len(*d.tape)-length:]
	return d
}

const bytesPerArc = 12
