package proptest

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
)

const provedEqual, otherOutput, oneRejects = "equal", "another output", "one rejects"

// oneWayStage returns a stage that has a transducer. One in so many changes case, which takes thousands of arcs.
func (p *ruleProgram) oneWayStage(operand func() string, recasing int) string {
	g := p.pipelines(true)
	if g.operand = operand; p.below(recasing) == recasing-1 {
		return p.pick("@uppercase!()", "@lowercase!()", "@uppercase!() ; @lowercase!()")
	}
	return "@(" + g.pipeline(p.below(2)) + ")"
}

func TestTransducerOfPipelineMatchesInterpreter(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		operand := func() string { return "nonfunc " + p.anyRelation() }
		p.must("@p = " + p.several(1, 2, " ; ", func() string { return p.oneWayStage(operand, 6) }) + p.pick("", " ; runtime assert .*"))
		program, err := load(t, p.unit, "@p").Import("")
		if err != nil {
			t.Fatal(err)
		}
		in, m, most := interpret(parse(t, p.source)), image.New(program.Store), 0
		var machine *fst.Machine
		if !m.Store.Within(mostRuleStates, func() { machine, err = m.Transducer(program.Definitions[0].Body) }) {
			t.Skip("too large")
		}
		if err != nil {
			t.Fatalf("%shas no transducer: %v", p.source, err)
		}
		for _, input := range p.fewInputs(in) {
			var want, got []string
			text := in.spell(input)
			if !affordable(func() { want = in.listed(in.names["@p"].outputs(in.split(text))) }) {
				continue
			}
			outputs := fst.Expand(m.Store.Compose(fst.Word(m.Store.Alphabet.Split(text)), machine))
			for output := range m.Shortlex(outputs).All {
				got = append(got, string(output.Text))
			}
			if most = max(most, len(want)); !slices.Equal(got, want) {
				t.Fatalf("%sthe transducer gives for %q %q, want %q", p.source, text, got, want)
			}
		}
		return []string{noOutput, oneOutput, severalOutputs}[min(most, 2)]
	}, severalOutputs, oneOutput)
}

// compareDiff holds the verdict on two sources to what running them on some texts shows, shortest first.
func compareDiff(t *rapid.T, sources [2]string, texts []word) string {
	const mostStates = 2000
	sides := [2]driver.DiffSide{{File: built(t, sources[0])}, {File: built(t, sources[1])}}
	runners := [2]*backend.Runner{runnerOf(t, sides[0].File), runnerOf(t, sides[1].File)}
	differs := func(text word) bool {
		return !slices.Equal(first(1, runners[0].Outputs([]byte(text))), first(1, runners[1].Outputs([]byte(text))))
	}
	both, known := sources[0]+"\nand\n"+sources[1], slices.IndexFunc(texts, differs)
	d, err := driver.Diff(sides, driver.Options{MaxStates: mostStates})
	switch {
	case errors.Is(err, backend.ErrLimit):
		t.Skip("too large")
	case err != nil:
		t.Fatalf("%s\ncannot be compared: %v", both, err)
	case d == nil && known >= 0:
		t.Fatalf("%s\nare called equal, but differ on %+q", both, texts[known])
	case d == nil:
		return provedEqual
	case !differs(word(d.Input)):
		t.Fatalf("%s\ndo not differ on %+q", both, d.Input)
	case known >= 0 && texts[known].length() < word(d.Input).length():
		t.Fatalf("%s\ndiffer on %+q, which is shorter than %+q", both, texts[known], d.Input)
	case len(d.Outputs[0]) != len(d.Outputs[1]):
		return oneRejects
	}
	return otherOutput
}

