package textio

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/solomonoff-lang/sol/internal/quote"
)

// sampleSize is how much of a file's start decides whether it is UTF-16.
const sampleSize = 4096

// A charset is a way to write text as bytes.
type charset struct {
	name    string
	mark    string                // its byte-order mark, if it has one
	decoder transform.Transformer // nil for UTF-8
}

func utf8Charset() charset { return charset{"UTF-8", "\xEF\xBB\xBF", nil} }

func utf16Charset(order binary.ByteOrder) charset {
	var mark [2]byte
	order.PutUint16(mark[:], '\uFEFF')
	return charset{"UTF-16", string(mark[:]), utf16Decoder{order: order}}
}

// markedCharsets returns the charsets that have a byte-order mark, longest mark first.
func markedCharsets() []charset {
	return []charset{
		{"UTF-32", "\xFF\xFE\x00\x00", strict(utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM))},
		{"UTF-32", "\x00\x00\xFE\xFF", strict(utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM))},
		utf8Charset(), utf16Charset(binary.LittleEndian), utf16Charset(binary.BigEndian),
	}
}

// CheckEncoding returns an error unless name is empty or that of a known encoding.
func CheckEncoding(name string) error {
	_, err := namedCharset(name, nil)
	return err
}

// detect returns the charset of data and the length of its byte-order mark. A
// mark is surer than a name, so it wins.
func detect(data []byte, name string) (c charset, markLength int, err error) {
	sample := data[:min(len(data), sampleSize)]
	if c, err = namedCharset(name, sample); err != nil {
		return c, 0, err
	}
	for _, marked := range markedCharsets() {
		if bytes.HasPrefix(sample, []byte(marked.mark)) {
			return marked, len(marked.mark), nil
		}
	}
	return c, 0, nil
}

// namedCharset looks a name up. The sample settles what the name leaves open.
func namedCharset(name string, sample []byte) (charset, error) {
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name))
	switch bare {
	case "":
		if order, likely := guessUTF16(sample); likely {
			return utf16Charset(order), nil
		}
		return utf8Charset(), nil
	case "utf8":
		return utf8Charset(), nil
	case "utf16":
		order, _ := guessUTF16(sample)
		return utf16Charset(order), nil
	case "utf16le":
		return utf16Charset(binary.LittleEndian), nil
	case "utf16be":
		return utf16Charset(binary.BigEndian), nil
	}
	// The web's names come first: by "latin1" people mean its superset windows-1252.
	for _, find := range []func(string) (encoding.Encoding, error){htmlindex.Get, ianaindex.IANA.Encoding} {
		for _, spelling := range []string{name, bare} {
			if e, err := find(spelling); err == nil && e != nil && e != encoding.Replacement {
				return charset{name: name, decoder: strict(e)}, nil
			}
		}
	}
	return charset{}, fmt.Errorf("unknown encoding %s; known ones include utf-8, utf-16, windows-1252, iso-8859-2, koi8-r, macintosh and shift_jis", quote.Quote(name))
}

// guessUTF16 returns the likelier byte order of an unmarked sample, and whether
// it is UTF-16 at all. The sign is ASCII paired with zero bytes; UTF-8 may hold a
// stray NUL too, but then not beside each of its line ends. A few short texts
// are sound in both readings, and are taken for UTF-8.
func guessUTF16(sample []byte) (order binary.ByteOrder, likely bool) {
	order = binary.LittleEndian
	ascii, lineEnds := countASCII(sample, order)
	if a, l := countASCII(sample, binary.BigEndian); a > ascii || a == ascii && l > lineEnds {
		order, ascii, lineEnds = binary.BigEndian, a, l
	}
	lineEndBytes := bytes.Count(sample, []byte("\n")) + bytes.Count(sample, []byte("\r"))
	switch {
	case lineEnds > 0:
		return order, lineEnds == lineEndBytes || !looksLikeUTF8(sample)
	case lineEndBytes > 0:
		return order, false
	}
	return order, ascii > 0 && (ascii > len(sample)/4 || !looksLikeUTF8(sample))
}

func countASCII(sample []byte, order binary.ByteOrder) (ascii, lineEnds int) {
	for ; len(sample) >= 2; sample = sample[2:] {
		switch unit := order.Uint16(sample); {
		case unit == '\n' || unit == '\r':
			ascii++
			lineEnds++
		case unit == '\t' || ' ' <= unit && unit <= '~':
			ascii++
		}
	}
	return ascii, lineEnds
}

// looksLikeUTF8 reports whether a sample, which may end inside a character, is
// valid and free of the controls that UTF-16 makes of most alphabets.
func looksLikeUTF8(sample []byte) bool {
	for utf8.FullRune(sample) {
		r, size := utf8.DecodeRune(sample)
		if r == utf8.RuneError && size == 1 || 0 < r && r < ' ' && r != '\t' && r != '\n' && r != '\r' {
			return false
		}
		sample = sample[size:]
	}
	return true
}
