package unparse

// This file writes a machine that is too tangled for state elimination as a list of its arcs.
//
// One transducer guesses an arc for each symbol, and writes it down: "3+x+y=a>7;" goes from
// state 3 to 7, writes "xy" and reads "a". A second reads that, accepts it only if each arc
// begins where the one before ended, and keeps the symbols after the plus signs. Their
// composition has the machine's paths, one for one. The text is linear in the arcs, but
// to compile it, every arc is tried in every state.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
)

// mostTried bounds states times arcs, which is some seconds' work for the compiler.
const mostTried = 20_000_000

// DefineOrList is [Grammar.Define], but lists the arcs of a machine whose expression would pass a limit.
func (g *Grammar) DefineOrList(head string, m *fst.Machine) (err error) {
	before, s := *g, g.store
	limit := fst.Catch(func() { err = g.Define(head, m) })
	if limit == nil {
		return err
	}
	// A composition has neither marks nor weights.
	if s.Unmarked(m) != m || int(m.Len())*len(m.Arcs) > mostTried {
		panic(limit)
	}
	if m = s.Minimize(s.Resolve(m)); int(m.Len())*len(m.Arcs) > mostTried {
		panic(limit)
	}
	*g = before
	g.list(head, m)
	return nil
}

func (g *Grammar) list(head string, m *fst.Machine) {
	o := newOutline(NewAlgebra(longestStatement), g.store, "")
	reading := func(text string) Expr { return o.phrase(Strings(text, g.store.Alphabet), true) }
	arcs, ends, joints := Zero, Zero, Zero
	for q := fst.Start; q < m.Len(); q++ {
		joints = o.Plus(joints, reading(fmt.Sprintf(">%d;%[1]d", q-fst.Start)))
		for _, b := range Bundles(g.store, m.From(q)) {
			b.Output = fmt.Sprint(q-fst.Start) + strings.Join(slices.Insert(slices.Collect(fst.Pieces(b.Output)), 0, ""), "+")
			if b.Reads == nil {
				ends = o.Plus(ends, o.bundle(b))
			} else {
				// The copy keeps the arcs from being built as a lexicon, whose many ends would make their loop quadratic.
				writes := o.bundle(Bundle{Output: fmt.Sprintf("%s=%s>%d;", b.Output, fst.CopyText, b.To-fst.Start)})
				arcs = o.Plus(arcs, o.Times(writes, o.bundle(Bundle{Reads: b.Reads})))
			}
		}
	}
	g.Add("// Too tangled for one expression: '3+x+y=a>7;' goes from state 3 to 7, and turns 'a' into 'xy'.")
	guess := o.Times(o.Star(g.name(o.Algebra, arcs)), g.name(o.Algebra, ends))
	output := o.Star(o.Times(reading("+"), o.phrase([]string{copyAtom, "."}, true)))
	joint := o.Times(o.Times(reading("="), o.Reader(".")), g.name(o.Algebra, joints))
	check := o.Times(o.Times(reading("0"), output), o.Star(o.Times(joint, output)))
	g.Add(fmt.Sprintf("%s = compose![%s, %s]", head, o.Text(guess), o.Text(check)))
}
