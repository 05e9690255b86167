package driver

import (
	"fmt"
	"iter"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

const (
	// mostMissed bounds the bytes of the inputs in a row that turn out to be rejected, where only running can tell.
	mostMissed = 1_000_000

	// In an infinite language a large class keeps this many symbols of each kind: few in
	// order, so that longer inputs come soon, and an alphabet's worth at random.
	fewInOrder, fewAtRandom = 2, 26
)

// A Pair is an input and one of its outputs, as plain text.
type Pair struct{ Input, Output string }

// SampleOptions adjust [Sample]. The zero value is fine.
type SampleOptions struct {
	Options        // MaxStates and Done count; a cancelled sample just ends
	Random  bool   // and not in shortlex order
	Seed    uint64 // decides the random order

	// Abridged, unless it is nil, is called before the first pair if some inputs are left out,
	// because a class of more than [fst.WidestClass] symbols keeps only legible ones.
	Abridged func()
}

// Sample yields the inputs that the named definition accepts, or the default for "", each
// with its outputs. They may be endless. An error comes last; that of a limit wraps backend.ErrLimit.
func Sample(file *backend.File, name string, options SampleOptions) iter.Seq2[Pair, error] {
	return func(yield func(Pair, error) bool) {
		var err error
		fst.Cancellable(func() { err = sample(file, name, options, func(p Pair) bool { return yield(p, nil) }) })
		if err != nil {
			yield(Pair{}, err)
		}
	}
}

func sample(file *backend.File, name string, options SampleOptions, yield func(Pair) bool) (err error) {
	program, err := file.Import(name)
	if err != nil {
		return err
	}
	name, program.Store.Limits = program.Definitions[0].Name, fst.Limits{MaxStates: options.MaxStates, Done: options.Done}
	runner, err := file.Runner(name)
	if err != nil {
		return err
	}
	if runner.Trees() {
		return fmt.Errorf("%s cannot be sampled: it is a tree expression, and sample lists only texts", name)
	}
	limit := fst.Catch(func() {
		missed := 0
		for input := range candidates(program, options) {
			program.Store.Poll()
			if missed += len(input); missed > mostMissed {
				panic(&fst.LimitError{Most: mostMissed, What: "bytes of rejected inputs to find one that it accepts"})
			}
			if program.Store.Alphabet.Normalize(input) != input {
				continue
			}
			for output := range runner.Outputs([]byte(input)) {
				if missed = 0; !yield(Pair{input, string(output)}) {
					return
				}
			}
			if err = runner.Err(); err != nil {
				return
			}
		}
	})
	if limit != nil {
		return fmt.Errorf("%w: the sample of %s needs %v", backend.ErrLimit, name, limit)
	}
	return err
}

// candidates yields the texts that are worth running.
func candidates(program model.Program, options SampleOptions) iter.Seq[string] {
	m, node, few := image.New(program.Store), program.Definitions[0].Body, fewInOrder
	if options.Random {
		few = fewAtRandom
	}
	inputs, cut := m.Abridged(m.Candidates(node), node, few)
	if cut && options.Abridged != nil {
		options.Abridged()
	}
	if inputs = fst.Expand(m.Split(inputs)); options.Random {
		return m.Random(inputs, options.Seed)
	}
	return func(yield func(string) bool) {
		m.Shortlex(inputs).All(func(p image.Prefix) bool { return yield(string(p.Text)) })
	}
}
