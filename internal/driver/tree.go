package driver

import (
	"github.com/solomonoff-lang/sol/ir/trees"
	"github.com/solomonoff-lang/sol/lang"
)

func (u *Unit) defineTree(d *lang.Definition, e *lang.Tree) {
	if t := trees.Lower(u.lowering, e); !u.lowering.Failed() {
		u.lowering.Define(d, t)
	}
}
