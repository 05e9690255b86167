package proptest

import (
	"fmt"
	"strings"
)

// A pipelineGenerator writes random pipelines.
type pipelineGenerator struct {
	*generator
	operand func() string // a stage that is a transducer or a rule
	oneWay  bool          // no built-in stages
}

func (g *pipelineGenerator) pipeline(depth int) string {
	return g.several(1, 1+g.below(2), " || ", func() string {
		return g.several(1, 2, " ; ", func() string { return g.stage(depth) })
	})
}

func (g *pipelineGenerator) stage(depth int) string {
	switch n := g.below(16); {
	case n < 2:
		return "runtime assert " + g.language(2)
	case n < 5 && depth > 0:
		return "@(" + g.pipeline(depth-1) + ")"
	case n < 8 && !g.oneWay:
		return g.pick("@reverse!()", "@reverse!()", "@uppercase!()", "@uppercase!() ; @lowercase!()", "@add!('1')")
	}
	return g.operand()
}

// grouping returns a stage that writes marks, and stages that may see them.
func (g *pipelineGenerator) grouping() string {
	return "nonfunc " + g.marked() + " ; " + g.several(1, 2, " ; ", g.groupStage)
}

func (g *pipelineGenerator) groupStage() string {
	switch g.below(8) {
	case 5:
		return g.stage(0)
	case 6, 7:
		return "@extractGroup!('" + g.pick("1", "2") + "')"
	}
	var entries []string
	for _, number := range g.pick("1", "1", "2", "12", "21") {
		entries = append(entries, fmt.Sprintf("%c -> %s", number, g.pipeline(0)))
	}
	return "{" + strings.Join(entries, "  ") + "}"
}

// marked returns an expression in which group 1 stands beside group 2, or inside it.
func (g *generator) marked() string {
	part := func() string { return g.pick(":<0> .", "(:<0> [ab])+", g.step(), g.step()) }
	inner := func() string { return g.pick("(1{"+part()+"})", "(1{"+part()+"})", part()) }
	outer := func() string { return g.pick(inner(), "(2{"+g.several(1, 2, " ", inner)+"})") }
	return "(" + g.alternatives(1, 3, outer) + g.pick(" | :<0> . -2", "") + ")" + g.pick("*", "+", "{1,2}")
}
