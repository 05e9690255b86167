package reversible

import (
	"math"
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// forExpressions checks random expressions that have no fault, such as an empty round.
func forExpressions(t *testing.T, check func(Generator, Expression, *fst.Store, *twoway.Lowered)) {
	const tries = 400
	g, sound := NewGenerator(t, 1), 0
	for i := range tries {
		h := g.Expression(i % 4)
		lower(t, h.Source, func(l *ir.Lowering, e lang.Expr) {
			if lowered := twoway.Lower(l, e, true); !l.Failed() {
				check(g, h, l.Store, lowered)
				sound++
			}
		})
	}
	if sound < tries/2 {
		t.Errorf("only %d of %d expressions were sound", sound, tries)
	}
}

func TestEvaluatorIsReversible(t *testing.T) {
	forExpressions(t, func(_ Generator, h Expression, _ *fst.Store, lowered *twoway.Lowered) {
		e, alphabet := newEvaluator(lowered.Scopes), []letter{{kind: leftEnd}, {kind: rightEnd}}
		for id := range int32(len(lowered.Scopes)) {
			alphabet = append(alphabet, letter{opening, id, ""}, letter{closing, id, ""}, letter{text, id, "a"})
		}
		// A second arc from one state on one letter would have replaced the first, and left its entry behind.
		if len(e.arcs) != len(e.entered) {
			t.Fatalf("%s: %d arcs leave states, but %d enter them", h.Source, len(e.arcs), len(e.entered))
		}
		for _, on := range alphabet {
			entered := map[State]bool{Start: true}
			for q := range State(len(e.sweeps)) {
				if m, ok := e.step(q, on); ok && entered[m.to] {
					t.Fatalf("%s: one arc too many enters %d on %v", h.Source, m.to, on)
				} else if ok {
					entered[m.to] = true
				}
			}
		}
	})
}

// simulate runs the evaluator as the paper defines a run, with the head between two letters.
func simulate(e *evaluator, parse []letter) (output string, accepted bool) {
	tape := slices.Concat([]letter{{kind: leftEnd}}, parse, []letter{{kind: rightEnd}})
	half := map[bool]int{false: 1, true: -1}
	for q, head := Start, 0; q != Final; { // in half cells
		cell := head + half[e.sweeps[q].backward]
		m, ok := e.step(q, tape[cell/2])
		if !ok {
			return "", false
		}
		q, head, output = m.to, cell+half[e.sweeps[m.to].backward], output+m.output
	}
	return output, true
}

func TestEvaluatorAgreesWithTheDirectOne(t *testing.T) {
	parses := 0
	forExpressions(t, func(g Generator, h Expression, s *fst.Store, lowered *twoway.Lowered) {
		e, m := newEvaluator(lowered.Scopes), lowered.Parser
		for try := 0; try < 20 && len(m.From(fst.Start)) > 0; try++ {
			var parse []byte
			for q := fst.Start; q != fst.Sink && len(parse) < 5000; {
				arc := m.From(q)[g.IntN(len(m.From(q)))]
				samples := []fst.Label{arc.In}
				if arc.In < 0 {
					samples = s.Set(arc.In).Samples(5)
				}
				parse, q = fst.AppendFilled(parse, s.Output(arc.Effect), fst.Spelling(samples[g.IntN(len(samples))])), arc.To
			}
			if len(parse) >= 5000 {
				continue
			}
			direct := bracket.NewEvaluator(lowered.Scopes)
			direct.Feed(parse)
			if got, ok := simulate(e, letters(string(parse), lowered.Scopes)); !ok || got != string(direct.Output()) {
				t.Fatalf("%s on %q: got %q, %v; want %q", h.Source, parse, got, ok, direct.Output())
			}
			parses++
		}
	})
	if parses < 3000 {
		t.Errorf("only %d parses were compared", parses)
	}
}

func TestSizesKeepToTheorem4(t *testing.T) {
	forExpressions(t, func(_ Generator, h Expression, _ *fst.Store, lowered *twoway.Lowered) {
		mostEvaluator, mostParser := 5*h.size, float64(h.size)
		if h.chained {
			mostEvaluator *= h.width
		}
		if h.chained || h.hadamard {
			mostParser = math.Pow(mostParser, float64(h.width))
		}
		if states := len(newEvaluator(lowered.Scopes).sweeps); states > mostEvaluator {
			t.Errorf("%s: the evaluator has %d states, above %d", h.Source, states, mostEvaluator)
		}
		if states := lowered.Parser.Len(); float64(states) > mostParser {
			t.Errorf("%s: the parser has %d states, above %v", h.Source, states, mostParser)
		}
	})
}
