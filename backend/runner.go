package backend

import (
	"bytes"
	"fmt"

	"github.com/solomonoff-lang/sol/backend/internal/relation"
	"github.com/solomonoff-lang/sol/backend/internal/tree"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Runner applies one definition to input after input. It learns tables as it
// goes, so it pays to keep one. It is for one goroutine.
type Runner struct {
	engines
	node     model.Node
	traits   model.Traits
	alphabet *symbol.Alphabet
	splitter *symbol.Splitter
	err      error

	function  engine.Function // nil for a relation or a tree expression
	trees     *trees          // nil unless it is a tree expression
	relations [2]*relation.Engine

	encodes       bool   // outputs may hold declared symbols or marks, and must be spelled
	symbols       []byte // an output before that
	output, batch []byte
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
	r := &Runner{
		engines: engines{store, tuning, map[model.Node]engine.Function{}}, node: node, traits: model.TraitsOf(node),
		alphabet: store.Alphabet, splitter: symbol.NewSplitter(store.Alphabet),
		encodes: len(store.Alphabet.Declared) > 0 || bytes.IndexByte(store.Text, fst.GroupByte) >= 0,
	}
	if t, ok := node.(*model.Tree); ok {
		r.trees = &trees{Automaton: tree.New(store, t, tuning), normalizer: symbol.NewSplitter(symbol.NewAlphabet(store.Alphabet.Form, nil))}
	}
	if r.traits.Relation || r.trees != nil {
		return r, nil
	}
	if stopped := fst.Catch(func() { r.function = r.build(node) }); stopped != nil {
		return nil, fmt.Errorf("%w: it needs %v", ErrLimit, stopped)
	}
	return r, nil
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
// gets none it returns dst as it was, and [Runner.Err] says why. Of a relation's
// outputs it gives the first.
func (r *Runner) Apply(dst, input []byte) (out []byte, ok bool) {
	if r.trees != nil {
		return r.applyTree(dst, input)
	}
	if out, r.err = dst, nil; r.traits.Relation {
		for first := range r.Outputs(input) {
			return append(dst, first...), true
		}
		return dst, false
	}
	defer r.catchLimit(&ok)
	input = r.splitter.Split(input)
	if !r.encodes {
		return r.function.Apply(dst, input)
	}
	r.symbols, ok = r.function.Apply(r.symbols[:0], input)
	return r.appendSpelling(dst, r.symbols), ok
}

func (r *Runner) appendSpelling(dst, symbols []byte) []byte {
	if bytes.IndexByte(symbols, fst.GroupByte) >= 0 {
		symbols = []byte(fst.Without(string(symbols), fst.GroupByte))
	}
	return r.alphabet.AppendSpelling(dst, symbols)
}
