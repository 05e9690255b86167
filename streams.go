package sol

import (
	"iter"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/backend"
)

// Outputs is [Definition.Outputs] of the default definition.
func (g *Grammar) Outputs(input string) iter.Seq2[string, error] { return g.main.Outputs(input) }

// Inputs is [Definition.Inputs] of the default definition.
func (g *Grammar) Inputs(output string) iter.Seq2[string, error] { return g.main.Inputs(output) }

// Outputs yields the outputs for an input, without duplicates and in shortlex order:
// fewer code points first, then by code point. Each is computed when it is asked for.
// A rejected input has none, and is no error.
//
// An error comes with an empty string, and ends the stream. It is [ErrInvalidUTF8], or
// wraps [backend.ErrLimit].
//
// Each loop over the stream starts it afresh. Loops may nest, run on many goroutines
// at once, and be suspended with [iter.Pull2].
func (d *Definition) Outputs(input string) iter.Seq2[string, error] {
	return d.stream(input, func(r *backend.Runner, input []byte) (iter.Seq[[]byte], error) { return r.Outputs(input), nil })
}

// Inputs runs the definition backward: it yields the inputs that give an output, as
// [Definition.Outputs] does. There may be infinitely many. If the definition cannot
// run backward, the error says why and wraps [backend.ErrNotInvertible].
func (d *Definition) Inputs(output string) iter.Seq2[string, error] {
	return d.stream(output, func(r *backend.Runner, output []byte) (iter.Seq[[]byte], error) {
		return r.Inputs(output), r.Invertible()
	})
}

// A search starts a runner on a text, in one direction.
type search func(r *backend.Runner, text []byte) (iter.Seq[[]byte], error)

// stream keeps a worker to itself for as long as a loop lasts, since the runner
// holds the state of the search.
func (d *Definition) stream(text string, start search) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		w, err := d.worker()
		if err == nil {
			err = w.stream(text, start, yield)
			d.workers.Put(w)
		}
		if err != nil {
			yield("", err)
		}
	}
}

// stream returns the error that is still to be yielded, if any.
func (w *worker) stream(text string, start search, yield func(string, error) bool) error {
	if !utf8.ValidString(text) {
		return ErrInvalidUTF8
	}
	w.input = append(w.input[:0], text...)
	results, err := start(w.runner, w.input)
	if err != nil {
		return err
	}
	for result := range results {
		if !yield(string(result), nil) {
			return nil
		}
	}
	return w.runner.Err()
}
