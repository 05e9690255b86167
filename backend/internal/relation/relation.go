// Package relation enumerates all outputs for an input, or all inputs for an
// output, in shortlex order. Where they are few it searches for them; otherwise it
// builds their lattice, and the reactive engine enumerates that.
package relation

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/reactive"
)

// An Engine runs one node in one direction.
type Engine struct {
	node     model.Node
	backward bool
	build    engine.Builder
	mapper   *image.Mapper
	grownAt  int // the store's size from which the engine should be replaced

	searchers map[model.Node]searcher
	few       searcher // nil if there is none
	arena     arena

	// The results for the current text.
	list    [][]byte
	next    int
	lattice *reactive.Engine[image.Prefix]
}

// New returns the engine of a node. It adds to a fork of the store only.
func New(s *fst.Store, node model.Node, backward bool, tuning engine.Tuning, build engine.Builder) *Engine {
	const mostGrowth = 1 << 25
	e := &Engine{node: node, backward: backward, build: build, mapper: NewMapper(s, build), searchers: map[model.Node]searcher{}}
	e.grownAt = e.mapper.Store.Added() + tuning.Cells(mostGrowth)
	if !tuning.Lattices {
		e.few = e.searcherOf(node)
	}
	return e
}

// NewMapper returns a mapper on a fork of the store, which runs with engines what it cannot see into.
func NewMapper(s *fst.Store, build engine.Builder) *image.Mapper {
	m := image.New(s.Fork())
	m.Outputs = func(node model.Node, text string) *fst.Machine {
		function := build(node)
		if r, ok := function.(engine.Relation); ok {
			return r.Lattice(m.Store, []byte(text))
		}
		if output, ok := function.Apply(nil, []byte(text)); ok {
			return m.Set(string(output))
		}
		return m.Set()
	}
	return m
}

// Spent reports whether the engine has gathered so much that a new one should take its place.
func (e *Engine) Spent() bool { return e.mapper.Store.Added() > e.grownAt }

// Start begins the results for a text, which is encoded symbols.
func (e *Engine) Start(text []byte) {
	if e.next, e.lattice = 0, nil; e.searchFew(text) {
		e.order()
		return
	}
	if word := fst.Word(string(text)); e.backward {
		e.lattice = e.mapper.Shortlex(e.mapper.Backward(e.node, word))
	} else {
		e.lattice = e.mapper.Shortlex(e.mapper.Forward(e.node, word))
	}
}

// searchFew lists the results for a text, and reports whether they were few enough.
func (e *Engine) searchFew(text []byte) (found bool) {
	if e.arena.bytes = e.arena.bytes[:0]; e.few != nil {
		e.list, found = e.few.search(e.list[:0], text)
	}
	return found
}

// order spells the list of results, and sorts it.
func (e *Engine) order() {
	alphabet, a := e.mapper.Store.Alphabet, &e.arena
	for i, result := range e.list {
		if !e.backward {
			result = unmarked(result)
		}
		from := len(a.bytes)
		a.bytes = alphabet.AppendSpelling(a.bytes, result)
		e.list[i] = slices.Clip(a.bytes[from:])
	}
	if len(e.list) > 1 {
		slices.SortFunc(e.list, func(a, b []byte) int {
			if longer := utf8.RuneCount(a) - utf8.RuneCount(b); longer != 0 {
				return longer
			}
			return bytes.Compare(a, b)
		})
		e.list = slices.CompactFunc(e.list, bytes.Equal)
	}
}

// Next returns the next result, as plain UTF-8 that lasts until the next call.
func (e *Engine) Next() (result []byte, ok bool) {
	if e.lattice != nil {
		prefix, ok := e.lattice.Next()
		return prefix.Text, ok
	}
	if e.next == len(e.list) {
		return nil, false
	}
	e.next++
	return e.list[e.next-1], true
}

// Each gives the results for each of some texts, which end with a byte, as long as they
// are few and each agrees. It reports whether it got through all.
func (e *Engine) Each(texts []byte, end byte, each func(results [][]byte) bool) bool {
	for len(texts) > 0 {
		length := bytes.IndexByte(texts, end)
		if !e.searchFew(texts[:length]) {
			return false
		}
		if e.order(); !each(e.list) {
			return false
		}
		texts = texts[length+1:]
	}
	return true
}
