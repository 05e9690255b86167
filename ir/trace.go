package ir

// Tracing.
//
// Machines do not keep their source places: that would keep every state from
// merging. When a place is wanted, for one input, the expression is lowered again
// so that each atom, name and alternative writes a mark as a path enters it.
// Literals and rows that are not in the input are left out, which keeps even a large
// lexicon's trace small. A path's output then spells its way through the source.

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// An Alternative is the place of one alternative of a union.
type Alternative struct{ lang.Span }

// A Trace is an expression's machine for one input, whose paths know their places.
type Trace struct {
	Machine *fst.Machine
	store   *fst.Store
	places  []lang.Node
}

// A Step is a place that a path enters, and what it does there before the next.
type Step struct {
	Place         lang.Node // an atom, a name, a call, an [Alternative] or a [Row]
	Read, Written string
	offset        int // the bytes of input behind it, so that two visits to a place differ
}

type tracer struct {
	input       string
	anyInput    bool
	places      []lang.Node
	definitions map[*lang.Definition]*fst.Machine
}

// Trace returns the trace of an expression that has been lowered, for an input.
func (l *Lowering) Trace(e lang.Expr, input string) *Trace {
	t := &tracer{input: input, definitions: map[*lang.Definition]*fst.Machine{}}
	m := l.newBuilder(t).machine(e)
	return &Trace{m, l.Store, t.places}
}

// AsWritten returns the machine of an expression that has been lowered, with a path of
// its own for each path through the source. Its outputs hold marks that tell them apart,
// which number the places that it appends.
func (l *Lowering) AsWritten(e lang.Expr, places []lang.Node) (*fst.Machine, []lang.Node) {
	t := &tracer{anyInput: true, places: places, definitions: map[*lang.Definition]*fst.Machine{}}
	m := l.newBuilder(t).machine(e)
	return m, t.places
}

func (t *tracer) mayRead(text string) bool { return t.anyInput || strings.Contains(t.input, text) }

// round marks one round of a repeat, when paths are counted: only that tells apart the two of ('a'+)+ on aa.
func (b *builder) round(e *lang.Repeat, f fragment) fragment {
	if b.tracer == nil || !b.tracer.anyInput {
		return f
	}
	return b.marked(e, f)
}

// marked returns f with a mark for its place before it, when tracing.
func (b *builder) marked(place lang.Node, f fragment) fragment {
	t := b.tracer
	if t == nil || len(f.First)+len(f.Empty) == 0 {
		return f
	}
	fst.Limits{MaxStates: int(symbol.Last)}.Check(len(t.places), 0) // a mark's number is encoded as a symbol
	t.places = append(t.places, place)
	return b.graph.Concat(b.stay(fst.Mark(fst.TraceByte, int32(len(t.places)-1)), 0), f)
}

// traceInto returns the inside of a name or a call, as far as that has places.
func (b *builder) traceInto(e lang.Expr) fragment {
	switch e := e.(type) {
	case *lang.Name:
		return b.embed(b.traceDefinition(e))
	case *lang.Call:
		if rows := b.tracedRows(e); rows != nil {
			var all []fragment
			for _, row := range rows {
				if b.tracer.mayRead(row.Input) {
					all = append(all, b.marked(row, b.graph.Concat(b.reading(row.Input), b.stay(row.Output, 0))))
				}
			}
			return b.graph.Union(all...)
		}
	}
	return b.embed(b.Machine(e))
}

func (b *builder) traceDefinition(n *lang.Name) *fst.Machine {
	// Tracing recurses through names, and a chain of them can be as long as the file.
	const mostDefinitions = 1000
	known, d := b.tracer.definitions, n.Definition
	if _, plain := b.Nodes[d].(*model.Transducer); !plain {
		return b.named(n)
	}
	if known[d] == nil {
		if known[d] = b.named(n); len(known) <= mostDefinitions {
			known[d] = b.machine(d.Body)
		}
	}
	return known[d]
}

// Steps returns the places that a path of the trace's machine passes. Its labels are single symbols.
func (t *Trace) Steps(path []fst.Arc) []Step {
	var steps []Step
	var read, written []byte
	offset := 0
	flush := func() {
		if len(steps) > 0 {
			steps[len(steps)-1].Read, steps[len(steps)-1].Written = string(read), string(written)
		}
		read, written = read[:0], written[:0]
	}
	for _, arc := range path {
		next := fst.Spelling(arc.In)
		for piece := range fst.Pieces(t.store.Output(arc.Effect)) {
			if piece[0] == fst.TraceByte {
				flush()
				steps = append(steps, Step{Place: t.places[fst.MarkNumber(piece)], offset: offset})
			} else if piece[0] != fst.GroupByte {
				written = fst.AppendFilled(written, piece, next)
			}
		}
		read, offset = append(read, next...), offset+len(next)
	}
	flush()
	return steps
}

// Winner returns the steps of a best path on an input, or nil if it is rejected.
func (t *Trace) Winner(input string) []Step {
	return t.Steps(fst.Shortest(t.store.BestOn(t.Machine, input)))
}
