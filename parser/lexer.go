package parser

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	curlyQuotes  = "‘’‚‛“”„‟"
	otherQuotes  = "\"`´′«»"
	foreignQuote = curlyQuotes + otherQuotes

	fomaEdge = ".#."
)

// wrongArrows are what people write for "->". Each is one token, so that the
// "V =" of "V => 'a'" begins no definition.
var wrongArrows = []string{"=>", "==>", "-->", "- >", "–>", "—>", "−>", "@->", "~>", ">", "⇒", "⟶", "⟹", "➔", "↦"}

// A scanner cuts text into tokens. It never fails: what is no token becomes a
// tokInvalid. To look ahead, scan a copy.
type scanner struct {
	text   string
	offset int

	prefixes map[string]bool // after these, "." joins two names
	misused  map[string]bool // reserved words that were defined: reported once, and names from then on
	inWalk   bool            // fractions and decimals are tokens
	inRule   bool            // ".#." is a slip, not three atoms
}

// next returns the next token that is not a comment.
func (s *scanner) next() token {
	for {
		if t := s.scan(); t.kind != tokComment {
			return t
		}
	}
}

// scan returns the next token or comment.
func (s *scanner) scan() token {
	start := s.offset + span(s.text[s.offset:], isSpace)
	k, length := s.measure(s.text[start:])
	s.offset = start + length
	return token{k, start, s.offset}
}

func (s *scanner) textOf(t token) string { return s.text[t.start:t.end] }

func (s *scanner) startsLine(t token) bool {
	before := strings.TrimRightFunc(s.text[:t.start], isSpace)
	return before == "" || strings.Contains(s.text[len(before):t.start], "\n")
}

// measure returns the kind and length of the token that rest begins with.
func (s *scanner) measure(rest string) (kind, int) {
	first, size := utf8.DecodeRuneInString(rest)
	after := rest[size:]
	switch {
	case rest == "":
		return tokEnd, 0
	case first == '\'':
		return delimited(rest, '\'', tokString)
	case first == '[':
		return delimited(rest, ']', tokClass)
	case isNameStart(first):
		return s.word(rest)
	case isDigit(first), first == '-' && span(after, isDigit) > 0:
		return s.number(rest)
	case strings.HasPrefix(rest, "//"):
		return tokComment, lineLength(rest)
	case strings.HasPrefix(rest, "/*"):
		if end := strings.Index(rest[2:], "*/"); end >= 0 {
			return tokComment, end + len("/**/")
		}
		return tokInvalid, len(rest)
	case first == '@' && nameLength(after) > 0:
		_, length := s.word(after)
		return tokPipeline, size + length
	case first == '%' && nameLength(after) > 0:
		return tokHole, size + nameLength(after)
	case startsProperty(rest):
		length, _ := propertyLength(rest)
		return tokProperty, length
	case s.inRule && strings.HasPrefix(rest, fomaEdge):
		return tokInvalid, len(fomaEdge)
	}
	for _, arrow := range wrongArrows {
		if arrow[0] == rest[0] && strings.HasPrefix(rest, arrow) {
			return tokInvalid, len(arrow)
		}
	}
	for i := range operators {
		if op := &operators[i]; op.text[0] == rest[0] && strings.HasPrefix(rest, op.text) {
			return op.kind, len(op.text)
		}
	}
	switch {
	case first == '<':
		return angled(rest)
	case strings.ContainsRune(foreignQuote, first):
		return tokInvalid, size + foreignStringLength(after)
	}
	return tokInvalid, size
}

// word measures a reserved word, or a name with its prefixes.
func (s *scanner) word(rest string) (kind, int) {
	length := nameLength(rest)
	if k := wordKind(rest[:length]); k != tokName && !s.misused[rest[:length]] {
		return k, length
	}
	for last := 0; strings.HasPrefix(rest[length:], ".") && s.prefixes[norm.NFC.String(rest[last:length])]; {
		if after, marked := strings.CutPrefix(rest[length:], ".@"); marked && nameLength(after) > 0 {
			return tokPipeline, length + len(".@") + nameLength(after)
		}
		more := nameLength(rest[length+1:])
		if more == 0 {
			break
		}
		last, length = length+1, length+1+more
	}
	return tokName, length
}

func (s *scanner) number(rest string) (kind, int) {
	length := 1 + span(rest[1:], isDigit)
	if s.inWalk && length < len(rest) {
		switch more := span(rest[length+1:], isDigit); {
		case more > 0 && rest[length] == '/':
			return tokFraction, length + 1 + more
		case more > 0 && rest[length] == '.':
			return tokDecimal, length + 1 + more
		}
	}
	return tokInteger, length
}

// delimited measures a string or a class. One that is not closed ends with its
// line, so that the slip costs one statement and not the rest of the file.
func delimited(rest string, closer byte, k kind) (kind, int) {
	for i := 1; i < len(rest); i++ {
		switch rest[i] {
		case closer:
			return k, i + 1
		case '\n':
			return tokInvalid, i
		case '\\':
			if !strings.HasPrefix(rest[i+1:], "\n") {
				i++
			}
		}
	}
	return tokInvalid, len(rest)
}

// angled measures <97 98> or <[49-51 53]>.
func angled(rest string) (kind, int) {
	k, opener, closer := tokCodePoints, "<", ">"
	if strings.HasPrefix(rest, "<[") {
		k, opener, closer = tokNumberClass, "<[", "]>"
	}
	length := len(opener) + span(rest[len(opener):], func(r rune) bool {
		return isDigit(r) || isSpace(r) || r == '-' && k == tokNumberClass
	})
	if !strings.HasPrefix(rest[length:], closer) {
		return tokInvalid, len(strings.TrimRightFunc(rest[:length], isSpace))
	}
	return k, length + len(closer)
}

// foreignStringLength measures what follows a wrong opening quote, so that the
// words of the would-be string are not taken for the start of a statement.
func foreignStringLength(rest string) int {
	for i, r := range rest {
		if r == '\n' {
			return i
		}
		if r == '\'' || strings.ContainsRune(foreignQuote, r) {
			return i + utf8.RuneLen(r)
		}
	}
	return len(rest)
}

func startsProperty(rest string) bool {
	return strings.HasPrefix(rest, `\p{`) || strings.HasPrefix(rest, `\P{`)
}

// propertyLength measures \p{…}, or only its start if the brace is not closed.
func propertyLength(rest string) (length int, closed bool) {
	const opener = len(`\p{`)
	length = opener + span(rest[opener:], func(r rune) bool {
		return isNamePart(r) || strings.ContainsRune(" -=&^", r)
	})
	if !strings.HasPrefix(rest[length:], "}") {
		return opener, false
	}
	return length + 1, true
}

func nameLength(rest string) int {
	if first, _ := utf8.DecodeRuneInString(rest); !isNameStart(first) {
		return 0
	}
	return span(rest, isNamePart)
}

func lineLength(rest string) int {
	line, _, _ := strings.Cut(rest, "\n")
	return len(line)
}

// span returns the length of the longest prefix of text whose characters all pass.
func span(text string, passes func(rune) bool) int {
	for i, r := range text {
		if !passes(r) {
			return i
		}
	}
	return len(text)
}

// isSpace includes the no-break spaces, of which U+FEFF is the one without width.
func isSpace(r rune) bool     { return unicode.IsSpace(r) || r == '\uFEFF' }
func isDigit(r rune) bool     { return '0' <= r && r <= '9' }
func isNameStart(r rune) bool { return r == '_' || unicode.IsLetter(r) }
func isNamePart(r rune) bool  { return isNameStart(r) || unicode.IsDigit(r) || unicode.IsMark(r) }
