// Package symbol says what machines read and write: symbols, sets of them, and
// the alphabet that splits users' text into them.
//
// Inside the compiler and the engines, a sequence of symbols is a string in
// UTF-8, extended so that a declared symbol is one four-byte sequence beyond
// Unicode's last. Normal text without declared symbols is thus its own encoding,
// and running it needs no decoding pass.
package symbol

import (
	"cmp"
	"unicode"
	"unicode/utf8"
)

// A Symbol is a code point, or FirstDeclared plus the index of a declared symbol.
type Symbol = int32

const (
	// FirstDeclared is the number of the first declared symbol.
	FirstDeclared Symbol = unicode.MaxRune + 1
	// MaxDeclared is as many declared symbols as four bytes can encode.
	MaxDeclared = int(Last - FirstDeclared + 1)
	// Last is the highest number that a symbol can have.
	Last Symbol = 1<<21 - 1

	firstSurrogate, lastSurrogate Symbol = 0xD800, 0xDFFF
)

// Append appends the encoding of s.
func Append(text []byte, s Symbol) []byte {
	switch {
	case s < 0x80:
		return append(text, byte(s))
	case s < 0x800:
		return append(text, 0xC0|byte(s>>6), 0x80|byte(s)&0x3F)
	case s < 0x10000:
		return append(text, 0xE0|byte(s>>12), 0x80|byte(s>>6)&0x3F, 0x80|byte(s)&0x3F)
	}
	return append(text, 0xF0|byte(s>>18), 0x80|byte(s>>12)&0x3F, 0x80|byte(s>>6)&0x3F, 0x80|byte(s)&0x3F)
}

// Encode returns the encoding of a sequence of symbols.
func Encode(symbols ...Symbol) string {
	var text []byte
	for _, s := range symbols {
		text = Append(text, s)
	}
	return string(text)
}

// At returns the symbol that starts at text[i], and where the next one starts.
// The text must be well encoded.
func At[T string | []byte](text T, i int) (s Symbol, next int) {
	b := Symbol(text[i])
	switch {
	case b < 0x80:
		return b, i + 1
	case b < 0xE0:
		return b&0x1F<<6 | Symbol(text[i+1]&0x3F), i + 2
	case b < 0xF0:
		return b&0x0F<<12 | Symbol(text[i+1]&0x3F)<<6 | Symbol(text[i+2]&0x3F), i + 3
	}
	return b&0x07<<18 | Symbol(text[i+1]&0x3F)<<12 | Symbol(text[i+2]&0x3F)<<6 | Symbol(text[i+3]&0x3F), i + 4
}

// Start returns where the symbol that holds text[i] starts.
func Start[T string | []byte](text T, i int) int {
	for !IsStart(text[i]) {
		i--
	}
	return i
}

// IsStart reports whether b can be the first byte of a symbol.
func IsStart(b byte) bool { return b&0xC0 != 0x80 }

// Width returns the length of the symbol whose first byte is b.
func Width(b byte) int {
	const widthByHighNibble = "\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x02\x02\x03\x04"
	return int(widthByHighNibble[b>>4])
}

// Decode returns the symbols of a text.
func Decode(text string) []Symbol {
	symbols := make([]Symbol, 0, len(text))
	for i := 0; i < len(text); {
		var s Symbol
		s, i = At(text, i)
		symbols = append(symbols, s)
	}
	return symbols
}

// AppendReversed appends the symbols of text, last first.
func AppendReversed[T string | []byte](dst []byte, text T) []byte {
	for end := len(text); end > 0; {
		start := Start(text, end-1)
		dst = append(dst, text[start:end]...)
		end = start
	}
	return dst
}

// CommonPrefix returns the length in bytes of the whole symbols that start both texts.
func CommonPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !IsStart(a[n]) {
		n--
	}
	return n
}

// CompareShortlex orders plain UTF-8: fewer code points first, then by code point.
func CompareShortlex(a, b string) int {
	return cmp.Or(cmp.Compare(utf8.RuneCountInString(a), utf8.RuneCountInString(b)), cmp.Compare(a, b))
}
