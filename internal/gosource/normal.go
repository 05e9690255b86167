package gosource

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/standalone"
)

// normalForms returns what package norm knows of NFC and NFD. What it does not
// export is found by asking it to normalise.
var normalForms = sync.OnceValue(func() string {
	var listed []rune
	var characters wire
	encoded := make([]byte, utf8.UTFMax)
	for x := rune(utf8.RuneSelf); x <= unicode.MaxRune; x++ {
		arithmetic := standalone.FirstSyllable <= x && x < standalone.AfterSyllables
		if p := norm.NFC.Properties(utf8.AppendRune(encoded[:0], x)); !arithmetic && !p.BoundaryAfter() && characters.character(x, p) {
			listed = append(listed, x)
		}
	}
	var w wire
	w.ascending(listed)
	return string(w.data) + string(characters.data)
})

// character writes the entry of a code point, if it needs one.
func (w *wire) character(x rune, p norm.Properties) (written bool) {
	const mark = "\u0301"
	text, run := string(x), strings.Repeat(mark, standalone.MostMarks)

	// The marks that it ends with push as many of a full run beyond a joiner.
	_, pushed, _ := strings.Cut(norm.NFD.String(text+run), string(standalone.Joiner))
	marks, parts := strings.Count(pushed, mark), []rune(string(p.Decomposition()))
	if marks == 0 && len(parts) == 0 {
		return false
	}
	excluded := !norm.NFC.IsNormalString(text)
	w.number(int32(p.CCC()))
	w.number(int32(marks))
	w.flag(strings.ContainsRune(norm.NFD.String(run+text), standalone.Joiner))
	w.flag(excluded)
	w.numbers(parts)
	var pair []rune
	if last := len(parts) - 1; last > 0 && !excluded {
		pair = append([]rune(norm.NFC.String(string(parts[:last]))), parts[last])
	}
	w.numbers(pair)
	return true
}
