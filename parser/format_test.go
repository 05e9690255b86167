package parser

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/lang"
)

func TestFormatGolden(t *testing.T) {
	for path, text := range samples(t, "testdata/format") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			checkGolden(t, path, checkFormat(t, text))
		})
	}
}

// checkFormat returns a text formatted, and checks that this keeps its tree and its
// comments, and that formatting again changes nothing.
func checkFormat(t *testing.T, text string) string {
	t.Helper()
	formatted, diagnostics := Format(sourceOf(text))
	if len(diagnostics) > 0 {
		t.Fatalf("%s, at %q in\n%s", diagnostics[0].Message, diagnostics[0].Span.Excerpt(), text)
	}
	before, _ := Parse(sourceOf(text))
	after, diagnostics := Parse(sourceOf(formatted))
	if len(diagnostics) > 0 || dumpFile(before) != dumpFile(after) {
		t.Fatalf("the tree of\n%s\nis not that of\n%s", text, formatted)
	}
	if !slices.Equal(commentsOf(text), commentsOf(formatted)) {
		t.Fatalf("the comments of\n%s\nare not those of\n%s", text, formatted)
	}
	if again, _ := Format(sourceOf(formatted)); again != formatted {
		t.Fatalf("%s\nbecomes\n%s\nand then\n%s", text, formatted, again)
	}
	return formatted
}

func commentsOf(text string) (comments []string) {
	s := scanner{text: text}
	for t := s.scan(); t.kind != tokEnd; t = s.scan() {
		if t.kind == tokComment {
			comments = append(comments, strings.TrimRightFunc(s.textOf(t), isSpace))
		}
	}
	return comments
}

func TestFormatShortFiles(t *testing.T) {
	for text, want := range map[string]string{
		"":                            "",
		" \n\n":                       "",
		"\n\n  // a":                  "// a\n",
		"/* a *//* b */":              "/* a */ /* b */\n",
		"f\u00A0=\t'\u00A0' ":         "f = '\u00A0'\n",
		"e\u0301='e\u0301'":           "e\u0301 = 'e\u0301'\n",
		"f=< 97\n 98 >'c' //d":        "f = <97 98> 'c'  //d\n",
		"f=<[ 49-51\t 53 ]>":          "f = <[49-51 53]>\n",
		"f=\n\n( //c\n\na\n\nb\n\n)":  "f =\n  (  //c\n    a\n\n    b\n  )\n",
		"test f\n'a'->'b',\n'ccc'->∅": "test f\n  'a'   -> 'b',\n  'ccc' -> ∅\n",
	} {
		if got := checkFormat(t, text); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestFormatReportsSyntaxErrors(t *testing.T) {
	text, diagnostics := Format(sourceOf("f = ('a'\ng = 'b'\nh = )"))
	if text != "" || len(diagnostics) != 2 {
		t.Errorf("got %q and %v, want only two errors", text, diagnostics)
	}
}

// At the start of a line, this step would be a header line.
func TestFormatRefusesToChangeMeaning(t *testing.T) {
	text, diagnostics := Format(sourceOf("rule r = 'a' -> 'b' ; symbols 'c' -> '' for symbols in [de]"))
	if text != "" || len(diagnostics) != 1 || diagnostics[0].Span.Excerpt() != "symbols" {
		t.Errorf("got %q and %v, want a refusal at the name", text, diagnostics)
	}
}

func TestPossiblePrefixes(t *testing.T) {
	got := PossiblePrefixes(sourceOf("f = p.q.x r .y 's.z' // t.u\n@g = @e\u0301.h ; v.@w"))
	if want := []string{"p", "q", "é", "v"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzFormat(f *testing.F) {
	for _, folder := range []string{"testdata", "testdata/format"} {
		for _, text := range samples(f, folder) {
			for paragraph := range strings.SplitSeq(text, "\n\n") {
				f.Add(paragraph)
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip("a source is always UTF-8")
		}
		_, errors := Parse(sourceOf(text))
		_, refusals := Format(sourceOf(text))
		switch {
		case len(errors) > 0:
			if len(refusals) != len(errors) {
				t.Errorf("Parse finds %v, but Format %v", errors, refusals)
			}
		case len(refusals) == 0 || !isHeaderWord(refusals[0].Span):
			checkFormat(t, text)
		}
	})
}

func isHeaderWord(at lang.Span) bool { return at.Excerpt() == "symbols" || at.Excerpt() == "normalize" }

func benchmarkFormat(b *testing.B, head, entry string) {
	var text strings.Builder
	text.WriteString(head)
	for i := range 100_000 {
		fmt.Fprintf(&text, entry, i)
	}
	source := sourceOf(text.String())
	for b.Loop() {
		if _, diagnostics := Format(source); len(diagnostics) > 0 {
			b.Fatal(diagnostics[0])
		}
	}
}

func BenchmarkFormatUnion(b *testing.B) {
	benchmarkFormat(b, "f = ''", "\n| 'word%[1]d':'sound%[1]d' // c")
}
func BenchmarkFormatOneLine(b *testing.B) { benchmarkFormat(b, "f = ''", "|'word%[1]d':'sound%[1]d'") }
func BenchmarkFormatSteps(b *testing.B)   { benchmarkFormat(b, "rule r = ", "'a%d' -> 'b' / _ #;") }
