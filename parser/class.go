package parser

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// class decodes a token that reads one symbol of a set.
func (p *parser) class(t token) (lang.Expr, *lang.Diagnostic) {
	class := &lang.Class{Span: p.spanOf(t)}
	item, at, end := p.classItem, t.start, t.end
	switch t.kind {
	case tokDot, tokSigma, tokEmptySet:
		class.Negated = t.kind != tokEmptySet
		return class, nil
	case tokNumberClass:
		item, at, end = p.numberItem, p.skipSpace(at+len("<[")), end-len("]>")
	case tokClass:
		at, end = at+1, end-1
		if class.Negated = p.text[at] == '^'; class.Negated {
			at++
		}
	}
	for at < end {
		next, err := item(at, end)
		if err != nil {
			return nil, err
		}
		class.Items = append(class.Items, next)
		if at = next.End; t.kind == tokNumberClass {
			at = p.skipSpace(at)
		}
	}
	return class, nil
}

// classItem decodes a character, a range or a property. A "-" that does not
// stand between two characters is itself one.
func (p *parser) classItem(at, end int) (item lang.ClassItem, err *lang.Diagnostic) {
	if startsProperty(p.text[at:end]) {
		return p.property(at, end)
	}
	next := at
	if item.First, next, err = p.member(next, end, false); err != nil {
		return item, err
	}
	if continuesRange(p.text[next:end]) {
		if startsProperty(p.text[next+1 : end]) {
			return item, p.errorAt(token{start: next, end: next + 1}, "a range cannot end with a property").
				WithHelp(`for a hyphen, write \-`)
		}
		if item.Last, next, err = p.member(next+1, end, true); err != nil {
			return item, err
		}
	}
	item.Span = p.spanAt(at, next)
	return item, nil
}

func continuesRange(rest string) bool { return len(rest) > 1 && rest[0] == '-' }

// member decodes an escape, or a raw character with the raw marks after it. The
// end of a range leaves alone a mark that begins the next range.
func (p *parser) member(at, end int, endsRange bool) (text string, next int, err *lang.Diagnostic) {
	if p.text[at] == '\\' {
		r, next, _, err := p.escape(at, end)
		return string(r), next, err
	}
	_, size := utf8.DecodeRuneInString(p.text[at:end])
	for next = at + size; next < end; next += size {
		var r rune
		r, size = utf8.DecodeRuneInString(p.text[next:end])
		attaches := unicode.IsMark(r) || unicode.Is(unicode.Hangul, r) && isOneSyllable(p.text[at:next+size])
		if !attaches || endsRange && continuesRange(p.text[next+size:end]) {
			break
		}
	}
	return p.text[at:next], next, nil
}

// isOneSyllable reports whether jamo compose: they are no marks, but NFD splits
// a Hangul syllable into them.
func isOneSyllable(jamo string) bool { return utf8.RuneCountInString(norm.NFC.String(jamo)) == 1 }

// numberItem decodes "53" or "49-51".
func (p *parser) numberItem(at, _ int) (item lang.ClassItem, err *lang.Diagnostic) {
	r, next, err := p.decimalCodePoint(at)
	if err != nil {
		return item, err
	}
	item.First = string(r)
	if dash := p.skipSpace(next); p.text[dash] == '-' {
		if r, next, err = p.decimalCodePoint(p.skipSpace(dash + 1)); err != nil {
			return item, err
		}
		item.Last = string(r)
	}
	item.Span = p.spanAt(at, next)
	return item, nil
}

const propertyHelp = `a property is a Unicode category, such as \p{Lu}, or a script, such as \p{Greek}`

func (p *parser) property(at, end int) (lang.ClassItem, *lang.Diagnostic) {
	length, closed := propertyLength(p.text[at:end])
	t := token{start: at, end: at + length}
	if !closed {
		return lang.ClassItem{}, p.errorAt(t, "%s must be followed by a name and }", p.textOf(t)).WithHelp(propertyHelp)
	}
	name := p.text[at+len(`\p{`) : t.end-1]
	if table := propertyTable(name); table != nil {
		return lang.ClassItem{Span: p.spanOf(t), Property: table, Negated: p.text[at+1] == 'P'}, nil
	}
	err := p.errorAt(t, "%s is not a Unicode category or script", shown(name))
	known := slices.Collect(maps.Keys(unicode.Scripts))
	known = slices.AppendSeq(known, maps.Keys(unicode.Categories))
	known = slices.AppendSeq(known, maps.Keys(unicode.CategoryAliases))
	// Other tools write \p{Script=Greek}.
	if meant, ok := spelling.Nearest(name[strings.LastIndex(name, "=")+1:], known); ok {
		return lang.ClassItem{}, err.WithHelp("did you mean %s%s}?", p.text[at:at+len(`\p{`)], meant)
	}
	return lang.ClassItem{}, err.WithHelp(propertyHelp)
}

func propertyTable(name string) *unicode.RangeTable {
	if short, ok := unicode.CategoryAliases[name]; ok {
		name = short
	}
	if table, ok := unicode.Categories[name]; ok {
		return table
	}
	return unicode.Scripts[name]
}
