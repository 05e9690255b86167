package quote

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestQuote(t *testing.T) {
	for text, want := range map[string]string{
		"":                 `''`,
		`it's a\b "c"`:     `'it\'s a\\b "c"'`,
		"\x00\b\t\n\r\f":   `'\0\b\t\n\r\f'`,
		"\x1b[0m\u0085":    `'\u{001B}[0m\u{0085}'`,
		"a\u2060b\u00A0":   `'a\u{2060}b\u{00A0}'`,
		"q\u0301ŋ😀":        "'q\u0301ŋ😀'",
		"\u0301\u0302a":    `'\u{0301}\u{0302}a'`,
		"\t\u0301":         `'\t\u{0301}'`,
		"\U000E0001\u2028": `'\u{E0001}\u{2028}'`,
	} {
		if got := Quote(text); got != want {
			t.Errorf("Quote(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		`it's \ żółw`:   `it's \ żółw`,
		"a\x1b[2Jb\n":   `a\u{001B}[2Jb\n`,
		"\u202Eabc":     `\u{202E}abc`,
		"caf\xE9\uFFFD": `caf\xE9` + "\uFFFD",
	} {
		if got := Printable(text); got != want {
			t.Errorf("Printable(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestShorten(t *testing.T) {
	for runes, want := range []string{"", "…", "а…", "а…е", "аб…е", "аб…де", "абвгде", "абвгде"} {
		if got := Shorten("абвгде", runes); got != want {
			t.Errorf("to %d: got %q, want %q", runes, got, want)
		}
	}
}

func TestJSONReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text") + string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"))
		encoded := AppendJSON([]byte(" "), []byte(text))
		var got string
		if err := json.Unmarshal(encoded, &got); err != nil || got != string([]rune(text)) {
			t.Fatalf("%s reads back as %q, %v", encoded, got, err)
		}
		if !utf8.Valid(encoded) || strings.ContainsAny(string(encoded), "\x7f\u0085\u009b\u2028\u2029") {
			t.Fatalf("%q holds raw what must be escaped", encoded)
		}
	})
}

func TestJSONDoesNotAllocate(t *testing.T) {
	dst, text := make([]byte, 0, 64), []byte("a\"ŋ\x01\xff")
	if n := testing.AllocsPerRun(10, func() { AppendJSON(dst, text) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
