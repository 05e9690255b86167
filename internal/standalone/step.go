package standalone

// A step of a rule whose transducer would be large.
//
// A pass from the right notes which contexts hold ahead of each position. The scan
// from the left knows which hold behind, follows the targets as far as they go, and
// replaces the longest span whose ends have the contexts that its clause asks for.
//
// Following a match that fails late, again from each position, would be quadratic.
// So a long match leaves a note at each milestone. A later one that arrives in the
// same state stops: had the first succeeded, the scan would have gone on after it.

import (
	"bytes"
	"slices"
	"strings"
)

// milestone is the distance in bytes between a match's notes. Words are shorter, and leave none.
const milestone = 64

// A plan is a step as its scan meets it. A leftward one scans the reversed text.
type plan struct {
	leftward, readsOutput  bool
	behind, targets, ahead *machine // for scanners; ahead reads from the right
	clauses                []clause
	insertions             []int32 // the clauses with empty targets
}

type clause struct {
	change   int32  // the node that gives the replacement, unless it is negative
	template string // or else this does: a copy in it stands for the whole span
	contexts []environment
}

// An environment is a context: an acceptor on each side, or a negative number for one that always holds.
type environment struct {
	behind, ahead int32
	unless        bool
}

func readPlan(r *reader) *plan {
	readEnvironment := func() environment { return environment{r.number(), r.number(), r.flag()} }
	readClause := func() clause { return clause{r.number(), r.text(), readList(r, readEnvironment)} }
	return &plan{r.flag(), r.flag(), readMachine(r), readMachine(r), readMachine(r), readList(r, readClause), r.numbers()}
}

func holds(holding []int32, side int32) bool {
	_, found := slices.BinarySearch(holding, side)
	return found || side < 0
}

type scan struct {
	*plan
	run                    func(index int32, dst, input []byte) ([]byte, bool)
	behind, targets, ahead *scanner
	needsBehind            bool // no clause applies unless some context holds behind

	// Of the current line.
	text         []byte
	holdingAhead []int32         // for each position, once the pass from the right has run
	notes        []map[note]bool // for each milestone
	passed       int             // milestones whose notes are gone

	mirrored, span []byte
}

type note struct {
	holdingBehind int32
	subset        string
}

func newScan(r *runner, p *plan) *scan {
	e := &scan{plan: p, run: r.run, needsBehind: true}
	e.behind, e.targets, e.ahead = newScanner(p.behind, r.budget), newScanner(p.targets, r.budget), newScanner(p.ahead, r.budget)
	for _, c := range p.clauses {
		for _, context := range c.contexts {
			e.needsBehind = e.needsBehind && (context.unless || context.behind >= 0)
		}
	}
	return e
}

func (e *scan) apply(dst, input []byte) ([]byte, bool) {
	if e.leftward {
		e.mirrored = append(e.mirrored[:0], input...)
		input = e.mirrored
	}
	e.orient(input)
	e.behind.tidy()
	e.targets.tidy()
	e.ahead.tidy()
	e.text, e.holdingAhead, e.notes, e.passed = input, e.holdingAhead[:0], nil, 0
	out, ok := e.appendScanned(dst)
	if ok {
		e.orient(out[len(dst):])
	}
	return out, ok
}

// orient turns a text into the scan's direction, or back.
func (e *scan) orient(text []byte) {
	if e.leftward {
		reverseSymbols(text)
	}
}

func (e *scan) appendScanned(out []byte) (_ []byte, ok bool) {
	row := int32(0) // of the contexts behind
	replace := func(c int32, span []byte) bool {
		start := len(out)
		if out, ok = e.appendChange(out, &e.clauses[c], span); ok && e.readsOutput {
			span = out[start:]
		}
		row = e.behind.read(row, span)
		return ok
	}
	for at := 0; ; {
		for _, c := range e.insertions {
			if e.applies(c, e.behind.accepted(row), at) {
				if !replace(c, nil) {
					return out, false
				}
				break
			}
		}
		if at == len(e.text) {
			return out, true
		}
		c, end := e.longest(at, e.behind.accepted(row))
		if c < 0 {
			row, end = e.behind.next(row, e.text, at)
			out = append(out, e.text[at:end]...)
		} else if !replace(c, e.text[at:end]) {
			return out, false
		}
		at = end
	}
}

// longest returns the clause that replaces a span from a position, or -1, and the span's end.
func (e *scan) longest(from int, holdingBehind int32) (best int32, end int) {
	if best = -1; holdingBehind == noAcceptors && e.needsBehind {
		return best, end
	}
	noteAt := (from/milestone + 2) * milestone
	for row, at := int32(0), from; at < len(e.text); {
		if row, at = e.targets.next(row, e.text, at); row == rejected {
			break
		}
		for _, c := range e.targets.sets[e.targets.accepted(row)] {
			if e.applies(c, holdingBehind, at) {
				best, end = c, at
				break
			}
		}
		if at >= noteAt {
			if noteAt += milestone; !e.isFirst(from, at, note{holdingBehind, e.targets.subset(row)}) {
				break
			}
		}
	}
	return best, end
}

// isFirst leaves a match's note at the milestone before at, and reports whether it is new there.
func (e *scan) isFirst(from, at int, n note) bool {
	if e.notes == nil {
		e.notes = make([]map[note]bool, len(e.text)/milestone+1)
	}
	for ; e.passed < from/milestone; e.passed++ {
		e.notes[e.passed] = nil
	}
	here := &e.notes[at/milestone]
	if *here == nil {
		*here = map[note]bool{}
	}
	known := (*here)[n]
	(*here)[n] = true
	return !known
}

// applies reports whether one of a clause's contexts holds around a span, and none of its exceptions.
func (e *scan) applies(c, holdingBehind int32, end int) (found bool) {
	for _, context := range e.clauses[c].contexts {
		if holds(e.behind.sets[holdingBehind], context.behind) && (context.ahead < 0 || holds(e.aheadOf(end), context.ahead)) {
			if context.unless {
				return false
			}
			found = true
		}
	}
	return found
}

// aheadOf returns the contexts that hold ahead of a position. The first call for a line makes the pass from the right.
func (e *scan) aheadOf(position int) []int32 {
	if at := len(e.text); len(e.holdingAhead) == 0 {
		row := int32(0)
		e.holdingAhead = slices.Grow(e.holdingAhead, at+1)[:at+1]
		for e.holdingAhead[at] = e.ahead.accepted(row); at > 0; e.holdingAhead[at] = e.ahead.accepted(row) {
			at = symbolBefore(e.text, at)
			row, _ = e.ahead.next(row, e.text, at)
		}
	}
	return e.ahead.sets[e.holdingAhead[position]]
}

// appendChange appends what replaces a span, both in the scan's direction. It fails only if that is too long.
func (e *scan) appendChange(dst []byte, c *clause, span []byte) (out []byte, ok bool) {
	e.span = append(e.span[:0], span...)
	e.orient(e.span)
	if c.change >= 0 {
		out, ok = e.run(c.change, dst, e.span)
	} else if ok = len(span) <= mostOutput/(1+strings.Count(c.template, string([]byte{copyByte}))); ok {
		out = appendFilled(dst, c.template, e.span)
	}
	if !ok || len(out) > mostOutput {
		return dst, false
	}
	if change := out[len(dst):]; bytes.IndexByte(change, markByte) >= 0 {
		out = appendUnmarked(out[:len(dst)], change)
	}
	e.orient(out[len(dst):])
	return out, true
}
