package checker

import (
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// Functional returns an error unless m, the machine of an expression, has at most
// one output for each input. Paths that tie and write the same are fine, and so are
// ties that a better path always beats.
func Functional(l *ir.Lowering, e lang.Expr, m *fst.Machine) *lang.Diagnostic {
	conflict := l.Store.Ambiguity(m)
	if conflict == nil {
		return nil
	}
	// The verdict stands even if tracing is too much work; it then has no exact places.
	var steps [2][]ir.Step
	fst.Catch(func() {
		trace := l.Trace(e, conflict.Input)
		if traced := l.Store.AmbiguityOn(trace.Machine, conflict.Input); traced != nil {
			conflict, steps = traced, [2][]ir.Step{trace.Steps(traced.Paths[0]), trace.Steps(traced.Paths[1])}
		}
	})

	var outputs [2]string
	for side, path := range conflict.Paths {
		_, output := l.Store.Example(path)
		outputs[side] = spell(l.Store.Alphabet, output)
	}
	fork := forkOf(steps, e)
	if a, b := fork.places[0].Where(), fork.places[1].Where(); a.Source == b.Source && b.Start < a.Start {
		fork.places[0], fork.places[1], outputs[0], outputs[1] = fork.places[1], fork.places[0], outputs[1], outputs[0]
	}
	return fork.diagnostic(spell(l.Store.Alphabet, conflict.Input), outputs)
}

// A fork is where two paths part.
type fork struct {
	places [2]lang.Node
	within lang.Span // the last place before that which is in the checked expression
	whole  lang.Span
}

func forkOf(steps [2][]ir.Step, e lang.Expr) fork {
	f := fork{places: [2]lang.Node{e, e}, within: e.Where(), whole: e.Where()}
	for i := 0; i < len(steps[0]) || i < len(steps[1]); i++ {
		a, b := steps[0][min(i, len(steps[0])-1)], steps[1][min(i, len(steps[1])-1)]
		if f.places = [2]lang.Node{a.Place, b.Place}; f.whole.Contains(a.Place.Where()) {
			f.within = a.Place.Where()
		}
		_, isCall := a.Place.(*lang.Call)
		if a.Place != b.Place || isCall && a != b {
			break
		}
	}
	return f
}

func (f fork) diagnostic(input string, outputs [2]string) *lang.Diagnostic {
	first, second := f.places[0].Where(), f.places[1].Where()
	d := lang.Errorf(lang.CodeAmbiguous, f.within, "%s has two outputs: %s and %s", quote.Short(input), quote.Short(outputs[0]), quote.Short(outputs[1]))
	switch {
	case first == second && f.whole.Contains(first):
		d.Span, d.Label = first, "can write both"
	case first == second:
		d.WithNote(first, "can write both")
	case f.whole.Contains(first):
		d.Span, d.Label = first, "writes "+quote.Short(outputs[0])
		d.WithNote(second, "writes %s", quote.Short(outputs[1]))
	default:
		d.WithNote(first, "writes %s", quote.Short(outputs[0])).WithNote(second, "writes %s", quote.Short(outputs[1]))
	}
	d.Help = f.help(outputs)
	if symbol.CompareShortlex(outputs[0], outputs[1]) > 0 {
		outputs[0], outputs[1] = outputs[1], outputs[0]
	}
	d.Witness = &lang.Witness{Input: input, Outputs: outputs[:]}
	return d
}

func (f fork) help(outputs [2]string) string {
	if outputs[0] == outputs[1] {
		return "they print alike, but differ in their groups, or in that one has a declared symbol where the other has its letters"
	}
	switch place := f.places[1].(type) {
	case ir.Row:
		return "keep one of the two"
	case ir.Alternative:
		help := "give the one that should win a higher weight"
		if text := excerpt(place, ""); text != "" && strings.TrimRightFunc(text, unicode.IsDigit) == text {
			help += ": " + text + " 1"
		}
		return help
	case *lang.Call:
		if f.places[0] == f.places[1] && len(place.Args) == 0 {
			return "write nonfunc before the definition to keep all outputs, or put the call in disambiguate![…] to keep one"
		}
		if f.places[0] == f.places[1] {
			return "a weight outside a call cannot choose between its outputs; choose in its argument"
		}
	}
	return "the input can be divided between these parts in two ways; put a weight such as 1 after the part that should take more"
}
