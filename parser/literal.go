package parser

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/lang"
)

// The letters that may follow a backslash, and what each stands for.
const (
	escapeLetters = `'\0btnrf`
	escapeValues  = "'\\\x00\b\t\n\r\f"
)

const hexDigits = "0123456789abcdefABCDEF"

// takeLiteral consumes a string in any of its spellings.
func (p *parser) takeLiteral(what, help string) (*lang.Literal, *lang.Diagnostic) {
	switch t := p.peek(0); t.kind {
	case tokString, tokCodePoints, tokEpsilon:
		return p.literal(p.take())
	case tokInvalid:
		return nil, p.explainInvalid(t)
	default:
		return nil, p.expected(what, t).WithHelp("%s", help)
	}
}

func (p *parser) literal(t token) (literal *lang.Literal, err *lang.Diagnostic) {
	literal = &lang.Literal{Span: p.spanOf(t), Numeric: t.kind == tokCodePoints}
	switch t.kind {
	case tokString:
		literal.Text, err = p.unescape(t.start+1, t.end-1)
	case tokCodePoints:
		literal.Text, err = p.codePoints(t)
	}
	if err != nil {
		return nil, err
	}
	return literal, nil
}

func (p *parser) unescape(at, end int) (string, *lang.Diagnostic) {
	if !strings.Contains(p.text[at:end], `\`) {
		return p.text[at:end], nil
	}
	var text strings.Builder
	for {
		plain, _, found := strings.Cut(p.text[at:end], `\`)
		text.WriteString(plain)
		if !found {
			return text.String(), nil
		}
		at += len(plain)
		r, next, known, err := p.escape(at, end)
		if err != nil {
			return "", err
		}
		if !known {
			return "", p.explainEscape(token{start: at, end: next}, r)
		}
		text.WriteRune(r)
		at = next
	}
}

// escape decodes the escape whose backslash is at that offset, and returns the
// offset after it. One that is not known stands for its second character.
func (p *parser) escape(at, end int) (r rune, next int, known bool, err *lang.Diagnostic) {
	r, size := utf8.DecodeRuneInString(p.text[at+1 : end])
	next = at + 1 + size
	if i := strings.IndexRune(escapeLetters, r); i >= 0 {
		return rune(escapeValues[i]), next, true, nil
	}
	if r != 'u' {
		return r, next, false, nil
	}
	rest, braced := strings.CutPrefix(p.text[next:end], "{")
	digits := rest[:len(rest)-len(strings.TrimLeft(rest, hexDigits))]
	switch {
	case !braced && len(digits) < 4:
		return r, next, false, nil
	case !braced:
		return 0, 0, false, p.errorAt(token{start: at, end: next + 4}, `the number after \u needs braces`).
			WithHelp(`write \u{%s}`, digits[:4])
	case digits == "" || !strings.HasPrefix(rest[len(digits):], "}"):
		return 0, 0, false, p.errorAt(token{start: at, end: next + 1 + len(digits)}, `\u{ must be followed by hexadecimal digits and }`).
			WithHelp(`U+0259 (ə), for one, is \u{259}`)
	}
	next += len(digits) + len("{}")
	r, err = p.codePoint(digits, 16, token{start: at, end: next})
	return r, next, true, err
}

func (p *parser) explainEscape(at token, letter rune) *lang.Diagnostic {
	err := p.errorAt(at, "%s is not an escape", p.textOf(at))
	switch lower := unicode.ToLower(letter); {
	case lower == 'p':
		return err.WithHelp(`a property stands outside the quotes: 'a' \p{L}`)
	case lower == 'u' || lower == 'x':
		return err.WithHelp(`write a character's number as in \u{259}, and a backslash as \\`)
	case strings.ContainsRune(escapeLetters, lower):
		return err.WithHelp(`did you mean \%c? A backslash itself is \\`, lower)
	case unicode.IsLetter(letter) || unicode.IsDigit(letter):
		return err.WithHelp(`a backslash itself is \\; the other escapes are \' \0 \b \t \n \r \f and \u{…}`)
	}
	return err.WithHelp(`this character needs no backslash; a backslash itself is \\`)
}

// codePoints decodes <97 98>.
func (p *parser) codePoints(t token) (string, *lang.Diagnostic) {
	var text strings.Builder
	for at := p.skipSpace(t.start + 1); at < t.end-1; {
		r, next, err := p.decimalCodePoint(at)
		if err != nil {
			return "", err
		}
		text.WriteRune(r)
		at = p.skipSpace(next)
	}
	if text.Len() == 0 {
		return "", p.errorAt(t, "there is no number between < and >").WithHelp("the empty string is ''")
	}
	return text.String(), nil
}

func (p *parser) skipSpace(at int) int { return at + span(p.text[at:], isSpace) }

func (p *parser) decimalCodePoint(at int) (r rune, next int, err *lang.Diagnostic) {
	number := token{start: at, end: at + span(p.text[at:], isDigit)}
	if number.end == at {
		return 0, 0, p.errorAt(token{start: at, end: at + 1}, "expected the number of a character").
			WithHelp("a range has a number at each end: <[97-122]>")
	}
	r, err = p.codePoint(p.textOf(number), 10, number)
	return r, number.end, err
}

func (p *parser) codePoint(digits string, base int, at token) (rune, *lang.Diagnostic) {
	value, err := strconv.ParseInt(digits, base, 32)
	if err != nil || value > unicode.MaxRune {
		return 0, p.errorAt(at, "no character has so large a number").
			WithHelp(`the last is \u{10FFFF}, or <1114111>`)
	}
	if utf16.IsSurrogate(rune(value)) {
		return 0, p.errorAt(at, "U+%X is a surrogate, which is half of a UTF-16 pair and no character", value).
			WithHelp(`write the number of the whole character, as in \u{1F600}`)
	}
	return rune(value), nil
}
