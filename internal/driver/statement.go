package driver

import (
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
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
		return
	}
	l := u.lowering
	m := l.Machine(d.Body)
	if l.Failed() || u.report(checker.Functional(l, d.Body, m)) {
		return
	}
	l.Define(d, model.NewTransducer(l.Store, m))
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
