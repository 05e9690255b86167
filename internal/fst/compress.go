package fst

// Compression.
//
// No cheap method finds the smallest transducer, so a few are tried in turn, each
// followed by minimisation, and a result is kept only if it is smaller:
//
//   - writing every output as early as possible, after which more states are equal;
//   - the subset construction on arcs that read and write the same, which always ends;
//   - the subset construction that holds outputs back until the paths agree on them,
//     which ends only where a deterministic machine exists.
//
// Each attempt is given up at a few times the size of the argument, which bounds the cost.

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

const (
	// An attempt may have growth states for each state and arc of the argument, and
	// leeway more. Subsets often grow a little before minimisation shrinks them.
	growth, leeway = 4, 2000

	// longestShift is how many bytes of output may move earlier or later. Moving
	// them all along a long chain of states would be quadratic.
	longestShift = 256

	// An attempt may look at each arc so often, and at so many more. Large subsets
	// make few states for much work, so the states alone do not bound its time.
	visitsPerArc, freeVisits = 8, 1 << 22
)

// Compress returns a machine with the outputs of g, which has no weights, and as small as it can find.
func (s *Store) Compress(g Graph) *Machine {
	f := s.Minimize(g)
	most := s.allowance(f)
	for _, construction := range []func(*Store, *Machine) *Machine{onward, joinEqualArcs, sequential} {
		if m, own := s.attempt(construction, f, most); m != nil && smaller(m, f) {
			f = s.Import(m, own)
		}
	}
	return f
}

// Sequential returns a machine with the outputs of f that has one arc for each symbol, and
// so one path for each input and output. It is nil if there is none of about f's size.
func (s *Store) Sequential(f *Machine) *Machine {
	if m, own := s.attempt(sequential, f, s.allowance(f)); m != nil {
		return s.Import(m, own)
	}
	return nil
}

func (s *Store) allowance(f *Machine) (states int) {
	return min(cmp.Or(s.MaxStates, DefaultMaxStates), growth*(int(f.Len())+len(f.Arcs))+leeway)
}

// attempt runs a construction in a store of its own, so that what a failed one writes goes with it.
func (s *Store) attempt(construction func(*Store, *Machine) *Machine, f *Machine, most int) (m *Machine, own *Store) {
	limits := s.Limits
	limits.MaxStates = most
	own = NewStore(s.Alphabet, limits)
	Catch(func() { m = own.Minimize(construction(own, own.Import(f, s))) })
	return m, own
}

// visitCounter returns a function that counts the arcs which an attempt on m looks at, and stops it at too many.
func visitCounter(m *Machine) func(arcs int) {
	most, visits := visitsPerArc*len(m.Arcs)+freeVisits, 0
	return func(arcs int) {
		if visits += arcs; visits > most {
			panic(&LimitError{Most: most, What: "visits to arcs"})
		}
	}
}

// smaller reports whether a has fewer states or arcs than b, and more of neither.
func smaller(a, b *Machine) bool {
	aStates, aArcs := a.Size()
	bStates, bArcs := b.Size()
	return aStates <= bStates && aArcs <= bArcs && aStates+aArcs < bStates+bArcs
}

// onward moves the text that all paths from a state begin with onto the arcs into it.
func onward(s *Store, m *Machine) *Machine {
	into := transposed(m)
	early, known := make([]string, m.Len()), make([]bool, m.Len())
	known[Start] = true // nothing can be written before it
	for queue := []State{Sink, Start}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range into.From(queue[0]) {
			text, _, _ := strings.Cut(written(s, arc.Effect, arc.In)+early[queue[0]], CopyText)
			if !known[arc.To] {
				early[arc.To] = text
			}
			if text = sharedPieces(text, early[arc.To][:min(len(early[arc.To]), longestShift)]); !known[arc.To] || text != early[arc.To] {
				early[arc.To], known[arc.To], queue = text, true, append(queue, arc.To)
			}
		}
	}
	return Expand(NewLazy(s, []int32{Start}, func(l *Lazy, key []int32) {
		for _, arc := range m.From(key[0]) {
			output := written(s, arc.Effect, arc.In) + early[arc.To]
			l.Add(arc.In, writing(s, output[len(early[key[0]]):], arc.In), arc.To)
		}
	}))
}

