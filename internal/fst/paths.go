package fst

// TwoPaths returns a shortest input that has two different paths in a graph without
// weights, whatever they write, or nil if there is none.
func (s *Store) TwoPaths(g Graph) *Conflict {
	return (&pairSearch{store: s, graphs: [2]Graph{g, g}, byArcs: true}).run()
}

// OnePath returns a machine without weights that has just one of m's best paths for each input.
func (s *Store) OnePath(m *Machine) *Machine {
	plain := m.Map(s.weightless)
	if s.Deterministic(m) || len(plain.Arcs) == len(m.Arcs) && s.TwoPaths(plain) == nil {
		return plain
	}
	return Expand(s.Best(m, false))
}

// Unique returns the deterministic graph that copies the inputs with exactly one path
// in g, which has no weights. A key is a subset, and for each member its paths: one, or many.
func (s *Store) Unique(g Graph) *Lazy {
	const many = 2
	stepper := NewStepper(s, g, false)
	var next []int32
	return NewLazy(s, []int32{Start, 1}, func(l *Lazy, key []int32) {
		subset, counts := key[:len(key)/2], key[len(key)/2:]
		for class := range stepper.steps(subset) {
			next = append(append(next[:0], stepper.next...), make([]int32, len(stepper.next))...)
			paths, hopeful := next[len(stepper.next):], false
			for _, m := range stepper.moves {
				paths[m.Target] = min(paths[m.Target]+counts[m.Source], many)
			}
			for _, n := range paths {
				hopeful = hopeful || n < many
			}
			if hopeful {
				l.Add(class, copyOf(class), next...)
			}
		}
	})
}
