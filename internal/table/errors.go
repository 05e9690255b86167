package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

func rowError(s *scanner, l layout) *lang.Diagnostic {
	if s.fault != sound {
		return quoteError(s)
	}
	err := lang.Errorf(lang.CodeFile, s.row, "this row has %s, but %d are needed", count(len(s.cells), "column"), l.width())
	separator := "a tab"
	if s.separator != "\t" {
		separator = quote.Quote(s.separator)
	}
	return err.WithHelp("put %s between the cells, even before an empty one", separator)
}

func quoteError(s *scanner) *lang.Diagnostic {
	message := "the quote that opens this cell is never closed"
	if s.fault == textAfterQuote {
		message = "this cell goes on after its closing quote"
	}
	return lang.Errorf(lang.CodeFile, lang.Span{Source: s.source, Start: s.faultAt, End: s.faultAt + 1}, "%s", message).
		WithHelp(`in a .csv, a cell with a quote in it stands between quotes, and has its own doubled: "say ""a"""`)
}

// missingColumnError blames the row that is most like the header: the first with
// the most of the names, and of those a wide one.
func missingColumnError(s scanner, names []string) *lang.Diagnostic {
	at, header, best := lang.Span{Source: s.source}, []string(nil), -1
	for rows := 0; rows < sampleRows && s.scan(); rows++ {
		likeness := 2 * countNames(s.cells, names)
		if s.isWide() {
			likeness++
		}
		if likeness > best {
			at, header, best = s.row, slices.Clone(s.cells), likeness
		}
	}
	missing := names[slices.IndexFunc(names, func(name string) bool { return matches(header, name) == nil })]
	err := lang.Errorf(lang.CodeFile, at, "this table has no column named %s", quote.Quote(missing))
	if pieces := strings.FieldsFunc(strings.Join(header, "\t"), isCSVMark); !s.quoting && matches(pieces, missing) != nil {
		return err.WithHelp("quotes, and the commas or semicolons between cells, are recognised only if the file's name ends in .csv")
	}
	for i, cell := range header {
		header[i] = plain(cell)
	}
	if nearest, ok := spelling.Nearest(plain(missing), header); ok {
		return err.WithHelp("did you mean %s?", quote.Quote(nearest))
	}
	if len(header) == 0 {
		return err.WithHelp("the file is empty")
	}
	const longestList = 200
	for i, cell := range header {
		header[i] = quote.Quote(cell)
	}
	return err.WithHelp("its header has %s", quote.Shorten(strings.Join(header, ", "), longestList))
}

func isCSVMark(r rune) bool { return strings.ContainsRune("\",;\t", r) }

func repeatedColumnError(s *scanner, name string) *lang.Diagnostic {
	return lang.Errorf(lang.CodeFile, s.row, "this table has more than one column named %s", quote.Quote(name)).
		WithHelp("rename one, or give the column's number, counting from 0")
}

func namedColumnError(s scanner, name string) *lang.Diagnostic {
	at := lang.Span{Source: s.source}
	if s.scan() {
		at = s.row
	}
	return lang.Errorf(lang.CodeBadCall, at, "this table is read without a header, so it has no column named %s", quote.Quote(name)).
		WithHelp("add 'header':'true' to stringFile, or give the column's number, counting from 0")
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
