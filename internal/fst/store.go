package fst

import (
	"slices"
	"unsafe"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// An Effect is an output and a weight, by its number in the [Store].
type Effect = int32

// Every store has these two effects.
const (
	Nothing Effect = iota
	Copy           // writes the symbol that the arc reads
)

// Tables are a store's sets and effects, as they stand in a built file.
type Tables struct {
	SetEnds  []int32 // the set ^i is Ranges[SetEnds[i]:SetEnds[i+1]]
	Ranges   []symbol.Range
	TextEnds []int32 // the effect e writes Text[TextEnds[e]:TextEnds[e+1]]
	Text     []byte
	Weights  []int64 // of the effects; those beyond its end weigh 0
}

// A Store holds the sets and effects that machines refer to, each once, so that
// an arc is three integers and compares as such. It only grows. Methods that
// may add to it are for one goroutine: others take a [Store.Fork].
type Store struct {
	Tables
	Limits
	Alphabet *symbol.Alphabet

	effects map[effectKey]Effect
	sets    intern.Table
	labels  []Label // for each key of sets

	lazyArcs int
	parallel []Label // a buffer of joinParallel

	// Results that constructions ask for again and again.
	products      map[[2]Effect]Effect
	intersections map[[2]Label]Label
	unions        memo[Label]
	atoms         memo[[]atom]
}

type effectKey struct {
	output string
	weight int64
}

// A memo remembers a function of a list of labels. A key is added only once its
// value is there, since a limit may stop the function and the store lives on.
type memo[T any] struct {
	keys   intern.Table
	values []T
}

func (m *memo[T]) get(labels []Label, compute func() T) T {
	id, known := m.keys.Find(labels)
	if !known {
		value := compute()
		id, _ = m.keys.Add(labels...)
		m.values = append(m.values, value)
	}
	return m.values[id]
}

// NewStore returns a store that holds only [Nothing] and [Copy].
func NewStore(alphabet *symbol.Alphabet, limits Limits) *Store {
	return OpenStore(alphabet, limits, Tables{SetEnds: []int32{0}, TextEnds: []int32{0, 0, 1}, Text: []byte{CopyByte}})
}

// OpenStore returns a store that begins with those tables, and never writes to them.
func OpenStore(alphabet *symbol.Alphabet, limits Limits, t Tables) *Store {
	return &Store{
		Tables:   Tables{slices.Clip(t.SetEnds), slices.Clip(t.Ranges), slices.Clip(t.TextEnds), slices.Clip(t.Text), slices.Clip(t.Weights)},
		Limits:   limits,
		Alphabet: alphabet,

		effects:       map[effectKey]Effect{{}: Nothing, {output: CopyText}: Copy},
		products:      map[[2]Effect]Effect{},
		intersections: map[[2]Label]Label{},
	}
}

// Fork returns a store that serves the same machines, and grows on its own.
func (s *Store) Fork() *Store { return OpenStore(s.Alphabet, s.Limits, s.Tables) }

// Added returns about how many arcs' worth of memory the store and its lazy graphs have taken.
func (s *Store) Added() int { return s.lazyArcs + len(s.Text)/bytesPerArc + len(s.Ranges) }

// Output returns what an effect writes.
func (t *Tables) Output(e Effect) string {
	text := t.Text[t.TextEnds[e]:t.TextEnds[e+1]]
	return unsafe.String(unsafe.SliceData(text), len(text)) // Text is never overwritten
}

// Weight returns what an effect weighs.
func (t *Tables) Weight(e Effect) int64 {
	if int(e) < len(t.Weights) {
		return t.Weights[e]
	}
	return 0
}

// Effect returns the effect with that output and weight.
func (s *Store) Effect(output string, weight int64) Effect {
	if output == "" && weight == 0 {
		return Nothing
	}
	if e, ok := s.effects[effectKey{output, weight}]; ok {
		return e
	}
	CheckText(len(s.Text) + len(output))
	e := Effect(len(s.TextEnds) - 1)
	s.Text = append(s.Text, output...)
	s.TextEnds = append(s.TextEnds, int32(len(s.Text)))
	if weight != 0 {
		s.Weights = append(append(s.Weights, make([]int64, int(e)-len(s.Weights))...), weight)
	}
	s.effects[effectKey{s.Output(e), weight}] = e
	return e
}

// Writing returns the effect that writes output and weighs nothing.
func (s *Store) Writing(output []byte) Effect {
	return s.Effect(unsafe.String(unsafe.SliceData(output), len(output)), 0) // Effect keeps a copy
}

// Then returns the effect of a and then b, within one gap.
func (s *Store) Then(a, b Effect) Effect {
	if a == Nothing || b == Nothing {
		return a + b
	}
	product, ok := s.products[[2]Effect{a, b}]
	if !ok {
		CheckText(len(s.Output(a)) + len(s.Output(b))) // before the copy is made
		product = s.Effect(s.Output(a)+s.Output(b), checkWeight(s.Weight(a)+s.Weight(b)))
		s.products[[2]Effect{a, b}] = product
	}
	return product
}

// Set returns the symbols of a label.
func (t *Tables) Set(in Label) symbol.Set {
	if in >= 0 {
		return symbol.One(in)
	}
	return t.Ranges[t.SetEnds[^in]:t.SetEnds[^in+1]:t.SetEnds[^in+1]]
}

// Holds reports whether an arc with that label reads the symbol.
func (t *Tables) Holds(in Label, x symbol.Symbol) bool {
	return in == x || in < 0 && t.Set(in).Contains(x)
}

// Label returns the label of a set, which must not be empty.
func (s *Store) Label(set symbol.Set) Label {
	if len(set) == 1 && set[0].Lo == set[0].Hi {
		return set[0].Lo
	}
	key := unsafe.Slice(&set[0].Lo, 2*len(set))
	id, known := s.sets.Find(key)
	if !known {
		Limits{}.Check(0, len(s.Ranges)+len(set)) // not s.Limits: a few Unicode classes would pass a small one // before anything changes
		id, _ = s.sets.Add(key...)
		s.labels = append(s.labels, ^Label(len(s.SetEnds)-1))
		s.Ranges = append(s.Ranges, set...)
		s.SetEnds = append(s.SetEnds, int32(len(s.Ranges)))
	}
	return s.labels[id]
}

// Any returns the label that reads every symbol.
func (s *Store) Any() Label { return s.Label(s.Alphabet.Any()) }

// Intersect returns the label of what both read, if there is any such symbol.
func (s *Store) Intersect(a, b Label) (Label, bool) {
	if a, b = min(a, b), max(a, b); b >= 0 || a == b {
		return b, a == b || s.Holds(a, b)
	}
	both, ok := s.intersections[[2]Label{a, b}]
	if !ok {
		both = End
		if set := s.Set(a).Intersect(s.Set(b)); len(set) > 0 {
			both = s.Label(set)
		}
		s.intersections[[2]Label{a, b}] = both
	}
	return both, both != End
}

// union returns the label of what any of them reads. None is Edge or End.
func (s *Store) union(labels []Label) Label {
	if len(labels) == 1 {
		return labels[0]
	}
	return s.unions.get(labels, func() Label {
		ranges := make([]symbol.Range, 0, len(labels))
		for _, in := range labels {
			ranges = append(ranges, s.Set(in)...)
		}
		return s.Label(symbol.NewSet(ranges...))
	})
}
