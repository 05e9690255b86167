package driver

// The parse of a two-way definition, as places in its source.
//
// The brackets on a path of the parser form a tree, with a node for each time that a
// scope is entered. Where its brackets stand gives what a node read, and the evaluator
// gives what it wrote from what its children did. The cost is that of the texts shown.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// traceParses gives x a parse for each of its outputs.
func (e *Explainer) traceParses(x *Explanation, symbols string, relation bool) {
	s := e.unit.lowering.Store
	t := twoway.Lower(e.unit.lowering, e.definition.Body, relation)
	var parses fst.Graph = s.BestOn(t.Parser, symbols)
	for _, output := range x.Outputs {
		giving := parses
		if relation {
			giving = evaluatingTo(s, parses, t.Scopes, output)
		}
		var places []Place
		var list func(r *reading, outer lang.Span, depth int) // as deep as the expression, not the input
		list = func(r *reading, outer lang.Span, depth int) {
			span := t.Places[r.scope]
			if span != outer { // one piece of source may be several scopes
				places = append(places, Place{span, s.Alphabet.Spell(symbols[r.from:r.to]), s.Alphabet.Spell(string(r.written)), depth})
				depth++
			}
			for _, inner := range r.inside {
				list(inner, span, depth)
			}
		}
		list(treeOf(s, t.Scopes, fst.Shortest(giving)), lang.Span{}, 0)
		x.Paths = append(x.Paths, places)
	}
}

// evaluatingTo returns the parses in g, whose labels are single symbols, that print as a text.
// Those that reach a state with the same buffers go on as one.
func evaluatingTo(s *fst.Store, g fst.Graph, scopes []model.Scope, text string) fst.Graph {
	type arrival struct {
		state   fst.State
		buffers string
	}
	evaluators, numbers, bytes := []*bracket.Evaluator{bracket.NewEvaluator(scopes)}, map[arrival]int32{}, 0
	return fst.NewLazy(s, []int32{fst.Start, 0}, func(l *fst.Lazy, key []int32) {
		q, before := key[0], evaluators[key[1]]
		for _, arc := range g.From(q) {
			after := before.Clone()
			after.Feed(fst.AppendFilled(nil, fst.Without(s.Output(arc.Effect), fst.TraceByte), fst.Spelling(arc.In)))
			if arc.In == fst.End && s.Alphabet.Spell(fst.Without(string(after.Output()), fst.GroupByte)) != text {
				continue
			}
			a := arrival{arc.To, string(after.AppendKey(nil))}
			if numbers[a] == 0 {
				numbers[a], evaluators = int32(len(evaluators)), append(evaluators, after)
				bytes += len(a.buffers)
				s.Check(len(evaluators), bytes)
			}
			l.Add(arc.In, arc.Effect, arc.To, numbers[a])
		}
	})
}

// A reading is one passage through a scope.
type reading struct {
	scope    int32
	from, to int
	written  []byte
	inside   []*reading // in the order in which they close
}

// treeOf returns the reading of the whole expression on a path of its parser.
func treeOf(s *fst.Store, scopes []model.Scope, path []fst.Arc) *reading {
	open, innermost := make([]*reading, len(scopes)), make([]*reading, len(scopes)) // by scope; by track
	entered, track, at := make([]int, len(scopes)), int32(0), 0
	for _, arc := range path {
		symbol := fst.Spelling(arc.In)
		var offsets []*int // that this arc sets
		for piece := range fst.Pieces(s.Output(arc.Effect)) {
			sign, id, isBracket := bracket.Read(piece)
			switch {
			case !isBracket:
				if r := innermost[track]; piece[0] != fst.TraceByte && piece[0] != fst.GroupByte {
					r.written = fst.AppendFilled(r.written, piece, symbol)
				}
			case sign == bracket.Switch:
				track, entered[id] = scopes[id].Track, len(offsets)
			case sign == bracket.Open:
				open[id] = &reading{scope: id, from: at}
				innermost[track], offsets = open[id], append(offsets, &open[id].from)
			default:
				r := open[id]
				r.to, offsets = at, append(offsets, &r.to)
				if r.finish(scopes[id]); id > 0 {
					parent := open[scopes[id].Parent]
					parent.inside = append(parent.inside, r)
				}
				if isWindow(scopes, id) { // it ends on the arc that reads its last symbol, not on the next
					for _, offset := range offsets[entered[id]:] {
						*offset = at + len(symbol)
					}
				}
			}
		}
		at += len(symbol)
	}
	return open[0]
}

// isWindow reports whether a scope is one of a chain's. Only there does even the first scope inside another have its own track.
func isWindow(scopes []model.Scope, id int32) bool {
	first := scopes[id].Parent + 1
	return id > 0 && scopes[id].Track == id && scopes[first].Track == first
}

// finish evaluates a reading whose children are finished, as an expression of one level.
func (r *reading) finish(scope model.Scope) {
	parse := slices.Concat([]byte(bracket.Mark(bracket.Open, 0)), r.written)
	for _, inner := range r.inside {
		parse = append(append(append(parse, bracket.Mark(bracket.Open, 1)...), inner.written...), bracket.Mark(bracket.Close, 1)...)
	}
	evaluator := bracket.NewEvaluator([]model.Scope{{Kind: scope.Kind, Text: scope.Text}, {Kind: model.Part}})
	evaluator.Feed(append(parse, bracket.Mark(bracket.Close, 0)...))
	r.written = evaluator.Output()
}
