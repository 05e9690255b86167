package driver

// Word lists that grow a statement at a time: f = f | 'word'.
//
// Building and checking each such f would be quadratic. In a run of them, only the
// next statement can see an f, so the last is built alone, as one union. What is
// added has no weights and so cannot settle a tie: if the last is a function, all
// are. If it has a fault, the run is halved until the statement to blame is found.

import (
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// nextRun returns the first statement, and those after it that go on adding to the same name.
func (u *Unit) nextRun(statements []lang.Statement) []lang.Statement {
	n := 0
	for n < len(statements) && !u.names.Broken[statements[n]] {
		old, _ := addition(statements[n])
		if old == nil || n > 0 && (old.Definition != statements[n-1] || old.Source != old.Definition.Where().Source) {
			break
		}
		n++
	}
	return statements[:max(n, 1)]
}

// addition takes apart a statement that only adds plain alternatives to its own
// name. For any other, old is nil.
func addition(statement lang.Statement) (old *lang.Name, added []lang.Expr) {
	d, ok := statement.(*lang.Definition)
	if !ok {
		return nil, nil
	}
	union, ok := d.Body.(*lang.Union)
	if !ok {
		return nil, nil
	}
	for _, alternative := range union.Alternatives {
		if name, ok := alternative.(*lang.Name); ok && old == nil && name.Definition != nil && name.Definition.Name.Name == d.Name.Name {
			old = name
		} else if added = append(added, alternative); !plain(alternative) {
			return nil, nil
		}
	}
	return old, added
}

// plain reports whether an expression has no weights, and depends on nothing else.
func plain(e lang.Expr) bool {
	plain := true
	lang.Inspect(e, func(e lang.Expr) bool {
		switch e.(type) {
		case *lang.Weight, *lang.Name, *lang.Call:
			plain = false
		}
		return plain
	})
	return plain
}

// compileRun compiles what nextRun has returned.
func (u *Unit) compileRun(run []lang.Statement) {
	if len(run) == 1 {
		faults := u.lowering.Attempt(run[0].Where(), func() { u.compile(run[0]) })
		u.report(checker.Faults(faults, subjectOf(run[0]))...)
	} else if !u.defineAtOnce(run) {
		u.compileRun(run[:len(run)/2])
		u.compileRun(run[len(run)/2:])
	}
}

// defineAtOnce defines the last of a run and returns true, unless any of it has a fault.
func (u *Unit) defineAtOnce(run []lang.Statement) (defined bool) {
	l, last := u.lowering, run[len(run)-1].(*lang.Definition)
	whole := *last.Body.(*lang.Union)
	first, _ := addition(run[0])
	whole.Alternatives = []lang.Expr{first}
	for _, statement := range run {
		_, added := addition(statement)
		whole.Alternatives = append(whole.Alternatives, added...)
	}
	l.Attempt(last.Where(), func() {
		if m := l.Machine(&whole); !l.Failed() && l.Store.Ambiguity(m) == nil {
			l.Define(last, model.NewTransducer(l.Store, m))
			last.Body, defined = &whole, true // paths are traced through the body
		}
	})
	return defined
}
