package sol

import (
	"cmp"
	"errors"
	"sync"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/backend"
)

// The reasons for which an input has no output.
var (
	ErrRejected    = errors.New("the grammar does not accept the input")
	ErrInvalidUTF8 = errors.New("the input is not UTF-8")
)

// A Definition is one named part of a grammar. Any number of goroutines may use it at once.
type Definition struct {
	file    *backend.File
	name    string
	postfix bool
	workers sync.Pool // of *worker
}

// A worker is what one call needs for itself.
type worker struct {
	runner        *backend.Runner
	input, output []byte
}

// Definition returns the definition with a name, or the default for "". Keep the
// result: it holds the memory that makes later calls quick. The error for an
// unknown name wraps [backend.ErrNoDefinition].
func (g *Grammar) Definition(name string) (*Definition, error) {
	return (&Definition{file: g.file, name: name}).prepared()
}

// prepared makes the first worker, which shows whether the definition can run.
func (d *Definition) prepared() (*Definition, error) {
	w, err := d.worker()
	if err != nil {
		return nil, err
	}
	d.workers.Put(w)
	return d, nil
}

// Apply returns the output for an input, which is taken whole, line breaks
// included. Without an output, the error is [ErrRejected] or [ErrInvalidUTF8], or
// wraps [backend.ErrLimit].
//
// Of a relation's outputs it returns the first in shortlex order. [Definition.Outputs] gives all.
// A walk's output is its printed value, which may be too large or small for a
// float64: [math/big] parses those.
//
// A tree expression takes one tree in Penn brackets, and if it matches returns it on
// one line. For a text that is not one tree the error wraps [backend.ErrMalformedTree].
func (d *Definition) Apply(input string) (string, error) {
	w, err := d.worker()
	if err != nil {
		return "", err
	}
	w.input = append(w.input[:0], input...)
	w.output, err = w.apply(w.output[:0], w.input)
	output := string(w.output)
	d.workers.Put(w)
	return output, err
}

// Append is like [Definition.Apply], but appends the output to dst, and so need
// not allocate. With an error it returns dst as it was.
func (d *Definition) Append(dst, input []byte) ([]byte, error) {
	w, err := d.worker()
	if err != nil {
		return dst, err
	}
	dst, err = w.apply(dst, input)
	d.workers.Put(w)
	return dst, err
}

func (d *Definition) worker() (*worker, error) {
	if w, ok := d.workers.Get().(*worker); ok {
		return w, nil
	}
	runner, err := d.file.Runner(d.name)
	if err == nil && d.postfix {
		if !runner.Trees() {
			return nil, ErrNotTree
		}
		runner.UsePostfix()
	}
	return &worker{runner: runner}, err
}

func (w *worker) apply(dst, input []byte) ([]byte, error) {
	if !utf8.Valid(input) {
		return dst, ErrInvalidUTF8
	}
	out, ok := w.runner.Apply(dst, input)
	if !ok {
		return dst, cmp.Or(w.runner.Err(), ErrRejected)
	}
	return out, nil
}
