package ir

import (
	"maps"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/lang"
)

// wideUnion is the number of alternatives from which a union is minimised before
// it is joined to anything. A loop around n of them would have n² edges.
const wideUnion = 8

func (b *builder) alternatives(e *lang.Union) fragment {
	if b.tracer == nil && len(e.Alternatives) >= wideUnion {
		return b.embed(b.union(e))
	}
	var all []fragment
	for _, alternative := range e.Alternatives {
		all = append(all, b.marked(Alternative{alternative.Where()}, b.lower(alternative)))
	}
	return b.graph.Union(all...)
}

// union returns a union's machine. Its literal pairs are built as lexicons, one
// for each weight that stands before them.
func (l *Lowering) union(e *lang.Union) *fst.Machine {
	b := l.newBuilder(nil)
	var all []fragment
	lexicons := map[int64][]fst.Entry{}
	for _, alternative := range e.Alternatives {
		if entry, lead, ok := l.entry(alternative); ok {
			lexicons[lead] = append(lexicons[lead], entry)
		} else {
			all = append(all, b.lower(alternative))
		}
	}
	if len(lexicons[0]) == len(e.Alternatives) {
		return l.Store.Lexicon(lexicons[0])
	}
	for _, lead := range slices.Sorted(maps.Keys(lexicons)) {
		all = append(all, b.graph.Concat(b.stay("", lead), b.embed(l.Store.Lexicon(lexicons[lead]))))
	}
	return l.Store.Minimize(b.finish(b.graph.Union(all...)))
}

// entry returns an expression as a literal pair and the weight before it, if it
// is one: literals and outputs that do not copy, with at most a weight at each end.
func (l *Lowering) entry(e lang.Expr) (entry fst.Entry, lead int64, ok bool) {
	e = lang.Unparen(e)
	factors := []lang.Expr{e}
	if concat, ok := e.(*lang.Concat); ok {
		factors = concat.Factors
	}
	const mostFactors = 16 // joining many strings one by one would be quadratic
	for _, factor := range factors[:min(len(factors), mostFactors)] {
		switch factor := factor.(type) {
		case *lang.Literal:
			if entry.Input == "" {
				lead, entry.Weight = lead+entry.Weight, 0
			}
			if entry.Weight != 0 {
				return entry, 0, false
			}
			entry.Input += l.Text(factor)
		case *lang.Output:
			entry.Output += l.Output(factor)
		case *lang.Weight:
			entry.Weight += factor.Value
		default:
			return entry, 0, false
		}
	}
	return entry, lead, len(factors) <= mostFactors && strings.IndexByte(entry.Output, fst.CopyByte) < 0
}
