package diff

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// onSymbols returns a graph, less its marks, as one of another store with the same alphabet.
func onSymbols(to *fst.Store, from *image.Mapper, g fst.Graph) fst.Graph {
	s := from.Store
	return fst.NewLazy(to, []int32{fst.Start}, func(l *fst.Lazy, key []int32) {
		for _, arc := range g.From(key[0]) {
			if arc.In < 0 {
				arc.In = to.Label(s.Set(arc.In))
			}
			l.Add(arc.In, to.Effect(fst.Without(s.Output(arc.Effect), fst.GroupByte), s.Weight(arc.Effect)), arc.To)
		}
	})
}

// onText returns the graph that does to code points what g does to the symbols that they split into.
//
// A declared symbol is read letter by letter, and its arc is taken at the last. A key is a state of g
// and the letters since: the first declared symbol that begins with them, and their length in bytes.
func onText(to *fst.Store, from *image.Mapper, g fst.Graph) fst.Graph {
	s, declared, codePoints := from.Store, from.Store.Alphabet.Declared, symbol.CodePoints()
	g = from.Split(g)
	spelled := func(effect fst.Effect, copied string) fst.Effect {
		var text strings.Builder
		for piece := range fst.Pieces(s.Output(effect)) {
			if piece == fst.CopyText {
				text.WriteString(copied)
			} else if piece[0] < fst.TraceByte {
				text.WriteString(s.Alphabet.Spell(piece))
			}
		}
		return to.Effect(text.String(), 0)
	}
	return fst.NewLazy(to, []int32{fst.Start, 0, 0}, func(l *fst.Lazy, key []int32) {
		state, first, length := key[0], key[1], key[2]
		for _, arc := range g.From(state) {
			if arc.In < symbol.FirstDeclared && length == 0 {
				if letters := s.Set(arc.In).Intersect(codePoints); len(letters) > 0 {
					l.Add(to.Label(letters), spelled(arc.Effect, fst.CopyText), arc.To, 0, 0)
				}
			} else if arc.In == fst.End && length == 0 {
				l.AddEnd(spelled(arc.Effect, ""))
			}
			for x := range s.Set(arc.In).Intersect(symbol.Set{{Lo: symbol.FirstDeclared + first, Hi: symbol.Last}}).All {
				text := declared[x-symbol.FirstDeclared]
				rest, begins := strings.CutPrefix(text, declared[first][:length])
				if !begins {
					break
				}
				switch letter, size := utf8.DecodeRuneInString(rest); {
				case size < len(rest):
					next, _ := slices.BinarySearch(declared, text[:int(length)+size])
					l.Add(letter, fst.Nothing, state, int32(next), length+int32(size))
				case size > 0:
					l.Add(letter, spelled(arc.Effect, text), arc.To, 0, 0)
				}
			}
		}
	})
}
