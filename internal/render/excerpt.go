package render

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	// excerptLength is the most code points of a line that are shown. A generated
	// grammar may be one line of megabytes.
	excerptLength = 110

	// margin is how many code points a cut line keeps around the start of a mark.
	margin = 30

	tabWidth = 4
	ellipsis = "..."
)

// An excerpt is a source line, or the part of it around a mark, as a terminal shows it.
type excerpt struct {
	window lang.Span
	line   int
	cut    bool // the line goes on after the window
	text   string

	// cells has an entry for each grapheme cluster and one for the window's end.
	cells []cell
}

// A cell ties an offset in the source to a column of the terminal, counted from 0.
type cell struct{ offset, column int }

func excerptAt(m mark) excerpt {
	source := m.Source.Text
	whole := m.Source.Line(m.line)
	lineStart, lineEnd := whole.Start, whole.End
	start, end := lineStart, forward(source[:lineEnd], lineStart, excerptLength)
	if forward(source[:lineEnd], m.Start, margin) > end {
		start = backward(source, m.Start, margin)
		end = forward(source[:lineEnd], start, excerptLength)
	}
	e := excerpt{window: lang.Span{Source: m.Source, Start: start, End: end}, line: m.line, cut: end < lineEnd}

	if start > lineStart {
		e.text = ellipsis
	}
	column := len(e.text)
	for clusters := uniseg.NewGraphemes(source[start:end]); clusters.Next(); {
		offset, _ := clusters.Positions()
		e.cells = append(e.cells, cell{start + offset, column})
		shown := quote.Printable(clusters.Str())
		if clusters.Str() == "\t" {
			shown = strings.Repeat(" ", tabWidth-column%tabWidth)
		}
		e.text += shown
		column += uniseg.StringWidth(shown)
	}
	e.cells = append(e.cells, cell{end, column})
	if e.cut {
		e.text += ellipsis
	}
	return e
}

// shows reports whether the excerpt holds enough of a later mark to serve it too.
func (e excerpt) shows(m mark) bool {
	if m.Source != e.window.Source || m.line != e.line {
		return false
	}
	return !e.cut || min(m.End, forward(m.Source.Text, m.Start, margin)) < e.window.End
}

// columns returns the columns to underline for a span that starts in the
// excerpt: at least one, and the whole of any cluster that it covers in part.
func (e excerpt) columns(s lang.Span) (from, to int) {
	for _, c := range e.cells {
		if c.offset <= s.Start {
			from = c.column
		}
		if to = c.column; c.offset >= s.End {
			break
		}
	}
	return from, max(to, from+1)
}

// forward returns the offset n code points after another, or the end of the text.
func forward(text string, offset, n int) int {
	for range n {
		_, size := utf8.DecodeRuneInString(text[offset:])
		offset += size
	}
	return offset
}

// backward returns the offset n code points before another, or 0.
func backward(text string, offset, n int) int {
	for range n {
		_, size := utf8.DecodeLastRuneInString(text[:offset])
		offset -= size
	}
	return offset
}
