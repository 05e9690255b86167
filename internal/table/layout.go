package table

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/lang"
)

// noColumn is the output column of a table that has only inputs.
const noColumn = -1

// A layout says which cells of a row make its pair.
type layout struct{ input, output int }

// width returns how many cells a row needs.
func (l layout) width() int { return max(l.input, l.output) + 1 }

func (l layout) pair(s *scanner) Row {
	row := Row{Span: s.row, Input: s.cells[l.input]}
	if l.output != noColumn {
		row.Output = s.cells[l.output]
	}
	return row
}

// findLayout finds the columns, and moves s past the header if there is one.
func findLayout(s *scanner, format Format) (l layout, err *lang.Diagnostic) {
	ahead := s.fork()
	wide := ahead.skipTo((*scanner).isWide)
	if l = (layout{0, 1}); !wide {
		l.output = noColumn
	}
	if format.Header {
		if err := skipHeader(s, headerNames(format), wide); err != nil {
			return l, err
		}
	}
	if format.InputColumn != "" {
		l.input, err = column(s, format.InputColumn)
	}
	if format.OutputColumn != "" && err == nil {
		l.output, err = column(s, format.OutputColumn)
	}
	return l, err
}

// skipHeader moves s to the first row that holds the names. Without names to go
// by, the header is the first row that is no title: a title fills only its first cell.
func skipHeader(s *scanner, names []string, wide bool) *lang.Diagnostic {
	isHeader := func(row *scanner) bool { return countNames(row.cells, names) == len(names) }
	if len(names) == 0 {
		isHeader = func(row *scanner) bool { return row.fault != sound || !row.isBlank() && (!wide || row.isWide()) }
	}
	if !s.skipTo(isHeader) && len(names) > 0 {
		return missingColumnError(s.fork(), names)
	}
	if s.fault != sound {
		return quoteError(s)
	}
	return nil
}

// headerNames returns the columns that only a header can identify.
func headerNames(format Format) []string {
	if !format.Header {
		return nil
	}
	return slices.DeleteFunc([]string{format.InputColumn, format.OutputColumn}, func(name string) bool {
		_, isNumber := columnNumber(name)
		return name == "" || isNumber
	})
}

// column returns the index of a column, given a scanner at the header, if any.
// A name that is also a number is first looked for in the header.
func column(s *scanner, name string) (int, *lang.Diagnostic) {
	found := matches(s.cells, name)
	if len(found) > 1 {
		// Columns that differ only in case, such as "A" and "a", can still be told apart.
		found = slices.DeleteFunc(found, func(i int) bool { return plain(s.cells[i]) != plain(name) })
		if len(found) != 1 {
			return 0, repeatedColumnError(s, name)
		}
	}
	if len(found) == 1 {
		return found[0], nil
	}
	if number, ok := columnNumber(name); ok {
		return number, nil
	}
	return 0, namedColumnError(s.fork(), name)
}

func columnNumber(name string) (int, bool) {
	const bits = 30 // so that a width fits in any int
	number, err := strconv.ParseUint(strings.TrimSpace(name), 10, bits)
	return int(number), err == nil
}

// matches returns the cells that hold a name, whatever their case and outer spaces.
func matches(cells []string, name string) []int {
	var found []int
	name = plain(name)
	for i, cell := range cells {
		if strings.EqualFold(plain(cell), name) {
			found = append(found, i)
		}
	}
	return found
}

func countNames(cells, names []string) int {
	n := 0
	for _, name := range names {
		if matches(cells, name) != nil {
			n++
		}
	}
	return n
}

func plain(name string) string { return norm.NFC.String(strings.TrimSpace(name)) }
