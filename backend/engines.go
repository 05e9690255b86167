package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/backend/internal/oneway"
	"github.com/solomonoff-lang/sol/backend/internal/pipeline"
	"github.com/solomonoff-lang/sol/backend/internal/relation"
	"github.com/solomonoff-lang/sol/backend/internal/twoway"
	"github.com/solomonoff-lang/sol/backend/internal/walk"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// engines makes the engines of one runner, each once.
type engines struct {
	store  *fst.Store
	tuning engine.Tuning
	built  map[model.Node]engine.Function
}

// build is the [engine.Builder]: the one place that knows which engine runs which kind of node.
func (e *engines) build(node model.Node) engine.Function {
	function, ok := e.built[node]
	if ok {
		return function
	}
	switch node := node.(type) {
	case *model.Transducer:
		function = oneway.New(e.store, node, e.tuning)
	case *model.Rule:
		function = bimachine.New(e.store, node, e.tuning, e.build)
	case *model.Step:
		function = e.build(&model.Rule{Steps: []*model.Step{node}})
	case *model.Walk:
		function = walk.New(e.store, node, e.tuning)
	case *model.TwoWay:
		function = twoway.New(e.store, node, e.build)
	case *model.Best:
		function = relation.NewBest(e.store, node, e.tuning, e.build)
	default:
		function = pipeline.New(e.store.Alphabet, node, e.build)
	}
	e.built[node] = function
	return function
}
