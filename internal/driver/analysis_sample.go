package driver

import (
	"iter"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// mostCopies bounds the search for inputs that a rule changes.
const mostCopies = 2000

// Sample returns the first pairs of a definition that has passed [Analysis.Check], whatever
// is wrong with others. A rule copies most short inputs, so its pairs are changes, and first
// those that its clauses were written for. It returns fewer, or none, rather than go beyond
// the options' limits.
func (a *Analysis) Sample(d *lang.Definition, most int, options Options) (pairs []Pair) {
	u := a.unit
	if !u.canRun(d) {
		return nil
	}
	file, err := u.built(d)
	if err != nil {
		return nil
	}
	rule, isRule := u.nodes[d].(*model.Rule)
	copies := 0
	add := func(p Pair) (more bool) {
		if isRule && p.Input == p.Output {
			copies++
		} else if !slices.Contains(pairs, p) {
			pairs = append(pairs, p)
		}
		return len(pairs) < most && copies < mostCopies
	}
	if runner, err := file.Runner(""); isRule && err == nil {
		for input := range clauseExamples(u.lowering.Store, rule) {
			for output := range runner.Outputs([]byte(input)) {
				if !add(Pair{input, string(output)}) {
					return pairs
				}
			}
		}
	}
	for pair, err := range Sample(file, "", SampleOptions{Options: options}) {
		if err != nil || !add(pair) {
			break
		}
	}
	return pairs
}

// clauseExamples yields, for each clause of a rule, a shortest target in its first context.
func clauseExamples(s *fst.Store, rule *model.Rule) iter.Seq[string] {
	shortest := func(m *fst.Machine) string {
		if m == nil {
			return ""
		}
		input, _ := s.Example(slices.DeleteFunc(fst.Shortest(m), func(arc fst.Arc) bool { return arc.In == fst.Edge }))
		return s.Alphabet.Spell(input)
	}
	return func(yield func(string) bool) {
		for _, step := range rule.Steps {
			for _, clause := range step.Clauses {
				var context model.Context
				if i := slices.IndexFunc(clause.Contexts, func(c model.Context) bool { return !c.Unless }); i >= 0 {
					context = clause.Contexts[i]
				}
				if !yield(shortest(context.Left) + shortest(clause.Target) + shortest(context.Right)) {
					return
				}
			}
		}
	}
}
