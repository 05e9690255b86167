package parser

import "slices"

// This file decides where lines break, and how far each is indented.

// indentStep is one level of indentation, and also the width of "| ".
const indentStep = 2

// beginsLine reports whether no other token stands before w on its line.
func (w *word) beginsLine() bool { return w.firstOnLine().breaks > 0 }

func (w *word) beginLine() {
	if !w.beginsLine() {
		w.breaks = 1
	}
}

// first returns the first of the comments before w, or else w.
func (w *word) first() *word {
	if len(w.comments) > 0 {
		return w.comments[0]
	}
	return w
}

// firstOnLine returns the first of the comments before w that begins a line, or else w.
func (w *word) firstOnLine() *word {
	if i := slices.IndexFunc(w.comments, func(c *word) bool { return c.breaks > 0 }); i >= 0 {
		return w.comments[i]
	}
	return w
}

func (w *word) dropBlankLine() { w.breaks = min(w.breaks, 1) }

func isSeparator(k kind) bool { return k == tokComma || k == tokSemicolon }

// pullSeparatorsBack moves a "," or ";" that begins a line to the token before
// it. The line then breaks after it, and after the comments that it has passed.
func (d *draft) pullSeparatorsBack() {
	for i, w := range d.words {
		if !isSeparator(w.kind) || !w.beginsLine() {
			continue
		}
		next := d.words[i+1]
		if len(w.comments) > 0 || !next.beginsLine() {
			next.first().breaks = max(next.first().breaks, w.breaks)
		}
		next.comments = append(w.comments, next.comments...)
		w.comments, w.breaks = nil, 0
	}
}

func (p *passage) breakLines() {
	p.words[0].beginLine()
	for i := 1; i < len(p.words); i++ {
		w := p.words[i]
		if len(w.comments) == 0 && (i < p.head || w.glued || p.isModifier(i) && p.isModifier(i-1)) {
			w.breaks = 0
		}
		if i == p.head || p.kindAt(i-1).nesting() > 0 {
			w.firstOnLine().dropBlankLine()
		}
		if w.kind.nesting() < 0 {
			w.dropBlankLine()
		}
	}
	if p.form == formRule {
		p.breakSteps()
	}
}

// breakSteps gives each of several steps its own line. A single step that has several
// lines begins under the head too, unless only its modifiers stand beside that.
func (p *passage) breakSteps() {
	body := p.words[p.head:]
	for i, w := range body[1:] {
		if body[i].kind == tokSemicolon {
			body[0].beginLine()
			w.beginLine()
		}
	}
	broken := slices.IndexFunc(body, func(w *word) bool { return w.depth == 0 && w.kind.nesting() >= 0 && w.beginsLine() })
	if broken > 0 && !p.isModifier(p.head+broken-1) {
		body[0].beginLine()
	}
}

func (p *passage) isModifier(i int) bool {
	w := p.words[i]
	return w.kind == tokKeyword && (w.text == "optional" || w.text == "rightward" || w.text == "leftward")
}

// hasEntries reports whether the body is a list: of a rule's clauses, or a test's cases.
func (p *passage) hasEntries() bool { return p.form == formRule || p.form == formTest }

func (p *passage) beginsEntry(i int) bool {
	return i == p.head || i > p.head && p.words[i].depth == 0 && (isSeparator(p.kindAt(i-1)) || p.isModifier(i-1))
}

func (w *word) opensContext() bool {
	return w.kind == tokSlash || w.kind == tokKeyword && w.text == "unless"
}

// A margin is so many spaces after the column of a word, or of none.
type margin struct {
	under  *word
	spaces int
}

func (m margin) deeper() margin { return margin{m.under, m.spaces + indentStep} }

func (w *word) setMargin(m margin) { w.under, w.spaces = m.under, m.spaces }

// A block is a statement's body or the inside of brackets.
type block struct {
	outer margin // of the line that opens it
	bars  margin // of its lines that begin with "|"
	inner margin // of its other lines
}

// newBlock leaves room for bars, if any begin a line, so that the alternatives line up.
func newBlock(outer, bars margin, barred bool) block {
	if barred {
		return block{outer, bars, bars.deeper()}
	}
	return block{outer, bars, bars}
}

// barredBlocks returns the brackets directly inside which a "|" begins a line, and nil for the body.
func (p *passage) barredBlocks() map[*word]bool {
	barred := map[*word]bool{}
	open := []*word{nil}
	for _, w := range p.words {
		if open = open[:w.depth+1]; w.kind.nesting() > 0 {
			open = append(open, w)
		} else if w.kind == tokBar && w.beginsLine() {
			barred[open[w.depth]] = true
		}
	}
	return barred
}

func (p *passage) bodyBlock(barred bool) block {
	indented := margin{}.deeper()
	switch equals := p.words[p.head-1]; {
	case p.hasEntries(): // for the lines that go on with an entry
		return newBlock(margin{}, indented.deeper(), false)
	case barred && equals.kind == tokEquals && !p.words[p.head].beginsLine():
		return newBlock(margin{}, margin{under: equals}, true)
	}
	return newBlock(margin{}, indented, barred)
}

func (p *passage) indent() {
	barred := p.barredBlocks()
	open := []block{p.bodyBlock(barred[nil])}
	var line margin   // what a bracket that opens here is indented from
	var context *word // the first of the current clause
	for i, w := range p.words {
		b := open[len(open)-1]
		own := b.inner
		switch {
		case i == 0:
			own = margin{}
		case w.kind.nesting() < 0:
			own, line, open = b.outer, b.outer, open[:len(open)-1]
		case i < p.head || p.hasEntries() && p.beginsEntry(i):
			own, context = margin{}.deeper(), nil
		case w.kind == tokBar:
			own = b.bars
		case w.opensContext() && context != nil:
			own = margin{under: context}
		case w.opensContext():
			context = w
		}
		if w.beginsLine() {
			above := own
			if line = own; w.kind == tokBar {
				line = own.deeper()
			} else if w.kind.nesting() < 0 {
				above = b.bars
			}
			w.indentLines(above, own)
		}
		if w.kind.nesting() > 0 {
			open = append(open, newBlock(line, line.deeper(), barred[w]))
		}
	}
}

// indentLines indents w's own line, and the lines of comments above it.
func (w *word) indentLines(above, own margin) {
	m := own
	if w.breaks > 0 {
		w.setMargin(own)
		m = above
	}
	for _, comment := range slices.Backward(w.comments) {
		if comment.breaks > 0 {
			comment.setMargin(m)
			m = above
		}
	}
}

// indentAfterwords indents the comments that close a paragraph right under an indented
// statement, as a step that is commented out does. All others between statements stay at 0.
func (d *draft) indentAfterwords() {
	end := 0
	for _, p := range d.passages {
		end += len(p.words)
		next := d.words[end]
		length := slices.IndexFunc(next.comments, func(c *word) bool { return c.breaks > 1 })
		if length < 0 && (next.breaks > 1 || next.kind == tokEnd) {
			length = len(next.comments)
		}
		if p.head == len(p.words) || !p.words[p.head].beginsLine() || length < 0 {
			continue
		}
		for _, comment := range next.comments[:length] {
			if comment.breaks > 0 {
				comment.setMargin(margin{}.deeper())
			}
		}
	}
}
