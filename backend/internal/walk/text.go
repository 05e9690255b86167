package walk

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// mostMoves bounds the run of a text walk to some tens of seconds. Unlike a sum's, its
// cost cannot be told beforehand: a drop that could come at every gap may come once.
const mostMoves = 2_000_000_000

// A writer follows the one run of a text walk.
type writer struct {
	*analysis
	tested [][]int32 // for each state, the pebbles that its body looks at
	plain  [][]*turn // by state and class, for a gap after the first with no pebble
	turns  map[turnKey]*turn
	cells  int

	at      []int32 // for each Drop state, where its pebble lies
	offsets []int32 // of each gap in the input
	frames  []frame
}

type turnKey struct {
	state, class int32
	atStart      bool
	pebbles      uint64
}

// A turn is the one way on from a state at a spot, if there is one.
type turn struct {
	exists bool
	output string
	to     int32
}

// A frame is one run of a body. A run that comes back to a place never ends; to notice
// that, it remembers one place for twice as long as the last (Brent's method).
type frame struct {
	state, gap             int32
	markedState, markedGap int32
	moves                  int
}

func newWriter(a *analysis) *writer {
	n := len(a.walk.States)
	w := &writer{analysis: a, tested: make([][]int32, n), plain: make([][]*turn, n), turns: map[turnKey]*turn{}, at: make([]int32, n)}
	for _, l := range a.all {
		for _, q := range l.states {
			w.tested[q] = l.tested
		}
	}
	return w
}

func (w *writer) Apply(dst, input []byte) ([]byte, bool) {
	w.read(input)
	w.offsets = w.offsets[:0]
	for i := range input {
		if symbol.IsStart(input[i]) {
			w.offsets = append(w.offsets, int32(i))
		}
	}
	w.offsets, w.frames = append(w.offsets, int32(len(input)), int32(len(input))), w.frames[:0]
	out, f := dst, frame{markedState: none}
	for range mostMoves {
		if f.state == f.markedState && f.gap == f.markedGap {
			return dst, false
		}
		if f.moves++; f.moves&(f.moves-1) == 0 {
			f.markedState, f.markedGap = f.state, f.gap
		}
		t := w.turnAt(f.state, f.gap)
		if !t.exists {
			return dst, false
		}
		if t.output != "" {
			out = fst.AppendFilled(out, t.output, input[w.offsets[f.gap]:w.offsets[f.gap+1]])
			engine.CheckOutput(len(out))
		}
		if t.to == model.Finish {
			return out, true
		}
		switch w.walk.States[t.to].Move {
		case model.Right:
			f.gap++
		case model.Left:
			f.gap--
		case model.Drop:
			w.at[t.to], w.frames, f = f.gap, append(w.frames, f), frame{markedState: none}
		case model.Lift:
			f, w.frames = w.frames[len(w.frames)-1], w.frames[:len(w.frames)-1]
		}
		f.state = t.to
	}
	panic(&fst.LimitError{Most: mostMoves, What: "moves"})
}

func (w *writer) turnAt(state, gap int32) *turn {
	key := turnKey{state: state, class: w.classAt[gap], atStart: gap == 0}
	for i, p := range w.tested[state] {
		if w.at[p] == gap {
			key.pebbles |= 1 << i
		}
	}
	row, plain := w.plain[state], key.pebbles == 0 && gap > 0 && key.class < widestShape
	if plain && int(key.class) < len(row) && row[key.class] != nil {
		return row[key.class]
	}
	if w.turns[key] == nil {
		if w.cells > w.budget {
			clear(w.turns)
			clear(w.plain)
			row, w.cells = nil, 0
		}
		w.turns[key] = w.newTurn(state, w.spot(key.class, key.atStart, w.tested[state], key.pebbles))
		w.cells += 16 + min(int(key.class), widestShape)
	}
	if plain {
		w.plain[state] = append(slices.Clip(row), make([]*turn, max(0, int(key.class)+1-len(row)))...)
		w.plain[state][key.class] = w.turns[key]
	}
	return w.turns[key]
}

func (w *writer) newTurn(state int32, spot pebble.Spot) *turn {
	ways := pebble.Ways(w.store, w.walk, state, spot)
	if len(ways) == 0 {
		return &turn{}
	}
	var output []byte
	for _, atom := range ways[0].Atoms {
		if t := w.walk.Terms[atom]; t.Op == model.Write {
			output = append(output, w.walk.Texts[t.A]...)
			engine.CheckOutput(len(output))
		}
	}
	return &turn{true, string(output), ways[0].To}
}
