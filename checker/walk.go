package checker

import (
	"fmt"
	"iter"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/walks"
	"github.com/solomonoff-lang/sol/lang"
)

// mostTestedPebbles bounds the pebbles that one choice of a text walk looks at, since every set of them is tried.
const mostTestedPebbles = 16

// Walk returns the errors in a lowered walk.
func Walk(l *ir.Lowering, e *lang.Walk, w *walks.Lowered) (errors []*lang.Diagnostic) {
	for _, test := range w.NotSymbols {
		errors = append(errors, lang.Errorf(lang.CodeKind, test.Where(), "at looks at one symbol, but %s is not always one symbol long", excerpt(test, "this")).
			WithHelp("to look further, read it and go back: 'ab' <- <-; for a letter of several characters, declare it with symbols"))
	}
	if len(errors) > 0 || w.Semiring != model.Text {
		return errors
	}
	// Wherever a text walk stands, whatever the symbol and pebbles, it has at most one way on.
	partition := fst.NewPartition(l.Store)
	for q := range int32(len(w.States)) {
		for spot := range spots(l.Store, partition, w.Walk, q) {
			if ways := pebble.Ways(l.Store, w.Walk, q, spot); len(ways) > 1 {
				return []*lang.Diagnostic{nondeterministic(l, e, w, spot, ways)}
			}
		}
	}
	return nil
}

// spots yields one of each kind of spot that a state's tests can tell apart, the plainest first.
func spots(s *fst.Store, partition *fst.Partition, w *model.Walk, q int32) iter.Seq[pebble.Spot] {
	labels, pebbles := pebble.Tests(w, q)
	if len(pebbles) > mostTestedPebbles {
		panic(&fst.LimitError{Most: mostTestedPebbles, What: "pebbles tested between two moves"})
	}
	var symbols []fst.Label
	for class := range partition.Classes(append(labels, fst.Arc{In: s.Any()})) {
		symbols = append(symbols, s.Sample(class))
	}
	symbols = append(symbols, fst.End)
	return func(yield func(pebble.Spot) bool) {
		for bits := range 2 << len(pebbles) {
			spot := pebble.Spot{AtStart: bits&1 == 1}
			for i, p := range pebbles {
				if bits>>(i+1)&1 == 1 {
					spot.Pebbles = append(spot.Pebbles, p)
				}
			}
			for _, spot.Symbol = range symbols {
				if !yield(spot) {
					return
				}
			}
		}
	}
}

func nondeterministic(l *ir.Lowering, e *lang.Walk, w *walks.Lowered, spot pebble.Spot, ways []pebble.Way) *lang.Diagnostic {
	where := "at the end of the input"
	if spot.Symbol != fst.End {
		where = "before " + quote.Short(spell(l.Store.Alphabet, fst.Spelling(spot.Symbol)))
	}
	if spot.AtStart {
		where += ", at the start"
	}
	var names []string
	for _, p := range spot.Pebbles {
		names = append(names, w.Pebbles[p])
	}
	if len(names) > 0 {
		where += fmt.Sprintf(", with %s here", strings.Join(names, " and "))
	}

	var routes [2][]lang.Span
	for side, way := range ways {
		for _, atom := range way.Atoms {
			if at, ok := w.TermPlaces[atom]; ok {
				routes[side] = append(routes[side], at)
			}
		}
		if routes[side] = append(routes[side], e.Body.Where()); way.To != model.Finish {
			routes[side][len(routes[side])-1] = w.StatePlaces[way.To]
		}
	}
	for len(routes[0]) > 1 && len(routes[1]) > 1 && routes[0][0] == routes[1][0] {
		routes[0], routes[1] = routes[0][1:], routes[1][1:]
	}
	first, second := routes[0][0], routes[1][0]
	if !e.Contains(first) || e.Contains(second) && second.Start < first.Start {
		first, second = second, first
	}
	d := lang.Errorf(lang.CodeNondeterministicWalk, e.Body.Where(), "%s, this walk has two ways to go on", where)
	if e.Contains(first) {
		d.Span, d.Label = first, "one way"
	} else {
		d.WithNote(first, "one way")
	}
	return d.WithNote(second, "another way").
		WithHelp("a text walk must have no choice: begin the ways with tests that exclude each other, as at('a') and at(not 'a') do; after a * that is to go to the end, write $")
}
