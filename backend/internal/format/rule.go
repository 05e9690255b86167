package format

import (
	"bytes"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

func (c *codec) rule(r *model.Rule) {
	list(c.wire, &r.Steps, func(s **model.Step) { nodeOf(c, s) })
	c.require(len(r.Steps) > 0, "a rule has no steps")
	c.flags(&r.Relation)
}

func (c *codec) step(s *model.Step) {
	c.place(&s.Place)
	c.flags(&s.Rightward, &s.Leftward, &s.Optional)
	list(c.wire, &s.Clauses, c.clause)
}

func (c *codec) place(p *model.Place) {
	c.text(&p.Rule)
	number(c.wire, &p.Line, 1<<31-1)
	c.text(&p.Source)
}

func (c *codec) clause(clause *model.Clause) {
	c.machine(&clause.Target)
	hasChange := clause.Change != nil
	if c.flags(&hasChange); hasChange {
		c.node(&clause.Change)
		c.require(model.CanChange(clause.Change), "a clause has the wrong kind of change")
		if t, ok := clause.Change.(*model.Transducer); ok && c.reading && bytes.IndexByte(c.store.Text, fst.GroupByte) >= 0 {
			c.require(c.store.Fork().Unmarked(t.Machine) == t.Machine, "a change has a mark")
		}
	} else {
		c.output(&clause.Template)
		c.require(strings.IndexByte(clause.Template, fst.GroupByte) < 0, "a change has a mark")
	}
	list(c.wire, &clause.Contexts, func(context *model.Context) {
		hasLeft, hasRight := context.Left != nil, context.Right != nil
		if c.flags(&hasLeft, &hasRight, &context.Unless); hasLeft {
			c.machine(&context.Left)
		}
		if hasRight {
			c.machine(&context.Right)
		}
	})
}

// output codes encoded symbols, among which copies and marks may stand.
func (c *codec) output(s *string) {
	b := []byte(*s)
	if c.bytes(&b); c.reading {
		*s = string(b)
		c.require(c.wellFormed(*s), "an output is malformed")
	}
}

// nodeOf codes a node that must be of one kind.
func nodeOf[T model.Node](c *codec, typed *T) {
	var node model.Node
	if !c.reading {
		node = *typed
	}
	if c.node(&node); c.reading {
		var ok bool
		*typed, ok = node.(T)
		c.require(ok, "a definition has a part of the wrong kind")
	}
}
