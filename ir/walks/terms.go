package walks

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/class"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// terms is the monoid of a walk's labels. It stores each term once.
type terms struct {
	walk    *model.Walk
	store   *fst.Store
	numbers map[model.Term]int32
}

func (t terms) add(term model.Term) int32 {
	id, known := t.numbers[term]
	if !known {
		id = int32(len(t.walk.Terms))
		t.store.Check(int(id), 0)
		t.numbers[term], t.walk.Terms = id, append(t.walk.Terms, term)
	}
	return id
}

func (t terms) Times(a, b int32) int32 {
	if a == 0 || b == 0 {
		return a + b
	}
	return t.add(model.Term{Op: model.Times, A: a, B: b})
}

// Reduce sums the empty runs, so that a fragment has one term for them at most.
func (t terms) Reduce(empty []int32) []int32 {
	for n := len(empty); n > 1; n-- {
		empty = append(empty[:n-2], t.add(model.Term{Op: model.Plus, A: empty[n-2], B: empty[n-1]}))
	}
	return empty
}

func (t terms) Grow(states, edges int) { t.store.Check(states, edges) }

func (t terms) not(test int32) int32 { return t.add(model.Term{Op: model.Not, A: test}) }

// atom returns a term that is written at a place, and is shared with no other place.
func (b *builder) atom(at lang.Node, term model.Term) int32 {
	term.B = int32(len(b.Terms))
	id := b.terms.add(term)
	b.Terms[id].B, b.TermPlaces[id] = 0, at.Where()
	return id
}

func (b *builder) reads(set symbol.Set) int32 {
	if len(set) == 0 {
		return b.terms.not(0)
	}
	return b.terms.add(model.Term{Op: model.Reads, A: b.lowering.Store.Label(set)})
}

func (b *builder) test(e lang.Expr) int32 {
	switch e := e.(type) {
	case *lang.Paren:
		return b.test(e.Inner)
	case *lang.Connective:
		// "or" is by De Morgan's law, since a sum would count a gap twice where both hold.
		all := int32(0)
		for _, operand := range e.Operands {
			test := b.test(operand)
			if e.Word == "or" {
				test = b.terms.not(test)
			}
			all = b.terms.Times(all, test)
		}
		if e.Word == "and" {
			return all
		}
		return b.terms.not(all)
	case *lang.Edge:
		if e.Mark == '^' {
			return b.atom(e, model.Term{Op: model.AtStart})
		}
		return b.atom(e, model.Term{Op: model.AtEnd})
	case *lang.Class:
		return b.reads(class.Set(e, b.lowering.Store.Alphabet))
	case *lang.Name:
		if pebble, ok := b.pebbles[e.Definition]; ok {
			return b.atom(e, model.Term{Op: model.Pebble, A: pebble})
		}
	}
	return b.reads(b.symbols(e))
}

// symbols returns the symbols of a string or a name whose texts are all one symbol long.
func (b *builder) symbols(e lang.Expr) (set symbol.Set) {
	m := b.lowering.Language(e)
	for _, arc := range m.From(fst.Start) {
		if next := m.From(arc.To); len(next) == 1 && next[0].In == fst.End {
			set = append(set, b.lowering.Store.Set(arc.In)...)
		} else if !slices.Contains(b.NotSymbols, e) {
			b.NotSymbols = append(b.NotSymbols, e)
		}
	}
	return symbol.NewSet(set...)
}
