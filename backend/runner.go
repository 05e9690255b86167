package backend

import (
	"github.com/solomonoff-lang/sol/backend/internal/oneway"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A Runner applies one definition to input after input. It learns tables as it
// goes, so it pays to keep one. It is for one goroutine.
type Runner struct {
	alphabet *symbol.Alphabet
	splitter *symbol.Splitter
	function engine.Function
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
	r := &Runner{alphabet: store.Alphabet, splitter: symbol.NewSplitter(store.Alphabet)}
	switch node := node.(type) {
	case *model.Transducer:
		r.function = oneway.New(store, node, tuning)
	}
	return r, nil
}

// Apply appends the output for an input, which must be valid UTF-8. If the input
// is rejected it returns dst as it was.
func (r *Runner) Apply(dst, input []byte) (out []byte, ok bool) {
	input = r.splitter.Split(input)
	if len(r.alphabet.Declared) == 0 {
		return r.function.Apply(dst, input)
	}
	r.symbols, ok = r.function.Apply(r.symbols[:0], input)
	return r.alphabet.AppendSpelling(dst, r.symbols), ok
}
