package backend

import (
	"fmt"

	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/backend/internal/oneway"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Runner applies one definition to input after input. It learns tables as it
// goes, so it pays to keep one. It is for one goroutine.
type Runner struct {
	alphabet *symbol.Alphabet
	splitter *symbol.Splitter
	node     model.Node
	function engine.Function
	err      error
	batch    []byte
	symbols  []byte // an output before it is spelled
}

// Runner returns a runner of the named definition, or of the default for "".
func (f *File) Runner(name string) (*Runner, error) { return f.RunnerWith(name, engine.Tuning{}) }

// RunnerWith is [File.Runner] with a choice of engine, for this module's tests.
func (f *File) RunnerWith(name string, tuning engine.Tuning) (*Runner, error) {
	node, err := f.find(name)
	if err != nil {
		return nil, err
	}
	store := f.program.Store.Fork()
	r := &Runner{alphabet: store.Alphabet, splitter: symbol.NewSplitter(store.Alphabet), node: node}
	if stopped := fst.Catch(func() { r.function = engines{store, tuning}.function(node) }); stopped != nil {
		return nil, fmt.Errorf("%w: it needs %v", ErrLimit, stopped)
	}
	return r, nil
}

// engines makes the engines of one runner.
type engines struct {
	store  *fst.Store
	tuning engine.Tuning
}

func (e engines) function(node model.Node) engine.Function {
	switch node := node.(type) {
	case *model.Transducer:
		return oneway.New(e.store, node, e.tuning)
	case *model.Rule:
		return bimachine.New(e.store, node, e.tuning, e.function)
	}
	return nil
}

// Err returns why the last input got no result, or nil if it was simply rejected.
// The error wraps [ErrLimit].
func (r *Runner) Err() error { return r.err }

// catchLimit, when deferred, turns a limit that an engine has met into the runner's error.
func (r *Runner) catchLimit(ok *bool) {
	switch stopped := recover().(type) {
	case nil:
	case *fst.LimitError:
		*ok, r.err = false, fmt.Errorf("%w: it needs %v", ErrLimit, stopped)
	default:
		panic(stopped)
	}
}

// Apply appends the output for an input, which must be valid UTF-8. If the input
// gets none it returns dst as it was, and [Runner.Err] says why.
func (r *Runner) Apply(dst, input []byte) (out []byte, ok bool) {
	out, r.err = dst, nil
	defer r.catchLimit(&ok)
	input = r.splitter.Split(input)
	if len(r.alphabet.Declared) == 0 {
		return r.function.Apply(dst, input)
	}
	r.symbols, ok = r.function.Apply(r.symbols[:0], input)
	return r.alphabet.AppendSpelling(dst, r.symbols), ok
}
