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

// canRun reports whether a definition has been compiled, and needs nothing but an input.
func (u *Unit) canRun(d *lang.Definition) bool {
	if u.nodes[d] == nil {
		return false
	}
	walk, isWalk := d.Body.(*lang.Walk)
	return !isWalk || len(walk.Parameters) == 0
}
