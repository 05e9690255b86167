// Package reversible builds reversible two-way transducers, as in Theorems 4 and 5 of
// "Efficient Construction of Reversible Transducers from Regular Transducer Expressions".
//
// Three reversible machines are stacked, each reading what the one below it writes: the
// outline of a lookahead, the outline of the parser that it guides, and the evaluator.
// Nothing is stored between them. When one moves left, the one below it runs backward in
// time and takes back what it wrote. A state is thus a state of each, and only those that
// the start leads to are made. With m states of lookahead, which may be exponentially many,
// n of the parser and e of the evaluator, there are fewer than 16m²n²e.
package reversible

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A State is a number within one transducer.
type State = int32

// Every transducer has these two states, which are forward ones.
const (
	Start State = iota // reads the left end, and no arc enters it
	Final              // follows the right end, and has no arcs
)

// The labels of the marks at the ends of the tape.
const (
	LeftEnd  = fst.Edge
	RightEnd = fst.End
)

// A Transducer is two-way, deterministic and co-deterministic: for each symbol, at most one
// arc leaves a state and at most one enters it.
type Transducer struct {
	Backward []bool // by state: entering it moves the head left, and not right
	Arcs     []Arc  // in the order of their sources
}

// An Arc is a transition.
type Arc struct {
	From, To State
	In       fst.Label
	Effect   fst.Effect // which writes only symbols and copies
}

// New returns the transducer that writes the output of one parse of each input that has
// any. The parser must have no weights. Without scopes, it is a plain one-way transducer.
func New(s *fst.Store, t *model.TwoWay) *Transducer {
	b := builder{parser: newParser(s, t), evaluator: newEvaluator(t.Scopes), numbers: map[stack]State{}}
	b.number(beyond(Start))
	b.number(beyond(Final))
	for q := Start; int(q) < len(b.stacks); q++ {
		b.expand(q)
		s.Check(len(b.stacks), len(b.arcs))
	}
	return b.useful()
}

// A stack is a state of each of the three machines.
type stack struct {
	ahead, path walkers
	evaluator   State
}

// beyond returns the stack at an end of the tape.
func beyond(evaluator State) stack { return stack{around(outside), around(outside), evaluator} }

type builder struct {
	*parser
	evaluator *evaluator
	stacks    []stack
	numbers   map[stack]State
	arcs      []Arc
}

func (b *builder) number(s stack) State {
	q, known := b.numbers[s]
	if !known {
		q = State(len(b.stacks))
		b.stacks, b.numbers[s] = append(b.stacks, s), q
	}
	return q
}

// headings returns whether each machine moves right on its own tape.
func (b *builder) headings(s stack) (ahead, path, evaluator bool) {
	evaluator = !b.evaluator.sweeps[s.evaluator].backward
	path = s.path.onward() == evaluator
	return s.ahead.onward() == path, path, evaluator
}

// step takes a stack across a cell. A machine that turns round leaves those below it as
// they were, to go back the way they came.
func (b *builder) step(s stack, cell int32) (next stack, output string, ok bool) {
	aheadRight, pathRight, evaluatorRight := b.headings(s)
	next = s
	var prospect, from int32
	if next.ahead, prospect, ok = b.ahead[cell].cross(s.ahead, aheadRight); prospect == none {
		return next, "", ok
	}
	guided := b.guidedBy(cell, prospect)
	if next.path, from, ok = guided.cross(s.path, !pathRight); next.path.onward() != s.path.onward() {
		next.ahead = s.ahead
	}
	if from == none {
		return next, "", ok
	}
	m, ok := b.evaluator.cross(s.evaluator, guided.writes[from])
	if b.evaluator.sweeps[m.to].backward == evaluatorRight {
		next = s
	}
	next.evaluator = m.to
	return next, m.output, ok
}

// expand gives a state its arcs, with one for all the symbols that do the same.
func (b *builder) expand(q State) {
	var moves []move
	reads := map[move][]int32{}
	for cell, label := range b.labels {
		if q == Final || q == Start && label != LeftEnd {
			break
		}
		next, output, ok := b.step(b.stacks[q], int32(cell))
		right, _, _ := b.headings(next)
		fallsOff := label == LeftEnd && !right || label == RightEnd && right && next != beyond(Final)
		switch {
		case !ok || fallsOff:
		case int32(cell) < firstClass:
			b.arcs = append(b.arcs, Arc{q, b.number(next), label, b.store.Effect(output, 0)})
		default:
			m := move{b.number(next), output}
			if reads[m] == nil {
				moves = append(moves, m)
			}
			reads[m] = append(reads[m], int32(cell))
		}
	}
	for _, m := range moves {
		b.arcs = append(b.arcs, Arc{q, m.to, b.label(reads[m]), b.store.Effect(m.output, 0)})
	}
}

// useful returns the transducer without the states that never lead to the final one.
func (b *builder) useful() *Transducer {
	sources, alive := make([][]State, len(b.stacks)), make([]bool, len(b.stacks))
	for _, arc := range b.arcs {
		sources[arc.To] = append(sources[arc.To], arc.From)
	}
	for pending := []State{Start, Final}; len(pending) > 0; pending = pending[1:] {
		if q := pending[0]; !alive[q] {
			alive[q], pending = true, append(pending, sources[q]...)
		}
	}
	t := &Transducer{Arcs: slices.DeleteFunc(b.arcs, func(arc Arc) bool { return !alive[arc.To] })}
	numbers := make([]State, len(b.stacks))
	for q, s := range b.stacks {
		if right, _, _ := b.headings(s); alive[q] {
			numbers[q], t.Backward = State(len(t.Backward)), append(t.Backward, !right)
		}
	}
	for i, arc := range t.Arcs {
		t.Arcs[i].From, t.Arcs[i].To = numbers[arc.From], numbers[arc.To]
	}
	return t
}
