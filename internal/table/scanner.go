package table

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// A fault is what is wrong with the quotes of a row.
type fault uint8

const (
	sound fault = iota
	unclosedQuote
	textAfterQuote
)

// A scanner cuts a table into rows and cells. Unlike encoding/csv, it returns
// substrings of the source, and lets a quote stand inside an unquoted cell while
// it refuses one that is left open.
type scanner struct {
	source    *lang.Source
	separator string
	quoting   bool
	offset    int // where the next row starts

	// The last row scanned.
	row     lang.Span
	cells   []string
	fault   fault
	faultAt int // the quote at fault
}

// fork returns a scanner that reads on without moving s.
func (s scanner) fork() scanner {
	s.cells = nil
	return s
}

// mostRows returns an upper bound on the rows that are left.
func (s *scanner) mostRows() int {
	rest := s.source.Text[min(s.offset, len(s.source.Text)):]
	return min(strings.Count(rest, "\n"), len(rest)/2) + 1
}

// scan moves to the next row that is not empty, and reports whether there is one.
func (s *scanner) scan() bool {
	for s.offset < len(s.source.Text) {
		s.scanRow()
		if s.fault != sound || slices.ContainsFunc(s.cells, func(cell string) bool { return cell != "" }) {
			return true
		}
	}
	return false
}

func (s *scanner) scanRow() {
	text := s.source.Text
	s.cells, s.fault = s.cells[:0], sound
	at, end := s.offset, lineEnd(text, s.offset)
	for more := true; more; at += len(s.separator) {
		var cell string
		if s.quoting && at < end && text[at] == '"' {
			cell, at = s.quotedCell(at)
			if at > end {
				end = lineEnd(text, at)
			}
			more = s.fault == sound && at < end
		} else {
			cell, _, more = strings.Cut(text[at:end], s.separator)
			at += len(cell)
		}
		s.cells = append(s.cells, cell)
	}
	s.row, s.offset = lang.Span{Source: s.source, Start: s.offset, End: end}, end+1
}

// quotedCell returns the cell that opens at a quote, and the offset after it.
// After a fault it stays at the quote, so that only one line is given up.
func (s *scanner) quotedCell(open int) (cell string, after int) {
	text := s.source.Text
	for after = open + 1; ; after++ {
		i := strings.IndexByte(text[after:], '"')
		if i < 0 {
			s.fault, s.faultAt = unclosedQuote, open
			return "", open
		}
		after += i + 1
		switch rest := text[after:]; {
		case rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, s.separator):
			return strings.ReplaceAll(text[open+1:after-1], `""`, `"`), after
		case rest[0] != '"':
			s.fault, s.faultAt = textAfterQuote, open
			if strings.Contains(text[open:after], "\n") {
				s.fault = unclosedQuote // more likely, that quote opens a cell of a later row
			}
			return "", open
		}
	}
}

func lineEnd(text string, from int) int {
	if i := strings.IndexByte(text[from:], '\n'); i >= 0 {
		return from + i
	}
	return len(text)
}

// isBlank reports whether the row holds nothing but white space.
func (s *scanner) isBlank() bool { return strings.TrimSpace(strings.Join(s.cells, "")) == "" }

// isWide reports whether the row has text beyond its first cell.
func (s *scanner) isWide() bool {
	return slices.ContainsFunc(s.cells[1:], func(cell string) bool { return cell != "" })
}

// skipTo moves to the next row that passes a test. If there is none, it stays.
func (s *scanner) skipTo(test func(*scanner) bool) bool {
	ahead := s.fork() // outside the loop, which would copy it for each row
	for ahead.scan() {
		if test(&ahead) {
			*s = ahead
			return true
		}
	}
	return false
}
