package fst

import "slices"

// crowded is how many states are laid out breadth-first: about as many as stay in
// the processor's cache, since every input passes some of them.
const crowded = 4096

// Import returns a machine of another store as one of s, laid out for running. Both
// have the same alphabet. The states near the start come first. The others follow
// depth-first, so that the rest of a word, and its outputs, lie together in memory.
func (s *Store) Import(m *Machine, from *Store) *Machine {
	number, order := make([]State, m.Len()), []State{Sink}
	for waiting := []State{Start}; len(waiting) > 0; {
		var q State
		if len(order) < crowded {
			q, waiting = waiting[0], waiting[1:]
		} else {
			q, waiting = waiting[len(waiting)-1], waiting[:len(waiting)-1]
		}
		if q == Sink || number[q] != Sink {
			continue
		}
		number[q], order = State(len(order)), append(order, q)
		for _, arc := range slices.Backward(m.From(q)) {
			waiting = append(waiting, arc.To)
		}
	}

	imported := NewMachine()
	imported.Arcs = make([]Arc, 0, len(m.Arcs))
	for _, q := range order[Start:] {
		for _, arc := range m.From(q) {
			if arc.To = number[arc.To]; arc.In < 0 {
				arc.In = s.Label(from.Set(arc.In))
			}
			if arc.Effect > Copy {
				arc.Effect = s.Effect(from.Output(arc.Effect), from.Weight(arc.Effect))
			}
			imported.Arcs = append(imported.Arcs, arc)
		}
		imported.EndState()
	}
	return imported
}
