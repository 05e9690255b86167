package table

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/lang"
)

// sampleRows is how many rows are enough to tell a table's separator.
const sampleRows = 1000

// statedSeparator reads a first line such as "sep=;", and returns where the next
// one starts. Spreadsheets may have quoted it, or padded it with separators.
func statedSeparator(text string) (separator string, next int) {
	const key = "sep="
	end := lineEnd(text, 0)
	line := strings.TrimPrefix(text[:end], `"`)
	if len(line) <= len(key) || !strings.EqualFold(line[:len(key)], key) {
		return "", 0
	}
	r, size := utf8.DecodeRuneInString(line[len(key):])
	if r == '"' || strings.Trim(line[len(key)+size:], `"`+string(r)) != "" {
		return "", 0
	}
	return string(r), end + 1
}

// A fit says how well a separator explains the first rows of a table.
type fit struct {
	separator string
	header    int // 1 if it reveals the columns that were asked for by name
	split     int // rows that it cuts, with their quotes in order
	regular   int // of those, the most that have the same number of cells
}

func (f fit) compare(g fit) int {
	return cmp.Or(cmp.Compare(f.header, g.header), cmp.Compare(f.split, g.split), cmp.Compare(f.regular, g.regular))
}

// detectSeparator gives s the separator that fits best. A tab wins ties, since
// cells seldom hold one. Commas and semicolons are both common inside cells, so a
// tie between them is for the user to settle.
func detectSeparator(s scanner, format Format) (scanner, *lang.Diagnostic) {
	tab, comma, semicolon := measure(s, "\t", format), measure(s, ",", format), measure(s, ";", format)
	best := comma
	if semicolon.compare(best) > 0 {
		best = semicolon
	}
	switch {
	case tab.split > 0 && tab.compare(best) >= 0:
		best = tab
	case comma.split > 0 && comma.compare(semicolon) == 0:
		s.scan()
		return s, lang.Errorf(lang.CodeFile, s.row, "the columns of this table could be separated by commas or by semicolons").
			WithHelp("say which, with 'separator':',' or 'separator':';' in stringFile")
	}
	s.separator = best.separator
	return s, nil
}

func measure(s scanner, separator string, format Format) fit {
	s.separator = separator
	f := fit{separator: separator}
	names := headerNames(format)
	rows, byWidth := 0, map[int]int{}
	for ; rows < sampleRows && s.scan(); rows++ {
		if s.fault != sound || len(s.cells) == 1 {
			continue
		}
		if len(names) > 0 && f.header == 0 && countNames(s.cells, names) == len(names) {
			f.header = 1
		}
		byWidth[len(s.cells)]++
		f.split, f.regular = f.split+1, max(f.regular, byWidth[len(s.cells)])
	}
	if f.header == 0 && 2*f.split < rows && separator == ";" {
		return fit{separator: separator} // a list of words, a few of which hold a semicolon
	}
	return f
}
