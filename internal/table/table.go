// Package table reads pairs of strings from tables, as people and their
// spreadsheets save them.
package table

import (
	"path/filepath"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// maxErrors is how many faulty rows are reported one by one. With more, it is
// the table's form that is wrong, and the rest would only bury other errors.
const maxErrors = 10

// A Format says how to read a table. Its zero value reads the first two columns
// of every row.
type Format struct {
	Separator rune // 0 means a tab, or in a .csv whatever the file uses
	Header    bool

	// Columns are names in the header, or numbers from 0. They default to the
	// first and the second.
	InputColumn, OutputColumn string
}

// A Row is one pair of a table. Its cells are neither trimmed nor normalised.
type Row struct {
	lang.Span
	Input, Output string
}

// Read returns the rows of a table that are sound, and errors for the others.
// Only a source whose name ends in ".csv" has quoting. In a table of one column,
// all outputs are empty.
func Read(source *lang.Source, format Format) ([]Row, []*lang.Diagnostic) {
	s, err := open(source, format)
	if err != nil {
		return nil, []*lang.Diagnostic{err}
	}
	layout, err := findLayout(&s, format)
	if err != nil {
		return nil, []*lang.Diagnostic{err}
	}
	return readRows(s, layout)
}

// open returns a scanner that knows the table's separator and stands before its first row.
func open(source *lang.Source, format Format) (scanner, *lang.Diagnostic) {
	s := scanner{source: source, separator: "\t", quoting: strings.EqualFold(filepath.Ext(source.Name), ".csv")}
	var stated string
	if s.quoting {
		stated, s.offset = statedSeparator(source.Text)
	}
	switch {
	case format.Separator != 0:
		s.separator = string(format.Separator)
	case stated != "":
		s.separator = stated
	case s.quoting:
		return detectSeparator(s, format)
	}
	return s, nil
}

func readRows(s scanner, l layout) ([]Row, []*lang.Diagnostic) {
	rows := make([]Row, 0, s.mostRows())
	var errors []*lang.Diagnostic
	faulty := 0
	for s.scan() {
		switch {
		case s.fault == sound && len(s.cells) >= l.width():
			rows = append(rows, l.pair(&s))
		case s.fault == sound && s.isBlank():
		default:
			if faulty++; faulty <= maxErrors {
				errors = append(errors, rowError(&s, l))
			}
		}
	}
	if faulty > maxErrors {
		errors[maxErrors-1].Message += " (" + count(faulty-maxErrors, "later row") + " cannot be read either)"
	}
	return rows, errors
}
