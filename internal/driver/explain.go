package driver

import (
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/write"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// An Explainer adds to a built definition's explanations what only its source can tell.
type Explainer struct {
	built      *backend.Explainer
	unit       *Unit
	definition *lang.Definition
}

// An Explanation says why an input gets its outputs, or none.
type Explanation struct {
	backend.Explanation
	Path        []Place // the winning path of a transducer
	PathTooLong bool    // tracing it passed a limit
}

// A Place is a piece of source that a path enters, and what it does there before the next.
type Place struct {
	lang.Span
	Read, Written string
}

// Explainer returns an explainer of the named definition, or of the default for "".
func (u *Unit) Explainer(name string) (*Explainer, error) {
	d, _, err := u.find(name)
	if err != nil {
		return nil, err
	}
	return u.explainerOf(d)
}

// explainerOf goes through a built file, so that what is explained and tested is
// what runs. It takes a definition, since a name may have several.
func (u *Unit) explainerOf(d *lang.Definition) (*Explainer, error) {
	program := model.Program{Store: u.lowering.Store, Definitions: []model.Definition{{Name: d.Name.Name, Body: u.nodes[d]}}}
	file, err := backend.Load(write.Binary(program))
	if err != nil {
		return nil, err
	}
	built, err := file.Explainer("")
	return &Explainer{built, u, d}, err
}

// Explain explains an input, which must be valid UTF-8.
func (e *Explainer) Explain(input string) (Explanation, error) {
	built, err := e.built.Explain(input)
	x := Explanation{Explanation: built}
	if err != nil || x.ByRule || len(x.Outputs) == 0 {
		return x, err
	}
	l := e.unit.lowering
	alphabet := l.Store.Alphabet
	symbols := alphabet.Split(input)
	faults := l.Attempt(e.definition.Span, func() {
		for _, step := range l.Trace(e.definition.Body, symbols).Winner(symbols) {
			// The atoms that follow show which alternative was taken.
			if _, isAlternative := step.Place.(ir.Alternative); !isAlternative {
				x.Path = append(x.Path, Place{step.Place.Where(), alphabet.Spell(step.Read), alphabet.Spell(step.Written)})
			}
		}
	})
	x.PathTooLong = faults.Limit != nil
	return x, nil
}
