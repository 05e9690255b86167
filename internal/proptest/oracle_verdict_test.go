package proptest

import (
	"slices"

	"github.com/solomonoff-lang/sol/lang"
)

// A judgement is what a statement promises for every input.
type judgement struct {
	code    lang.Code // the error if the promise is broken
	outputs func(input word) []word
	broken  func(input word) bool
}

// judge returns the promise of the last statement that the interpreter has seen.
func (in *interpreter) judge(statement lang.Statement) judgement {
	switch s := statement.(type) {
	case *lang.Definition:
		if chain, ok := s.Body.(*lang.Chain); ok {
			return in.judgeAssert(chain)
		}
		outputs := in.names[s.Name.Name].outputs
		if in.twoWay(s.Body) {
			outputs = in.parses(s.Body)
		}
		return judgement{lang.CodeAmbiguous, outputs, func(input word) bool { return len(outputs(input)) > 1 }}
	case *lang.TypeClaim:
		return in.judgeClaim(s)
	}
	panic("the interpreter cannot judge " + statement.Where().Excerpt())
}

// judgeAssert returns the promise of the assert that ends a chain.
func (in *interpreter) judgeAssert(chain *lang.Chain) judgement {
	last := len(chain.Stages) - 1
	arriving := unweighted(in.meaning(&lang.Chain{Stages: chain.Stages[:last]}).texts)
	language := in.meaning(chain.Stages[last].(*lang.Assert).Language)
	return judgement{lang.CodeType, arriving.outputs, func(input word) bool {
		return slices.ContainsFunc(arriving.outputs(input), language.rejects)
	}}
}

func (in *interpreter) judgeClaim(claim *lang.TypeClaim) judgement {
	f, inputs := in.meaning(claim.Subject), in.meaning(claim.Inputs)
	outputs := acceptor(func(word) bool { return true })
	if claim.Outputs != nil {
		outputs = in.meaning(claim.Outputs)
	}
	smaller, larger := f, inputs
	if claim.Total {
		smaller, larger = inputs, f
	}
	return judgement{lang.CodeType, f.outputs, func(input word) bool {
		return smaller.accepts(input) && larger.rejects(input) || slices.ContainsFunc(f.texts(input), outputs.rejects)
	}}
}
