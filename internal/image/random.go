package image

// The members of a set in a random order.
//
// A walk that picks among arcs evenly would mostly end in short members. So a draw first
// picks a length, and then a member of that length, each as likely as any other: it takes
// an arc of the deterministic machine in proportion to the ways in which that can end
// after exactly the symbols that are left. Those are counted backward, one length at a
// time and only as far as needed, and kept as logarithms, since they grow exponentially.
//
// A member that comes again is passed over. The count of a length says when it is used up.

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// meanRank is how many shorter lengths a draw from an infinite set passes over, on average.
	meanRank = 7

	// plenty is the most members for which a length of a finite set counts, so that a
	// lexicon is drawn from evenly, and yet [a-z]{1,9} gives more than nine-letter words.
	plenty = 20_000
)

type lottery struct {
	store   *fst.Store
	machine *fst.Machine
	into    func(fst.State) []fst.Arc
	random  *rand.Rand

	endings intern.Table // each a state, and a number of symbols after which it can end
	ways    []float64    // the logarithm of how many ways there are, for each ending
	latest  int32        // the first ending of the greatest length so far
	lengths []length     // that still have members to give
}

type length struct {
	symbols int32
	left    float64 // members
}

// Random yields a set's members, spelled, each once, in an order that the seed decides.
func (m *Mapper) Random(set *fst.Machine, seed uint64) iter.Seq[string] {
	return func(yield func(string) bool) {
		machine := m.Store.Inputs(m.spelled(set))
		l := &lottery{store: m.Store, machine: machine, into: fst.Sources(machine), random: rand.New(rand.NewPCG(seed, 0)), ways: []float64{0}}
		l.endings.Add(fst.Sink, -1)
		finite, seen := machine.Acyclic(), map[string]bool{}
		for i := l.pickLength(finite); i >= 0; i = l.pickLength(finite) {
			text := l.draw(l.lengths[i].symbols)
			for seen[text] {
				text = l.draw(l.lengths[i].symbols)
			}
			seen[text] = true
			if l.lengths[i].left--; l.lengths[i].left <= 0 {
				l.lengths = slices.Delete(l.lengths, i, i+1)
			}
			if m.Store.Check(len(seen), 0); !yield(text) {
				return
			}
		}
	}
}

// pickLength returns an index into the lengths, or -1 if all are used up.
func (l *lottery) pickLength(finite bool) int {
	rank := math.MaxInt
	if !finite {
		rank = int(l.random.ExpFloat64() * meanRank)
	}
	for len(l.lengths) <= rank && int(l.latest) < len(l.ways) {
		l.countLonger()
	}
	if rank < len(l.lengths) {
		return rank
	}
	return l.pick(len(l.lengths), func(i int) float64 { return min(l.lengths[i].left, plenty) })
}

// countLonger counts the endings that have one symbol more than the latest.
func (l *lottery) countLonger() {
	from, to := l.latest, int32(len(l.ways))
	symbols := l.endings.Key(from)[1] + 1
	for id := from; id < to; id++ {
		for _, arc := range l.into(l.endings.Key(id)[0]) {
			ways := l.ways[id] + l.breadth(arc)
			if known, fresh := l.endings.Add(arc.To, symbols); fresh {
				l.ways = append(l.ways, ways)
			} else {
				l.ways[known] = max(ways, l.ways[known]) + math.Log1p(math.Exp(-math.Abs(ways-l.ways[known])))
			}
		}
	}
	l.latest = to
	l.store.Check(0, l.endings.Words())
	if id, known := l.endings.Find([]int32{fst.Start, symbols}); known {
		l.lengths = append(l.lengths, length{symbols, math.Round(math.Exp(l.ways[id]))})
	}
}

// breadth returns the logarithm of the number of symbols that an arc reads.
func (l *lottery) breadth(arc fst.Arc) float64 {
	if arc.In >= 0 {
		return 0
	}
	return math.Log(float64(l.store.Set(arc.In).Size()))
}

// draw returns a member of some length.
func (l *lottery) draw(symbols int32) string {
	var text []byte
	for q := fst.Start; symbols > 0; symbols-- {
		here, _ := l.endings.Find([]int32{q, symbols})
		arcs := l.machine.From(q)
		arc := arcs[l.pick(len(arcs), func(i int) float64 {
			there, known := l.endings.Find([]int32{arcs[i].To, symbols - 1})
			if !known {
				return 0
			}
			return math.Exp(l.ways[there] + l.breadth(arcs[i]) - l.ways[here])
		})]
		set := l.store.Set(arc.In)
		r := set[l.pick(len(set), func(i int) float64 { return float64(set[i].Hi - set[i].Lo + 1) })]
		text, q = symbol.Append(text, r.Lo+l.random.Int32N(r.Hi-r.Lo+1)), arc.To
	}
	return string(text)
}

// pick returns one of n indexes in proportion to their weights, or -1 if none has any.
func (l *lottery) pick(n int, weight func(int) float64) int {
	picked, total := -1, 0.0
	for i := range n {
		w := weight(i)
		if total += w; w > 0 && l.random.Float64()*total <= w {
			picked = i
		}
	}
	return picked
}
