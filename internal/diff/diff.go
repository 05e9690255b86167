// Package diff decides whether two one-way functions do the same to every text.
//
// Each function becomes a transducer over code points that does what running it does: it
// splits its input into its own symbols, spells its output, and writes a mark where it
// would reject. The search for two paths that disagree, with one in each, then finds a
// shortest witness or proves that there is none. It visits at most 2mn configurations.
//
// The composed machine of a long cascade can be huge. So the sides are first compared where
// their stages differ, and the whole is searched while it is built, before it is built in full.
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

const (
	// lazyStates bounds the search in stages that are composed only as far as it goes. That finds
	// a short witness at once, but keeps dead and equal states, which multiply from stage to stage.
	lazyStates = 50_000

	// A comparison holds some ten graphs at once, and at the limit for one machine it would take minutes
	// to give up. So unless a limit is given, each may have so many states, or so many times the sides' own.
	usualStates, usualGrowth = 1_000_000, 20
)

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
// differs runs both on a text, and has the last word on a witness. A maxStates of 0
// follows the size of the functions. Callers use [fst.Catch].
func Witness(functions [2]Function, differs func(text string) bool, maxStates int) (*string, error) {
	c := &comparison{differs: differs, maxStates: cmp.Or(maxStates, usualLimit(functions))}
	for i, f := range functions {
		c.stores[i], c.stages[i] = f.Store, image.Stages(f.Node)
	}
	if c.stores[0].Alphabet.Form != c.stores[1].Alphabet.Form {
		return c.acrossForms()
	}
	return c.confirmed(c.amongNormalTexts())
}

func usualLimit(functions [2]Function) int {
	states := 0
	for _, f := range functions {
		own, _ := f.Node.Size()
		states += own
	}
	return min(max(usualStates, usualGrowth*states), fst.DefaultMaxStates)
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

// show returns the graph of some stages in the shared store. It accepts every input that counts.
func (v view) show(shared *fst.Store, m *image.Mapper, stages []model.Node, join func(*image.Mapper, []model.Node) fst.Graph) fst.Graph {
	g := v.carry(shared, m, join(m, stages))
	if !image.Total(&model.Chain{Stages: stages}) {
		g = shared.Either(g, rejection(shared, g))
	}
	return v.restrict(shared, g)
}

// restrict returns a graph on only the inputs that count.
func (v view) restrict(shared *fst.Store, g fst.Graph) fst.Graph {
	if v.inputs == nil {
		return g
	}
	return shared.Compose(v.inputs(shared), g)
}

// share returns a store for the graphs of both sides.
func (c *comparison) share(v view, maxStates int) *fst.Store {
	return fst.NewStore(v.alphabet, fst.Limits{MaxStates: min(maxStates, c.maxStates)})
}

// amongTexts returns a shortest witness among the texts that a graph copies, taken as they are.
func (c *comparison) amongTexts(inputs func(*fst.Store) fst.Graph) (witness *string) {
	v := view{symbol.NewAlphabet(symbol.None, nil), onText, inputs}
	if slices.Equal(c.stores[0].Alphabet.Declared, c.stores[1].Alphabet.Declared) {
		if witness, decided := c.byParts(v); decided {
			return witness
		}
	}
	c.compose(c.stages, v, c.maxStates, func(s *fst.Store, graphs [2]fst.Graph) { witness = disagreement(s, graphs) })
	return witness
}

// compose gives a search the graphs of two chains: lazy ones, and if those grow too large, again in full.
func (c *comparison) compose(stages [2][]model.Node, v view, maxStates int, search func(*fst.Store, [2]fst.Graph)) {
	attempt := func(maxStates int, join func(*image.Mapper, []model.Node) fst.Graph) {
		shared := c.share(v, maxStates)
		var graphs [2]fst.Graph
		for side := range graphs {
			graphs[side] = v.show(shared, c.fork(side, maxStates), stages[side], join)
		}
		search(shared, graphs)
	}
	if len(stages[0]) <= 1 && len(stages[1]) <= 1 { // nothing multiplies
		attempt(maxStates, (*image.Mapper).Lazily)
	} else if fst.Catch(func() { attempt(min(lazyStates, maxStates), (*image.Mapper).Lazily) }) != nil {
		attempt(maxStates, (*image.Mapper).Eagerly)
	}
}

// disagreement returns a shortest input on which two graphs differ, or nil.
func disagreement(s *fst.Store, graphs [2]fst.Graph) *string {
	if conflict := s.Disagreement(graphs[0], graphs[1]); conflict != nil {
		return &conflict.Input
	}
	return nil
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
