package driver

import (
	"strings"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// An Explainer adds to a built definition's explanations what only its source can tell.
type Explainer struct {
	*backend.Explainer
	unit       *Unit // nil for a built file
	definition *lang.Definition
}

// An Explanation says why an input gets its outputs, or none.
type Explanation struct {
	backend.Explanation
	Paths       [][]Place // for each output: a transducer's winning path, or a two-way parse
	PathTooLong bool      // tracing passed a limit, so the last are missing
	NeedsSource bool      // there are paths, but a built file cannot show them
}

// A Place is a piece of source that a path enters, and what it does there before the next.
// In a parse it is what the piece does as a whole, and the pieces inside it follow.
type Place struct {
	lang.Span
	Read, Written string
	Depth         int // how many places of a parse it stands inside
}

// Explainer returns an explainer of the named definition, or of the default for "".
func (u *Unit) Explainer(name string) (*Explainer, error) {
	d, _, err := u.find(name)
	if err != nil {
		return nil, err
	}
	return u.explainerOf(d)
}

// ExplainerOfBuilt is [Unit.Explainer] for a built file.
func ExplainerOfBuilt(file *backend.File, name string) (*Explainer, error) {
	built, err := file.Explainer(name)
	if err != nil {
		return nil, err
	}
	return &Explainer{Explainer: built}, nil
}

// explainerOf goes through a built file, so that what is explained and tested is
// what runs. It takes a definition, since a name may have several.
func (u *Unit) explainerOf(d *lang.Definition) (*Explainer, error) {
	file, err := u.built(d)
	if err != nil {
		return nil, err
	}
	built, err := file.Explainer("")
	if err != nil {
		return nil, err
	}
	return &Explainer{built, u, d}, nil
}

// Explain explains an input, which must be valid UTF-8, and at most so many of its outputs.
func (e *Explainer) Explain(input string, most int) (Explanation, error) {
	built, err := e.Explainer.Explain(input, most)
	x := Explanation{Explanation: built}
	if err != nil || x.Stepwise || x.Tree || x.Semiring != "" || len(x.Outputs) == 0 {
		return x, err
	}
	if x.NeedsSource = e.unit == nil; x.NeedsSource {
		return x, nil
	}
	l := e.unit.lowering
	symbols := l.Store.Alphabet.Split(input)
	faults := l.Attempt(e.definition.Span, func() {
		if t, ok := e.unit.nodes[e.definition].(*model.TwoWay); ok {
			e.traceParses(&x, symbols, t.Relation)
			return
		}
		trace := l.Trace(e.definition.Body, symbols)
		best := l.Store.BestOn(trace.Machine, symbols)
		for _, output := range x.Outputs {
			x.Paths = append(x.Paths, e.places(trace.Steps(fst.Shortest(writing(l.Store, best, output)))))
		}
	})
	x.PathTooLong = faults.Limit != nil
	return x, nil
}

func (e *Explainer) places(steps []ir.Step) (path []Place) {
	alphabet := e.unit.lowering.Store.Alphabet
	for _, step := range steps {
		// The atoms that follow show which alternative was taken.
		if _, isAlternative := step.Place.(ir.Alternative); !isAlternative {
			path = append(path, Place{step.Place.Where(), alphabet.Spell(step.Read), alphabet.Spell(step.Written), 0})
		}
	}
	return path
}

// writing returns the paths of g, whose labels are single symbols, that print as a text.
func writing(s *fst.Store, g fst.Graph, text string) fst.Graph {
	return fst.NewLazy(s, []int32{fst.Start, 0}, func(l *fst.Lazy, key []int32) {
		q, done := key[0], key[1]
		for _, arc := range g.From(q) {
			unmarked := fst.Without(fst.Without(s.Output(arc.Effect), fst.TraceByte), fst.GroupByte)
			printed := s.Alphabet.Spell(string(fst.AppendFilled(nil, unmarked, fst.Spelling(arc.In))))
			if rest, fits := strings.CutPrefix(text[done:], printed); fits && (arc.In != fst.End || rest == "") {
				l.Add(arc.In, arc.Effect, arc.To, done+int32(len(printed)))
			}
		}
	})
}
