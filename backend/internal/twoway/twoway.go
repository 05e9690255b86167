// Package twoway runs two-way expressions: the parser as any one-way transducer, and
// then the evaluator on what that writes. Both take time linear in input and output.
package twoway

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

type function struct {
	parser    engine.Function
	evaluator *bracket.Evaluator
	parse     []byte
	scopes    []model.Scope
	stopped   bool // in the middle of a parse, by a limit
}

// A relation is also a function, of which Apply gives some output.
type relation struct {
	*function
	node *model.TwoWay
}

// New returns the engine of a two-way expression. For a relation it is an [engine.Relation] too.
func New(s *fst.Store, node *model.TwoWay, build engine.Builder) engine.Function {
	f := &function{parser: build(model.NewTransducer(s, node.Parser)), evaluator: bracket.NewEvaluator(node.Scopes), scopes: node.Scopes}
	if node.Relation {
		return relation{f, node}
	}
	return f
}

func (f *function) Apply(dst, input []byte) (_ []byte, ok bool) {
	if f.parse, ok = f.parser.Apply(f.parse[:0], input); !ok {
		return dst, false
	}
	if f.evaluator.Reset(); f.stopped {
		f.evaluator = bracket.NewEvaluator(f.scopes)
	}
	f.stopped = true
	f.evaluator.Feed(f.parse)
	f.stopped = false
	return append(dst, f.evaluator.Output()...), true
}

// Lattice follows all parses at once. Those that reach a state with the same
// buffers go on as one, so many parses with few outputs stay cheap.
func (r relation) Lattice(s *fst.Store, input []byte) *fst.Machine {
	parses := fst.Expand(s.BestOn(r.node.Parser, string(input))) // numbered layer by layer
	at := make([][]*bracket.Evaluator, parses.Len())
	at[fst.Start] = append(at[fst.Start], bracket.NewEvaluator(r.node.Scopes))
	var written []byte
	for q := fst.Start; q < parses.Len(); q++ {
		arcs := parses.From(q)
		for _, e := range distinct(s, at[q]) {
			for i, arc := range arcs {
				next := e
				if i < len(arcs)-1 {
					next = e.Clone()
				}
				written = fst.AppendFilled(written[:0], s.Output(arc.Effect), fst.Spelling(arc.In))
				next.Feed(written)
				at[arc.To] = append(at[arc.To], next)
			}
		}
		at[q] = nil
	}
	var outputs []string
	for _, e := range at[fst.Sink] {
		outputs = append(outputs, string(e.Output()))
	}
	return image.New(s).Set(outputs...)
}

func distinct(s *fst.Store, evaluators []*bracket.Evaluator) []*bracket.Evaluator {
	if len(evaluators) < 2 {
		return evaluators
	}
	seen, bytes := map[string]bool{}, 0
	return slices.DeleteFunc(evaluators, func(e *bracket.Evaluator) bool {
		key := string(e.AppendKey(nil))
		known := seen[key]
		if seen[key] = true; len(seen) > image.MostTexts {
			panic(&fst.LimitError{Most: image.MostTexts, What: "parses that differ in their output"})
		}
		bytes += len(key)
		s.Check(0, bytes)
		return known
	})
}
