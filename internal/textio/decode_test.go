package textio

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func unicodeEncodings() map[string]encoding.Encoding {
	return map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8, marked":     unicode.UTF8BOM,
		"UTF-16 LE":         unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16 BE":         unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16 LE, marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 BE, marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32 LE, marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}
}

func encode(t *testing.T, e encoding.Encoding, text string) string {
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEveryFormGivesTheCleanText(t *testing.T) {
	texts := []string{"", "a", "\n", "f = 'é😀'\n\ng", "дом\n", "माया\n", "ਪੰਜਾਬੀ\n", "上一个人\n", "да нет", strings.Repeat("żółw😀\n", 2000)}
	for name, e := range unicodeEncodings() {
		for _, text := range texts {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				saved := strings.ReplaceAll(text, "\n", lineEnd)
				data := encode(t, e, saved)
				if source, d := Decode("f", []byte(data), ""); d != nil || source.Text != text {
					t.Errorf("%s: %.20q is not decoded: %v", name, saved, d)
				}
				if got, err := io.ReadAll(NewReader(strings.NewReader(data), "")); err != nil || string(got) != saved {
					t.Errorf("%s: %.20q streams as %.20q, %v", name, saved, got, err)
				}
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ data, encoding, want string }{
		{"caf\xE9 \x80", "windows-1252", "café €"},
		{"caf\xE9", "Latin-1", "café"},
		{"\xC4\xCF\xCD", "KOI8-R", "дом"},
		{"\x82", "cp437", "é"},
		{"\x93\xFA", "shift_jis", "日"},
		{"\xEF\xBB\xBFé", "windows-1252", "é"},
		{"\x34\x04", "utf-16", "д"},
		{"\xFF\xFE\xFD\xFF", "", "\uFFFD"},
		{"f = 'a\x00'\n", "", "f = 'a\x00'\n"},
		{"a\x00b\x00c\n", "", "a\x00b\x00c\n"},
		{"ab\x00\ncd\n", "", "ab\x00\ncd\n"},
		{"\nN\x00N\n\x00", "", "\nN\x00N\n\x00"}, // sound in both readings, so only a name or a mark can tell
		{"\nN\x00N\n\x00", "utf-16", "上一\n"},
		{"N\nN\x00\x00\n", "utf-16", "上一\n"},
		{"a\x00b\x00", "utf-8", "a\x00b\x00"},
		{"a\r\n\uFFFDé\xE9b", "", "f:2:3: error[file]: this file is not UTF-8 text: it has the byte 0xE9 here"},
		{"a\n\x81", "windows-1252", "f:2:1: error[file]: the bytes here are not windows-1252 text"},
		{"\xFF\xFEa\x00\x00\xD8b\x00", "", "f:1:2: error[file]: the bytes here are not UTF-16 text"},
		{"\xFF\xFEa\x00b", "", "f:1:2: error[file]: the bytes here are not UTF-16 text"},
	} {
		var got string
		if source, d := Decode("f", []byte(c.data), c.encoding); d != nil {
			got = d.Error()
		} else {
			got = source.Text
		}
		if got != c.want {
			t.Errorf("%q in %q: got %q, want %q", c.data, c.encoding, got, c.want)
		}
	}
}

func TestUnknownEncoding(t *testing.T) {
	for _, name := range []string{"klingon", "iso-2022-kr", "utf-7"} {
		_, d := Decode("f", nil, name)
		_, err := io.ReadAll(NewReader(strings.NewReader("a"), name))
		if CheckEncoding(name) == nil || d == nil || err == nil {
			t.Errorf("%s is accepted", name)
		}
	}
}

// A talker gives its line, and fails the test if it is asked for more.
type talker struct {
	t    *testing.T
	line string
}

func (r *talker) Read(p []byte) (int, error) {
	if r.line == "" {
		r.t.Fatal("the reader waits for more than the first line")
	}
	n := copy(p, r.line)
	r.line = r.line[n:]
	return n, nil
}

func TestReaderNeedsOnlyTheFirstRecord(t *testing.T) {
	check := func(r io.Reader, encoding, want string) {
		got := make([]byte, len(want))
		if _, err := io.ReadFull(NewReader(r, encoding), got); err != nil || string(got) != want {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
	for _, e := range unicodeEncodings() {
		check(&talker{t, encode(t, e, "\n")}, "", "\n")
		check(iotest.OneByteReader(&talker{t, encode(t, e, "a😀\n")}), "", "a😀\n")
	}
	check(&talker{t, "\x00"}, "utf-8", "\x00")
	check(&talker{t, "\xE9\n"}, "latin1", "é\n")
}
