package ir

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/table"
	"github.com/solomonoff-lang/sol/lang"
)

// Functions are the built-in functions, by name.
type Functions map[string]Function

// A Function gives the value of a call, or says what is wrong with it.
type Function func(l *Lowering, call *lang.Call) (Value, []*lang.Diagnostic)

// A Value is what a call gives: a machine without weights, or rows to make one of.
type Value struct {
	Machine *fst.Machine
	Rows    []Row
	// RowsAgain, if it is set, gives the rows once more, so that they need not be kept for a trace.
	RowsAgain func() []Row

	// TwoWay is set in their place by a call that is two-way. Only its language can be used here.
	TwoWay func() *model.TwoWay
}

// A Row is a pair of encoded texts and the place that it comes from.
type Row = table.Row

func (l *Lowering) call(e *lang.Call) Value {
	if value, ok := l.calls[e]; ok {
		return value
	}
	return Building(l, e, func() Value {
		value, errors := l.apply(e)
		if l.faults.Calls = append(l.faults.Calls, errors...); l.Failed() {
			return Value{Machine: l.nothing()}
		}
		if value.TwoWay != nil {
			return Value{Machine: l.twoWay(e, value.TwoWay)}
		}
		if value.Machine == nil {
			entries := make([]fst.Entry, len(value.Rows))
			for i, row := range value.Rows {
				entries[i] = fst.Entry{Input: row.Input, Output: row.Output}
			}
			if value.RowsAgain != nil {
				value.Rows = nil
			}
			value.Machine = l.Store.Lexicon(entries)
		}
		if l.variables == nil {
			l.calls[e] = value
		}
		return value
	})
}

// tracedRows returns the rows that a call's machine was made of, if any, and from then on keeps them.
func (l *Lowering) tracedRows(e *lang.Call) []Row {
	value := l.call(e)
	if value.Rows == nil && value.RowsAgain != nil {
		value.Rows = value.RowsAgain()
		l.calls[e] = value // a table's path holds no variable
	}
	return value.Rows
}

func (l *Lowering) apply(e *lang.Call) (Value, []*lang.Diagnostic) {
	onlyReading, within, uses := l.onlyReading, l.within, l.twoWayUses
	defer func() { l.onlyReading, l.within, l.twoWayUses = onlyReading, within, uses }()
	l.onlyReading, l.within = false, append(within, e) // what a call reads may depend on what its arguments write
	return l.functions[e.Function.Name](l, e)
}

// Argument returns an expression as a function takes it: after its weights have chosen.
func (l *Lowering) Argument(e lang.Expr) fst.Graph { return l.Store.Resolve(l.Machine(e)) }

// Rows returns the rows of a call without making a machine of them. A call that is no table has none.
func (l *Lowering) Rows(e *lang.Call) []Row {
	value, errors := l.functions[e.Function.Name](l, e)
	l.faults.Calls = append(l.faults.Calls, errors...)
	return value.Rows
}

// WellFormed reports whether a call has the arguments that its function takes.
func (l *Lowering) WellFormed(e *lang.Call) bool {
	before := len(l.faults.Calls)
	l.Rows(e)
	return len(l.faults.Calls) == before
}

// twoWay returns the language of a use of something two-way, where that is all that is wanted.
func (l *Lowering) twoWay(use lang.Node, node func() *model.TwoWay) *fst.Machine {
	if !l.onlyReading {
		return l.notOneWay(use)
	}
	l.twoWayUses++
	return l.Store.Minimize(node().Parser.Acceptor())
}

func (l *Lowering) notOneWay(use lang.Node) *fst.Machine {
	l.faults.TwoWay = append(l.faults.TwoWay, TwoWayUse{use, slices.Clone(l.within)})
	return l.nothing()
}
