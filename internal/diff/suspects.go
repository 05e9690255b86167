package diff

// Comparing cascades without composing them.
//
// Two versions of a cascade are the same but for a few windows. They can differ only on an input
// that brings some window a text on which its two sides differ. Those texts need not be a regular
// language, but the texts on which the sides do not write in step are one, and include them. Taken
// backward through the stages before the window, they give the suspects: an automaton that is
// far smaller than the composed transducer, since it forgets all that cannot matter to the window.
//
// Invariant: on what is no suspect, the stages from here to the end agree. So if there are no
// suspects, the sides are equal. And a shortest witness among the suspects up to some length,
// which are few enough to go through all stages, is a shortest of all.
//
// A later stage may hide what a window does. Wider windows then clear more suspects.

import (
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

const (
	// windowStates bounds the work on the narrowest windows. A step with a large table must fit,
	// but without the lexicon before it, a step can be far larger than the whole.
	windowStates = 1_000_000

	// guessStates bounds each wider window and each trial of suspects, which may well be in vain.
	guessStates = 100_000

	// mostSlack is how much longer than the shortest suspect those on trial may be.
	mostSlack = 32
)

// byParts tries to do the work of [comparison.amongTexts], for sides that declare the same symbols.
func (c *comparison) byParts(v view) (witness *string, decided bool) {
	n := numbering{store: fst.NewStore(c.stores[0].Alphabet, fst.Limits{MaxStates: c.maxStates}), numbers: map[string]int{}}
	var numbers [2][]int
	for side, stages := range c.stages {
		numbers[side] = n.nodes(c.fork(side, c.maxStates), stages)
	}
	maxStates, tried := windowStates, false
	for _, windows := range alignments(numbers) {
		fst.Catch(func() {
			m := c.fork(0, maxStates)
			suspects := c.suspects(m, windows)
			shared := c.share(v, maxStates)
			first := fst.Shortest(v.restrict(shared, v.carry(shared, m, suspects)))
			if decided = first == nil; !decided && !tried {
				tried = true
				witness = c.trial(m, suspects, len(first)-1, v)
				decided = witness != nil
			}
		})
		if maxStates = guessStates; decided {
			break
		}
	}
	return witness, decided
}

// suspects returns a machine that copies all inputs on which the sides differ, and maybe more. m maps the first side.
func (c *comparison) suspects(m *image.Mapper, windows []window) *fst.Machine {
	s, end := m.Store, len(c.stages[0])
	suspects := s.Lexicon(nil)
	backTo := func(start int) {
		suspects, end = m.Backward(&model.Chain{Stages: c.stages[0][start:end]}, suspects), start
	}
	for _, w := range slices.Backward(windows) {
		backTo(w.from[0])
		c.compose(cut(w, c.stages), view{alphabet: s.Alphabet, carry: onSymbols}, s.MaxStates, func(shared *fst.Store, graphs [2]fst.Graph) {
			if shared.Disagreement(graphs[0], graphs[1]) != nil {
				suspects = s.Inputs(s.Either(suspects, onSymbols(s, image.New(shared), fst.Expand(outOfStep(shared, graphs)))))
			}
		})
	}
	backTo(0)
	return suspects
}

// trial returns a shortest witness, if there is one among the shorter suspects. They are
// a machine of m's, and the shortest that counts has so many code points.
func (c *comparison) trial(m *image.Mapper, suspects *fst.Machine, shortest int, v view) *string {
	for slack := 0; slack <= mostSlack; slack += 1 + slack/2 {
		short := fst.Expand(upTo(m.Store, suspects, int32(shortest+slack)))
		shared := c.share(v, guessStates)
		var graphs [2]fst.Graph
		for side, stages := range c.stages {
			own := c.fork(side, guessStates)
			guard := &model.Transducer{Machine: fst.Expand(onSymbols(own.Store, m, short))}
			stages = append([]model.Node{guard}, stages...)
			graphs[side] = v.show(shared, own, stages, (*image.Mapper).Eagerly)
		}
		// A longer witness holds declared symbols, and a suspect that was not tried may have fewer code points.
		if witness := disagreement(shared, graphs); witness != nil && utf8.RuneCountInString(*witness) <= shortest+slack+1 {
			return witness
		}
	}
	return nil
}

// upTo returns a graph on only the inputs of at most so many symbols.
func upTo(s *fst.Store, g fst.Graph, length int32) fst.Graph {
	return fst.NewLazy(s, []int32{fst.Start, length}, func(l *fst.Lazy, key []int32) {
		for _, arc := range g.From(key[0]) {
			if key[1] > 0 || arc.In == fst.End {
				l.Add(arc.In, arc.Effect, arc.To, key[1]-1)
			}
		}
	})
}

// outOfStep returns the graph that copies the inputs on which two graphs do not write the same at each symbol.
func outOfStep(s *fst.Store, graphs [2]fst.Graph) fst.Graph {
	const together, apart = 0, 1
	var arcs []fst.Arc
	return fst.NewLazy(s, []int32{fst.Start, fst.Start, together}, func(l *fst.Lazy, key []int32) {
		for _, first := range graphs[0].From(key[0]) {
			arcs = s.AppendReading(arcs[:0], graphs[1].From(key[1]), first.In)
			for _, second := range arcs {
				pace := key[2]
				if !sameOutput(s, first.Effect, second.Effect, second.In) {
					pace = apart
				}
				if second.In != fst.End {
					l.Add(second.In, fst.Copy, first.To, second.To, pace)
				} else if pace == apart {
					l.AddEnd(fst.Nothing)
				}
			}
		}
	})
}

func sameOutput(s *fst.Store, a, b fst.Effect, in fst.Label) bool {
	read := fst.CopyText
	if in >= 0 {
		read = fst.Spelling(in)
	}
	return a == b || string(fst.AppendFilled(nil, s.Output(a), read)) == string(fst.AppendFilled(nil, s.Output(b), read))
}
