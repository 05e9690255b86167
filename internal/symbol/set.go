package symbol

import (
	"cmp"
	"slices"
	"sort"
	"unicode"
)

// A Range is the symbols from Lo to Hi, both included.
type Range struct{ Lo, Hi Symbol }

// A Set is ranges in order that neither overlap nor touch. Sets are never
// changed once they are made.
type Set []Range

// One returns the set that holds only s.
func One(s Symbol) Set { return Set{{s, s}} }

// NewSet returns the set of the symbols in any of the ranges.
func NewSet(ranges ...Range) Set {
	sorted := slices.Clone(ranges)
	slices.SortFunc(sorted, func(a, b Range) int { return cmp.Compare(a.Lo, b.Lo) })
	set := Set(sorted[:0])
	for _, r := range sorted {
		set = set.Extend(r)
	}
	return set
}

// Extend adds to a set under construction a range that starts no earlier than its last.
func (s Set) Extend(r Range) Set {
	if n := len(s); n > 0 && r.Lo <= s[n-1].Hi+1 {
		s[n-1].Hi = max(s[n-1].Hi, r.Hi)
		return s
	}
	return append(s, r)
}

// FromTable returns the code points of a Unicode property.
func FromTable(table *unicode.RangeTable) Set {
	var ranges []Range
	add := func(lo, hi, stride Symbol) {
		if stride == 1 {
			ranges = append(ranges, Range{lo, hi})
			return
		}
		for s := lo; s <= hi; s += stride {
			ranges = append(ranges, Range{s, s})
		}
	}
	for _, r := range table.R16 {
		add(Symbol(r.Lo), Symbol(r.Hi), Symbol(r.Stride))
	}
	for _, r := range table.R32 {
		add(Symbol(r.Lo), Symbol(r.Hi), Symbol(r.Stride))
	}
	return NewSet(ranges...)
}

// Contains reports whether x is in the set.
func (s Set) Contains(x Symbol) bool {
	i := sort.Search(len(s), func(i int) bool { return s[i].Hi >= x })
	return i < len(s) && s[i].Lo <= x
}

// Size returns the number of symbols in the set.
func (s Set) Size() int {
	n := 0
	for _, r := range s {
		n += int(r.Hi-r.Lo) + 1
	}
	return n
}

// All yields the symbols of the set in order.
func (s Set) All(yield func(Symbol) bool) {
	for _, r := range s {
		for x := r.Lo; x <= r.Hi; x++ {
			if !yield(x) {
				return
			}
		}
	}
}

// Union returns the symbols that are in either set.
func (s Set) Union(t Set) Set { return NewSet(slices.Concat(s, t)...) }

// Intersect returns the symbols that are in both sets.
func (s Set) Intersect(t Set) Set {
	var both Set
	for len(s) > 0 && len(t) > 0 {
		if lo, hi := max(s[0].Lo, t[0].Lo), min(s[0].Hi, t[0].Hi); lo <= hi {
			both = append(both, Range{lo, hi})
		}
		if s[0].Hi < t[0].Hi {
			s = s[1:]
		} else {
			t = t[1:]
		}
	}
	return both
}

// Subtract returns the symbols of s that are not in t.
func (s Set) Subtract(t Set) Set {
	var gaps Set
	next := Symbol(0)
	for _, r := range t {
		if r.Lo > next {
			gaps = append(gaps, Range{next, r.Lo - 1})
		}
		next = r.Hi + 1
	}
	return s.Intersect(append(gaps, Range{next, Last}))
}

// Samples returns n symbols of the set, or all if it has fewer. It prefers those
// that are easy to read and to type back in, since they end up in messages.
func (s Set) Samples(n int) []Symbol {
	var samples []Symbol
	for _, tier := range [...]Range{{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'!', '~'}, {' ', ' '}, {0xC0, 0x2FF}, {0xA1, Last}, {0, Last}} {
		for x := range s.Intersect(Set{tier}).All {
			if len(samples) >= n {
				return samples
			}
			if !slices.Contains(samples, x) {
				samples = append(samples, x)
			}
		}
	}
	return samples
}
