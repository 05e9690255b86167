// Package ir lowers the syntax tree to machines.
//
// An expression becomes a transducer by Glushkov's construction, over labels that
// multiply by joining their outputs and adding their weights, and is then
// minimised. Lowering judges nothing: it records [Faults], which the checker words.
package ir

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// A Lowering holds the machines of one program.
type Lowering struct {
	Store *fst.Store
	Nodes map[*lang.Definition]model.Node // of the definitions that have passed their checks

	functions  Functions
	calls      map[*lang.Call]Value
	wholeRules map[*model.Rule]*fst.Machine
	languages  map[*fst.Machine]*fst.Machine
	acceptors  fst.Shelf

	// Of the current attempt.
	variables   map[*lang.Definition]string
	onlyReading bool         // a language is wanted, so outputs do not matter
	within      []*lang.Call // the calls whose arguments are being lowered, outermost first
	twoWayUses  int          // how many two-way operands have given their language, outside any argument
	faults      Faults
	at          lang.Span // what is being built, to blame if it grows too large
}

// Faults are what kept a statement from being lowered.
type Faults struct {
	EmptyLoops  []*lang.Repeat
	EmptyRounds []lang.Expr        // two-way operands that are iterated, and accept the empty input
	Calls       []*lang.Diagnostic // from built-in functions
	TwoWay      []TwoWayUse
	Limit       *fst.LimitError
	LimitAt     lang.Span
	inherited   bool // it uses a definition that has faults of its own
}

// A TwoWayUse is a use of what is not one-way, where only that can stand.
type TwoWayUse struct {
	lang.Node
	Within []*lang.Call // outermost first
}

// New returns a lowering that knows no definitions yet.
func New(store *fst.Store, functions Functions) *Lowering {
	return &Lowering{
		Store: store, Nodes: map[*lang.Definition]model.Node{}, functions: functions,
		calls: map[*lang.Call]Value{}, wholeRules: map[*model.Rule]*fst.Machine{}, languages: map[*fst.Machine]*fst.Machine{},
	}
}

// Attempt runs the lowering and the checks of one statement, and returns their
// faults. All other methods must be called under it.
func (l *Lowering) Attempt(statement lang.Span, work func()) Faults {
	l.faults, l.at = Faults{}, statement
	if stopped := fst.Catch(work); stopped != nil {
		l.faults.Limit, l.faults.LimitAt = stopped, l.at
	}
	return l.faults
}

// Failed reports whether the current attempt has met a fault. Its machines then mean nothing.
func (l *Lowering) Failed() bool {
	return l.faults.inherited || len(l.faults.EmptyLoops)+len(l.faults.EmptyRounds)+len(l.faults.Calls)+len(l.faults.TwoWay) > 0
}

// EmptyRound records that an operand which accepts the empty input is iterated.
func (l *Lowering) EmptyRound(operand lang.Expr) {
	l.faults.EmptyRounds = append(l.faults.EmptyRounds, operand)
}

// Machine returns the transducer of an expression.
func (l *Lowering) Machine(e lang.Expr) *fst.Machine {
	switch e := e.(type) {
	case *lang.Paren:
		return l.Machine(e.Inner)
	case *lang.Name:
		return l.named(e)
	case *lang.Call:
		return l.call(e).Machine
	}
	return Building(l, e, func() *fst.Machine {
		if union, ok := e.(*lang.Union); ok {
			return l.union(union)
		}
		b := l.newBuilder(nil)
		return l.Store.Minimize(b.finish(b.lower(e)))
	})
}

// nothing returns a machine that accepts no input.
func (l *Lowering) nothing() *fst.Machine { return l.Store.Lexicon(nil) }

// Building runs work with a node as the place to blame. A limit leaves it so.
func Building[T any](l *Lowering, node lang.Node, work func() T) T {
	outer := l.at
	l.at = node.Where()
	result := work()
	l.at = outer
	return result
}
