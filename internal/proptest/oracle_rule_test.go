package proptest

import (
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/lang"
)

// A cascade is the steps of a rule, with those of the rules that it names in their places.
type cascade []scanner

// A derivation is what each step of a cascade made of one input.
type derivation []scan

func (d derivation) output() word { return word(d[len(d)-1].output) }

// derive returns all the derivations of an input.
func (steps cascade) derive(input word) (all []derivation) {
	if len(steps) == 0 {
		return []derivation{nil}
	}
	for _, first := range steps[0].run(input) {
		for _, rest := range steps[1:].derive(word(first.output)) {
			all = append(all, append(derivation{first}, rest...))
		}
		afford(len(all) <= mostChoices)
	}
	return all
}

func (steps cascade) outputs(input word) (all []word) {
	for _, d := range steps.derive(input) {
		all = append(all, d.output())
	}
	return all
}

func (in *interpreter) cascade(rule *lang.Rule) (steps cascade) {
	for _, step := range rule.Steps {
		if name, ok := step.Clauses[0].Target.(*lang.Name); ok && name.Span == step.Span {
			if included, ok := in.bodies[name.Name].(*lang.Rule); ok {
				steps = append(steps, in.cascade(included)...)
				continue
			}
		}
		steps = append(steps, in.scanner(step))
	}
	return steps
}

func (in *interpreter) scanner(step *lang.Step) scanner {
	s := scanner{way: forward, seesOutput: step.Direction != lang.Simultaneous, optional: step.Optional}
	if step.Direction == lang.Leftward {
		s.way = backward
	}
	for _, c := range step.Clauses {
		for _, scope := range in.scopes(c.Loops) {
			s.clauses = append(s.clauses, scope.clause(c, s.way))
		}
	}
	return s
}

// scopes returns an interpreter for each set of values of a clause's variables, in order.
func (in *interpreter) scopes(loops [][]*lang.Definition) (all []*interpreter) {
	if len(loops) == 0 {
		return []*interpreter{in}
	}
	for i := range in.list(loops[0][0].Body) {
		scope := &interpreter{declared: in.declared, names: maps.Clone(in.names), bodies: maps.Clone(in.bodies)}
		for _, variable := range loops[0] {
			scope.bind(variable.Name.Name, &lang.Literal{Text: string(in.list(variable.Body)[i]), Numeric: true})
		}
		all = append(all, scope.scopes(loops[1:])...)
	}
	return all
}

func (in *interpreter) clause(written *lang.Clause, w way) clause {
	c := clause{target: in.matcher(written.Target, w), change: in.change(written)}
	for _, sides := range written.Contexts {
		around := context{in.matcher(sides.Left, backward), in.matcher(sides.Right, forward)}
		if w == backward {
			around = context{around.ahead, around.behind}
		}
		if sides.Unless {
			c.unless = append(c.unless, around)
		} else {
			c.contexts = append(c.contexts, around)
		}
	}
	return c
}

func (in *interpreter) change(c *lang.Clause) func(matched word) []word {
	if c.Change == nil {
		return in.meaning(c.Target).texts
	}
	if partners := in.list(c.Change[0]); len(partners) > 1 {
		targets := in.list(c.Target)
		return func(matched word) []word { return []word{partners[slices.Index(targets, matched)]} }
	}
	return func(matched word) []word {
		var text word
		for _, piece := range c.Change {
			if _, ok := piece.(*lang.Matched); ok {
				text += matched
			} else {
				text += in.list(piece)[0]
			}
		}
		return []word{text}
	}
}

// list returns the strings of a list in written order, and none for "&".
func (in *interpreter) list(e lang.Expr) (members []word) {
	switch e := e.(type) {
	case *lang.Literal:
		return []word{in.word(e.Text, e.Numeric)}
	case *lang.Name:
		return in.list(in.bodies[e.Name])
	case *lang.Paren:
		return in.list(e.Inner)
	case *lang.Union:
		for _, alternative := range e.Alternatives {
			members = append(members, in.list(alternative)...)
		}
	case *lang.Class:
		for _, item := range e.Items {
			ends := []rune(item.First + item.Last)
			for s := slices.Min(ends); s <= slices.Max(ends); s++ {
				members = append(members, word(s))
			}
		}
	}
	return members
}
