package unparse

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// mostItems is how many items of a class, or declared symbols, a reader can take in.
const mostItems = 40

// ShortSet returns a set of symbols for a message, with "…" for what does not fit.
func ShortSet(set symbol.Set, alphabet *symbol.Alphabet) string {
	return joinSome(legible(set, alphabet), " | ", mostItems)
}

// legible is alternatives for a reader. A set that holds nearly everything but lacks a declared
// symbol is told by what it lacks, since no negated class can say that and its ranges are noise.
func legible(set symbol.Set, alphabet *symbol.Alphabet) []string {
	lacked := alphabet.Any().Subtract(symbol.CodePoints()).Subtract(set)
	if len(lacked) == 0 || set.Size() < symbol.CodePoints().Size()/2 {
		return alternatives(set, alphabet, mostItems)
	}
	side := func(s symbol.Set) string { return joinSome(alternatives(s, alphabet, mostItems), " | ", mostItems) }
	return []string{"subtract![" + side(set.Union(lacked)) + ", " + side(lacked) + "]"}
}

// Set returns classes and strings that between them read each symbol of a set once.
func Set(set symbol.Set, alphabet *symbol.Alphabet) []string {
	return alternatives(set, alphabet, math.MaxInt)
}

// Strings returns literals that, in a row, stand for exactly these encoded symbols.
// One is enough unless it would be normalised or split into others.
func Strings(symbols string, alphabet *symbol.Alphabet) (literals []string) {
	if text := alphabet.Spell(symbols); alphabet.Split(text) == symbols {
		return []string{quote.Quote(text)}
	}
	for _, s := range symbol.Decode(symbols) {
		if s >= symbol.FirstDeclared {
			literals = append(literals, quote.Quote(alphabet.Declared[s-symbol.FirstDeclared]))
		} else {
			literals = append(literals, fmt.Sprintf("<%d>", s))
		}
	}
	return literals
}

func alternatives(set symbol.Set, alphabet *symbol.Alphabet, most int) (written []string) {
	missing := alphabet.Any().Subtract(set)
	if len(missing) == 0 {
		return []string{"."}
	}
	points := set.Intersect(symbol.CodePoints())
	items, declared := classItems(set, alphabet)
	// A negated class holds every declared symbol, even with a \P{…} in it.
	if len(missing.Subtract(symbol.CodePoints())) == 0 {
		if excluded, _ := classItems(missing, alphabet); len(excluded) < len(items) || len(excluded) == len(items) && missing.Size() < points.Size() {
			return []string{"[^" + joinSome(excluded, "", most) + "]"}
		}
	}
	if points.Size() == 1 {
		written = Strings(symbol.Encode(points[0].Lo), alphabet)
	} else if len(items) > 0 {
		written = []string{"[" + joinSome(items, "", most) + "]"}
	}
	for s := range declared.All {
		written = append(written, quote.Quote(alphabet.Declared[s-symbol.FirstDeclared]))
	}
	return written
}

func joinSome(items []string, separator string, most int) string {
	if len(items) > most {
		items = append(items[:most:most], "…")
	}
	return strings.Join(items, separator)
}

// classItems returns what stands between the brackets of a class, and the declared symbols that it leaves out.
func classItems(set symbol.Set, alphabet *symbol.Alphabet) (items []string, declared symbol.Set) {
	items, rest := properties(set, alphabet)
	for _, r := range rest.Intersect(symbol.CodePoints()) {
		if r.Hi-r.Lo >= 3 {
			items = append(items, member(r.Lo)+"-"+member(r.Hi))
			continue
		}
		for s := r.Lo; s <= r.Hi; s++ {
			items = append(items, member(s))
		}
	}
	return items, rest.Subtract(symbol.CodePoints())
}

// properties returns the Unicode categories and scripts, and their complements, that
// shorten a class, the largest first, and the symbols that they leave.
func properties(set symbol.Set, alphabet *symbol.Alphabet) (items []string, rest symbol.Set) {
	const fewRanges = 8 // so few are clearer written out
	rest = set
	size, declared := set.Size(), alphabet.Any().Subtract(symbol.CodePoints())
	for i := 0; len(rest) > fewRanges && i < len(allProperties()); i++ {
		p := allProperties()[i]
		if p.size > size {
			continue
		} else if p.negated {
			p.members = p.members.Union(declared)
		}
		if len(p.members.Subtract(set)) > 0 {
			continue
		}
		if left := rest.Subtract(p.members); len(left)+1 < len(rest) {
			items, rest = append(items, p.item), left
		}
	}
	return items, rest
}

// A property is an item "\p{…}" or "\P{…}", and its code points.
type property struct {
	item    string
	members symbol.Set
	size    int
	negated bool
}

// allProperties returns a constant, the largest first. It is made on first use.
var allProperties = sync.OnceValue(func() (all []property) {
	for _, tables := range []map[string]*unicode.RangeTable{unicode.Categories, unicode.Scripts} {
		for name, table := range tables {
			members := symbol.FromTable(table).Intersect(symbol.CodePoints())
			others := symbol.CodePoints().Subtract(members)
			all = append(all, property{`\p{` + name + "}", members, members.Size(), false}, property{`\P{` + name + "}", others, others.Size(), true})
		}
	}
	slices.SortFunc(all, func(a, b property) int { return cmp.Or(b.size-a.size, cmp.Compare(a.item, b.item)) })
	return all
})

// member returns a code point as a class holds it.
func member(s symbol.Symbol) string {
	switch {
	case strings.ContainsRune(`[]^-`, s):
		return `\` + string(s)
	case s == '\'':
		return "'"
	case s > unicode.MaxASCII && (!unicode.IsGraphic(s) || !isStable(string(s))):
		return fmt.Sprintf(`\u{%04X}`, s)
	}
	quoted := quote.Quote(string(s))
	return quoted[1 : len(quoted)-1]
}

// isStable reports whether NFC neither changes a character nor joins it to the one before.
func isStable(character string) bool {
	return norm.NFC.IsNormalString(character) && norm.NFC.PropertiesString(character).BoundaryBefore()
}
