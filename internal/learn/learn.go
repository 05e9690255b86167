// Package learn infers a deterministic machine from examples, by red-blue merging.
//
// This is OSTIA (Oncina, García and Vidal) with negative examples. Where no example
// writes anything it is RPNI (Oncina and García), so one algorithm serves both.
//
// It starts from the prefix tree of the examples. Red states are those of the
// result, and blue ones are the roots of the trees that hang from them. The first
// blue state in shortlex order merges into the first red one that can take it, or
// else turns red. Invariant: the machine gives each positive example its output, and
// rejects each negative one.
//
// With n states in the tree and r in the result there are at most n·r attempts, each
// of at most n steps. Most fail within a few, and are undone in as many.
package learn

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
)

// stepsPerState ties the limit on work to that on states, since examples without a
// pattern cost time and not memory. By default it allows about a minute.
const stepsPerState = 200

// An Example is an input with its output, both plain symbols, or an input to reject.
type Example struct {
	Input, Output string
	Negative      bool
}

// A Contradiction is the indexes of two examples that disagree on one input, in order.
type Contradiction [2]int

// Machine returns the machine learned from examples, whose order makes no difference.
// A state in which no positive example ends rejects.
func Machine(s *fst.Store, examples []Example) (*fst.Machine, *Contradiction) {
	sorted, contradiction := distinct(examples)
	if contradiction != nil {
		return nil, contradiction
	}
	l := &learner{limits: s.Limits, states: prefixTree(s, sorted)}
	l.mostSteps = min(cmp.Or(s.MaxStates, fst.DefaultMaxStates), math.MaxInt/stepsPerState) * stepsPerState
	l.isRed = make([]bool, len(l.states))
	for l.promote(fst.Start); len(l.blue) > 0; {
		b := heap.Pop(&l.blue).(branch)
		if !slices.ContainsFunc(l.red, func(red fst.State) bool { return l.merge(red, b) }) {
			l.promote(b.to)
		}
	}
	return fst.Expand(fst.NewLazy(s, []int32{fst.Start}, func(result *fst.Lazy, key []int32) {
		for _, e := range l.states[key[0]] {
			if !e.negative {
				result.Add(e.in, s.Effect(e.output, 0), e.to)
			}
		}
	})), nil
}

type learner struct {
	states [][]edge // numbered in the shortlex order of their prefixes
	red    []fst.State
	isRed  []bool
	blue   fringe

	// Of the current attempt.
	pending []folding
	log     []change
	grafted []branch // onto red states

	limits           fst.Limits
	steps, mostSteps int
}

func (l *learner) promote(q fst.State) {
	at, _ := slices.BinarySearch(l.red, q)
	l.red, l.isRed[q] = slices.Insert(l.red, at, q), true
	for _, e := range l.states[q] {
		if e.leadsOn() {
			heap.Push(&l.blue, branch{q, e.in, e.to})
		}
	}
}

func (l *learner) spend(steps int) {
	l.limits.Poll()
	if l.steps += steps; l.steps > l.mostSteps {
		panic(&fst.LimitError{Most: l.mostSteps, What: "steps to learn from its examples", Adjusting: true})
	}
}

// A branch is the one edge into a blue state.
type branch struct {
	from fst.State
	in   fst.Label
	to   fst.State
}

// A fringe is a heap of the blue states.
type fringe []branch

func (f fringe) Len() int           { return len(f) }
func (f fringe) Less(i, j int) bool { return f[i].to < f[j].to }
func (f fringe) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *fringe) Push(b any)        { *f = append(*f, b.(branch)) }

func (f *fringe) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
