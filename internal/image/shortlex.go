package image

// The members of a set in shortlex order.
//
// The reactive engine searches depth-first, which on its own is neither fair nor
// ordered. So its machine first chooses a length, from the shortest up, and then calls
// a machine that spells all members of that length, choosing symbols from the lowest
// up in the determinised lattice. It chooses only what can still end after exactly
// the symbols that are left. No choice is ever undone without a result, so a member
// costs time in proportion to its length, however many follow it.
//
// Which states can end after how many symbols is worked out backward, and only as far
// as needed: in the order of slack, the excess over a state's shortest way to an end.
// Along a path slack never grows, so a length needs only the slack of its start.

import (
	"cmp"
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/reactive"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Prefix is the start of a member: the datum that the engine's relations act on.
type Prefix struct {
	Text []byte // plain UTF-8; later results overwrite it

	state fst.State // of the determinised lattice
	left  int32     // symbols
}

type enumeration struct {
	store   *fst.Store
	subsets *fst.Lazy
	choices map[fst.State][]choice

	into     func(fst.State) []fst.Arc
	shortest []int32               // for each state of the lattice, in symbols
	endings  intern.Table          // each a state, and a number of symbols after which it can end
	pending  map[int32][]fst.State // endings that are still to be followed back, by slack
}

type choice struct {
	symbol.Range
	to fst.State
}

// Shortlex returns the enumeration of a set's members, spelled, each once.
func (m *Mapper) Shortlex(set *fst.Machine) *reactive.Engine[Prefix] {
	lattice := m.spelled(set)
	e := &enumeration{
		store: m.Store, subsets: m.Store.Determinize(lattice), choices: map[fst.State][]choice{},
		into: fst.Sources(lattice), pending: map[int32][]fst.State{0: {fst.Sink}},
	}
	e.measure(lattice)

	type transitions = []reactive.Transition[Prefix]
	complete := reactive.Where(func(p Prefix) bool { return p.left == 0 })
	spell := reactive.Machine[Prefix]{
		{Transitions: transitions{{Relation: complete, To: 1}, {Relation: e.symbols, To: 0}}},
		{Terminal: true},
	}
	return reactive.Machine[Prefix]{
		{Transitions: transitions{{Relation: e.lengths, To: 1}}},
		{Transitions: transitions{{Machine: spell, To: 2}}},
		{Terminal: true},
	}.Run(Prefix{state: fst.Start})
}

// measure finds each state's shortest way to an end. The sink's is -1, since End is no symbol.
func (e *enumeration) measure(lattice *fst.Machine) {
	const unreached = -2
	e.shortest = slices.Repeat([]int32{unreached}, int(lattice.Len()))
	e.shortest[fst.Sink] = -1
	for queue := []fst.State{fst.Sink}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range e.into(queue[0]) {
			if e.shortest[arc.To] == unreached {
				e.shortest[arc.To], queue = e.shortest[queue[0]]+1, append(queue, arc.To)
			}
		}
	}
}

// lengths relates the empty prefix to itself with each length that a member has.
func (e *enumeration) lengths(p Prefix) reactive.Stream[Prefix] {
	return func() (Prefix, bool) {
		for len(e.pending) > 0 {
			slack := slices.Min(slices.Collect(maps.Keys(e.pending)))
			e.followBack(slack)
			if p.left = e.shortest[fst.Start] + slack; e.canEnd(fst.Start, p.left) {
				p.Text = slices.Grow(p.Text, int(p.left))
				return p, true
			}
		}
		return p, false
	}
}

func (e *enumeration) followBack(slack int32) {
	for len(e.pending[slack]) > 0 {
		states := e.pending[slack]
		e.pending[slack] = nil
		for _, q := range states {
			for _, arc := range e.into(q) {
				length := e.shortest[q] + slack + 1
				if _, fresh := e.endings.Add(arc.To, length); fresh {
					e.pending[length-e.shortest[arc.To]] = append(e.pending[length-e.shortest[arc.To]], arc.To)
				}
			}
		}
		e.store.Check(0, e.endings.Words())
	}
	delete(e.pending, slack)
}

func (e *enumeration) canEnd(q fst.State, after int32) bool {
	_, known := e.endings.Find([]int32{q, after})
	return known
}

// symbols relates a prefix to those one symbol longer that can still be completed.
func (e *enumeration) symbols(p Prefix) reactive.Stream[Prefix] {
	choices, x := e.choicesFrom(p.state), symbol.Symbol(0)
	viable := func(q fst.State) bool { return e.canEnd(q, p.left-1) }
	return func() (Prefix, bool) {
		for ; len(choices) > 0; choices = choices[1:] {
			c := choices[0]
			if x = max(x, c.Lo); x <= c.Hi && (x > c.Lo || slices.ContainsFunc(e.subsets.Key(c.to), viable)) {
				x++
				return Prefix{symbol.Append(p.Text, x-1), c.to, p.left - 1}, true
			}
		}
		return p, false
	}
}

func (e *enumeration) choicesFrom(q fst.State) []choice {
	choices, known := e.choices[q]
	if !known {
		for _, arc := range e.subsets.From(q) {
			for _, r := range e.store.Set(arc.In) {
				if arc.In < fst.Edge {
					choices = append(choices, choice{r, arc.To})
				}
			}
		}
		slices.SortFunc(choices, func(a, b choice) int { return cmp.Compare(a.Lo, b.Lo) })
		e.choices[q] = choices
	}
	return choices
}
