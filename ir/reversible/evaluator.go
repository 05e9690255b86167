package reversible

// The evaluator of Theorem 4.
//
// Each scope has a few states, which sweep from one of its brackets to the other. A state
// has arcs for the brackets at which its sweep begins or ends, and passes over every other
// letter, so it ignores the parses that are shuffled with its own. Invariant: a state
// passes over no letter on which an arc leaves or enters it, which makes it reversible.
// A scope costs at most four states, and one more if its parse is shuffled with a sibling's.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A letter is one cell of the evaluator's tape.
type letter struct {
	kind  letterKind
	scope int32  // of a bracket, or the track of a text
	text  string // one symbol, or fst.CopyText
}

type letterKind uint8

const (
	leftEnd letterKind = iota
	rightEnd
	opening
	closing
	text
)

// letters returns the letters of a piece of a parse that begins on the first track, as each arc's does.
func letters(parse string, scopes []model.Scope) (all []letter) {
	var track int32
	for piece := range fst.Pieces(parse) {
		switch sign, scope, isMark := bracket.Read(piece); {
		case piece[0] < fst.TraceByte || piece == fst.CopyText:
			all = append(all, letter{text, track, piece})
		case !isMark || int(scope) >= len(scopes): // the mark of a group or of a place, which is never printed
		case sign == bracket.Switch:
			track = scopes[scope].Track
		case sign == bracket.Open:
			all = append(all, letter{kind: opening, scope: scope})
		default:
			all = append(all, letter{kind: closing, scope: scope})
		}
	}
	return all
}

// An evaluator is the reversible two-way transducer from a parse to its output.
type evaluator struct {
	sweeps  []sweep // by state
	arcs    map[meeting]move
	entered map[meeting]bool
}

type sweep struct {
	backward bool
	copies   int32 // the track whose text it writes
}

const noTrack = -1

type meeting struct {
	state State
	letter
}

type move struct {
	to     State
	output string
}

// A gadget is a scope's states, as its parent sees them.
type gadget struct {
	first, last State // one follows its opening bracket, and the other reads its closing one
	open, close letter
	track       int32
}

func newEvaluator(scopes []model.Scope) *evaluator {
	e := &evaluator{sweeps: []sweep{Start: {}, Final: {}}, arcs: map[meeting]move{}, entered: map[meeting]bool{}}
	outside := e.forward(0) // where there is text only if there are no scopes
	e.connect(Start, letter{kind: leftEnd}, outside, "")
	e.connect(outside, letter{kind: rightEnd}, Final, "")
	inside := make([][]gadget, len(scopes))
	for id, scope := range slices.Backward(scopes) {
		g := gadget{open: letter{kind: opening, scope: int32(id)}, close: letter{kind: closing, scope: int32(id)}, track: scope.Track}
		switch scope.Kind {
		case model.Part:
			g.first = e.forward(g.track)
			g.last = g.first
		case model.Mirror:
			e.thereAndBack(&g, noTrack, g.track, "")
		case model.Double:
			e.thereAndBack(&g, g.track, noTrack, scope.Text)
		case model.InOrder:
			e.inOrder(&g, inside[id])
		case model.LastFirst:
			e.lastFirst(&g, inside[id])
		}
		if id > 0 {
			inside[scope.Parent] = append(inside[scope.Parent], g)
		} else {
			e.connect(outside, g.open, g.first, "")
			e.connect(g.last, g.close, outside, "")
		}
	}
	return e
}

func (e *evaluator) forward(copies int32) State  { return e.add(sweep{false, copies}) }
func (e *evaluator) backward(copies int32) State { return e.add(sweep{true, copies}) }

func (e *evaluator) add(s sweep) State {
	e.sweeps = append(e.sweeps, s)
	return State(len(e.sweeps) - 1)
}

func (e *evaluator) connect(from State, on letter, to State, output string) {
	e.arcs[meeting{from, on}], e.entered[meeting{to, on}] = move{to, output}, true
}

// thereAndBack crosses a scope three times, copying the given tracks, and returns the backward state.
func (e *evaluator) thereAndBack(g *gadget, there, back int32, between string) State {
	middle := e.backward(back)
	g.first, g.last = e.forward(there), e.forward(there)
	e.connect(g.first, g.close, middle, between)
	e.connect(middle, g.open, g.last, "")
	return middle
}

// inOrder runs each inner scope when it meets its opening bracket. Shuffled scopes open in
// the order in which they close, so after one of them it returns to that bracket.
func (e *evaluator) inOrder(g *gadget, inside []gadget) {
	seek, overlap := e.forward(noTrack), shuffled(g, inside)
	g.first, g.last = seek, seek
	for _, inner := range inside {
		e.connect(seek, inner.open, inner.first, "")
		if !overlap {
			e.connect(inner.last, inner.close, seek, "")
			continue
		}
		rewind := e.backward(noTrack)
		e.connect(inner.last, inner.close, rewind, "")
		e.connect(rewind, inner.open, seek, "")
	}
}

// lastFirst runs each inner scope when it meets its closing bracket on the way back.
func (e *evaluator) lastFirst(g *gadget, inside []gadget) {
	seek, overlap := e.thereAndBack(g, noTrack, noTrack, ""), shuffled(g, inside)
	var rewind State
	for i, inner := range inside {
		if i == 0 || overlap { // otherwise the next opening bracket is the right one
			rewind = e.backward(noTrack)
		}
		e.connect(seek, inner.close, rewind, "")
		e.connect(rewind, inner.open, inner.first, "")
		e.connect(inner.last, inner.close, seek, "")
	}
}

func shuffled(g *gadget, inside []gadget) bool {
	return slices.ContainsFunc(inside, func(inner gadget) bool { return inner.track != g.track })
}

// step returns the arc that leaves a state on a letter, if there is one.
func (e *evaluator) step(q State, on letter) (move, bool) {
	if on.kind == text {
		if on.scope != e.sweeps[q].copies {
			on.text = ""
		}
		return move{q, on.text}, q > Final
	}
	if m, ok := e.arcs[meeting{q, on}]; ok {
		return m, true
	}
	return move{to: q}, q > Final && on.kind > rightEnd && !e.entered[meeting{q, on}]
}

// cross enters a stretch of tape at the end that q comes from, and returns the state that leaves it.
func (e *evaluator) cross(q State, tape []letter) (_ move, ok bool) {
	var output []byte
	at := 0
	if e.sweeps[q].backward {
		at = len(tape) - 1
	}
	for 0 <= at && at < len(tape) { // a reversible run cannot enter a circle
		m, ok := e.step(q, tape[at])
		if !ok {
			return move{}, false
		}
		if q, output = m.to, append(output, m.output...); e.sweeps[q].backward {
			at--
		} else {
			at++
		}
	}
	return move{q, string(output)}, true
}