// joinEqualArcs returns a machine in which no two arcs of a state read and write the same.
func joinEqualArcs(s *Store, m *Machine) *Machine {
	partition, visit := NewPartition(s), visitCounter(m)
	return Expand(NewLazy(s, []int32{Start}, func(l *Lazy, subset []int32) {
		var arcs []Arc
		for _, q := range subset {
			arcs = append(arcs, m.From(q)...)
		}
		for class, readers := range partition.Classes(arcs) {
			visit(len(readers))
			targets := map[Effect][]State{}
			for _, i := range readers {
				targets[arcs[i].Effect] = append(targets[arcs[i].Effect], arcs[i].To)
			}
			for _, effect := range slices.Sorted(maps.Keys(targets)) {
				slices.Sort(targets[effect])
				l.Add(class, effect, slices.Compact(targets[effect])...)
			}
		}
	}))
}

// sequential returns a machine with one arc for each symbol. A key is pairs of a
// state and the output that is held back on the way to it.
func sequential(s *Store, m *Machine) *Machine {
	partition, visit := NewPartition(s), visitCounter(m)
	return onward(s, Expand(NewLazy(s, []int32{Start, Nothing}, func(l *Lazy, key []int32) {
		var arcs []Arc
		for pair := range slices.Chunk(key, 2) {
			for _, arc := range m.From(pair[0]) {
				arcs = append(arcs, Arc{In: arc.In, Effect: s.Then(pair[1], arc.Effect), To: arc.To})
			}
		}
		for class, readers := range partition.Classes(arcs) {
			visit(len(readers))
			if class == End {
				for _, i := range readers {
					l.AddEnd(arcs[i].Effect)
				}
			} else if !addAgreed(s, l, class, arcs, readers) {
				for x := range s.Set(class).All {
					addAgreed(s, l, x, arcs, readers)
				}
			}
		}
	})))
}

// addAgreed adds the one arc that stands for some that read a class. It fails if
// a copy would be held back, which a state can do only for a single symbol.
func addAgreed(s *Store, l *Lazy, class Label, arcs []Arc, readers []int32) bool {
	agreed := written(s, arcs[readers[0]].Effect, class)
	for _, i := range readers[1:] {
		agreed = sharedPieces(agreed, written(s, arcs[i].Effect, class))
	}
	var pairs [][]int32
	for _, i := range readers {
		held := written(s, arcs[i].Effect, class)[len(agreed):]
		if strings.Contains(held, CopyText) {
			return false
		}
		if len(held) > longestShift {
			panic(&LimitError{Most: longestShift, What: "bytes held back"})
		}
		pairs = append(pairs, []int32{arcs[i].To, s.Effect(held, 0)})
	}
	slices.SortFunc(pairs, slices.Compare)
	l.Add(class, writing(s, agreed, class), slices.Concat(slices.CompactFunc(pairs, slices.Equal)...)...)
	return true
}

// written returns an effect's output, with its copies spelled out unless a set is read.
func written(s *Store, effect Effect, in Label) string {
	if output := s.Output(effect); in < 0 || !strings.Contains(output, CopyText) {
		return output
	}
	return string(AppendFilled(nil, s.Output(effect), Spelling(in)))
}

// writing returns the effect of an output, as a copy if it is one, so that such arcs can join.
func writing(s *Store, output string, in Label) Effect {
	if in >= 0 && in != End && output == Spelling(in) {
		return Copy
	}
	return s.Effect(output, 0)
}

// sharedPieces returns the whole symbols, copies and marks of a that b starts with too.
func sharedPieces(a, b string) string {
	n := 0
	for piece := range Pieces(a) {
		if !strings.HasPrefix(b[n:], piece) {
			break
		}
		n += len(piece)
	}
	return a[:n]
}
