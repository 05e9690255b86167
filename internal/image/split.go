package image

// The sequences of symbols that texts split into.
//
// Splitting takes the longest declared symbol at each place. So a sequence comes from a
// text exactly if none of its symbols, with the letters after it, spells a longer one. A
// state is the rivals: the texts from the start of some symbol to here that may yet do so.

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Split returns a graph on only those inputs that some text splits into.
func (m *Mapper) Split(g fst.Graph) fst.Graph {
	s := m.Store
	if len(s.Alphabet.Declared) == 0 {
		return g
	}
	declared := declarations(s.Alphabet.Declared)
	return s.Compose(fst.NewLazy(s, nil, func(l *fst.Lazy, rivals []int32) {
		var targets intern.Table
		var symbols [][]symbol.Range // that lead to each target
		special := declared.special(rivals)
		add := func(set symbol.Set, to []int32) {
			id, fresh := targets.Add(to...)
			if fresh {
				symbols = append(symbols, nil)
			}
			symbols[id] = append(symbols[id], set...)
		}
		add(s.Alphabet.Any().Subtract(special), nil)
		for x := range special.All {
			if to, ok := declared.step(rivals, s.Alphabet.Spell(symbol.Encode(x))); ok {
				add(symbol.One(x), to)
			}
		}
		for id, ranges := range symbols {
			l.Add(s.Label(symbol.NewSet(ranges...)), fst.Copy, targets.Key(int32(id))...)
		}
		l.AddEnd(fst.Nothing)
	}), g)
}

// declarations are the declared symbols, sorted. A rival is two numbers: the first of them
// that begins with it and is longer, and its length in bytes.
type declarations []string

// special returns the symbols that may begin or continue a rival.
func (d declarations) special(rivals []int32) symbol.Set {
	letters := map[symbol.Range]bool{{Lo: symbol.FirstDeclared, Hi: symbol.FirstDeclared + symbol.Symbol(len(d)-1)}: true}
	for rival := range slices.Chunk(append([]int32{0, 0}, rivals...), 2) {
		read := d[rival[0]][:rival[1]]
		for i := int(rival[0]); i < len(d) && strings.HasPrefix(d[i], read); i++ {
			r, _ := utf8.DecodeRuneInString(d[i][len(read):])
			letters[symbol.Range{Lo: r, Hi: r}] = true
		}
	}
	return symbol.NewSet(slices.Collect(maps.Keys(letters))...)
}

// step returns the rivals after a symbol, unless its spelling completes one.
func (d declarations) step(rivals []int32, spelling string) (next []int32, ok bool) {
	keep := func(text string) {
		i, whole := slices.BinarySearch(d, text)
		if whole {
			i++
		}
		if i < len(d) && strings.HasPrefix(d[i], text) {
			next = append(next, int32(i), int32(len(text)))
		}
	}
	for rival := range slices.Chunk(rivals, 2) {
		text := d[rival[0]][:rival[1]]
		for _, r := range spelling {
			text += string(r)
			if _, whole := slices.BinarySearch(d, text); whole {
				return nil, false
			}
		}
		keep(text)
	}
	keep(spelling)
	return next, true
}
