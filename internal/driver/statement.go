package driver

import (
	"strings"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/trees"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/ir/walks"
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
	l := u.lowering
	switch body := d.Body.(type) {
	case *lang.Rule:
		u.defineRule(d, body)
	case *lang.Walk:
		if w := walks.Lower(l, body); !l.Failed() && !u.report(checker.Walk(l, body, w)...) {
			l.Define(d, w.Walk)
		}
	case *lang.Tree:
		if t := trees.Lower(l, body); !l.Failed() {
			l.Define(d, t)
		}
	default:
		if strings.HasPrefix(d.Name.Name, "@") {
			u.definePipeline(d)
		} else if node := u.expression(body, d.Relation); node != nil {
			l.Define(d, node)
		}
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
