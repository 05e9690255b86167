package ir

import (
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/class"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// Text returns the symbols of a literal.
func (l *Lowering) Text(e *lang.Literal) string { return l.split(e.Text, e.Numeric) }

func (l *Lowering) split(text string, numeric bool) string {
	if numeric {
		return text
	}
	return l.Store.Alphabet.Split(text)
}

// Output returns what an output writes.
func (l *Lowering) Output(e *lang.Output) string {
	return strings.ReplaceAll(l.split(e.Text, e.Numeric), "\x00", fst.CopyText)
}

func (b *builder) lower(e lang.Expr) fragment {
	return Building(b.Lowering, e, func() fragment {
		switch e := e.(type) {
		case *lang.Paren:
			return b.lower(e.Inner)
		case *lang.Concat:
			return b.concat(e.Factors)
		case *lang.Union:
			return b.alternatives(e)
		case *lang.Repeat:
			return b.repeat(e)
		case *lang.Group:
			open, shut := fst.Mark(fst.GroupByte, int32(2*e.Number)), fst.Mark(fst.GroupByte, int32(2*e.Number+1))
			return b.graph.Concat(b.graph.Concat(b.marked(e, b.stay(open, 0)), b.lower(e.Inner)), b.stay(shut, 0))
		case *lang.Weight:
			return b.stay("", e.Value)
		}
		return b.marked(e, b.atom(e))
	})
}

func (b *builder) atom(e lang.Expr) fragment {
	switch e := e.(type) {
	case *lang.Literal:
		return b.reading(b.Text(e))
	case *lang.Output:
		return b.stay(b.Output(e), 0)
	case *lang.Class:
		return b.oneOf(class.Set(e, b.Store.Alphabet))
	case *lang.Edge:
		edge := b.graph.Move(label{in: fst.Edge})
		if e.Mark != '#' {
			return edge
		}
		return b.graph.Union(edge, b.graph.Loop(b.oneOf(symbol.FromTable(unicode.White_Space))))
	}
	if b.tracer != nil {
		return b.traceInto(e)
	}
	return b.embed(b.Machine(e))
}

func (b *builder) stay(output string, weight int64) fragment {
	return b.graph.Stay(label{effect: b.Store.Effect(output, weight)})
}

func (b *builder) reading(text string) fragment {
	if text == "" {
		return b.stay("", 0)
	}
	if b.tracer != nil && !b.tracer.mayRead(text) {
		return fragment{}
	}
	var moves []label
	for _, s := range symbol.Decode(text) {
		moves = append(moves, label{in: s})
	}
	return b.graph.Move(moves...)
}

func (b *builder) oneOf(set symbol.Set) fragment {
	if len(set) == 0 {
		return fragment{}
	}
	return b.graph.Move(label{in: b.Store.Label(set)})
}

func (b *builder) concat(factors []lang.Expr) fragment {
	parts := make([]fragment, len(factors))
	for i, factor := range factors {
		parts[i] = b.lower(factor)
	}
	whole := b.graph.Sequence(parts...)
	if len(whole.Last) == 0 {
		whole.First = nil // no path gets through
	}
	return whole
}

func (b *builder) repeat(e *lang.Repeat) fragment {
	uses := b.twoWayUses
	operand := func() fragment { return b.round(e, b.lower(e.Operand)) }
	if e.Counted {
		m := b.machine(e.Operand)
		copies := max(e.Max, e.Min+1)
		b.Store.Check(int(m.Len()-2)*copies, (len(m.Arcs)-1)*copies)
		operand = func() fragment { return b.round(e, b.embed(m)) }
	}
	first := operand()
	switch twoWay := b.twoWayUses > uses; {
	case twoWay && e.Max == lang.Unbounded && len(first.Empty) > 0:
		b.EmptyRound(e.Operand)
		return fragment{}
	case !twoWay && e.Min != e.Max && slices.ContainsFunc(first.Empty, b.writes):
		b.faults.EmptyLoops = append(b.faults.EmptyLoops, e)
		return fragment{}
	}
	if len(first.Empty) == 1 {
		fst.CheckText(len(b.Store.Output(first.Empty[0].effect)) * e.Min)
	}
	if !e.Counted && e.Min == 1 {
		return b.graph.Loop(first)
	}
	next := func() fragment { return first }
	return b.graph.Repeat(e.Min, e.Max, func() fragment {
		round := next()
		next = operand
		return round
	})
}

func (b *builder) writes(l label) bool {
	return fst.Without(b.Store.Output(l.effect), fst.TraceByte) != ""
}

// machine returns a subexpression as a machine of its own.
func (b *builder) machine(e lang.Expr) *fst.Machine {
	if b.tracer == nil {
		return b.Machine(e)
	}
	inner := b.newBuilder(b.tracer)
	return fst.Expand(inner.finish(inner.lower(e)))
}
