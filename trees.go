package sol

import (
	"errors"
	"io"
	"iter"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/internal/textio"
)

// ErrNotTree is the error for asking a definition that reads text to do what only a tree expression can.
var ErrNotTree = errors.New("the definition is not a tree expression")

// ReadTrees yields the trees of a treebank in Penn brackets, as they are written, for
// [Definition.Apply] and [Definition.Subtrees]. It reads UTF-8 or UTF-16, and only as
// far as it must. An error, such as for unbalanced brackets, ends the stream, and gives
// the name and the line on which the tree began.
func ReadTrees(r io.Reader, name string) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for tree, err := range stream.Trees(textio.NewTreeReader(r, ""), name) {
			if !yield(string(tree), err) {
				return
			}
		}
	}
}

// Subtrees is [Definition.Subtrees] of the default definition.
func (g *Grammar) Subtrees(tree string) iter.Seq2[string, error] { return g.main.Subtrees(tree) }

// Subtrees yields each subtree that a tree expression matches, children before their
// parents and equal ones too. The stream works as that of [Definition.Outputs] does.
// Its error may also be [ErrNotTree], or wrap [backend.ErrMalformedTree].
func (d *Definition) Subtrees(tree string) iter.Seq2[string, error] {
	return d.stream(tree, func(r *backend.Runner, tree []byte) (iter.Seq[[]byte], error) {
		if !r.Trees() {
			return nil, ErrNotTree
		}
		return r.Subtrees(tree), nil
	})
}

// Postfix returns the same tree expression, but reading and printing postfix notation,
// as in "Mary/0 NP/1". For any other definition the error is [ErrNotTree].
func (d *Definition) Postfix() (*Definition, error) {
	return (&Definition{file: d.file, name: d.name, postfix: true}).prepared()
}
