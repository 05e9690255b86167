package proptest

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// A judge counts the ways on from each place of a text walk, under one view.
// Pebbles are numbered by their depth.
type judge struct {
	*interpreter
	view
	choice bool // some place has two ways
}

// deterministic reports whether no view gives any place of a walk two ways on.
func (in *interpreter) deterministic(walk *lang.Walk) bool {
	var p pebbles
	for i, parameter := range walk.Parameters {
		p = p.with(parameter.Name.Name, i)
	}
	depth := len(p)
	for _, symbol := range wordsUpTo(1, inputSymbols+in.symbols()) {
		for _, first := range []bool{false, true} {
			for set := range 1 << (depth + in.pebbleDepth(walk.Body)) {
				j := judge{interpreter: in, view: view{symbol, first, func(pebble int) bool { return set>>pebble&1 == 1 }}}
				if j.checkBody(walk.Body, p, depth); j.choice {
					return false
				}
			}
		}
	}
	return true
}

func (in *interpreter) pebbleDepth(e lang.Expr) (depth int) {
	lang.Inspect(e, func(e lang.Expr) bool {
		if drop, ok := e.(*lang.Drop); ok {
			depth = max(depth, 1+in.pebbleDepth(drop.Body))
		} else if body, _, ok := in.callee(e, nil); ok {
			depth = max(depth, in.pebbleDepth(body))
		} else {
			return true
		}
		return false
	})
	return depth
}

// many stands for any number of ways above one.
const many = 2

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (j *judge) stand(ways int) { j.choice = j.choice || ways > 1 }

func (j *judge) checkBody(body lang.Expr, p pebbles, depth int) {
	j.stand(j.ways(body, p, depth, oneIf(j.symbol == "")))
}

// ways returns the number of ways on from just before e, given that from just after it.
// It checks each place inside e.
func (j *judge) ways(e lang.Expr, p pebbles, depth, after int) (before int) {
	if body, inner, ok := j.callee(e, p); ok {
		return j.ways(body, inner, depth, after)
	}
	switch e := e.(type) {
	case *lang.Paren:
		return j.ways(e.Inner, p, depth, after)
	case *lang.Union:
		for _, alternative := range e.Alternatives {
			before += j.ways(alternative, p, depth, after)
		}
		return min(before, many)
	case *lang.Concat:
		for _, factor := range slices.Backward(e.Factors) {
			after = j.ways(factor, p, depth, after)
		}
		return after
	case *lang.Repeat:
		return j.waysRound(e, p, depth, after)
	case *lang.Output:
		return after
	case *lang.At:
		return after * oneIf(j.holds(e.Test, j.view, p))
	case *lang.Edge:
		return after * oneIf(j.holds(e, j.view, p))
	case *lang.Move:
		j.stand(after)
		return oneIf(e.Left && !j.first || !e.Left && j.symbol != "")
	case *lang.Drop:
		j.checkBody(e.Body, p.with(e.Pebble.Name.Name, depth), depth+1)
		j.stand(after)
		return oneIf(j.symbol != "")
	case *lang.Class:
		j.stand(after)
		return oneIf(j.holds(e, j.view, p))
	case *lang.Literal:
		return j.waysThrough([]word{j.word(e.Text, e.Numeric)}, after)
	}
	return j.waysThrough(plainLanguages[e.(*lang.Name).Name], after)
}

func (j *judge) waysRound(e *lang.Repeat, p pebbles, depth, after int) int {
	switch {
	case e.Counted:
		return j.ways(copies(e), p, depth, after)
	case e.Max == 1:
		return min(after+j.ways(e.Operand, p, depth, after), many)
	}
	// After a round, a run leaves or goes round again: the least number that fits that.
	for between := after; ; {
		again := j.ways(e.Operand, p, depth, between)
		if more := min(after+again, many); more > between {
			between = more
		} else if e.Min == 0 {
			return between
		} else {
			return again
		}
	}
}

// waysThrough is ways for a set of strings, where a run stands after each of their starts.
func (j *judge) waysThrough(language []word, after int) int {
	from := func(read word) int {
		goesOn := slices.ContainsFunc(language, func(w word) bool { return strings.HasPrefix(string(w), string(read+j.symbol)) })
		return oneIf(goesOn && j.symbol != "") + after*oneIf(slices.Contains(language, read))
	}
	for _, w := range language {
		for read := range w.cuts {
			if read != "" {
				j.stand(from(read))
			}
		}
	}
	return min(from(""), many)
}
