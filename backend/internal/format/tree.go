package format

import "github.com/solomonoff-lang/sol/internal/model"

func (c *codec) tree(t *model.Tree) {
	c.machine(&t.Roots)
	list(c.wire, &t.Positions, func(p *model.Position) {
		c.machine(&p.Label)
		c.machine(&p.Children)
	})
	c.require(len(t.Positions) <= model.MaxPositions, "a tree expression is too long")
}
