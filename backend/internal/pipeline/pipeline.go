// Package pipeline runs pipelines whose stages are all functions.
package pipeline

import (
	"bytes"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

type function func(dst, input []byte) ([]byte, bool)

func (f function) Apply(dst, input []byte) ([]byte, bool) { return f(dst, input) }

// New returns the engine of a piece of a pipeline.
func New(alphabet *symbol.Alphabet, node model.Node, build engine.Builder) engine.Function {
	var parts []engine.Function
	for _, part := range model.Parts(node) {
		parts = append(parts, build(part))
	}
	switch node := node.(type) {
	case *model.Fallback:
		return fallback(parts)
	case *model.Groups:
		return groups(node, build)
	case *model.Builtin:
		return function(func(dst, input []byte) ([]byte, bool) { return image.AppendBuiltin(dst, node, alphabet, input) })
	case *model.Stage:
		if !model.SeesMarks(node.Body) {
			return unmarking(parts[0])
		}
	}
	return chain(parts)
}

func chain(stages []engine.Function) engine.Function {
	if len(stages) == 1 {
		return stages[0]
	}
	var buffers [2][]byte
	return function(func(dst, input []byte) (_ []byte, ok bool) {
		for i, stage := range stages[:len(stages)-1] {
			if buffers[i%2], ok = stage.Apply(buffers[i%2][:0], input); !ok {
				return dst, false
			}
			input = buffers[i%2]
			engine.CheckOutput(len(input))
		}
		return stages[len(stages)-1].Apply(dst, input)
	})
}

func fallback(sides []engine.Function) function {
	return func(dst, input []byte) ([]byte, bool) {
		for _, side := range sides {
			if out, ok := side.Apply(dst, input); ok {
				return out, true
			}
		}
		return dst, false
	}
}

func groups(stage *model.Groups, build engine.Builder) function {
	return func(dst, input []byte) ([]byte, bool) {
		results := image.ApplyGroups(stage, string(input), func(body model.Node, inner string) []string {
			if output, ok := build(body).Apply(nil, []byte(inner)); ok {
				return []string{string(output)}
			}
			return nil
		})
		if len(results) == 0 {
			return dst, false
		}
		return append(dst, results[0]...), true
	}
}

func unmarking(stage engine.Function) function {
	return func(dst, input []byte) ([]byte, bool) {
		if bytes.IndexByte(input, fst.GroupByte) >= 0 {
			input = []byte(fst.Without(string(input), fst.GroupByte))
		}
		return stage.Apply(dst, input)
	}
}
