package twoway

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// Combinators returns the names of the calls that make an expression two-way.
func Combinators() []string {
	return []string{"both", "swap", "starBack", "chain", "chainBack", "rev", "dup", "unambiguous"}
}

// Parameters returns how a combinator is called, and whether there is one of that name.
func Parameters(name string) (string, bool) {
	switch name {
	case "both", "swap":
		return "f, g", true
	case "starBack", "unambiguous":
		return "f", true
	case "chain", "chainBack":
		return "A, f, k", true
	case "rev", "dup":
		return "A", true
	}
	return "", false
}

func (b builder) call(e *lang.Call) ir.Fragment {
	if !b.WellFormed(e) {
		return ir.Fragment{}
	}
	name, args, kind := e.Function.Name, e.Args, model.InOrder
	switch name {
	case "swap", "starBack", "chainBack":
		kind = model.LastFirst
	case "rev":
		kind = model.Mirror
	case "dup":
		kind = model.Double
	}
	return b.enclose(e, kind, func(b builder) ir.Fragment {
		g := b.graph
		switch name {
		case "swap":
			return g.Concat(b.lower(args[0]), b.lower(args[1]))
		case "starBack":
			return g.Optional(g.Loop(b.round(args[0], b.lower(args[0]))))
		case "both":
			return g.Embed(b.both(args[0], args[1]))
		case "chain", "chainBack":
			return g.Embed(b.chain(args[0], args[1], int(args[2].(*lang.Weight).Value)))
		case "unambiguous":
			b.counts = true
			m := b.machine(args[0])
			return g.Embed(fst.Expand(b.Store.Compose(b.Store.Unique(m), m)))
		}
		if len(args) > 1 {
			b.result.Scopes[b.scope].Text = b.Text(args[1].(*lang.Literal))
		}
		return g.Embed(b.language(args[0]).Identity())
	})
}

// language returns an acceptor with one path for each text.
func (b builder) language(e lang.Expr) *fst.Machine { return b.Store.OnePath(b.Language(e)) }
