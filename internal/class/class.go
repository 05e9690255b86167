// Package class says which symbols a written class stands for. That depends on
// the program's alphabet, so the parser cannot settle it.
package class

import (
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// Set returns the symbols that the class reads.
func Set(c *lang.Class, a *symbol.Alphabet) symbol.Set {
	listed := symbol.NewSet(written(c, a)...)
	if c.Negated {
		// Declared symbols are in every negated class, even in [^\P{L}].
		return a.Any().Subtract(listed.Intersect(symbol.CodePoints()))
	}
	return listed
}

// Members returns the symbols of the class in written order, with repeats. Ranges,
// properties and negated classes count upwards.
func Members(c *lang.Class, a *symbol.Alphabet) []symbol.Range {
	if c.Negated {
		return Set(c, a)
	}
	return written(c, a)
}

// Characters returns the code points that one end of an item names. Under NFC, a
// character and the marks after it are composed as far as they can be.
func Characters(cluster string, a *symbol.Alphabet) []rune {
	if a.Form == symbol.NFC && utf8.RuneCountInString(cluster) > 1 {
		cluster = a.Normalize(cluster)
	}
	return []rune(cluster)
}

func written(c *lang.Class, a *symbol.Alphabet) []symbol.Range {
	var members []symbol.Range
	for _, item := range c.Items {
		switch {
		case item.Property != nil && item.Negated:
			members = append(members, a.Any().Subtract(symbol.FromTable(item.Property))...)
		case item.Property != nil:
			members = append(members, symbol.FromTable(item.Property).Intersect(symbol.CodePoints())...)
		case item.Last == "":
			members = appendEach(members, Characters(item.First, a))
		default:
			members = appendRange(members, Characters(item.First, a), Characters(item.Last, a))
		}
	}
	return members
}

// appendRange appends the range between the two code points that touch the
// hyphen. The others, if marks did not compose, are members on their own.
func appendRange(members []symbol.Range, before, after []rune) []symbol.Range {
	last := len(before) - 1
	between := symbol.Set{{Lo: min(before[last], after[0]), Hi: max(before[last], after[0])}}
	members = appendEach(members, before[:last])
	members = append(members, between.Intersect(symbol.CodePoints())...)
	return appendEach(members, after[1:])
}

func appendEach(members []symbol.Range, characters []rune) []symbol.Range {
	for _, r := range characters {
		members = append(members, symbol.Range{Lo: r, Hi: r})
	}
	return members
}
