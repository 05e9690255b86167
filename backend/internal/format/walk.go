package format

import (
	"math"
	"math/big"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
)

func (c *codec) walk(w *model.Walk) {
	number(c.wire, &w.Semiring, int(model.Semirings))
	list(c.wire, &w.Numbers, func(n **big.Rat) {
		c.fraction(n)
		c.require(w.Semiring.Holds(*n), "a walk has a number outside its semiring")
	})
	list(c.wire, &w.Texts, func(text *string) {
		c.output(text)
		c.require(w.Semiring == model.Text && strings.IndexByte(*text, fst.GroupByte) < 0, "a walk has an output that it cannot write")
	})
	earlier := 0
	list(c.wire, &w.Terms, func(t *model.Term) {
		c.term(w, t, earlier)
		earlier++
	})
	c.require(len(w.Terms) > 0 && w.Terms[0].Op == model.One, "a walk lacks its first term")
	list(c.wire, &w.States, func(state *model.WalkState) {
		number(c.wire, &state.Move, int(model.Moves))
		list(c.wire, &state.Edges, func(edge *model.WalkEdge) {
			number(c.wire, &edge.Term, len(w.Terms))
			to := edge.To - model.Finish
			if number(c.wire, &to, math.MaxInt32); c.reading {
				edge.To = to + model.Finish
			}
		})
	})
	if c.reading {
		_, layered := pebble.NewLayers(w)
		c.require(layered, "a walk's drops do not nest")
	}
}

func (c *codec) term(w *model.Walk, t *model.Term, earlier int) {
	number(c.wire, &t.Op, int(model.Ops))
	switch t.Op {
	case model.Number:
		number(c.wire, &t.A, len(w.Numbers))
	case model.Write:
		number(c.wire, &t.A, len(w.Texts))
	case model.Reads:
		c.label(&t.A)
	case model.Pebble:
		number(c.wire, &t.A, math.MaxInt32)
	}
	if _, n := t.Operands(); n > 0 {
		if number(c.wire, &t.A, earlier); n > 1 {
			number(c.wire, &t.B, earlier)
		}
	}
}

// label codes a symbol, or a set of the store.
func (c *codec) label(in *fst.Label) {
	wide := int64(*in)
	if !c.reading && *in < 0 {
		wide = int64(c.store.Label(c.source.Set(*in)))
	}
	if c.int64(&wide); c.reading {
		*in = fst.Label(wide)
		c.require(int64(*in) == wide && (wide < 0 && -wide < int64(len(c.store.SetEnds)) || c.store.Alphabet.Any().Contains(*in)), "a test is wrong")
	}
}

func (c *codec) fraction(n **big.Rat) {
	var text string
	if !c.reading {
		text = (*n).RatString()
	}
	if c.text(&text); c.reading {
		c.require(strings.Trim(text, "-0123456789/") == "", "a number is malformed")
		*n, _ = new(big.Rat).SetString(text)
		c.require(*n != nil, "a number is malformed")
	}
}

func (c *codec) best(b *model.Best) {
	c.node(&b.Candidates)
	nodeOf(c, &b.Score)
	c.require(model.CanRun(b.Candidates) && b.Score.Semiring != model.Text, "a choice has a part of the wrong kind")
}
