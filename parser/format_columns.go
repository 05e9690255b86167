package parser

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"
)

// This file lines words up in columns, by their width on a terminal, and prints the lines.

const (
	// mostPadding keeps one long line from pushing its neighbours far to the right.
	mostPadding = 48
	// commentGap is the least space between code and the comment that ends its line.
	commentGap = 2
)

// A page is the lines of a draft that are not blank.
type page [][]*word

func (d *draft) print() string {
	lines := d.page()
	lines.alignHeads(d.passages)
	for _, p := range d.passages {
		if p.form == formRule || p.form == formTest && p.isTable() {
			lines.alignClauses(p)
		}
	}
	lines.resolveMargins()
	lines.alignComments(d.passages)

	var text strings.Builder
	for _, line := range lines {
		if line[0].breaks > 1 {
			text.WriteByte('\n')
		}
		for _, w := range line {
			text.WriteString(strings.Repeat(" ", w.spaces))
			text.WriteString(w.text)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func (d *draft) page() page {
	var lines page
	add := func(w *word) {
		if w.breaks > 0 {
			lines = append(lines, nil)
		}
		w.line = len(lines) - 1
		lines[w.line] = append(lines[w.line], w)
	}
	for _, w := range d.words {
		for _, comment := range w.comments {
			add(comment)
		}
		if w.kind != tokEnd {
			add(w)
		}
	}
	return lines
}

// column returns where a word begins, from 0.
func (lines page) column(target *word) int {
	column := 0
	for _, w := range lines[target.line] {
		if column += w.spaces; w == target {
			break
		}
		// A block comment may hold line breaks.
		lastLine := strings.LastIndexByte(w.text, '\n') + 1
		if lastLine > 0 {
			column = 0
		}
		column += uniseg.StringWidth(w.text[lastLine:])
	}
	return column
}

// align pads words of different lines to one column. It begins a new column at a
// word that is not together with the one before it, or that lies too far off.
func (lines page) align(words []*word, together func(above, below *word) bool) {
	for len(words) > 0 {
		columns := []int{lines.column(words[0])}
		left, right := columns[0], columns[0]
		for i := 1; i < len(words) && together(words[i-1], words[i]); i++ {
			column := lines.column(words[i])
			if max(right, column)-min(left, column) > mostPadding {
				break
			}
			columns, left, right = append(columns, column), min(left, column), max(right, column)
		}
		for i, column := range columns {
			words[i].spaces += right - column
		}
		words = words[len(columns):]
	}
}

// inOneParagraph reports whether no blank line parts two words.
func (lines page) inOneParagraph(above, below *word) bool {
	return !slices.ContainsFunc(lines[above.line+1:below.line+1], func(line []*word) bool { return line[0].breaks > 1 })
}

// alignHeads lines up the ends of the heads in each run of statements of one kind.
func (lines page) alignHeads(passages []*passage) {
	var colons, ends []*word
	flush := func() {
		lines.align(colons, lines.inOneParagraph)
		lines.align(ends, lines.inOneParagraph)
		colons, ends = nil, nil
	}
	for i, p := range passages {
		end := p.headEnd()
		if end == nil || i > 0 && !p.follows(passages[i-1]) {
			flush()
		}
		if end == nil {
			continue
		}
		if ends = append(ends, end); p.form == formWalk {
			colons = append(colons, p.words[p.head-3]) // of ": count ="
		}
	}
	flush()
}

// headEnd returns the word that lines up with those of the neighbours: the "=" or "<:", or a
// test's first case. It is nil if the body begins below, and for a rule or test of several lines.
func (p *passage) headEnd() *word {
	switch line := p.words[0].line; {
	case !p.form.isStatement() || p.words[p.head].line != line || p.hasEntries() && p.lastLine() != line:
		return nil
	case p.form == formTest:
		return p.words[p.head]
	}
	return p.words[p.head-1]
}

func (p *passage) lastLine() int { return p.words[len(p.words)-1].line }

// follows reports whether p stands right under a statement that begins as it does.
func (p *passage) follows(above *passage) bool {
	return p.form == above.form && p.words[0].kind == above.words[0].kind && p.words[0].line == above.lastLine()+1
}

// isTable reports whether each entry begins a line.
func (p *passage) isTable() bool {
	for i, w := range p.words {
		if p.beginsEntry(i) && !w.beginsLine() {
			return false
		}
	}
	return true
}

// alignClauses lines up the arrows, and then the contexts, of the clauses or cases that begin a line.
func (lines page) alignClauses(p *passage) {
	var arrows, contexts []*word
	row := -1 // the line of such a clause, until its first context
	for i, w := range p.words {
		switch {
		case p.beginsEntry(i) && w.beginsLine():
			row = w.line
		case w.line != row || w.depth > 0:
		case w.kind == tokArrow:
			arrows = append(arrows, w)
		case w.opensContext():
			contexts, row = append(contexts, w), -1
		case isSeparator(w.kind):
			row = -1
		}
	}
	lines.align(arrows, lines.inOneParagraph)
	lines.align(contexts, lines.inOneParagraph)
}

// resolveMargins indents the lines that stand under a word, now that it has its place.
func (lines page) resolveMargins() {
	columns := map[*word]int{}
	for _, line := range lines {
		if under := line[0].under; under != nil {
			if _, known := columns[under]; !known {
				columns[under] = lines.column(under)
			}
			line[0].spaces += columns[under]
		}
	}
}

// alignComments lines up the comments that end neighbouring lines, or lines of one statement.
func (lines page) alignComments(passages []*passage) {
	var comments []*word
	for _, line := range lines {
		code := len(line)
		for code > 0 && line[code-1].kind == tokComment {
			code--
		}
		if 0 < code && code < len(line) {
			line[code].spaces = commentGap
			comments = append(comments, line[code])
		}
	}
	lines.align(comments, func(above, below *word) bool {
		for passages[0].lastLine() < above.line {
			passages = passages[1:]
		}
		return below.line <= max(above.line+1, passages[0].lastLine()) && lines.inOneParagraph(above, below)
	})
}
