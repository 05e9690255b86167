// Package bimachine runs rules, one step after another, without composing them.
//
// A step reads its line twice. The pass from the right notes at each position
// which contexts hold ahead of it. The pass from the left knows which hold behind;
// where a target can begin, it follows the targets as far as they go, and replaces
// the longest span whose two ends have the contexts that its clause asks for. The
// pass from the right is left out on a line where no target is found.
//
// Following a match that fails late, again from each position, would be quadratic.
// So a long match leaves a note at every milestone that it passes. A later match that
// arrives in the same state can only fail as that one did: had it succeeded
// beyond the milestone, the scan would have gone on from there. Time is thus linear
// in the line, whatever the targets and the contexts.
package bimachine

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// mostCells bounds each of a step's three tables to 16 MB.
	mostCells = 1 << 22

	// milestone is the distance in bytes between a match's notes. Words are shorter, and leave none.
	milestone = 64

	noClause = -1
)

type step struct {
	*rewrite.Plan
	behind, targets, ahead *rewrite.Scanner

	sieve *sieve // once a batch has come
	lists *lists

	build   engine.Builder
	changes []engine.Function // of each clause, once it has applied

	// Of the current line.
	text         []byte
	holdingAhead []int32         // for each position, once the pass from the right has run
	notes        []*intern.Table // for each milestone
	passed       int             // milestones whose notes are gone

	key                     []int32
	mirrored, scanned, span []byte
}

func newStep(s *fst.Store, m *model.Step, l *lists, tuning engine.Tuning, build engine.Builder) *step {
	p := rewrite.NewPlan(s, m)
	e := &step{Plan: p, lists: l, build: build, changes: make([]engine.Function, len(m.Clauses))}
	e.behind, e.targets, e.ahead = p.Scanners(tuning.Cells(mostCells))
	e.targets.Stop = func(_, accepted []int32, _ symbol.Symbol) bool { return len(accepted) > 0 }
	e.behind.Stop = func(holding, _ []int32, x symbol.Symbol) bool {
		possible := func(clause int32) bool { return p.Possible(clause, holding) }
		return slices.ContainsFunc(p.Insertions, possible) ||
			slices.ContainsFunc(e.targets.Live(rewrite.Row(e.targets.Next(e.targets.Start, x))), possible)
	}
	return e
}

// apply returns how often the step fires on a text. If it does, it appends the result.
func (e *step) apply(dst, text []byte) (out []byte, fired int) {
	if !e.Leftward {
		return e.scan(dst, text)
	}
	e.mirrored = symbol.AppendReversed(e.mirrored[:0], text)
	e.scanned, fired = e.scan(e.scanned[:0], e.mirrored)
	return symbol.AppendReversed(dst, e.scanned), fired
}

func (e *step) scan(out, text []byte) (_ []byte, fired int) {
	e.tidy()
	e.begin(text)
	row, copied := e.behind.Start, 0
	replace := func(clause int32, from, to int) {
		out = append(out, text[copied:from]...)
		start := len(out)
		out = e.appendChange(out, clause, text[from:to])
		if copied, fired = to, fired+1; e.ReadsOutput() {
			row = rewrite.Read(e.behind, row, out[start:])
		} else if len(e.Behind) > 0 {
			row = rewrite.Read(e.behind, row, text[from:to])
		}
	}
	for at := 0; ; {
		var after int32
		row, at, after = e.skip(row, at)
		skipped := fired
		for _, clause := range e.Insertions {
			if e.applies(clause, e.behind.AcceptedAt(row), at) {
				replace(clause, at, at)
				break
			}
		}
		if at == len(text) {
			break
		}
		clause, end := e.longest(at, e.behind.AcceptedAt(row))
		if clause == noClause {
			var x symbol.Symbol
			x, end = symbol.At(text, at)
			if after == 0 || fired > skipped {
				after = e.behind.Next(row, x)
			}
			row = rewrite.Row(after)
		} else {
			replace(clause, at, end)
		}
		at = end
	}
	if fired == 0 {
		return out, 0
	}
	return append(out, text[copied:]...), fired
}

// tidy must be called between lines, and often enough to bound the scanners' memory.
func (e *step) tidy() {
	e.ahead.Tidy()
	e.behind.Tidy()
	e.targets.Tidy()
}

func (e *step) begin(text []byte) {
	clear(e.notes)
	e.text, e.holdingAhead, e.notes, e.passed = text, e.holdingAhead[:0], e.notes[:0], 0
}

