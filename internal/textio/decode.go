// Package textio reads text in the forms that people save it in, and writes
// files whole or not at all.
package textio

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/solomonoff-lang/sol/lang"
)

// Decode returns the text of a file. A byte-order mark decides the encoding;
// without one the named encoding does; with neither, it is UTF-8 or UTF-16,
// whichever it looks like. Bytes that are not text in that encoding give no source
// but an error at the first of them, to which the caller adds its own help.
func Decode(name string, data []byte, encoding string) (*lang.Source, *lang.Diagnostic) {
	charset, markLength, err := detect(data, encoding)
	if data = data[markLength:]; err == nil && charset.decoder != nil {
		data, _, err = transform.Bytes(charset.decoder, data)
	}
	if err != nil {
		return nil, lang.Errorf(lang.CodeFile, lang.Span{Source: &lang.Source{Name: name}}, "%v", err)
	}
	text := unifyLineEnds(string(data))
	if utf8.ValidString(text) {
		return &lang.Source{Name: name, Text: text}, nil
	}
	const replacement = string(utf8.RuneError)
	start := firstInvalid(text)
	shown := &lang.Source{Name: name, Text: strings.ToValidUTF8(text, replacement)}
	at := lang.Span{Source: shown, Start: start, End: start + len(replacement)}
	if charset.decoder != nil {
		return nil, lang.Errorf(lang.CodeFile, at, "the bytes here are not %s text", charset.name)
	}
	return nil, lang.Errorf(lang.CodeFile, at, "this file is not UTF-8 text: it has the byte 0x%02X here", text[start])
}

func unifyLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func firstInvalid(text string) int {
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			return i
		}
	}
	return len(text)
}
