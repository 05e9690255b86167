package standalone

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

// bracket rejects "no", and like an export what is not UTF-8.
func bracket(text string) (string, bool) {
	return "[" + text + "]", text != "no" && utf8.ValidString(text)
}

func TestFilter(t *testing.T) {
	long := strings.Repeat("x", 3*bufferSize)
	for _, c := range []struct {
		input, output, message string
		status                 int
	}{
		{"", "", "", 0},
		{"\uFEFF", "", "", 0},
		{"\uFEFFa\n\uFEFFb", "[a]\n[\uFEFFb]\n", "", 0},
		{"a\r\n\r\nno\rb\n\n", "[a]\n[]\n+?\n[b]\n[]\n", "", 0},
		{long + "\n", "[" + long + "]\n", "", 0},
		{"a\n\xff\nb\n", "[a]\n", "g: line 2 is not UTF-8 text\n", 1},
	} {
		for _, in := range []io.Reader{strings.NewReader(c.input), iotest.OneByteReader(strings.NewReader(c.input))} {
			var out, errs strings.Builder
			if status := filter(bracket, []string{"g"}, in, &out, &errs); status != c.status || out.String() != c.output || errs.String() != c.message {
				t.Errorf("%.20q gives %.20q, %q and status %d; want %.20q, %q and %d", c.input, &out, &errs, status, c.output, c.message, c.status)
			}
		}
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(buffer []byte) (int, error) { return f(buffer) }

func TestFilterAnswersBeforeItWaits(t *testing.T) {
	var out, errs strings.Builder
	waiting := readerFunc(func([]byte) (int, error) { return 0, errors.New("waiting after " + out.String()) })
	status := filter(bracket, []string{"g"}, io.MultiReader(strings.NewReader("a\n"), waiting), &out, &errs)
	if want := "g: waiting after [a]\n\n"; status != 1 || errs.String() != want {
		t.Errorf("got %q and status %d, want %q and 1", &errs, status, want)
	}
}
