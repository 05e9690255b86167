package diff

// The texts that are in a normal form, as an automaton.
//
// A text is normal if each code point is so by itself, the marks after a letter stand in the order of
// their combining classes, and nothing would compose with the last letter: neither what comes
// right after it, nor a mark that no other of its class stands before. So a state is the class of
// the last mark, and the kind of the last letter: which code points would compose with it.
//
// With all marks there are thousands of states. So the automaton minds only the marks and the
// other joiners that a witness has shown to matter, and passes any others as if they were letters.

import (
	"maps"
	"slices"
	"sync"
	"unicode/utf8"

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

// mostMinded is how many code points are taken in one by one, each with a new search, before all are.
const mostMinded = 32

// amongNormalTexts returns a shortest witness that normalising leaves as it is. Both sides have the same form.
func (c *comparison) amongNormalTexts() *string {
	alphabet, witness := c.stores[0].Alphabet, c.amongTexts(nil)
	var minded symbol.Set
	for witness != nil && alphabet.Normalize(*witness) != *witness {
		fresh := setOf([]rune(*witness)).Subtract(minded)
		if len(fresh) == 0 {
			break
		}
		if minded = minded.Union(fresh); minded.Size() > mostMinded {
			minded = symbol.CodePoints()
		}
		witness = c.amongTexts(newNormality(alphabet.Form, minded).graph)
	}
	return witness
}

func newNormality(form symbol.Form, minded symbol.Set) *normality {
	f, n := norm.NFC, &normality{marks: map[int32]symbol.Set{}}
	if form == symbol.NFD {
		f = norm.NFD
	}
	var letters, joiners []rune
	var passed symbol.Set
	for r := range affected().All {
		text := string(r)
		if !f.IsNormalString(text) {
			continue
		}
		switch class := int32(f.PropertiesString(text).CCC()); {
		case class == 0:
			letters = append(letters, r)
		case minded.Contains(r):
			n.marks[class] = n.marks[class].Extend(symbol.Range{Lo: r, Hi: r})
		default:
			passed = passed.Extend(symbol.Range{Lo: r, Hi: r})
		}
		if minded.Contains(r) && f.QuickSpanString(text) < len(text) {
			joiners = append(joiners, r)
		}
	}
	var kinds intern.Table
	kinds.Add()
	n.letters, n.joiners = []symbol.Set{nil}, []symbol.Set{nil}
	for _, r := range letters {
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
	n.letters[0] = n.letters[0].Union(passed).Union(symbol.CodePoints().Subtract(affected()))
	return n
}

// affected returns the code points that normalising may change, move or join to another. Most are not.
// It is a constant, made on first use.
var affected = sync.OnceValue(func() (set symbol.Set) {
	var text []byte
	for r := range symbol.CodePoints().All {
		text = utf8.AppendRune(text[:0], r)
		if p := norm.NFC.Properties(text); !p.BoundaryAfter() || !p.BoundaryBefore() || norm.NFD.QuickSpan(text) == 0 {
			set = set.Extend(symbol.Range{Lo: r, Hi: r})
		}
	}
	return set
})

// graph copies all normal texts, and no others that are made of minded code points,
// except for runs of more than 30 marks, which normalising breaks up.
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
