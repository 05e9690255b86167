package checker

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// OneParse returns an error if a two-way expression has two parses of some input, even if they write the same.
func OneParse(l *ir.Lowering, t *twoway.Lowered) *lang.Diagnostic {
	conflict := l.Store.TwoPaths(t.Parser)
	if conflict == nil {
		return nil
	}
	text := func(encoded string) string { return spell(l.Store.Alphabet, encoded) }
	var outputs []string
	for _, path := range conflict.Paths {
		_, parse := l.Store.Example(path)
		evaluator := bracket.NewEvaluator(t.Scopes)
		evaluator.Feed([]byte(fst.Without(parse, fst.TraceByte)))
		outputs = append(outputs, text(string(evaluator.Output())))
	}
	d := lang.Errorf(lang.CodeAmbiguous, t.Places[0], "%s can be taken apart in two ways, which give %s and %s", quoted(text(conflict.Input)), quoted(outputs[0]), quoted(outputs[1]))
	if outputs[0] == outputs[1] {
		d.Message = quoted(text(conflict.Input)) + " can be taken apart in two ways, even if both give " + quoted(outputs[0])
	}
	d.Witness = &lang.Witness{Input: text(conflict.Input), Outputs: slices.SortedFunc(slices.Values(outputs), symbol.CompareShortlex)}

	parses := [2][]reading{readings(l.Store, t, conflict.Paths[0]), readings(l.Store, t, conflict.Paths[1])}
	const mostShown = 3
	for side, which := range [...]string{"in one", "in the other"} {
		own := slices.DeleteFunc(slices.Clone(parses[side]), func(r reading) bool { return slices.Contains(parses[1-side], r) })
		// What the parts read tells most. Where they agree, the difference is in what stands around them.
		if parts := slices.DeleteFunc(slices.Clone(own), func(r reading) bool { return t.Scopes[r.scope].Kind >= model.InOrder }); len(parts) > 0 {
			own = parts
		}
		for _, r := range own[:min(len(own), mostShown)] {
			d.WithNote(t.Places[r.scope], "%s, reads %s", which, quoted(text(conflict.Input[r.from:r.to])))
		}
	}
	if len(d.Related) == 0 {
		return d.WithHelp("a chain can cut it into blocks in two ways: end each block with a separator")
	}
	return d.WithHelp("weights cannot choose across a two-way call: narrow the parts, for instance with a separator between them, or write unambiguous![…] to reject such input")
}

// A reading is the stretch of the input that a scope takes in a parse, and for a part, by which path.
type reading struct {
	scope    int32
	from, to int
	path     string
}

// readings returns the first of a parse's readings, as many as a message could need.
func readings(s *fst.Store, t *twoway.Lowered, path []fst.Arc) (all []reading) {
	const most = 2000
	open, innermost, track, at := map[int32]reading{}, map[int32]int32{}, int32(0), 0
	for _, arc := range path {
		for piece := range fst.Pieces(s.Output(arc.Effect)) {
			switch sign, scope, ok := bracket.Read(piece); {
			case piece[0] == fst.TraceByte:
				if r := open[innermost[track]]; len(r.path) < most {
					r.path += piece
					open[r.scope] = r
				}
			case !ok:
			case sign == bracket.Switch:
				track = t.Scopes[scope].Track
			case sign == bracket.Open:
				open[scope], innermost[track] = reading{scope: scope, from: at}, scope
			case len(all) < most:
				r := open[scope]
				r.to = at
				all = append(all, r)
			}
		}
		at += len(fst.Spelling(arc.In))
	}
	return all
}

// Iterating what is two-way, and accepts the empty input, would give endless parses.
func emptyRound(operand lang.Expr) *lang.Diagnostic {
	return lang.Errorf(lang.CodeEmptyLoop, operand.Where(), "this is repeated but can match the empty text, so the input cannot say how often").
		WithHelp("make it read at least one symbol: + in the place of *, or dropEpsilon![…]")
}
