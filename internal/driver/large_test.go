package driver

import (
	"fmt"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/lang"
)

// numbered joins n copies of a format, each with its number.
func numbered(n int, format, separator string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(items, separator)
}

// Each of these passes a limit if it is built in quadratic space.
func TestLargeGrammarsRun(t *testing.T) {
	for _, c := range []struct{ about, source, input, want string }{
		{"a counted output", "(:'x'){100000}", "", strings.Repeat("x", 100_000)},
		{"outputs in a row", "'a'" + strings.Repeat(":'xy'", 30_000), "a", strings.Repeat("xy", 30_000)},
		{"a long delay", "('a':'x'){30000} | 'a'{30000} (:'x'){30000}", strings.Repeat("a", 30_000), strings.Repeat("x", 30_000)},
		{"a star over a wide union", "(" + numbered(20_000, "'%d ':'<%[1]d>'", "|") + ")*", "7 19999 ", "<7><19999>"},
		{"a list that grows", "∅ " + numbered(20_000, "main = main | '%d':'<%[1]d>'", "\n"), "19998", "<19998>"},
		{"a weight before each alternative", numbered(20_000, "%d 'a':'%[1]d'", "|"), "a", "19999"},
	} {
		t.Run(c.about, func(t *testing.T) {
			t.Parallel()
			unit, diagnostics := Compile("large.sol", []byte("main = "+c.source), Options{})
			if unit == nil {
				t.Fatal(diagnostics)
			}
			if got, ok := runnerOf(t, unit, "").Apply(nil, []byte(c.input)); !ok || string(got) != c.want {
				t.Errorf("got %d bytes, %.40q, %v", len(got), got, ok)
			}
		})
	}
}

// With so many letters, the engines keep most steps outside their rows.
func TestThousandsOfLetters(t *testing.T) {
	var pairs, input, want []string
	for r := '一'; r < '一'+2000; r++ {
		pairs = append(pairs, fmt.Sprintf("'%c%c':'%d'", r, r+1, r))
		input, want = append(input, fmt.Sprintf("%c%c %[2]c%[1]c ", r, r+1)), append(want, fmt.Sprintf("%d %c%[1]c ", r, r+1))
	}
	source := "t = " + strings.Join(pairs, "|") + " rule byRule = t / # _ # byWeights = ((t 1 | (:<0> [^ ])+) ' ':' ')*"
	unit, diagnostics := Compile("wide.sol", []byte(source), Options{})
	if unit == nil {
		t.Fatal(diagnostics)
	}
	for _, name := range []string{"byRule", "byWeights"} {
		got, _ := runnerOf(t, unit, name).Apply(nil, []byte(strings.Repeat(strings.Join(input, ""), 2)))
		if string(got) != strings.Repeat(strings.Join(want, ""), 2) {
			t.Errorf("%s wrote %.60q", name, got)
		}
	}
}

func runnerOf(t *testing.T, unit *Unit, name string) *backend.Runner {
	file, err := unit.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	runner, err := file.Runner("")
	if err != nil {
		t.Fatal(err)
	}
	return runner
}

func TestManyRowsForOneInputAreAmbiguousAtTwoOfThem(t *testing.T) {
	tables := folder{"words.tsv": numbered(20_000, "noun\tword%d", "\n")}
	_, diagnostics := Compile("main.sol", []byte("main = stringFile!('words.tsv')"), Options{ReadFile: tables.readFile})
	if len(diagnostics) != 1 || diagnostics[0].Code != lang.CodeAmbiguous || len(diagnostics[0].Related) != 2 {
		t.Fatalf("got %v", diagnostics)
	}
	for _, note := range diagnostics[0].Related {
		if row := note.Span.Excerpt(); note.Message != "writes '"+strings.TrimPrefix(row, "noun\t")+"'" {
			t.Errorf("the row %q %s", row, note.Message)
		}
	}
}
