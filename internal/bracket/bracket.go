// Package bracket is the language that a two-way expression's parser writes, and the
// direct way to evaluate it.
//
// A parse is text and brackets. Scopes that read the same input have their parses
// shuffled, each on a track of its own, and a third kind of mark says which track the
// text after it is on. A track's text is kept in a buffer, with a stack of the places
// where its open scopes and their finished parts begin. Closing a scope rearranges the
// top of its buffer, so a byte is moved once for each scope around it, and nothing recurses.
package bracket

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Sign is a kind of mark in a parse.
type Sign int32

// The signs.
const (
	Open Sign = iota
	Close
	Switch // to the track of that scope

	signs
)

// Marks are written like those of groups, with numbers beyond any group's.
const firstNumber, markSize = 0x10000, 5

// Mark returns the piece of output for a sign of a scope.
func Mark(sign Sign, scope int32) string {
	return fst.Mark(fst.GroupByte, firstNumber+scope*int32(signs)+int32(sign))
}

// Read returns the mark that a text begins with, if it begins with one.
func Read[T string | []byte](text T) (sign Sign, scope int32, ok bool) {
	if text[0] != fst.GroupByte {
		return 0, 0, false
	}
	n, _ := symbol.At(text, 1)
	n -= firstNumber
	return Sign(n) % signs, n / int32(signs), n >= 0
}

// An Evaluator turns a parse, piece by piece, into its output.
type Evaluator struct {
	scopes  []model.Scope
	tracks  []track // by scope
	opened  []int   // for each open scope, where it is in its track's cuts
	current int32
	size    int // of all tracks together, whose bytes all end up in the output
	scratch []byte
}

// mostKept bounds the buffer of an idle track, or each level of nesting would keep room for the whole output.
const mostKept = 1 << 14

type track struct {
	text []byte
	cuts []int
}

// NewEvaluator returns an evaluator at the start of a parse.
func NewEvaluator(scopes []model.Scope) *Evaluator {
	return &Evaluator{scopes: scopes, tracks: make([]track, len(scopes)), opened: make([]int, len(scopes))}
}

// Reset starts another parse, once one has been fed whole.
func (e *Evaluator) Reset() {
	e.tracks[0], e.current, e.size = track{e.tracks[0].text[:0], e.tracks[0].cuts[:0]}, 0, 0
}

// Output returns the output, once the whole parse has been fed.
func (e *Evaluator) Output() []byte { return e.tracks[0].text }

// Feed takes in more of a parse.
func (e *Evaluator) Feed(parse []byte) {
	for len(parse) > 0 {
		t, plain := &e.tracks[e.current], 0
		if parse[0] != fst.GroupByte {
			if plain = bytes.IndexByte(parse, fst.GroupByte); plain < 0 {
				plain = len(parse)
			}
		} else if sign, scope, ok := Read(parse); ok && int(scope) < len(e.scopes) {
			e.obey(sign, scope)
			parse = parse[markSize:]
			continue
		} else {
			plain = 1 + symbol.Width(parse[1]) // a group's mark, which is text here
		}
		e.grow(plain)
		t.text, parse = append(intern.Room(t.text, plain), parse[:plain]...), parse[plain:]
	}
}

func (e *Evaluator) grow(bytes int) {
	e.size += bytes
	engine.CheckOutput(e.size)
}

func (e *Evaluator) obey(sign Sign, id int32) {
	scope := &e.scopes[id]
	switch t := &e.tracks[scope.Track]; {
	case sign == Switch:
		e.current = scope.Track
	case sign == Open:
		e.opened[id], t.cuts = len(t.cuts), append(t.cuts, len(t.text))
	case e.opened[id] < len(t.cuts): // as it is in any parse that a compiler wrote
		e.rearrange(t, scope, t.cuts[e.opened[id]:])
		t.cuts = t.cuts[:e.opened[id]]
		parent := &e.scopes[scope.Parent]
		outer := &e.tracks[parent.Track]
		if outer != t {
			outer.text, *t = append(intern.Room(outer.text, len(t.text)), t.text...), track{t.text[:0], t.cuts[:0]}
			if cap(t.text) > mostKept {
				t.text = nil
			}
		}
		if parent.Kind == model.LastFirst && id > 0 {
			outer.cuts = append(outer.cuts, len(outer.text))
		}
	}
}

// rearrange finishes the text of a scope, given where it and each scope after its first begin.
func (e *Evaluator) rearrange(t *track, scope *model.Scope, cuts []int) {
	own := t.text[cuts[0]:]
	switch scope.Kind {
	case model.Double:
		e.grow(len(scope.Text) + len(own))
		t.text = append(append(intern.Room(t.text, len(scope.Text)+len(own)), scope.Text...), own...)
	case model.Mirror:
		if bytes.IndexByte(own, fst.GroupByte) < 0 {
			e.scratch = symbol.AppendReversed(e.scratch[:0], own)
			copy(own, e.scratch)
		}
	case model.LastFirst:
		e.scratch = e.scratch[:0]
		end := len(t.text)
		for _, from := range slices.Backward(cuts) {
			e.scratch, end = append(e.scratch, t.text[from:end]...), from
		}
		copy(own, e.scratch)
	}
}

// Clone returns an evaluator that goes on from the same point on its own.
func (e *Evaluator) Clone() *Evaluator {
	clone := &Evaluator{scopes: e.scopes, opened: slices.Clone(e.opened), current: e.current, size: e.size}
	for _, t := range e.tracks {
		clone.tracks = append(clone.tracks, track{slices.Clone(t.text), slices.Clone(t.cuts)})
	}
	return clone
}

// AppendKey appends bytes that are equal for two evaluators in the same scopes only if they will give the same output.
func (e *Evaluator) AppendKey(key []byte) []byte {
	for _, t := range e.tracks {
		key = append(binary.AppendUvarint(key, uint64(len(t.text))), t.text...)
		key = binary.AppendUvarint(key, uint64(len(t.cuts)))
		for _, cut := range t.cuts {
			key = binary.AppendUvarint(key, uint64(cut))
		}
	}
	return key
}
