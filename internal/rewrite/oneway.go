package rewrite

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// OneWay reports whether steps have one-way transducers. The other functions here need that.
func OneWay(steps ...*model.Step) bool {
	return !slices.ContainsFunc(steps, func(s *model.Step) bool { return model.TraitsOf(s).NotOneWay != nil })
}

// Graph returns the transducer of a step. It is lazy, unless the step is leftward.
func Graph(s *fst.Store, step *model.Step) fst.Graph { return forward(s, step, false) }

// Firing returns the transducer of a step on the inputs in which it applies somewhere.
func Firing(s *fst.Store, step *model.Step) fst.Graph { return forward(s, step, true) }

func forward(s *fst.Store, step *model.Step, onlyFired bool) fst.Graph {
	if step.Leftward {
		return s.Reverse(s.Minimize(scanGraph(s, step, onlyFired)))
	}
	return scanGraph(s, step, onlyFired)
}

// A Transducer is the graph of a step's scan, which grows as it is composed with machines.
type Transducer struct {
	store    *fst.Store
	graph    fst.Graph
	mirrored bool
}

// NewTransducer returns the transducer of a step.
func NewTransducer(s *fst.Store, step *model.Step) *Transducer {
	return &Transducer{s, scanGraph(s, step, false), step.Leftward}
}

// After returns the transducer that applies the step to the outputs of f, which has
// no weights. It builds only as much of the step as those outputs reach.
func (t *Transducer) After(f *fst.Machine) *fst.Machine {
	s := t.store
	if t.mirrored {
		return s.Reverse(s.Minimize(s.Compose(s.Reverse(f), t.graph)))
	}
	return s.Minimize(s.Compose(f, t.graph))
}

// Before returns the minimal machine that copies the inputs which the step can turn into a text of a language.
func (t *Transducer) Before(language *fst.Machine) *fst.Machine {
	s := t.store
	if t.mirrored {
		return s.Inputs(s.Reverse(fst.Expand(s.Compose(t.graph, s.Reverse(language)))))
	}
	return s.Inputs(s.Compose(t.graph, language))
}

// After returns the transducer that applies steps to the outputs of f, one after
// another, so that f bounds the size. A pass over a large f is costly, so neighbouring
// steps share one while their joint transducer stays a small fraction of f.
func After(s *fst.Store, f *fst.Machine, steps []*model.Step) *fst.Machine {
	const fraction, fewestStates = 16, 64
	for len(steps) > 0 {
		joint, joined := s.Anything(), 0
		if most := int(f.Len()) / fraction; most >= fewestStates {
			s.Within(most, func() {
				for ; joined < len(steps); joined++ {
					joint = NewTransducer(s, steps[joined]).After(joint)
				}
			})
		}
		if joined > 0 {
			f, steps = s.Minimize(s.Compose(f, joint)), steps[joined:]
		} else {
			f, steps = NewTransducer(s, steps[0]).After(f), steps[1:]
		}
	}
	return f
}

// changeOf returns a clause's change as a machine without weights or marks.
func changeOf(s *fst.Store, c *model.Clause) *fst.Machine {
	if t, ok := c.Change.(*model.Transducer); ok {
		return fst.Expand(s.Resolve(t.Machine))
	}
	before, after, copies := strings.Cut(c.Template, fst.CopyText)
	each := ""
	if copies {
		each = fst.CopyText
	} else {
		before, after = "", before // written last, it is not written by guesses that fail early
	}
	const first, later = 0, 1
	return fst.Expand(fst.NewLazy(s, []int32{fst.Start, first}, func(l *fst.Lazy, key []int32) {
		lead := [...]string{first: before, later: ""}[key[1]]
		for _, arc := range c.Target.From(key[0]) {
			if arc.In == fst.End {
				l.AddEnd(s.Effect(lead+after, 0))
			} else {
				l.Add(arc.In, s.Effect(lead+each, 0), arc.To, later)
			}
		}
	}))
}
