package backend

import (
	"errors"
	"fmt"
	"iter"

	"github.com/solomonoff-lang/sol/backend/internal/tree"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/treebank"
)

// ErrMalformedTree is what [Runner.Err] wraps if the input of a tree expression is not one tree.
var ErrMalformedTree = errors.New("malformed tree")

// trees is what a runner of a tree expression has in the place of an engine of texts.
type trees struct {
	*tree.Automaton
	normalizer *symbol.Splitter
	notation   treebank.Notation
	input      treebank.Tree
}

// Trees reports whether the definition's inputs are trees. Its output is then the
// tree itself, on one line.
func (r *Runner) Trees() bool { return r.trees != nil }

// UsePostfix makes a runner of trees read and print postfix notation, and not brackets.
func (r *Runner) UsePostfix() {
	if r.trees != nil {
		r.trees.notation = treebank.Postfix
	}
}

// readTree runs the automaton on an input, and reports whether that is a tree.
func (r *Runner) readTree(input []byte) (ok bool) {
	t := r.trees
	if r.err = nil; t == nil {
		return false
	}
	defer r.catchLimit(&ok)
	if err := t.input.Parse(t.normalizer.Split(input), t.notation); err != nil {
		r.err = fmt.Errorf("%w: %v", ErrMalformedTree, err)
		return false
	}
	t.Run(&t.input)
	return true
}

func (r *Runner) applyTree(dst, input []byte) ([]byte, bool) {
	if t := r.trees; r.readTree(input) && t.Matches(len(t.input.Nodes)-1) {
		return append(dst, t.input.Text...), true
	}
	return dst, false
}

// Subtrees yields each subtree of a tree that matches, in postfix order. Each lasts
// until the next. Afterwards, [Runner.Err] tells whether the input was no tree.
func (r *Runner) Subtrees(input []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		if !r.readTree(input) {
			return
		}
		for i, node := range r.trees.input.Nodes {
			if r.trees.Matches(i) && !yield(r.trees.input.Of(node.Subtree)) {
				return
			}
		}
	}
}

// A Mismatch is the smallest subtree that keeps a tree from matching.
type Mismatch struct {
	Subtree  string
	Path     []string // the labels from the root down to its parent
	Reason   Reason
	Expected []string // a few labels that could have stood in its place, or come as its next child; "_" is any tree
}

// A Reason is what is wrong with a subtree.
type Reason int

// The reasons.
const (
	WrongLabel Reason = iota
	TooFewChildren
	TooManyChildren
)

// Mismatch explains why a tree does not match. It is nil if it does, or if [Runner.Err] is not.
func (r *Runner) Mismatch(input []byte) *Mismatch {
	t := r.trees
	if !r.readTree(input) || t.Matches(len(t.input.Nodes)-1) {
		return nil
	}
	found := t.Mismatch(&t.input)
	last := len(found.Path) - 1
	m := &Mismatch{Subtree: string(t.input.Of(t.input.Nodes[found.Path[last]].Subtree))}
	for _, node := range found.Path[:last] {
		m.Path = append(m.Path, string(t.input.Of(t.input.Nodes[node].Label)))
	}
	for _, label := range t.Labels(found.Expected, shownResults) {
		m.Expected = append(m.Expected, r.alphabet.Spell(label))
	}
	if found.Labelled && found.TooMany {
		m.Reason = TooManyChildren
	} else if found.Labelled {
		m.Reason = TooFewChildren
	}
	return m
}
