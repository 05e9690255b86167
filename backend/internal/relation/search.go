package relation

// The plain search of one transducer.
//
// Most inputs have a handful of results, and building a lattice for them would cost
// far more than finding them. So the paths that match the text are first simply
// tried, depth-first. That can take exponential time, or never end, so it has a
// budget in proportion to the text, and gives up when that is spent.
//
// Forward, an arc's label is matched and its output written; backward, the other way
// round. A state's arcs are indexed by the first symbol that they match, when the
// search first comes to it.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// A search may try this many arcs, and so many more for each byte.
	freeTries, triesPerByte = 512, 32

	// mostResults is how many results are kept as a list rather than as a lattice.
	mostResults = 64

	// unkeyed is the key of an arc that must be tried whatever symbol comes.
	unkeyed = -1
)

// An option is an arc under its key. Those of one state follow a header, whose key
// is how many they are.
type option struct {
	key fst.Label
	fst.Arc
}

type graphSearch struct {
	*arena
	store    *fst.Store
	graph    fst.Graph
	backward bool

	options []option // To is complemented once it is the index of a header
	headers map[fst.State]int32
	tries   []try
	result  []byte
}

// A try is an option that is still to be tried, after so many bytes were matched and written.
type try struct{ option, matched, written int32 }

func newGraphSearch(a *arena, s *fst.Store, g fst.Graph, backward bool) *graphSearch {
	search := &graphSearch{arena: a, store: s, graph: g, backward: backward, headers: map[fst.State]int32{}}
	search.header(fst.Start)
	return search
}

func (g *graphSearch) search(results [][]byte, text []byte) ([][]byte, bool) {
	tries, result := g.offer(g.tries[:0], 0, text, 0, 0), g.result
	for budget := freeTries + triesPerByte*len(text); len(tries) > 0; budget-- {
		t := tries[len(tries)-1]
		tries = tries[:len(tries)-1]
		o, matched, ok := g.options[t.option], int(t.matched), true
		if o.Effect == fst.Copy && o.key != unkeyed && o.In < 0x80 {
			result, matched = append(result[:t.written], byte(o.In)), matched+1
		} else if result, matched, ok = g.take(result[:t.written], o, text, matched); matched < 0 || budget < 0 {
			return results, false
		}
		switch {
		case !ok:
		case o.In == fst.End && matched < len(text):
		case o.In == fst.End:
			if results = append(results, g.keep(result)); len(results) > mostResults {
				return results, false
			}
		default:
			if o.To > 0 {
				o.To = ^g.header(o.To)
				g.options[t.option].To = o.To
			}
			tries = g.offer(tries, ^o.To, text, matched, len(result))
		}
	}
	g.tries, g.result = tries, result
	return results, true
}

// offer adds the options of a state that may match at a position.
func (g *graphSearch) offer(tries []try, header int32, text []byte, matched, written int) []try {
	x := fst.End
	if matched < len(text) {
		if x = symbol.Symbol(text[matched]); x >= 0x80 {
			x, _ = symbol.At(text, matched)
		}
	}
	first := header + 1
	options, i := g.options[first:first+g.options[header].key], 0
	for ; i < len(options) && options[i].key == unkeyed; i++ {
		tries = append(tries, try{first + int32(i), int32(matched), int32(written)})
	}
	const worthHalving = 32
	for step := len(options) / 2; step > worthHalving; step /= 2 {
		if i+step < len(options) && options[i+step].key < x {
			i += step
		}
	}
	for ; i < len(options) && options[i].key <= x; i++ {
		if options[i].key == x {
			tries = append(tries, try{first + int32(i), int32(matched), int32(written)})
		}
	}
	return tries
}

// take matches an option at a position and writes its other side. The new position
// is negative if the option has too many results.
func (g *graphSearch) take(result []byte, o option, text []byte, at int) (_ []byte, matched int, ok bool) {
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

// header returns where a state's options are, and makes them if need be.
func (g *graphSearch) header(q fst.State) int32 {
	header, known := g.headers[q]
	if known {
		return header
	}
	header = int32(len(g.options))
	g.headers[q], g.options = header, append(g.options, option{})
	for _, arc := range g.graph.From(q) {
		output := fst.CopyText
		if g.backward {
			output = fst.Without(g.store.Output(arc.Effect), fst.GroupByte)
		}
		if arc.In >= 0 || g.store.Set(arc.In).Size() > mostResults || !g.backward && strings.IndexByte(output, fst.CopyByte) >= 0 {
			g.options = append(g.options, option{keyOf(arc.In, output), arc})
			continue
		}
		for arc.In = range g.store.Set(arc.In).All {
			g.options = append(g.options, option{keyOf(arc.In, output), arc})
		}
	}
	slices.SortFunc(g.options[header+1:], func(a, b option) int { return cmp.Compare(a.key, b.key) })
	g.options[header].key = int32(len(g.options)) - header - 1
	return header
}

// keyOf returns the first symbol of the pattern of an arc with that label.
func keyOf(in fst.Label, pattern string) fst.Label {
	switch {
	case pattern == "" && in == fst.End:
		return fst.End
	case pattern == "" || pattern[0] == fst.CopyByte && in < 0:
		return unkeyed
	case pattern[0] == fst.CopyByte:
		return in
	}
	x, _ := symbol.At(pattern, 0)
	return x
}
