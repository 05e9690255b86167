package stream

import (
	"fmt"
	"io"
	"iter"
	"unicode/utf8"
)

// A tooLongTree is [ErrTooLong] for a tree, where the likelier cause is another.
type tooLongTree struct{}

func (tooLongTree) Unwrap() error { return ErrTooLong }
func (tooLongTree) Error() string {
	return fmt.Sprintf("the tree that begins on this line is longer than the limit of %d MiB; perhaps a ( is never closed", MaxRecord>>20)
}

// fillWithTrees reads until some trees are complete, or something is wrong.
func (r *blockReader) fillWithTrees(b *block) (err error) {
	data, done := append(b.input, r.partial...), 0
	for len(b.trees) == 0 && err == nil {
		if done > 0 { // white space, which must not pile up
			data = data[:copy(data, data[done:])]
		}
		data, err = r.read(data)
		var unbalanced error
		b.trees, done, unbalanced = r.cutter.Cut(b.trees, data, err == io.EOF)
		b.lineAfter = r.cutter.Line()
		switch {
		case len(b.trees) > 0 && b.trees[0].To-b.trees[0].From > MaxRecord:
			b.trees, b.lineAfter, err = nil, b.trees[0].Line, tooLongTree{}
		case unbalanced != nil:
			err = unbalanced
		case len(data)-done > MaxRecord:
			err = tooLongTree{}
		}
	}
	b.input, r.partial = data[:done], append(r.partial[:0], data[done:]...)
	return err
}

// Trees yields the trees of an input in Penn brackets. Each lasts until the next, and
// is not yet parsed. An error is an [*Error], and ends them.
func Trees(in io.Reader, name string) iter.Seq2[[]byte, error] {
	return func(yield func([]byte, error) bool) {
		blocks := newBlockReader(in, Options{Trees: true})
		for b := new(block); blocks.next(b); {
			for _, at := range b.trees {
				tree := b.input[at.From:at.To]
				if !utf8.Valid(tree) {
					yield(nil, &Error{name, at.Line, ErrNotUTF8})
					return
				}
				if !yield(tree, nil) {
					return
				}
			}
			if b.err != nil {
				yield(nil, &Error{name, b.lineAfter, b.err})
			}
		}
	}
}
