package ir

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/lang"
)

// Define gives a definition its compiled form, once that has passed its checks.
func (l *Lowering) Define(d *lang.Definition, node model.Node) { l.Nodes[d] = node }

// Bind gives the variables of a clause their values, in place of any others.
func (l *Lowering) Bind(values map[*lang.Definition]string) { l.variables = values }

// Variable returns the value of a variable that is bound.
func (l *Lowering) Variable(d *lang.Definition) (value string, bound bool) {
	value, bound = l.variables[d]
	return value, bound
}

// Node returns what a name stands for, or nil if that has faults.
func (l *Lowering) Node(n *lang.Name) model.Node {
	node := l.Nodes[n.Definition]
	if node == nil {
		l.faults.inherited = true
	}
	return node
}

// Sound reports whether all definitions that a clause uses have passed their checks.
func (l *Lowering) Sound(c *lang.Clause) bool {
	variables, sound := slices.Concat(c.Loops...), true
	for _, e := range c.Expressions() {
		lang.Inspect(e, func(e lang.Expr) bool {
			if n, ok := e.(*lang.Name); ok && !slices.Contains(variables, n.Definition) {
				sound = sound && l.Node(n) != nil
			}
			return sound
		})
	}
	return sound
}

// Rule returns the rule that an expression names, or nil if it is anything else.
func (l *Lowering) Rule(e lang.Expr) *model.Rule {
	switch e := e.(type) {
	case *lang.Paren:
		return l.Rule(e.Inner)
	case *lang.Name:
		rule, _ := l.Nodes[e.Definition].(*model.Rule)
		return rule
	}
	return nil
}

func (l *Lowering) named(n *lang.Name) *fst.Machine {
	if value, bound := l.Variable(n.Definition); bound {
		return fst.Word(value).Acceptor()
	}
	switch node := l.Node(n).(type) {
	case *model.Transducer:
		return node.Machine
	case *model.TwoWay:
		return l.twoWay(n, func() *model.TwoWay { return node })
	case *model.Rule:
		if l.onlyReading {
			return l.Store.Anything().Acceptor()
		}
		if l.wholeRules[node] == nil {
			whole := l.After(l.Store.Anything(), n)
			if l.Failed() {
				return whole
			}
			l.wholeRules[node] = whole
		}
		return l.wholeRules[node]
	}
	return l.nothing()
}

// After returns the transducer that applies an expression to the outputs of f, which
// has no weights. A rule is applied step by step, and so is never built whole.
func (l *Lowering) After(f *fst.Machine, e lang.Expr) *fst.Machine {
	rule := l.Rule(e)
	switch {
	case rule == nil:
		return l.Store.Minimize(l.Store.Compose(f, l.Argument(e)))
	case !rewrite.OneWay(rule.Steps...):
		return l.notOneWay(e)
	}
	return Building(l, e, func() *fst.Machine { return rewrite.After(l.Store, f, rule.Steps) })
}

// Language returns an acceptor of what an expression reads. Equal ones are the same
// machine, so that a step looks for each of its contexts once.
func (l *Lowering) Language(e lang.Expr) *fst.Machine {
	defer func(was bool) { l.onlyReading = was }(l.onlyReading)
	l.onlyReading = true
	m := l.Machine(e)
	if l.languages[m] == nil {
		acceptor := m
		if slices.ContainsFunc(m.Arcs, func(arc fst.Arc) bool { return arc.Effect != fst.Nothing }) {
			acceptor = l.Store.Minimize(m.Acceptor())
		}
		n := l.acceptors.Add(acceptor)
		l.languages[m] = l.acceptors.Machines[n]
	}
	return l.languages[m]
}
