package backend

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

// An Explainer says why a definition treats inputs as it does. It is for one
// goroutine, and its inputs must be valid UTF-8.
type Explainer struct {
	runner *Runner
	store  *fst.Store
}

// An Explanation is what a built file can tell about one input.
type Explanation struct {
	Input      string     // in the program's normal form
	Outputs    []string   // the first in shortlex order; none if it is rejected
	More       bool       // whether there are others
	Stepwise   bool       // whether the definition is a rule or a pipeline
	Derivation []Change   // if it is
	Unfinished bool       // a limit cut the derivation short
	Rejection  *Rejection // of a transducer
	Semiring   string     // of a walk, as its source names it
}

// A Rejection is where a transducer could go no further.
type Rejection struct {
	Read   string // the longest start of the input that an accepted input shares
	Found  string // the symbol after it, or "" at the end
	Next   string // the symbols that could have stood there, as Sol writes them, or ""
	CanEnd bool
}

// Explainer returns an explainer of the named definition, or of the default for "".
func (f *File) Explainer(name string) (*Explainer, error) {
	runner, err := f.Runner(name)
	if err != nil {
		return nil, err
	}
	return &Explainer{runner, f.program.Store.Fork()}, nil
}

// Outputs returns the first outputs for an input in shortlex order, at most so many,
// and whether there are more. The error is that of [Runner.Err].
func (e *Explainer) Outputs(input string, most int) (outputs []string, more bool, err error) {
	for output := range e.runner.Outputs([]byte(input)) {
		if more = len(outputs) >= most; more {
			break
		}
		outputs = append(outputs, string(output))
	}
	return outputs, more, e.runner.Err()
}

// Explain returns the first outputs for an input, at most so many, and how they came about.
func (e *Explainer) Explain(input string, most int) (Explanation, error) {
	outputs, more, err := e.Outputs(input, most)
	if err != nil {
		return Explanation{}, err
	}
	x := Explanation{Input: e.store.Alphabet.Normalize(input), Outputs: outputs, More: more}
	if walk, ok := e.runner.node.(*model.Walk); ok {
		x.Semiring = walk.Semiring.String()
	} else if t, ok := e.runner.node.(*model.Transducer); !ok {
		x.Stepwise, x.Derivation = true, e.runner.Derive([]byte(input))
		x.Unfinished = e.runner.Err() != nil
	} else if len(outputs) == 0 && !more {
		x.Rejection = e.rejection(t.Machine, input)
	}
	return x, nil
}

func (e *Explainer) rejection(m *fst.Machine, input string) *Rejection {
	alphabet := e.store.Alphabet
	symbols := alphabet.Split(input)
	read, next, canEnd := e.store.Progress(m, symbols)
	r := &Rejection{Read: alphabet.Spell(symbols[:read]), Next: unparse.ShortSet(next, alphabet), CanEnd: canEnd}
	if read < len(symbols) {
		_, end := symbol.At(symbols, read)
		r.Found = alphabet.Spell(symbols[read:end])
	}
	return r
}
