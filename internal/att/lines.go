package att

import (
	"iter"
	"math"
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// The columns of an arc.
const (
	sourceColumn = iota
	targetColumn
	inputColumn
	outputColumn
	weightColumn
	mostColumns
)

// A line is one that is not blank, cut into columns.
type line struct {
	lang.Span
	columns     []lang.Span
	trailingTab bool
}

// lines yields the lines of a text. Each lasts until the next.
func lines(source *lang.Source) iter.Seq[*line] {
	return func(yield func(*line) bool) {
		l, start := &line{}, 0
		for text := range strings.SplitSeq(source.Text, "\n") {
			l.Span = lang.Span{Source: source, Start: start, End: start + len(text)}
			start = l.End + 1
			if l.cut(); len(l.columns) > 0 && !yield(l) {
				return
			}
		}
	}
}

func (l *line) column(i int) string { return l.columns[i].Excerpt() }
func (l *line) isArc() bool         { return len(l.columns) > inputColumn }
func (l *line) isSeparator() bool   { return len(l.columns) == 1 && l.column(0) == "--" }

// cut finds the columns. What follows the first decides: after a tab only tabs separate,
// so that a label may hold spaces, and after a space any run of both does.
func (l *line) cut() {
	const blanks = " \t"
	l.columns, l.trailingTab = l.columns[:0], false
	rest, separators := strings.TrimLeft(l.Excerpt(), blanks), blanks
	if i := strings.IndexAny(rest, blanks); i >= 0 && rest[i] == '\t' && strings.Trim(rest[i:], blanks) != "" {
		separators = "\t"
	}
	for rest != "" && len(l.columns) <= mostColumns {
		width, isLabel := strings.IndexAny(rest, separators), len(l.columns) == inputColumn || len(l.columns) == outputColumn
		if width < 0 {
			width = len(rest)
		} else if isLabel && (rest == "\t" || strings.HasPrefix(rest, "\t\t")) {
			width = 1 // foma writes a tab as itself
		}
		start := l.End - len(rest)
		l.columns = append(l.columns, lang.Span{Source: l.Source, Start: start, End: start + width})
		rest = rest[width:]
		l.trailingTab = rest == "\t" && separators == "\t"
		if separators == blanks || len(l.columns) > outputColumn && strings.Trim(rest, blanks) == "" {
			rest = strings.TrimLeft(rest, blanks)
		}
		rest = strings.TrimPrefix(rest, "\t")
	}
}

// wholeNumber parses a state, or a label that is a number.
func wholeNumber(text string) (n uint64, ok bool) {
	n, err := strconv.ParseUint(text, 10, 64)
	return n, err == nil
}

func parseWeight(text string) (weight float64, ok bool) {
	weight, err := strconv.ParseFloat(strings.Trim(text, " "), 64)
	return weight, err == nil && !math.IsNaN(weight)
}
