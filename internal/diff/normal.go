package diff

// The texts that are in a normal form, as an automaton.
//
// A text is normal if each code point is so by itself, the marks after a letter stand in the order of
// their combining classes, and nothing would compose with the last letter: neither what comes
// right after it, nor a mark that no other of its class stands before. So a state is the class of
// the last mark, and the kind of the last letter: which code points would compose with it.

import (
	"maps"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

type normality struct {
	letters []symbol.Set // of each kind; nothing composes with the first
	joiners []symbol.Set // for each kind
	marks   map[int32]symbol.Set
}

func newNormality(form symbol.Form) *normality {
	f, n := norm.NFC, &normality{marks: map[int32]symbol.Set{}}
	if form == symbol.NFD {
		f = norm.NFD
	}
	var letters, joiners []rune
	for r := range symbol.CodePoints().All {
		text := string(r)
		if !f.IsNormalString(text) {
			continue
		}
		if class := int32(f.PropertiesString(text).CCC()); class > 0 {
			n.marks[class] = n.marks[class].Extend(symbol.Range{Lo: r, Hi: r})
		} else {
			letters = append(letters, r)
		}
		if f.QuickSpanString(text) < len(text) {
			joiners = append(joiners, r)
		}
	}
	var kinds intern.Table
	for _, r := range letters { // the first is NUL
		var joining []rune
		if !f.PropertiesString(string(r)).BoundaryAfter() {
			joining = slices.DeleteFunc(slices.Clone(joiners), func(next rune) bool { return f.IsNormalString(string(r) + string(next)) })
		}
		kind, fresh := kinds.Add(joining...)
		if fresh {
			n.letters, n.joiners = append(n.letters, nil), append(n.joiners, setOf(joining))
		}
		n.letters[kind] = n.letters[kind].Extend(symbol.Range{Lo: r, Hi: r})
	}
	return n
}

// graph copies the normal texts. It also copies runs of more than 30 marks, which normalising breaks up.
func (n *normality) graph(s *fst.Store) fst.Graph {
	return fst.NewLazy(s, []int32{0, 0}, func(l *fst.Lazy, key []int32) {
		kind, last := key[0], key[1]
		add := func(set symbol.Set, blocked bool, to ...int32) {
			if !blocked {
				set = set.Subtract(n.joiners[kind])
			}
			if len(set) > 0 {
				l.Add(s.Label(set), fst.Copy, to...)
			}
		}
		for next, letters := range n.letters {
			add(letters, last > 0, int32(next), 0)
		}
		for _, class := range slices.Sorted(maps.Keys(n.marks)) {
			if class >= last {
				add(n.marks[class], class == last, kind, class)
			}
		}
		l.AddEnd(fst.Nothing)
	})
}

func setOf(runes []rune) symbol.Set {
	var ranges []symbol.Range
	for _, r := range runes {
		ranges = append(ranges, symbol.Range{Lo: r, Hi: r})
	}
	return symbol.NewSet(ranges...)
}
