package render

import (
	"encoding/json"
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/tools/txtar"
	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/lang"
)

var update = flag.Bool("update", false, "rewrite the golden file")

// in returns a function that finds the first place of a text in one source.
func in(name, text string) func(part string) lang.Span {
	source := &lang.Source{Name: name, Text: text}
	return func(part string) lang.Span {
		start := strings.Index(text, part)
		return lang.Span{Source: source, Start: start, End: start + len(part)}
	}
}

func TestGolden(t *testing.T) {
	var got txtar.Archive
	add := func(name string, format func(*lang.Diagnostic) string, d *lang.Diagnostic) {
		got.Files = append(got.Files, txtar.File{Name: name, Data: []byte(format(d))})
	}
	text := func(d *lang.Diagnostic) string { return Text(d, false) }
	fault := func(at lang.Span, label string) *lang.Diagnostic {
		d := lang.Errorf(lang.CodeSyntax, at, "something is wrong")
		d.Label = label
		return d
	}

	at := in("verbs.sol", "\npast = weak | 'go':'went'\n")
	ambiguous := lang.Errorf(lang.CodeAmbiguous, at("weak"), "'go' has two outputs").
		WithNote(at("'go':'went'"), "writes 'went'").WithHelp("add a weight")
	ambiguous.Label, ambiguous.Witness = "writes 'goed'", &lang.Witness{Input: "go", Outputs: []string{"goed", "went"}}
	add("two places on a line", text, ambiguous)
	add("as JSON", JSON, ambiguous)
	add("for GitHub", GitHub, ambiguous)
	add("as SARIF", sarifOf, ambiguous)
	add("in colour", func(d *lang.Diagnostic) string { return strings.ReplaceAll(Text(d, true), "\x1b", "␛") }, ambiguous)

	at = in("a.sol", "f = one two three four")
	add("hanging labels", text, fault(at("three"), "third").WithNote(at("one"), "first").WithNote(at("two"), "").WithNote(at("four"), "last"))
	add("overlapping places", text, fault(at("two three"), "outer").WithNote(at("three"), "inner"))

	at = in("a.sol", "\tf =\t'日本語' 'e\u0301' '\u200b' wrong")
	add("tabs, wide, combining and invisible characters", text, fault(at("wrong"), "").WithNote(at("日本語"), "").WithNote(at("\u0301"), ""))

	at = in("a.sol", "first = 'a'\nsecond = ('b'\n | 'c')\n")
	table := in("words.tsv", strings.Repeat("\n", 12344)+"go\twent\n")
	spread := fault(at("('b'\n | 'c')"), "starts here").WithNote(table("go\twent"), "this row").WithNote(at("first"), "earlier")
	add("other lines and files", text, spread)
	add("several lines for GitHub", GitHub, spread)

	filler := strings.Repeat("'é' | ", 500)
	at = in("long.sol", "f = near "+filler+"middle and beside "+filler+"far")
	add("a long line", text, fault(at("middle"), "").WithNote(at("near"), "").WithNote(at("beside"), "").WithNote(at("far"), ""))

	end := in("a.sol", "f = (")("(")
	end.Start = end.End
	add("the end of the file", text, fault(end, "here"))
	add("no text", text, fault(in("missing.sol", "")(""), ""))

	hostile := lang.Warningf(lang.CodeInvisibleCharacter, in("a,b:c\n.sol", "\x1b[2J x")("x"), "100%%\n::error::\x1b[2J\"")
	add("control characters", text, hostile)
	add("control characters as JSON", JSON, hostile)
	add("control characters for GitHub", GitHub, hostile)

	const golden = "testdata/golden.txtar"
	if *update {
		if err := os.WriteFile(golden, txtar.Format(&got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(golden); err != nil || string(want) != string(txtar.Format(&got)) {
		t.Errorf("differs from %s (%v); got:\n%s", golden, err, txtar.Format(&got))
	}
}

func TestAnyPlacesAndTextsStayText(t *testing.T) {
	letter := rapid.SampledFrom([]rune("ab \t\r\x00\x1b\u0085語\u0301\u200d\u202e😀%\"\\"))
	colour := regexp.MustCompile("\x1b\\[[0-9;]*m")
	rapid.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOfN(rapid.StringOfN(letter, 0, 8, -1), 1, 4).Draw(t, "lines")
		lines[0] = strings.Repeat(lines[0], rapid.IntRange(1, 60).Draw(t, "repeats"))
		source := &lang.Source{Name: "a.sol", Text: strings.Join(lines, "\n")}
		span := func() lang.Span {
			start := forward(source.Text, 0, rapid.IntRange(0, 500).Draw(t, "start"))
			return lang.Span{Source: source, Start: start, End: forward(source.Text, start, rapid.IntRange(0, 200).Draw(t, "length"))}
		}
		words := rapid.StringOf(letter).Draw(t, "words") + "\n"
		d := lang.Errorf(lang.CodeSyntax, span(), "%s", words).WithHelp("%s", words)
		for range rapid.IntRange(0, 4).Draw(t, "notes") {
			d.WithNote(span(), "%s", words)
		}

		text := Text(d, false)
		if strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
			t.Errorf("a control character in %q", text)
		}
		if stripped := colour.ReplaceAllString(Text(d, true), ""); stripped != text {
			t.Errorf("colour changes the text:\n%s\n%s", stripped, text)
		}
		if annotation := GitHub(d); strings.IndexFunc(annotation, unicode.IsControl) != len(annotation)-1 {
			t.Errorf("not one line: %q", annotation)
		}
		var decoded struct{ Message string }
		if err := json.Unmarshal([]byte(JSON(d)), &decoded); err != nil || decoded.Message != words {
			t.Errorf("%s gives %q, %v", JSON(d), decoded.Message, err)
		}
	})
}
