package driver

import (
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/ir/walks"
	"github.com/solomonoff-lang/sol/lang"
)

func (u *Unit) defineWalk(d *lang.Definition, e *lang.Walk) {
	l := u.lowering
	if w := walks.Lower(l, e); !l.Failed() && !u.report(checker.Walk(l, e, w)...) {
		l.Define(d, w.Walk)
	}
}
