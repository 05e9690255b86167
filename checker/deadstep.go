package checker

// Steps that can never apply.
//
// The texts in which a step fires are a regular language, and so are the texts
// that the step before turns into those, and so on back. If one of these languages
// is empty, the step is dead. That can be costly, so it is tried last and on a small
// budget. Nearly every step is cleared at once by an example: the shortest text in
// which it fires, if it still does after the steps before it.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	// Bounds on the effort for one step, which keep a rule's cost linear in its steps.
	proofStates   = 500
	proofLookBack = 64
	proofWork     = 2000 // states, in all the machines of one proof
)

// DeadSteps warns of the steps of a rule that cannot apply, where that is cheap to
// prove. The written step i ends before rule.Steps[ends[i]].
func DeadSteps(l *ir.Lowering, written *lang.Rule, rule *model.Rule, ends []int) []*lang.Diagnostic {
	p := &prover{store: l.Store.Fork(), steps: rule.Steps, graphs: map[*model.Step]fst.Graph{}}
	p.store.MaxStates = proofStates
	var warnings []*lang.Diagnostic
	for i, step := range written.Steps {
		at, cause, dead := 0, 0, true
		if i > 0 {
			at = ends[i-1]
		}
		for ; dead && at < ends[i]; at++ {
			cause, dead = p.dead(at)
		}
		if !dead {
			continue
		}
		d := lang.Warningf(lang.CodeDeadStep, step.Span, "this step can never apply")
		if before, _ := slices.BinarySearch(ends, cause+1); before < i {
			d.WithNote(written.Steps[before].Span, "after this step, nothing is left for it").WithHelp("move it before that step, or remove it")
		} else {
			d.WithHelp("no text has its target in its context; look at its edges and its exceptions")
		}
		warnings = append(warnings, d)
	}
	return warnings
}

type prover struct {
	store  *fst.Store
	steps  []*model.Step
	graphs map[*model.Step]fst.Graph
}

// dead reports whether a step is proved never to apply, and the earliest step that the proof needs.
func (p *prover) dead(i int) (cause int, dead bool) {
	if !small(p.steps[i]) {
		return 0, false
	}
	first := i
	for first > 0 && i-first < proofLookBack && small(p.steps[first-1]) {
		first--
	}
	fst.Catch(func() {
		firing := rewrite.Firing(p.store, p.steps[i])
		path := fst.Shortest(firing)
		if cause, dead = i, path == nil; dead || first == i || p.survives(path, first, i, firing) {
			return
		}
		inputs := p.store.Inputs(firing)
		for work := 0; !dead && cause > first && work < proofWork; work += int(inputs.Len()) {
			cause--
			inputs = p.store.Inputs(p.store.Compose(p.graph(p.steps[cause]), inputs))
			dead = len(inputs.Arcs) == 0
		}
	})
	return cause, dead
}

func small(step *model.Step) bool {
	states, _ := step.Size()
	return states <= proofStates && rewrite.OneWay(step)
}

// survives reports whether the input of a path still makes step i fire after the steps from first on.
func (p *prover) survives(path []fst.Arc, first, i int, firing fst.Graph) bool {
	text, _ := p.store.Example(path)
	for _, step := range p.steps[first:i] {
		if p.mayTouch(step, text) {
			_, text = p.store.Example(fst.Shortest(p.store.Compose(fst.Word(text), p.graph(step))))
		}
	}
	return fst.Shortest(p.store.Compose(fst.Word(text), firing)) != nil
}

func (p *prover) mayTouch(step *model.Step, text string) bool {
	for _, clause := range step.Clauses {
		for _, arc := range clause.Target.From(fst.Start) {
			if arc.In == fst.End || slices.ContainsFunc(symbol.Decode(text), func(x symbol.Symbol) bool { return p.store.Holds(arc.In, x) }) {
				return true
			}
		}
	}
	return false
}

func (p *prover) graph(step *model.Step) fst.Graph {
	if p.graphs[step] == nil {
		p.graphs[step] = rewrite.Graph(p.store, step)
	}
	return p.graphs[step]
}
