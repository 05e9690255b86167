// Package lang holds what every stage of the compiler shares: places in source
// text, the syntax tree, and diagnostics with their codes. It is data only.
package lang

import (
	"sort"
	"sync"
	"unicode/utf8"
)

// A Source is the decoded text of a grammar or a table: UTF-8 without a
// byte-order mark, with "\n" as its only line end.
type Source struct {
	Name string
	Text string

	indexOnce  sync.Once
	lineStarts []int
	blockRunes []int // how many code points start before each block
}

// block is how many bytes are counted for a column, so that many places on one long line are cheap.
const block = 256

// A Position is a place as people count it: from 1, with columns in code points.
type Position struct {
	Line, Column int
}

// Position returns the line and column of a byte offset.
func (s *Source) Position(offset int) Position {
	starts := s.starts()
	line := sort.SearchInts(starts, offset+1)
	return Position{line, 1 + s.runesBefore(offset) - s.runesBefore(starts[line-1])}
}

func (s *Source) runesBefore(offset int) int {
	n := s.blockRunes[offset/block]
	for i := offset / block * block; i < offset; i++ {
		if utf8.RuneStart(s.Text[i]) {
			n++
		}
	}
	return n
}

// Line returns a line, counted from 1, without its line end.
func (s *Source) Line(number int) Span {
	starts := s.starts()
	if number == len(starts) {
		return Span{s, starts[number-1], len(s.Text)}
	}
	return Span{s, starts[number-1], starts[number] - 1}
}

func (s *Source) starts() []int {
	s.indexOnce.Do(func() {
		s.lineStarts, s.blockRunes = []int{0}, []int{0}
		runes := 0
		for i := range len(s.Text) {
			if s.Text[i] == '\n' {
				s.lineStarts = append(s.lineStarts, i+1)
			}
			if utf8.RuneStart(s.Text[i]) {
				runes++
			}
			if (i+1)%block == 0 {
				s.blockRunes = append(s.blockRunes, runes)
			}
		}
	})
	return s.lineStarts
}

// A Span is the bytes from Start up to End of a source. Every node of the
// syntax tree embeds one.
type Span struct {
	Source     *Source
	Start, End int
}

// Where returns the span itself, which makes any type that embeds one a [Node].
func (s Span) Where() Span { return s }

// Excerpt returns the text that the span covers.
func (s Span) Excerpt() string { return s.Source.Text[s.Start:s.End] }

// From returns the position of the span's first character.
func (s Span) From() Position { return s.Source.Position(s.Start) }

// To returns the position just after the span's last character.
func (s Span) To() Position { return s.Source.Position(s.End) }

// Through returns the span from the start of s to the end of last.
func (s Span) Through(last Span) Span { return Span{s.Source, s.Start, last.End} }

// Contains reports whether inner lies within s.
func (s Span) Contains(inner Span) bool {
	return s.Source == inner.Source && s.Start <= inner.Start && inner.End <= s.End
}
