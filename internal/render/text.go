// Package render prints diagnostics: as text for people, as JSON for programs,
// and as annotations for GitHub Actions. Each format escapes the user's text.
package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fatih/color"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// minGutter is the least width of line numbers. Up to it, diagnostics align with each other.
const minGutter = 4

// Text returns a diagnostic with the source lines that it concerns, its places
// underlined and labelled, and its help.
func Text(d *lang.Diagnostic, colored bool) string {
	p := page{palette: newPalette(d.Severity, colored), gutter: minGutter}
	marks := marksOf(d)
	for _, m := range marks {
		p.gutter = max(p.gutter, len(strconv.Itoa(m.line)))
	}
	fmt.Fprintf(&p, "%s %s %s\n", p.strong(place(d.Span)+":"),
		p.primary(fmt.Sprintf("%s[%s]:", d.Severity, d.Code)), p.strong(quote.Printable(d.Message)))

	source := d.Span.Source
	for len(marks) > 0 {
		if first := marks[0]; first.Source != source {
			source = first.Source
			fmt.Fprintf(&p, "%*s%s %s\n", p.gutter, "", p.frame("-->"), place(first.Span))
		}
		e := excerptAt(marks[0])
		shown := 1
		for shown < len(marks) && e.shows(marks[shown]) {
			shown++
		}
		p.writeExcerpt(e, marks[:shown])
		marks = marks[shown:]
	}
	if d.Help != "" {
		fmt.Fprintf(&p, "%*s %s %s %s\n", p.gutter, "", p.frame("="), p.strong("help:"), quote.Printable(d.Help))
	}
	return p.String()
}

// place returns where a span starts, in the form that editors follow.
func place(at lang.Span) string {
	from := at.From()
	return fmt.Sprintf("%s:%d:%d", quote.Printable(at.Source.Name), from.Line, from.Column)
}

// A mark is a place to underline.
type mark struct {
	lang.Span
	line    int
	label   string
	primary bool
}

// marksOf returns a diagnostic's places: its own file's first, and each file's in order.
func marksOf(d *lang.Diagnostic) []mark {
	var marks []mark
	if d.Span.Source.Text != "" {
		marks = append(marks, mark{d.Span, d.Span.From().Line, d.Label, true})
	}
	sources := []*lang.Source{d.Span.Source}
	for _, note := range d.Related {
		marks = append(marks, mark{note.Span, note.Span.From().Line, note.Message, false})
		sources = append(sources, note.Span.Source)
	}
	slices.SortStableFunc(marks, func(a, b mark) int {
		return cmp.Or(slices.Index(sources, a.Source)-slices.Index(sources, b.Source), a.Start-b.Start)
	})
	return marks
}

// A page is the text of one diagnostic, as it is written.
type page struct {
	strings.Builder
	palette
	gutter int
}

// An underline is a mark in the columns of a terminal.
type underline struct {
	from, to int
	stroke   string
	label    string
	paint    paint
}

// writeExcerpt writes a source line and its marks. Marks that overlap go on separate rows.
func (p *page) writeExcerpt(e excerpt, marks []mark) {
	p.writeRow(strconv.Itoa(e.line), e.text)
	var rows [][]underline
	for _, m := range marks {
		u := underline{stroke: "-", label: quote.Printable(m.label), paint: p.related}
		if m.primary {
			u.stroke, u.paint = "^", p.primary
		}
		u.from, u.to = e.columns(m.Span)
		i := slices.IndexFunc(rows, func(row []underline) bool { return row[len(row)-1].to <= u.from })
		if i < 0 {
			i, rows = len(rows), append(rows, nil)
		}
		rows[i] = append(rows[i], u)
	}
	for _, row := range rows {
		p.writeUnderlines(row)
	}
}

// writeUnderlines writes a row of underlines. The last has its label beside it.
// The others' hang below, from right to left, so that none crosses another.
func (p *page) writeUnderlines(row []underline) {
	var strokes canvas
	for _, u := range row {
		strokes.put(u.from, strings.Repeat(u.stroke, u.to-u.from), u.paint)
	}
	last := row[len(row)-1]
	if last.label != "" {
		strokes.put(last.to+1, last.label, last.paint)
	}
	p.writeRow("", strokes.String())

	hanging := slices.DeleteFunc(row[:len(row)-1], func(u underline) bool { return u.label == "" })
	for i, u := range slices.Backward(hanging) {
		var labels canvas
		for _, waiting := range hanging[:i] {
			labels.put(waiting.from, "|", waiting.paint)
		}
		labels.put(u.from, u.label, u.paint)
		p.writeRow("", labels.String())
	}
}

func (p *page) writeRow(number, text string) {
	row := p.frame(fmt.Sprintf("%*s |", p.gutter, number)) + " " + text
	p.WriteString(strings.TrimRight(row, " ") + "\n")
}

// A canvas is a row that is filled from left to right. All but the last thing put on it is ASCII.
type canvas struct {
	strings.Builder
	width int
}

func (c *canvas) put(column int, text string, paint paint) {
	c.WriteString(strings.Repeat(" ", column-c.width) + paint(text))
	c.width = column + len(text)
}

type paint func(text string) string

type palette struct {
	primary, related, frame, strong paint
}

func newPalette(severity lang.Severity, colored bool) palette {
	in := func(attributes ...color.Attribute) paint {
		if !colored {
			return func(text string) string { return text }
		}
		c := color.New(attributes...)
		c.EnableColor() // the caller has decided, not the library's guess about standard output
		return func(text string) string { return c.Sprint(text) }
	}
	hue := color.FgRed
	if severity == lang.Warning {
		hue = color.FgYellow
	}
	return palette{in(hue, color.Bold), in(color.FgCyan), in(color.FgBlue, color.Bold), in(color.Bold)}
}