// skip goes on to the next position where a clause may apply, or that is new to the table.
// It also returns the cell for the symbol there.
func (e *step) skip(row int32, at int) (_ int32, _ int, cell int32) {
	text, cells, classes := e.text, e.behind.Cells, e.Classes
	for at < len(text) {
		class, next := int32(0), at+1
		if b := text[at]; b < utf8.RuneSelf {
			class = classes.ASCII[b]
		} else {
			class, next = classes.At(text, at)
		}
		if cell = cells[row+e.behind.Column(class)]; cell <= 0 {
			break
		}
		row, at = cell, next
	}
	return row, at, cell
}

// longest returns the clause that replaces a span from a position, and the span's end.
func (e *step) longest(from int, behind int32) (clause int32, end int) {
	text, targets, classes := e.text, e.targets, e.Classes
	clause, row, noteAt := noClause, targets.Start, (from/milestone+2)*milestone
	for at := from; at < len(text); {
		class, next := int32(0), at+1
		if b := text[at]; b < utf8.RuneSelf {
			class = classes.ASCII[b]
		} else {
			class, next = classes.At(text, at)
		}
		cell := targets.Cells[row+targets.Column(class)]
		if cell == 0 {
			x, _ := symbol.At(text, at)
			cell = targets.Next(row, x)
		}
		if row, at = cell, next; cell < 0 {
			if row = -cell; row == targets.Dead {
				break
			}
			for _, c := range targets.Set(targets.AcceptedAt(row)) {
				if e.applies(c, behind, at) {
					clause, end = c, at
					break
				}
			}
		}
		if at >= noteAt {
			if noteAt += milestone; !e.note(from, at, row, behind) {
				break
			}
		}
	}
	return clause, end
}

// note records that a match has passed a milestone, and reports whether it is the first to do so in its state.
func (e *step) note(from, at int, row, behind int32) bool {
	n := at / milestone
	for len(e.notes) <= n {
		e.notes = append(e.notes, nil)
	}
	for ; e.passed < from/milestone; e.passed++ {
		e.notes[e.passed] = nil
	}
	if e.notes[n] == nil {
		e.notes[n] = new(intern.Table)
	}
	e.key = append(append(e.key[:0], behind), e.targets.Subset(row)...)
	_, fresh := e.notes[n].Add(e.key...)
	return fresh
}

func (e *step) applies(clause, behind int32, end int) bool {
	holding := e.behind.Set(behind)
	if len(e.Ahead) == 0 {
		return e.Applies(clause, holding, nil)
	}
	if len(e.holdingAhead) == 0 {
		if !e.Possible(clause, holding) {
			return false
		}
		e.passFromTheRight()
	}
	return e.Applies(clause, holding, e.ahead.Set(e.holdingAhead[end]))
}

// passFromTheRight notes which contexts hold ahead of each position.
func (e *step) passFromTheRight() {
	text, ahead, classes := e.text, e.ahead, e.Classes
	holding := slices.Grow(e.holdingAhead, len(text)+1)[:len(text)+1]
	row := ahead.Start
	holding[len(text)] = ahead.AcceptedAt(row)
	for at := len(text) - 1; at >= 0; at-- {
		class := int32(0)
		if b := text[at]; b < utf8.RuneSelf {
			class = classes.ASCII[b]
		} else {
			at = symbol.Start(text, at)
			class, _ = classes.At(text, at)
		}
		cell := ahead.Cells[row+ahead.Column(class)]
		if cell == 0 {
			x, _ := symbol.At(text, at)
			cell = ahead.Next(row, x)
		}
		row, holding[at] = cell, ahead.AcceptedAt(cell) // a searching scanner is never dead, so cells are rows
	}
	e.holdingAhead = holding
}

// appendChange appends what replaces a span, both in the scan's direction.
func (e *step) appendChange(out []byte, clause int32, span []byte) []byte {
	start := len(out)
	if e.Leftward {
		e.span = symbol.AppendReversed(e.span[:0], span)
		span = e.span
	}
	if c := &e.Clauses[clause]; c.Change == nil {
		if len(span) > milestone {
			engine.CheckOutput(len(span) * strings.Count(c.Template, fst.CopyText))
		}
		out = fst.AppendFilled(out, c.Template, span)
	} else {
		if e.changes[clause] == nil {
			e.changes[clause] = e.build(c.Change)
		}
		out, _ = e.changes[clause].Apply(out, span) // it accepts what its target reads
		if _, twoWay := c.Change.(*model.TwoWay); twoWay && bytes.IndexByte(out[start:], fst.GroupByte) >= 0 {
			out = append(out[:start], fst.Without(string(out[start:]), fst.GroupByte)...)
		}
	}
	if e.Leftward {
		e.span = symbol.AppendReversed(e.span[:0], out[start:])
		copy(out[start:], e.span)
	}
	engine.CheckOutput(len(out))
	return out
}
