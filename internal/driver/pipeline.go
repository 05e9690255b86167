package driver

import (
	"slices"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// A pipeliner lowers and checks the stages of one pipeline, from left to right.
type pipeliner struct {
	*Unit
	name   string
	failed bool
}

func (u *Unit) definePipeline(d *lang.Definition) {
	p := &pipeliner{Unit: u, name: d.Name.Name}
	if body := p.lower(d.Body, nil); !p.failed && !u.lowering.Failed() {
		u.lowering.Define(d, ir.Pipeline(body))
	}
}

// lower returns a piece of the pipeline, given the way that text has come to it.
func (p *pipeliner) lower(e lang.Expr, way []checker.Passage) model.Node {
	way = slices.Clip(way)
	switch e := e.(type) {
	case *lang.Paren:
		return p.lower(e.Inner, way)
	case *lang.Chain:
		return &model.Chain{Stages: p.inTurn(e.Stages, way, false)}
	case *lang.Fallback:
		return &model.Fallback{Sides: p.inTurn(e.Sides, way, true)}
	case *lang.StageCall:
		if len(e.Before) > 0 {
			return &model.Chain{Stages: append(p.inTurn(e.Before, way, false), p.stage(e, way))}
		}
	}
	return p.stage(e, way)
}

// inTurn lowers pieces of which each gets what the one before gave, or else rejected.
func (p *pipeliner) inTurn(pieces []lang.Expr, way []checker.Passage, rejected bool) (nodes []model.Node) {
	for _, piece := range pieces {
		node := p.lower(piece, way)
		nodes, way = append(nodes, node), append(way, checker.Passage{Span: piece.Where(), Node: node, Rejected: rejected})
	}
	return nodes
}

func (p *pipeliner) stage(e lang.Expr, way []checker.Passage) model.Node {
	body := ir.Building(p.lowering, e, func() model.Node { return p.body(e, way) })
	p.failed = p.failed || body == nil
	return &model.Stage{Place: ir.Place(p.name, e.Where()), Body: body}
}

// body returns what a stage does, or nil after an error.
func (p *pipeliner) body(e lang.Expr, way []checker.Passage) model.Node {
	l := p.lowering
	switch e := e.(type) {
	case *lang.Stage:
		return p.runnable(e.Body, e.Relation)
	case *lang.GroupStage:
		groups := &model.Groups{}
		for _, entry := range e.Entries {
			groups.Entries = append(groups.Entries, model.GroupEntry{Number: int32(entry.Number), Body: p.lower(entry.Pipeline, nil)})
		}
		return groups
	case *lang.StageCall:
		node, errors := p.stages[e.Call.Function.Name](e, func(arg lang.Expr) model.Node { return p.runnable(arg, true) })
		p.report(errors...)
		return node
	case *lang.Assert:
		language := l.Language(e.Language)
		if e.Runtime || !slices.ContainsFunc(way, func(p checker.Passage) bool { return !p.Rejected }) {
			return model.NewTransducer(l.Store, language.Identity())
		}
		if !p.failed && !l.Failed() {
			p.report(checker.Assertion(l, e, language, way))
		}
		return &model.Builtin{Operation: model.Pass}
	}
	return p.runnable(e, false)
}

// runnable returns what a name stands for, or checks an expression as a definition would be.
func (p *pipeliner) runnable(e lang.Expr, relation bool) model.Node {
	if name, ok := lang.Unparen(e).(*lang.Name); ok {
		return p.lowering.Node(name)
	}
	return p.expression(e, relation)
}