func TestDiffOfEditsMatchesRunning(t *testing.T) {
	t.Parallel()
	verdicts, texts := tally{}, wordsUpTo(exhaustiveLength, ruleSymbols)
	rapid.Check(t, func(t *rapid.T) {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		stage := func() string {
			if p.below(3) == 0 {
				return p.oneWayStage(p.functionalStage, 50)
			}
			return p.rule(2)
		}
		stages := []string{stage(), stage(), stage()}
		edited := slices.Clone(stages)
		for range 1 + p.below(2) {
			switch i := p.below(len(edited) - 1); p.below(6) {
			case 0:
				edited[i], edited[i+1] = edited[i+1], edited[i]
			case 1:
				edited[i+1] = stage()
			case 2:
				edited = slices.Insert(edited, i+1, edited[i])
			case 3:
				edited[i] = "@(" + edited[i] + " || " + p.pick("∅", ".* :'?'") + ")"
			case 4:
				edited[i+1] += " ; identity![" + p.pick(".*", "[^y]*", ".{0,3}") + "]"
			}
		}
		sources := [2]string{p.source + "@main = " + strings.Join(stages, " ; "), p.source + "@main = " + strings.Join(edited, " ; ")}
		if p.below(3) == 0 {
			sources[1] = p.pick("symbols 'ba'\n", "symbols 'ab' 'aba'\n", "symbols 'xx' 'yy'\n") + sources[1]
		}
		verdicts[compareDiff(t, sources, texts)]++
	})
	verdicts.require(t, provedEqual, otherOutput, oneRejects)
}

// Tables differ on few inputs, so here it matters which of those can be typed.
func TestDiffCountsOnlyTexts(t *testing.T) {
	t.Parallel()
	verdicts, texts := tally{}, wordsUpTo(exhaustiveLength, "abe\u0301é")
	rapid.Check(t, func(t *rapid.T) {
		g := generator{t: t}
		row := func() string {
			return g.several(1, 3, " ", func() string { return g.pick("'a'", "'b'", "'ab'", "'ba'", "[ab]", "'aab'") }) + g.pick(" :'ab'", " :'a' :'b'")
		}
		symbols := func() string { return g.pick("", "symbols 'ab'\n", "symbols 'ab' 'ba'\n", "symbols 'aab' 'ba'\n") }
		header, rows := symbols(), "main = "+g.several(1, 3, " | ", row)
		extra := g.pick("'a' 'b' :'ab'", "'a' 'b' 'a'* :'ab'", "'a' 'ab' :'ab'", row())
		if g.below(10) == 0 {
			extra = g.pick("'e' <769>", "[eb] <769>", "'e' <769> 'a'*", "'b'? [eé] <769>")
		}
		other := g.pick(header, header, symbols())
		if g.below(8) == 7 { // Both sides normalise, and few texts are affected, so the verdict is still exact.
			other, rows = "normalize nfd\n"+other, rows+" | "+g.pick("'é'", "'éé'", "<233>", "'a' 'e' <769>")
			extra = g.pick("∅", row())
		}
		verdicts[compareDiff(t, [2]string{header + rows, other + rows + " | " + extra}, texts)]++
	})
	verdicts.require(t, provedEqual, oneRejects)
}

// In a long cascade of small steps, one edit is often hidden by the steps around it.
func TestDiffOfCascadesMatchesRunning(t *testing.T) {
	t.Parallel()
	verdicts, texts := tally{}, wordsUpTo(5, "abcd")
	rapid.Check(t, func(t *rapid.T) {
		g := generator{t: t}
		text := func() string { return g.pick("'a'", "'b'", "'c'", "'d'", "'ab'", "'cd'", "'bb'") }
		step := func() string {
			return g.pick("", "", "leftward ") + text() + " -> " + g.pick("''", text(), text()) + g.pick("", "", " / "+text()+" _", " / _ "+text(), " / _ $")
		}
		steps := make([]string, 3+g.below(5))
		for i := range steps {
			steps[i] = step()
		}
		edited := slices.Clone(steps)
		for range 1 + g.below(2) {
			i := g.below(len(edited))
			moved := g.pick(edited[i], edited[i], step())
			if g.below(4) > 0 {
				edited = slices.Delete(edited, i, i+1)
			}
			edited = slices.Insert(edited, g.below(len(edited)+1), moved)
		}
		header, guard := g.pick("", "symbols 'ab' 'cd'\n"), g.pick("", "", "runtime assert [abc]* ; ")
		source := func(steps []string) string {
			return header + "rule r = " + strings.Join(steps, " ; ") + "\n@main = " + guard + "r"
		}
		verdicts[compareDiff(t, [2]string{source(steps), source(edited)}, texts)]++
	})
	verdicts.require(t, provedEqual, otherOutput)
}
