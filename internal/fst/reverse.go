package fst

import "slices"

// Reverse returns the machine from m's inputs reversed to its outputs reversed.
// It drops weights and marks.
func (s *Store) Reverse(m *Machine) *Machine {
	reversed := map[Effect]Effect{Nothing: Nothing, Copy: Copy}
	flip := func(e Effect) Effect {
		flipped, ok := reversed[e]
		if !ok {
			pieces := slices.Collect(Pieces(s.Output(e)))
			var output []byte
			for _, piece := range slices.Backward(pieces) {
				if piece[0] < TraceByte || piece == CopyText {
					output = append(output, piece...)
				}
			}
			flipped = s.Writing(output)
			reversed[e] = flipped
		}
		return flipped
	}
	// The old sink is the new start. It has no symbol to read, so it takes the arcs of its neighbours.
	into := transposed(m)
	appendArcs := func(dst []Arc, q State, before Effect) []Arc {
		for _, arc := range into.From(q) {
			dst = append(dst, Arc{arc.In, s.Then(before, flip(arc.Effect)), arc.To})
		}
		if q == Start {
			dst = append(dst, Arc{End, before, Sink})
		}
		s.Check(0, len(dst))
		return dst
	}
	start := m.Len()
	return renumber(start+1, len(m.Arcs), start, func(dst []Arc, q State) []Arc {
		if q != start {
			return appendArcs(dst, q, Nothing)
		}
		for _, end := range into.From(Sink) {
			dst = appendArcs(dst, end.To, flip(s.weightless(end)))
		}
		return dst
	})
}

// Anything returns the machine that copies every input.
func (s *Store) Anything() *Machine {
	m := NewMachine()
	m.Arcs = append(m.Arcs, Arc{s.Any(), Copy, Start}, Arc{End, Nothing, Sink})
	m.EndState()
	return m
}
