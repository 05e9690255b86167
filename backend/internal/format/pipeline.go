package format

import (
	"unicode"

	"github.com/solomonoff-lang/sol/internal/model"
)

func (c *codec) pipeline(p *model.Pipeline) {
	if c.part(&p.Body); c.reading {
		*p = *model.NewPipeline(p.Body)
		c.require(model.TraitsOf(p).Parts <= model.MaxParts, "a pipeline is too long")
	}
}

// part codes a piece of a pipeline. Each stands once, and only stages hold what can run.
func (c *codec) part(node *model.Node) {
	known := len(c.nodes)
	c.node(node)
	switch (*node).(type) {
	case *model.Stage, *model.Chain, *model.Fallback:
		c.require(len(c.nodes) > known, "a stage stands twice")
	default:
		c.require(false, "a pipeline has a part of the wrong kind")
	}
}

func (c *codec) parts(nodes *[]model.Node) {
	list(c.wire, nodes, c.part)
	c.require(len(*nodes) > 0, "a pipeline is empty")
}

func (c *codec) chain(chain *model.Chain)   { c.parts(&chain.Stages) }
func (c *codec) fallback(f *model.Fallback) { c.parts(&f.Sides) }

func (c *codec) stage(s *model.Stage) {
	c.place(&s.Place)
	known := len(c.nodes)
	c.node(&s.Body)
	c.require(model.CanRun(s.Body) || len(c.nodes) > known, "a stage stands twice")
	switch s.Body.(type) {
	case *model.Step, *model.Tree:
		c.require(false, "a stage is of the wrong kind")
	}
}

func (c *codec) groups(g *model.Groups) {
	list(c.wire, &g.Entries, func(entry *model.GroupEntry) {
		number(c.wire, &entry.Number, unicode.MaxRune)
		c.part(&entry.Body)
	})
}

func (c *codec) builtin(b *model.Builtin) {
	number(c.wire, &b.Operation, int(model.Operations))
	c.int64(&b.Argument)
	c.require(-unicode.MaxRune <= b.Argument && b.Argument <= unicode.MaxRune, "a stage's argument is out of range")
}
