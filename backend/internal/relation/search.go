package relation

// The plain search of one transducer.
//
// Most inputs have a handful of results, and building a lattice for them would cost
// far more than finding them. So the paths that match the text are first simply
// tried, depth-first. That can take exponential time, or never end, so it has a
// budget in proportion to the text, and gives up when that is spent.
//
// Forward, an arc's label is matched and its output written; backward, the other way
// round.

import (
	"math/bits"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// A search may try this many arcs, and so many more for each byte.
	freeTries, triesPerByte = 512, 32

	// mostResults is how many results are kept as a list rather than as a lattice.
	mostResults = 64
)

type graphSearch struct {
	*arena
	index
	tries  []try
	result []byte
}

// A try is a list of arcs that is still to be tried, after so many bytes were matched and written.
type try struct{ option, matched, written int32 }

func newGraphSearch(a *arena, s *fst.Store, g fst.Graph, backward bool) *graphSearch {
	search := &graphSearch{arena: a, index: index{store: s, graph: g, backward: backward}}
	search.begin()
	return search
}

func (g *graphSearch) search(results [][]byte, text []byte) ([][]byte, bool) {
	tries, result, matched, at := g.tries[:0], g.result[:0], 0, int32(firstRecord)
	for budget := freeTries + triesPerByte*len(text); budget > 0; budget-- {
		// Follow the arcs that only copy, and put all others aside.
		from, written := matched, len(result)
		for at != 0 {
			record := g.records[at : at+headerWords]
			bit, next := uint64(1)<<endSlot, matched+1
			if matched < len(text) && text[matched] < utf8.RuneSelf {
				bit = 1 << (g.slots[text[matched]] & 63)
			} else if matched < len(text) {
				var x symbol.Symbol
				x, next = symbol.At(text, matched)
				bit = 1 << (g.slotOf(x) & 63)
			}
			if d := &g.detours[record[detourWord]]; d.keys&bit != 0 {
				tries = append(tries, try{d.list, int32(matched), int32(written + matched - from)})
			}
			keys := uint64(uint32(record[0])) | uint64(record[1])<<32
			if keys&bit == 0 {
				break
			}
			place := at + headerWords + int32(bits.OnesCount64(keys&(bit-1)))
			if at = g.records[place]; at&1 == 1 {
				at = g.recordOf(at >> 1)
				g.records[place] = at
			}
			if at < 0 {
				tries = append(tries, try{-at >> 1, int32(matched), int32(written + matched - from)})
				break
			}
			matched = next
		}
		if len(tries) == 0 {
			g.tries, g.result = tries, result
			return results, true
		}
		result, budget = append(result, text[from:matched]...), budget-(matched-from)

		t := &tries[len(tries)-1]
		o, ok := g.options[t.option], false
		result, matched = result[:t.written], int(t.matched)
		if t.option++; o.last {
			tries = tries[:len(tries)-1]
		}
		if result, matched, ok = g.take(result, o.Arc, text, matched); matched < 0 || len(results) > mostResults {
			break
		}
		if at = 0; ok && o.In != fst.End {
			at = g.recordOf(o.To)
		} else if ok && o.In == fst.End && matched == len(text) {
			results = append(results, g.keep(result))
		}
	}
	return results, false
}

// take matches an option at a position and writes its other side. The new position
// is negative if the option has too many results.
func (g *graphSearch) take(result []byte, o fst.Arc, text []byte, at int) (_ []byte, matched int, ok bool) {
	pattern, output := fst.CopyText, g.store.Output(o.Effect)
	if g.backward {
		pattern = output
	}
	x, read := o.In, text[:0]
	for i := 0; i < len(pattern); i++ {
		switch {
		case pattern[i] == fst.GroupByte:
			i += symbol.Width(pattern[i+1])
		case pattern[i] == fst.CopyByte && x == fst.End:
		case at == len(text) || pattern[i] != fst.CopyByte && pattern[i] != text[at]:
			return result, at, false
		case pattern[i] != fst.CopyByte:
			at++
		default:
			found, next := symbol.At(text, at)
			if !g.store.Holds(x, found) {
				return result, at, false
			}
			x, read, at = found, text[at:next], next
		}
	}
	switch {
	case !g.backward:
		return fst.AppendFilled(result, output, read), at, true
	case x < 0:
		return result, -1, false
	case x < fst.Edge:
		result = symbol.Append(result, x)
	}
	return result, at, true
}
