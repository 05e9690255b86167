// Package reactive is Razet's reactive engine for Eilenberg machines: automata whose
// edges are labelled with relations on some data.
//
// A machine is itself a relation: from the data that enters its start to all that can
// reach a terminal state. The engine enumerates that lazily, depth-first. Its whole
// state is the resumption, a stack of choices that are not exhausted, so it can stop
// after any result and go on later, and uses no recursion. A machine that labels an
// edge of another runs on the same stack.
//
// Depth-first search is complete if no trace is infinite and every relation but
// the first has finitely many results for a datum. Callers build their machines so;
// results then come in the order of the relations' own.
package reactive

// A Stream gives one result at each call, and false when there are no more.
type Stream[D any] func() (D, bool)

// A Relation gives the results for a datum.
type Relation[D any] func(D) Stream[D]

// Where returns the relation that passes on the data for which a test holds.
func Where[D any](test func(D) bool) Relation[D] {
	return func(d D) Stream[D] {
		pending := test(d)
		return func() (_ D, ok bool) {
			ok, pending = pending, false
			return d, ok
		}
	}
}

// A Machine is its states. It starts in the first.
type Machine[D any] []State[D]

// A State has its transitions in the order in which they are tried.
type State[D any] struct {
	Terminal    bool
	Transitions []Transition[D]
}

// A Transition is labelled with a relation, or else with a machine.
type Transition[D any] struct {
	Relation Relation[D]
	Machine  Machine[D]
	To       int
}

// A cell is a datum in a state.
type cell[D any] struct {
	datum D
	place[D]
}

type place[D any] struct {
	machine Machine[D]
	state   int
	caller  *place[D] // where the results of this machine go on, or nil
}

// A choice is what is left to try from a cell.
type choice[D any] struct {
	cell[D]
	arrived    bool      // the cell has not been looked at
	transition int       // the next one
	results    Stream[D] // of the one before it, or nil
}

// An Engine is one enumeration.
type Engine[D any] struct {
	resumption []choice[D]
}

// Run returns the enumeration of a machine's results for a datum. It does no work yet.
func (m Machine[D]) Run(datum D) *Engine[D] {
	e := &Engine[D]{}
	e.advance(datum, place[D]{machine: m})
	return e
}

func (e *Engine[D]) advance(datum D, to place[D]) {
	e.resumption = append(e.resumption, choice[D]{cell: cell[D]{datum, to}, arrived: true})
}

// Next returns the next result.
func (e *Engine[D]) Next() (result D, ok bool) {
	for len(e.resumption) > 0 {
		c := &e.resumption[len(e.resumption)-1]
		switch state := &c.machine[c.state]; {
		case c.arrived:
			if c.arrived = false; state.Terminal && c.caller == nil {
				return c.datum, true
			} else if state.Terminal {
				e.advance(c.datum, *c.caller)
			}
		case c.results != nil:
			if datum, ok := c.results(); ok {
				e.advance(datum, place[D]{c.machine, state.Transitions[c.transition-1].To, c.caller})
			} else {
				c.results = nil
			}
		case c.transition < len(state.Transitions):
			t := &state.Transitions[c.transition]
			if c.transition++; t.Relation != nil {
				c.results = t.Relation(c.datum)
			} else {
				e.advance(c.datum, place[D]{t.Machine, 0, &place[D]{c.machine, t.To, c.caller}})
			}
		default:
			e.resumption = e.resumption[:len(e.resumption)-1]
		}
	}
	return result, false
}

// All yields the results that are left. After a break, it goes on where it stopped.
func (e *Engine[D]) All(yield func(D) bool) {
	for result, ok := e.Next(); ok && yield(result); result, ok = e.Next() {
	}
}
