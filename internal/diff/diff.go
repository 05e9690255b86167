// Package diff decides whether two one-way functions do the same to every text.
//
// Each function becomes a transducer over code points that does what running it does: it
// splits its input into its own symbols, spells its output, and writes a mark where it
// would reject. The search for two paths that disagree, with one in each, then finds a
// shortest witness or proves that there is none. It visits at most 2mn configurations.
//
// The composed machine of a long cascade can be huge. So the stages that both sides share
// are set aside first, and the whole is searched while it is built, before it is built in full.
package diff

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// lazyStates bounds the search in stages that are composed only as far as it goes. That finds
// a short witness at once, but keeps dead and equal states, which multiply from stage to stage.
const lazyStates = 50_000

// A Function is a node that has a one-way transducer, and at most one output for an input.
type Function struct {
	Store *fst.Store
	Node  model.Node
}

type comparison struct {
	stores    [2]*fst.Store // never added to: each attempt has forks, since a limit may stop it halfway
	stages    [2][]model.Node
	differs   func(text string) bool
	maxStates int
}

// Witness returns a shortest text on which two functions differ, or nil if there is none.
// differs runs both on a text, and has the last word on a witness. Callers use [fst.Catch].
func Witness(functions [2]Function, differs func(text string) bool, maxStates int) (*string, error) {
	c := &comparison{differs: differs, maxStates: cmp.Or(maxStates, fst.DefaultMaxStates)}
	for i, f := range functions {
		c.stores[i], c.stages[i] = f.Store, image.Stages(f.Node)
	}
	a, b := c.stores[0].Alphabet, c.stores[1].Alphabet
	if a.Form != b.Form {
		return c.acrossForms()
	}
	if slices.Equal(a.Declared, b.Declared) && c.equalByParts() {
		return nil, nil
	}
	// Telling normal texts from others is costly, and seldom changes the answer.
	witness := c.amongTexts(nil)
	if witness != nil && a.Normalize(*witness) != *witness {
		witness = c.amongTexts(newNormality(a.Form).graph)
	}
	return c.confirmed(witness)
}

func (c *comparison) confirmed(witness *string) (*string, error) {
	if witness != nil && !c.differs(*witness) {
		return nil, fmt.Errorf("the comparison is undecided: the machines differ on %s, but running them does not", quote.Quote(*witness))
	}
	return witness, nil
}

// fork returns a mapper for one side, with a store of its own.
func (c *comparison) fork(side, maxStates int) *image.Mapper {
	store := c.stores[side].Fork()
	store.MaxStates = min(maxStates, c.maxStates)
	return image.New(store)
}

// A view is what a search compares: it gives a side's graph as one of the store that both share.
type view struct {
	alphabet *symbol.Alphabet
	carry    func(to *fst.Store, from *image.Mapper, g fst.Graph) fst.Graph
	inputs   func(*fst.Store) fst.Graph // copies those that count; nil is all
}

// amongTexts returns a shortest witness among the texts that a graph copies, taken as they are.
func (c *comparison) amongTexts(inputs func(*fst.Store) fst.Graph) *string {
	return c.search(c.stages, view{symbol.NewAlphabet(symbol.None, nil), onText, inputs}, c.maxStates)
}

// search returns a shortest input on which two chains of stages differ, or nil.
func (c *comparison) search(stages [2][]model.Node, v view, maxStates int) (witness *string) {
	attempt := func(maxStates int, compose func(*image.Mapper, []model.Node) fst.Graph) {
		shared := fst.NewStore(v.alphabet, fst.Limits{MaxStates: min(maxStates, c.maxStates)})
		var graphs [2]fst.Graph
		for side := range graphs {
			m := c.fork(side, maxStates)
			g := v.carry(shared, m, compose(m, stages[side]))
			if !image.Total(&model.Chain{Stages: stages[side]}) {
				g = shared.Either(g, rejection(shared, g))
			}
			if graphs[side] = g; v.inputs != nil {
				graphs[side] = shared.Compose(v.inputs(shared), g)
			}
		}
		if conflict := shared.Disagreement(graphs[0], graphs[1]); conflict != nil {
			witness = &conflict.Input
		}
	}
	if fst.Catch(func() { attempt(lazyStates, (*image.Mapper).Lazily) }) != nil {
		attempt(maxStates, (*image.Mapper).Eagerly)
	}
	return witness
}

// rejection returns the graph that reads what g rejects, and writes what no function does.
func rejection(s *fst.Store, g fst.Graph) fst.Graph {
	outside, mark := s.Outside(g), s.Effect(fst.Mark(fst.GroupByte, 0), 0)
	return fst.NewLazy(s, []int32{fst.Start}, func(l *fst.Lazy, key []int32) {
		for _, arc := range outside.From(key[0]) {
			l.Add(arc.In, mark, arc.To)
		}
	})
}
