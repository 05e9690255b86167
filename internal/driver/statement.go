package driver

import (
	"strings"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// compile lowers and checks one statement. A definition that fails stays unknown
// to the lowering, which passes over those that use it in silence.
func (u *Unit) compile(statement lang.Statement) {
	switch s := statement.(type) {
	case *lang.Definition:
		u.define(s)
	case *lang.TypeClaim:
		u.report(checker.Type(u.lowering, s))
	}
}

func (u *Unit) define(d *lang.Definition) {
	if rule, ok := d.Body.(*lang.Rule); ok {
		u.defineRule(d, rule)
	} else if walk, ok := d.Body.(*lang.Walk); ok {
		u.defineWalk(d, walk)
	} else if tree, ok := d.Body.(*lang.Tree); ok {
		u.defineTree(d, tree)
	} else if strings.HasPrefix(d.Name.Name, "@") {
		u.definePipeline(d)
	} else if node := u.expression(d.Body, d.Relation); node != nil {
		u.lowering.Define(d, node)
	}
}

// expression returns the node of an expression that passes its checks, or else nil.
func (u *Unit) expression(e lang.Expr, relation bool) model.Node {
	l := u.lowering
	if twoway.Holds(l, e) {
		if t := twoway.Lower(l, e, relation); !l.Failed() && (relation || !u.report(checker.OneParse(l, t))) {
			return t.Node(l.Store)
		}
		return nil
	}
	m := l.Machine(e)
	if l.Failed() || !relation && u.report(checker.Functional(l, e, m)) {
		return nil
	}
	t := model.NewTransducer(l.Store, m)
	t.Relation = relation
	return t
}

// subjectOf names a statement in messages.
func subjectOf(statement lang.Statement) string {
	switch s := statement.(type) {
	case *lang.Definition:
		return s.Name.Name
	case *lang.TypeClaim:
		return "the check of " + s.Subject.Name + "'s type"
	}
	return "this statement"
}
