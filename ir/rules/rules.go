// Package rules lowers rewrite rules. A step keeps its targets and its contexts as
// small machines of their own, so a rule costs the sum of its steps.
package rules

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	// mostClauses bounds what the variables of one clause multiply out to, and
	// mostSteps what rules that include rules do.
	mostClauses, mostSteps = 100_000, 100_000
)

// Instances binds a clause's variables to each of their values in turn, and yields
// with them bound. Their lists must be sound.
func Instances(l *ir.Lowering, c *lang.Clause) iter.Seq[int] {
	return func(yield func(int) bool) {
		lists, total := map[*lang.Definition][]string{}, 1
		for _, loop := range c.Loops {
			for _, variable := range loop {
				lists[variable], _ = List(l, variable.Body)
			}
			if total *= len(lists[loop[0]]); total > mostClauses {
				panic(&fst.LimitError{Most: mostClauses, What: "values for the variables of one clause"})
			}
		}
		defer l.Bind(nil)
		for n := range total {
			values, rest := map[*lang.Definition]string{}, n
			for _, loop := range slices.Backward(c.Loops) {
				length := len(lists[loop[0]])
				for _, variable := range loop {
					values[variable] = lists[variable][rest%length]
				}
				rest /= length
			}
			if l.Bind(values); !yield(n) {
				return
			}
		}
	}
}

// Clause lowers a clause with its variables bound, for a rule that may be a relation. Its
// lists must be sound. If its target is a two-way change, that is given.
func Clause(l *ir.Lowering, c *lang.Clause, twoWay model.Node, relation bool) model.Clause {
	var lowered model.Clause
	var right []string
	if len(c.Change) == 1 {
		right, _ = List(l, c.Change[0])
	}
	switch {
	case twoWay != nil:
		lowered.Target, lowered.Change = l.Language(c.Target), twoWay
	case c.Change == nil:
		lowered.Target = l.Store.Unmarked(l.Machine(c.Target))
		change := model.NewTransducer(l.Store, lowered.Target)
		lowered.Change, change.Relation = change, relation && !change.Deterministic
	case len(right) > 1:
		left, _ := List(l, c.Target)
		partners := map[string]fst.Entry{}
		for i, input := range slices.Backward(left) { // a string that stands twice takes its first partner
			partners[input] = fst.Entry{Input: input, Output: right[i]}
		}
		lowered.Target = l.Store.Lexicon(slices.Collect(maps.Values(partners)))
		lowered.Change = model.NewTransducer(l.Store, lowered.Target)
	default:
		lowered.Target, lowered.Template = l.Language(c.Target), template(l, c.Change)
	}
	side := func(e lang.Expr) *fst.Machine {
		if e == nil {
			return nil
		}
		return l.Language(e)
	}
	for _, context := range c.Contexts {
		lowered.Contexts = append(lowered.Contexts, model.Context{Left: side(context.Left), Right: side(context.Right), Unless: context.Unless})
	}
	return lowered
}

func template(l *ir.Lowering, pieces []lang.Expr) string {
	var text strings.Builder
	for _, piece := range pieces {
		if strings, ok := List(l, piece); ok {
			text.WriteString(strings[0])
		} else {
			text.WriteString(fst.CopyText)
		}
	}
	return text.String()
}

// Step returns a step of the named rule, with the clauses that it stands for.
func Step(rule string, s *lang.Step, clauses []model.Clause) *model.Step {
	return &model.Step{
		Place:     ir.Place(rule, s.Span),
		Rightward: s.Direction == lang.Rightward, Leftward: s.Direction == lang.Leftward, Optional: s.Optional,
		Clauses: clauses,
	}
}

// Extend adds steps to a rule.
func Extend(rule *model.Rule, steps ...*model.Step) {
	if len(rule.Steps)+len(steps) > mostSteps {
		panic(&fst.LimitError{Most: mostSteps, What: "steps"})
	}
	rule.Steps = append(rule.Steps, steps...)
}
