package format

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

func (c *codec) twoWay(t *model.TwoWay) {
	c.machine(&t.Parser)
	c.flags(&t.Relation)
	known := 0
	list(c.wire, &t.Scopes, func(scope *model.Scope) {
		number(c.wire, &scope.Kind, int(model.ScopeKinds))
		number(c.wire, &scope.Parent, max(known, 1))
		known++
		number(c.wire, &scope.Track, known)
		c.output(&scope.Text)
		c.require(strings.IndexByte(scope.Text, fst.CopyByte) < 0, "a separator copies")
	})
	c.require(0 < known && known <= model.MaxScopes, "a two-way expression has no parts, or too many")
}
