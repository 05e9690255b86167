package parser

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// Begins reports whether a line at a prompt begins a statement, a header line or a
// comment. It asks more than a file does, since "walk", "tree" and "test" are also
// words to try a grammar on. Defined tells "test main" from "test drive".
func Begins(line string, defined func(name string) bool, prefixes ...string) bool {
	p := newParser(&lang.Source{Text: line}, prefixes)
	defer p.release()
	if rest := strings.TrimLeftFunc(line, isSpace); strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "/*") {
		return true
	}
	o := p.upcoming()
	if o.relation {
		p.next()
	}
	_, second, third := p.next(), p.next(), p.next()
	switch o.form {
	case formUse, formSymbols:
		return second.kind == tokString || second.kind == tokCodePoints
	case formNormalize:
		return isNormalForm(p.textOf(second)) && third.kind == tokEnd
	case formRule, formTree: // also with its "=" forgotten
		return second.kind == tokEquals || slices.Contains([]kind{tokEquals, tokString, tokClass}, third.kind)
	case formWalk:
		return slices.Contains([]kind{tokEquals, tokColon, tokOpenArgs}, third.kind)
	case formTest:
		return second.kind.isName() && (third.kind == tokString || defined(p.ident(second).Name))
	}
	return o.form != formNone
}

// An Ending says whether what has been typed so far needs more lines.
type Ending uint8

// The endings.
const (
	Whole       Ending = iota // right or wrong as it is
	AfterItem                 // whole, but a last ";" or "," suggests another step or case
	Unfinished                // it stops where more must come
	OpenComment               // it stops inside "/*"
)

// EndOf tells how a text of statements ends.
func EndOf(text string, prefixes ...string) Ending {
	s := scanner{text: text}
	var last token
	depth := 0
	for t := s.next(); t.kind != tokEnd; t = s.next() {
		last, depth = t, depth+t.kind.nesting()
	}
	if last.kind == tokInvalid && strings.HasPrefix(s.textOf(last), "/*") {
		return OpenComment
	}
	_, errors := Parse(&lang.Source{Text: text}, prefixes...)
	switch {
	case len(errors) == 0 && (last.kind == tokSemicolon || last.kind == tokComma):
		return AfterItem
	case len(errors) == 0 || last.kind == tokInvalid:
		return Whole
	case depth > 0 || last.kind.joins() || errors[len(errors)-1].Span.Start >= last.end:
		return Unfinished
	}
	return Whole
}

// joins reports whether the token stands between two things.
func (k kind) joins() bool {
	return slices.Contains([]kind{tokEquals, tokSubtype, tokProduct, tokArrow, tokBar, tokDoubleBar, tokBullet, tokComma, tokSemicolon, tokSlash}, k)
}
