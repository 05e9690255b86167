package driver

import (
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/rules"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// defineRule lowers and checks every clause of a rule, whatever is wrong with the others.
func (u *Unit) defineRule(d *lang.Definition, written *lang.Rule) {
	l, rule, sound := u.lowering, &model.Rule{Relation: d.Relation}, true
	var ends []int
	for _, step := range written.Steps {
		sound = !u.report(checker.SingleValued(d, step)) && sound
		if name := step.Included(); name == nil {
			var clauses []model.Clause
			for _, clause := range step.Clauses {
				lowered := ir.Building(l, clause, func() []model.Clause { return u.instances(clause, d.Relation) })
				clauses, sound = append(clauses, lowered...), sound && lowered != nil
			}
			rules.Extend(rule, rules.Step(d.Name.Name, step, clauses))
		} else if included, ok := l.Node(name).(*model.Rule); ok {
			rules.Extend(rule, included.Steps...)
		}
		ends = append(ends, len(rule.Steps))
	}
	if sound && !l.Failed() {
		u.report(checker.DeadSteps(l, written, rule, ends)...)
		l.Define(d, rule)
	}
}

// instances returns the clauses that a written one stands for, or nil after an error.
func (u *Unit) instances(c *lang.Clause, relation bool) (all []model.Clause) {
	l := u.lowering
	if !l.Sound(c) || u.report(checker.Variables(l, c)) {
		return nil
	}
	for range rules.Instances(l, c) {
		if u.report(checker.Sides(l, c)) {
			return nil
		}
		var change model.Node
		if c.Change == nil && twoway.Holds(l, c.Target) {
			if change = u.expression(c.Target, relation); change == nil {
				return nil
			}
		}
		lowered := rules.Clause(l, c, change, relation)
		if l.Failed() || u.report(checker.Target(l, c, lowered)) ||
			c.Change == nil && change == nil && !relation && u.report(checker.Functional(l, c.Target, lowered.Target)) {
			return nil
		}
		all = append(all, lowered)
	}
	return all
}
