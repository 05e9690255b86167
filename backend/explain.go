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
	Rejection  *Rejection // of a transducer or a two-way expression
	Semiring   string     // of a walk, as its source names it
	Tree       bool       // whether the definition is a tree expression
	Mismatch   *Mismatch  // if it is, and rejects the input
}

// A Rejection is where a transducer could go no further.
type Rejection struct {
	Read   string // the longest start of the input that an accepted input shares
	Found  string // the symbol after it, or "" at the end
	Next   string // the symbols that could have stood there, as Sol writes them, or ""
	CanEnd bool
	Among  string // if a stage rejected several texts, the one that this is about, quoted
}

// Explainer returns an explainer of the named definition, or of the default for "".
func (f *File) Explainer(name string) (*Explainer, error) {
	runner, err := f.Runner(name)
	if err != nil {
		return nil, err
	}
	return &Explainer{runner, f.program.Store.Fork()}, nil
}

// Trees is [Runner.Trees].
func (e *Explainer) Trees() bool { return e.runner.Trees() }

// UsePostfix is [Runner.UsePostfix].
func (e *Explainer) UsePostfix() { e.runner.UsePostfix() }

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
	if x.Tree = e.Trees(); x.Tree {
		x.Mismatch = e.runner.Mismatch([]byte(input))
		return x, e.runner.Err()
	}
	if walk, ok := e.runner.node.(*model.Walk); ok {
		x.Semiring = walk.Semiring.String()
	} else if m := readerOf(e.runner.node); m == nil {
		x.Stepwise = true
		x.Unfinished = fst.Catch(func() { e.derive(input, func(c Change) { x.Derivation = append(x.Derivation, c) }) }) != nil
	} else if len(outputs) == 0 && !more {
		x.Rejection = e.rejection(m, e.store.Alphabet.Split(input))
	}
	return x, nil
}

// readerOf returns the one machine that decides what a node accepts, or nil if it has none.
func readerOf(node model.Node) *fst.Machine {
	switch node := node.(type) {
	case *model.Transducer:
		return node.Machine
	case *model.TwoWay:
		return node.Parser
	}
	return nil
}

func (e *Explainer) rejection(m *fst.Machine, symbols string) *Rejection {
	alphabet := e.store.Alphabet
	read, next, canEnd := e.store.Progress(m, symbols)
	r := &Rejection{Read: alphabet.Spell(symbols[:read]), Next: unparse.ShortSet(next, alphabet), CanEnd: canEnd}
	if read < len(symbols) {
		_, end := symbol.At(symbols, read)
		r.Found = alphabet.Spell(symbols[read:end])
	}
	return r
}
