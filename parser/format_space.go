package parser

// This file decides the spaces between two words of one line.

// An enclosure is what a pair of brackets holds, as far as spaces depend on it.
type enclosure uint8

const (
	inOther   enclosure = iota
	inCount             // {3,5}
	inPairs             // !('a':'x')
	inEntries           // {1 -> f  2 -> g}
	inDrop              // drop x { … }
)

func (d *draft) space() {
	for _, p := range d.passages {
		p.space()
	}
	last := tokEnd
	for _, w := range d.words {
		w.spaceComments(last)
		last = w.kind
	}
}

func (p *passage) space() {
	open := []enclosure{inOther}
	for i := 1; i < len(p.words); i++ {
		last, w := p.words[i-1], p.words[i]
		within := open[len(open)-1]
		switch w.kind.nesting() {
		case 1:
			open = append(open, p.enclosureAt(i))
		case -1:
			open = open[:len(open)-1]
		}
		switch {
		case within == inCount || p.clings(i):
			w.glued = true
		case w.kind == tokColon && (within == inPairs || p.pairsUp(i)):
		case last.kind.nesting() > 0 || w.kind.nesting() < 0:
			if within == inDrop {
				w.spaces = 1
			}
		case within == inEntries && w.kind == tokInteger && p.kindAt(i+1) == tokArrow:
			w.spaces = 2
		default:
			w.spaces = 1
		}
	}
}

// spaceComments sets a space on each side of the comments before w, except at
// the start of a line, just inside a bracket and before a comma.
func (w *word) spaceComments(last kind) {
	if len(w.comments) == 0 {
		return
	}
	for _, comment := range w.comments {
		comment.spaces = 1 - min(comment.breaks, 1)
	}
	if last.nesting() > 0 {
		w.comments[0].spaces = w.spaces
	}
	if w.kind.nesting() >= 0 && w.kind != tokComma {
		w.spaces = 1
	}
}

// kindAt returns tokEnd for a place outside the passage.
func (p *passage) kindAt(i int) kind {
	if i < 0 || i >= len(p.words) {
		return tokEnd
	}
	return p.words[i].kind
}

func (p *passage) enclosureAt(i int) enclosure {
	switch k := p.kindAt(i); {
	case k == tokOpenPairs:
		return inPairs
	case k != tokOpenBrace:
		return inOther
	case p.form == formWalk && p.words[i-2].text == "drop":
		return inDrop
	case p.kindAt(i+1) == tokInteger && (p.kindAt(i+2) == tokCloseBrace || p.kindAt(i+2) == tokComma):
		return inCount
	case p.kindAt(i-1) == tokInteger:
		return inOther
	}
	return inEntries
}

// clings reports whether a word is written as one with the word before it.
func (p *passage) clings(i int) bool {
	last := p.words[i-1]
	if last.kind == tokCopy || last.kind == tokColon && i >= p.head {
		return true
	}
	// After a weight an operator stands apart, since it takes what is weighed as well.
	afterWeight := last.kind == tokInteger && p.form != formWalk
	switch p.kindAt(i) {
	case tokComma, tokOpenArgs, tokOpenPairs, tokOpenStages:
		return true
	case tokStar, tokPlus, tokQuestion:
		return !afterWeight && p.kindAt(i+1) != tokHole
	case tokHole:
		return last.kind == tokStar
	case tokOpenParen:
		return p.form == formTree && isLabel(last.kind) || last.kind == tokKeyword && last.text == "at"
	case tokOpenBrace:
		held := p.enclosureAt(i)
		return held == inCount && !afterWeight || held == inOther
	}
	return false
}

// pairsUp reports whether a colon joins what is read to what is written for it, as
// in 'a':'x'. It does not where either is copied, or the left one is itself written.
func (p *passage) pairsUp(colon int) bool {
	switch p.kindAt(colon - 1) {
	case tokString, tokCodePoints, tokEpsilon, tokClass, tokNumberClass, tokProperty:
		return p.kindAt(colon-2) != tokColon && !p.copiesAt(colon) && !p.copiesAt(colon-3)
	}
	return false
}

func (p *passage) copiesAt(colon int) bool {
	return p.kindAt(colon) == tokColon && (p.words[colon+1].text == "<0>" || p.words[colon+1].text == `'\0'`)
}
