// Package quote keeps users' text from being taken for anything else when it
// goes into a message, a terminal or JSON.
package quote

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Quote returns s as a Sol literal. Besides what must be escaped, it escapes what
// a reader could not see or tell from a space, and a leading combining mark,
// which would sit on the quote. A byte that is not UTF-8 becomes U+FFFD.
func Quote(s string) string {
	var b strings.Builder
	b.WriteByte('\'')
	afterBase := false
	for _, r := range s {
		switch {
		case r == '\'' || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
			afterBase = true
		case isHidden(r), r != ' ' && unicode.Is(unicode.Zs, r), !afterBase && unicode.IsMark(r):
			b.WriteString(escape(r))
			afterBase = false
		default:
			b.WriteRune(r)
			afterBase = true
		}
	}
	b.WriteByte('\'')
	return b.String()
}

// Printable returns s with an escape in place of each control or format
// character (tabs and line ends too) and of each byte that is not UTF-8, so that
// it can neither command a terminal nor reorder the line that it stands in.
func Printable(s string) string {
	var b strings.Builder
	copied := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if invalid := r == utf8.RuneError && size == 1; invalid || isHidden(r) {
			b.WriteString(s[copied:i])
			if invalid {
				fmt.Fprintf(&b, `\x%02X`, s[i])
			} else {
				b.WriteString(escape(r))
			}
			copied = i + size
		}
		i += size
	}
	if copied == 0 {
		return s
	}
	return b.String() + s[copied:]
}

// Longest is how many code points of a user's text a message repeats.
const Longest = 60

// Short is [Quote] for a message, which shortens a long text.
func Short(s string) string { return Quote(Shorten(s, Longest)) }

// Shorten returns s if it has at most that many code points, and otherwise its
// two ends around "…", in that many.
func Shorten(s string, runes int) string {
	if utf8.RuneCountInString(s) <= runes {
		return s
	}
	if runes <= 0 {
		return ""
	}
	head, tail := 0, len(s)
	for range runes / 2 {
		_, size := utf8.DecodeRuneInString(s[head:])
		head += size
	}
	for range (runes - 1) / 2 {
		_, size := utf8.DecodeLastRuneInString(s[:tail])
		tail -= size
	}
	return s[:head] + "…" + s[tail:]
}

func isHidden(r rune) bool {
	if r < utf8.RuneSelf {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp)
}

func escape(r rune) string {
	const controls, letters = "\x00\b\t\n\r\f", "0btnrf"
	if i := strings.IndexRune(controls, r); i >= 0 {
		return `\` + letters[i:i+1]
	}
	return fmt.Sprintf(`\u{%04X}`, r)
}
