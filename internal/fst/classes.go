package fst

import (
	"sort"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

// Classes numbers the sets of symbols that some machines cannot tell apart, so that
// a table needs a column for each class only. Class 0 is what no arc reads.
type Classes struct {
	ASCII [utf8.RuneSelf]int32
	Count int32

	stretches []stretch
	pages     []*page // filled as the input reaches them
}

const pageBits = 8

type page [1 << pageBits]int32

type stretch struct {
	symbol.Range
	class int32
}

// NewClasses returns the classes of the labels of some machines.
func NewClasses(s *Store, machines ...*Machine) *Classes {
	c := &Classes{Count: 1}
	for class := range NewPartition(s).Classes(Distinct(machines...)) {
		for _, r := range s.Set(class) {
			c.stretches = append(c.stretches, stretch{r, c.Count})
		}
		c.Count++
	}
	sort.Slice(c.stretches, func(i, j int) bool { return c.stretches[i].Lo < c.stretches[j].Lo })
	c.fill(c.ASCII[:], 0)
	return c
}

// Distinct returns one arc for each label of some machines that reads symbols.
func Distinct(machines ...*Machine) []Arc {
	var labels []Arc
	var seenASCII [utf8.RuneSelf]bool
	seen := map[Label]bool{}
	for _, m := range machines {
		for _, arc := range m.Arcs {
			switch ascii := uint32(arc.In) < utf8.RuneSelf; {
			case ascii && !seenASCII[arc.In]:
				seenASCII[arc.In], labels = true, append(labels, arc)
			case !ascii && arc.In < Edge && !seen[arc.In]:
				seen[arc.In], labels = true, append(labels, arc)
			}
		}
	}
	return labels
}

// Columns returns how many classes should have a column in a table of about so many
// rows and at most so many cells. With thousands of letters, as in a Chinese word
// list, rows would be almost empty, and steps on all but the first are kept in a map.
func (c *Classes) Columns(rows, cells int) int32 {
	const alphabet, few = 256, 16
	if c.Count <= alphabet || rows*int(c.Count) <= cells/4 {
		return c.Count
	}
	return few
}

// At returns the class of the symbol at text[i], and where the next one starts.
// Callers on a hot path look in ASCII first.
func (c *Classes) At(text []byte, i int) (class int32, next int) {
	var x symbol.Symbol
	switch b := symbol.Symbol(text[i]); { // symbol.At, with its commonest cases in line
	case b < utf8.RuneSelf:
		return c.ASCII[b], i + 1
	case b < 0xE0:
		x, next = b&0x1F<<6|symbol.Symbol(text[i+1]&0x3F), i+2
	case b < 0xF0:
		x, next = b&0x0F<<12|symbol.Symbol(text[i+1]&0x3F)<<6|symbol.Symbol(text[i+2]&0x3F), i+3
	default:
		x, next = symbol.At(text, i)
	}
	if n := int(x >> pageBits); n < len(c.pages) && c.pages[n] != nil {
		return c.pages[n][uint8(x)], next
	}
	return c.Of(x), next
}

// Of returns the class of a symbol.
func (c *Classes) Of(x symbol.Symbol) int32 {
	n := x >> pageBits
	if c.pages = grown(c.pages, n); c.pages[n] == nil {
		c.pages[n] = new(page)
		c.fill(c.pages[n][:], n<<pageBits)
	}
	return c.pages[n][uint8(x)]
}

// fill sets the classes of the symbols from first on.
func (c *Classes) fill(classes []int32, first symbol.Symbol) {
	last := first + symbol.Symbol(len(classes)) - 1
	i := sort.Search(len(c.stretches), func(i int) bool { return c.stretches[i].Hi >= first })
	for ; i < len(c.stretches) && c.stretches[i].Lo <= last; i++ {
		for x := max(c.stretches[i].Lo, first); x <= min(c.stretches[i].Hi, last); x++ {
			classes[x-first] = c.stretches[i].class
		}
	}
}
