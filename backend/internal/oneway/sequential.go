package oneway

// One pass.
//
// A deterministic machine has one path for an input, so its output can be written
// as the input is read. The machine is used where it lies: a state's arcs are
// sorted, and are searched. The first states are those near the start, which
// are the widest and the most visited; they remember their searches in rows.

import (
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// mostRowCells keeps the rows within the processor's cache, beyond which a search is as fast.
const mostRowCells = 1 << 17

type sequential struct {
	store   *fst.Store
	machine *fst.Machine
	classes *fst.Classes
	rows    []int32 // for a state and a class: its arc's index plus one, or 0 if that is not known
}

func newSequential(s *fst.Store, m *fst.Machine, tuning engine.Tuning) *sequential {
	classes := fst.NewClasses(s, m)
	cells := min(int(m.Len())*int(classes.Count), tuning.Cells(mostRowCells))
	return &sequential{s, m, classes, make([]int32, cells)}
}

func (e *sequential) Apply(dst, input []byte) ([]byte, bool) {
	out, q, width := dst, fst.Start, int(e.classes.Count)
	for i := 0; i < len(input); {
		class, next := int32(0), i+1
		if b := input[i]; b < utf8.RuneSelf {
			class = e.classes.ASCII[b]
		} else {
			class, next = e.classes.At(input, i)
		}
		cell, found := int(q)*width+int(class), int32(0)
		if cell < len(e.rows) {
			found = e.rows[cell]
		}
		if found == 0 {
			x, _ := symbol.At(input, i)
			if found = e.search(q, x); found == 0 {
				return dst, false
			}
			if cell < len(e.rows) {
				e.rows[cell] = found
			}
		}
		arc := &e.machine.Arcs[found-1]
		switch {
		case arc.Effect == fst.Nothing:
		case arc.Effect == fst.Copy && next == i+1:
			out = append(out, input[i])
		default:
			out = fst.AppendFilled(out, e.store.Output(arc.Effect), input[i:next])
		}
		q, i = arc.To, next
	}
	ends := fst.Ends(e.machine.From(q))
	if len(ends) == 0 {
		return dst, false
	}
	return fst.AppendFilled(out, e.store.Output(ends[0].Effect), ""), true
}

// search returns the index plus one of the arc that reads x from q, or 0.
func (e *sequential) search(q fst.State, x symbol.Symbol) int32 {
	arcs, first := e.machine.From(q), e.machine.Offsets[q]+1
	if i := fst.Search(arcs, x); i < len(arcs) && arcs[i].In == x {
		return first + int32(i)
	}
	for i := 0; i < len(arcs) && arcs[i].In < 0; i++ {
		if e.store.Holds(arcs[i].In, x) {
			return first + int32(i)
		}
	}
	return 0
}
