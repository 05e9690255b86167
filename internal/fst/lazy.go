package fst

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Lazy is a graph whose states stand for keys, such as pairs or sets of other
// graphs' states, and get their arcs when they are first visited. It may have
// states from which no path ends.
type Lazy struct {
	store  *Store
	expand func(l *Lazy, key []int32)
	keys   intern.Table // state q has the key q-1
	spans  []span
	arcs   []Arc
}

type span struct{ from, to int32 }

const unvisited = -1

// NewLazy returns the graph that starts at a key. To give a state its arcs,
// expand calls [Lazy.Add] and [Lazy.AddEnd].
func NewLazy(s *Store, start []int32, expand func(l *Lazy, key []int32)) *Lazy {
	l := &Lazy{store: s, expand: expand, spans: []span{Sink: {}}}
	l.state(start)
	return l
}

func (l *Lazy) state(key []int32) State {
	id, fresh := l.keys.Add(key...)
	if fresh {
		l.spans = append(intern.Room(l.spans, 1), span{from: unvisited})
	}
	return id + 1
}

// Add gives the state that is being expanded an arc to the state of a key. On an
// End arc the key is ignored.
func (l *Lazy) Add(in Label, effect Effect, key ...int32) {
	to := Sink
	if in != End {
		to = l.state(key)
	}
	l.arcs = append(intern.Room(l.arcs, 1), Arc{in, effect, to})
	l.store.lazyArcs++
	l.store.Check(len(l.spans)-1, len(l.arcs)+l.keys.Words())
}

// AddEnd makes the state that is being expanded accept.
func (l *Lazy) AddEnd(effect Effect) { l.Add(End, effect) }

// Key returns what a state stands for.
func (l *Lazy) Key(q State) []int32 { return l.keys.Key(q - 1) }

// From returns the arcs that leave a state.
func (l *Lazy) From(q State) []Arc {
	if l.spans[q].from == unvisited {
		from := len(l.arcs)
		l.expand(l, l.Key(q))
		l.arcs = l.arcs[:from+len(sortArcs(l.arcs[from:]))]
		l.spans[q] = span{int32(from), int32(len(l.arcs))}
	}
	return l.arcs[l.spans[q].from:l.spans[q].to]
}

// Expand returns all of a graph that lies on a path from its start to an end.
func Expand(g Graph) *Machine {
	m, ok := g.(*Machine)
	if !ok {
		highest, total := Start, 0 // counted first, since a growing array would leave as much garbage again
		for q := Start; q <= highest; q++ {
			for _, arc := range g.From(q) {
				highest, total = max(highest, arc.To), total+1
			}
		}
		m = &Machine{Offsets: make([]int32, Start+1, highest+2), Arcs: make([]Arc, 0, total)}
		for q := Start; q <= highest; q++ {
			m.Arcs = append(m.Arcs, g.From(q)...)
			m.Offsets = append(m.Offsets, int32(len(m.Arcs)))
		}
	}
	return trim(m)
}

// Shortest returns the arcs of a shortest path from the start to an end, its End
// arc included, or nil if there is none. It visits only the states that are nearer.
func Shortest(g Graph) []Arc {
	type arrival struct {
		from State // Sink if not reached
		arc  Arc
	}
	reached := []arrival{Start: {from: Start}}
	for queue := []State{Start}; len(queue) > 0; queue = queue[1:] {
		arcs := g.From(queue[0])
		if ends := Ends(arcs); len(ends) > 0 {
			path := []Arc{ends[0]}
			for q := queue[0]; q != Start; q = reached[q].from {
				path = append(path, reached[q].arc)
			}
			slices.Reverse(path)
			return path
		}
		for _, arc := range arcs {
			if reached = grown(reached, arc.To); reached[arc.To].from == Sink {
				reached[arc.To] = arrival{queue[0], arc}
				queue = append(queue, arc.To)
			}
		}
	}
	return nil
}

// Example returns an input that takes a path, and what the path writes for it.
func (s *Store) Example(path []Arc) (input, output string) {
	var in, out []byte
	for _, arc := range path {
		read := Spelling(s.Sample(arc.In))
		in, out = append(in, read...), AppendFilled(out, s.Output(arc.Effect), read)
	}
	return string(in), string(out)
}

// Sample returns one symbol that a label reads, and a legible one if it can.
func (s *Store) Sample(in Label) symbol.Symbol {
	if in >= 0 {
		return in
	}
	return s.Set(in).Samples(1)[0]
}

// grown returns the slice, extended with zeros if need be to have the index i.
func grown[T any](s []T, i int32) []T {
	if missing := int(i) + 1 - len(s); missing > 0 {
		return append(s, make([]T, missing)...)
	}
	return s
}
