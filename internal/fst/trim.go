package fst

import (
	"iter"
	"slices"
)

// transposed returns the machine with every arc turned round. A state's arcs are
// in no order, so the result is not a [Graph].
func transposed(m *Machine) *Machine {
	t := &Machine{Offsets: make([]int32, len(m.Offsets)+1), Arcs: make([]Arc, len(m.Arcs))}
	for _, arc := range m.Arcs {
		t.Offsets[arc.To+2]++
	}
	for q := 2; q < len(t.Offsets); q++ {
		t.Offsets[q] += t.Offsets[q-1]
	}
	for q := range m.Len() {
		for _, arc := range m.From(q) {
			t.Arcs[t.Offsets[arc.To+1]] = Arc{arc.In, arc.Effect, q}
			t.Offsets[arc.To+1]++
		}
	}
	t.Offsets = t.Offsets[:len(m.Offsets)]
	return t
}

// trim returns the states that lie on a path from the start to an end.
func trim(m *Machine) *Machine {
	into, alive := transposed(m), make([]bool, m.Len())
	alive[Sink] = true
	for stack := []State{Sink}; len(stack) > 0; {
		q := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, arc := range into.From(q) {
			if !alive[arc.To] {
				alive[arc.To] = true
				stack = append(stack, arc.To)
			}
		}
	}
	return renumber(m.Len(), len(m.Arcs), Start, func(dst []Arc, q State) []Arc {
		for _, arc := range m.From(q) {
			if alive[arc.To] {
				dst = append(dst, arc)
			}
		}
		return dst
	})
}

// renumber returns the machine of the states that start reaches, numbered
// breadth-first, so that those which every input visits lie together. appendArcs
// gives the arcs in the old numbers, in which the sink is 0 too.
func renumber(states int32, arcs int, start State, appendArcs func(dst []Arc, q State) []Arc) *Machine {
	m := NewMachine()
	m.Offsets, m.Arcs = slices.Grow(m.Offsets, int(states)), make([]Arc, 0, arcs)
	number := make([]State, states)
	number[start] = Start
	for queue := append(make([]State, 0, states), Sink, start); int(m.Len()) < len(queue); m.EndState() {
		first := len(m.Arcs)
		m.Arcs = appendArcs(m.Arcs, queue[m.Len()])
		for i := first; i < len(m.Arcs); i++ {
			to := m.Arcs[i].To
			if to != Sink && number[to] == Sink {
				number[to] = State(len(queue))
				queue = append(queue, to)
			}
			m.Arcs[i].To = number[to]
		}
	}
	return m
}

// Sources returns a function that gives the arcs into a state, each turned round.
func Sources(m *Machine) func(State) []Arc { return transposed(m).From }

// peel yields the states that reach no cycle, each after its targets. into is m transposed.
func peel(m, into *Machine) iter.Seq[State] {
	return func(yield func(State) bool) {
		waiting, ready := make([]int32, m.Len()), []State{}
		for q := range m.Len() {
			if waiting[q] = int32(len(m.From(q))); waiting[q] == 0 {
				ready = append(ready, q)
			}
		}
		for len(ready) > 0 {
			q := ready[len(ready)-1]
			if ready = ready[:len(ready)-1]; !yield(q) {
				return
			}
			for _, arc := range into.From(q) {
				if waiting[arc.To]--; waiting[arc.To] == 0 {
					ready = append(ready, arc.To)
				}
			}
		}
	}
}

// Acyclic reports whether a machine has no cycle. A trimmed one then has finitely many paths.
func (m *Machine) Acyclic() bool {
	peeled := int32(0)
	for range peel(m, transposed(m)) {
		peeled++
	}
	return peeled == m.Len()
}
