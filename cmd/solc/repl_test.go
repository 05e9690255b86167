package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/peterh/liner"

	"github.com/solomonoff-lang/sol/internal/driver"
)

// A typist is a person at the prompt, without the terminal.
type typist struct {
	*repl
	t        *testing.T
	messages strings.Builder
}

// newTypist starts on main.sol, in a folder of its own.
func newTypist(t *testing.T, source string) *typist {
	t.Chdir(t.TempDir())
	p := &typist{t: t}
	p.edit(source)
	out := must(os.Create(filepath.Join(t.TempDir(), "out")))
	t.Cleanup(func() { out.Close() })
	p.repl = &repl{compiler: &compiler{console: &console{out: out, messages: &p.messages}}, interactive: true, limit: defaultShown}
	if err := p.start("main.sol", ""); err != nil {
		t.Fatal(err)
	}
	return p
}

func (p *typist) edit(source string) {
	if err := os.WriteFile("main.sol", []byte(source), 0o666); err != nil {
		p.t.Fatal(err)
	}
}

// types takes lines, which must print these results, and messages that hold that text.
func (p *typist) types(lines, results, message string) {
	p.t.Helper()
	p.messages.Reset()
	start := len(must(os.ReadFile(p.out.Name())))
	for line := range strings.SplitSeq(lines, "\n") {
		if err := p.take(line); err != nil {
			p.t.Fatal(err)
		}
	}
	if got := string(must(os.ReadFile(p.out.Name()))[start:]); got != results || !strings.Contains(p.messages.String(), message) {
		p.t.Errorf("%q printed %q and said %q; want %q and %q", lines, got, p.messages.String(), results, message)
	}
}

func TestReplReloads(t *testing.T) {
	p := newTypist(t, "main = 'a':'x'")
	p.types("twice = main main\ntwice <: 'aa'\naa", "the type holds\nxx\n", "defined twice")
	p.edit("main = 'b':'y'")
	p.types(":reload\nbb", "yy\n", "<typed>:1:1: warning[type]")
	p.edit("main = (")
	p.types(":reload\nbb", "yy\n", "main.sol:1:8: error[syntax]")
	p.edit("other = 'c':'z'")
	p.types(":reload\nbb", "yy\n", "<typed>:1:9: error[undefined-name]")
	p.edit("main = 'c':'z' twice = 'c':'w'")
	p.types(":reload\ncc", "zz\n", "still hides the file's twice")
	p.types(":reset\n:use twice\nc", "w\n", "loaded main.sol")
}

func TestReplStartsOnABrokenFile(t *testing.T) {
	p := newTypist(t, "main = (")
	p.edit("main = 'a':'x'")
	p.types(":reload\na", "x\n", "loaded main.sol")
}

func TestReplTakesBackAStatementThatGoesOn(t *testing.T) {
	p := newTypist(t, "f = 'a':'x'")
	p.types("f = f 'b'\n  :'y'\nab", "xy\n", "")
	p.types("f = 'c':'z'\n  | nothing\nc", "z\n", "stays as it was last entered")
	p.types("f = (\n  nothing)\nc", "z\n", "<typed>:2:3: error[undefined-name]")
	p.types("f = 'a':'x' | 'a':'y'\n  1\na", "y\n", "defined f")
	p.types("rule r = 'a' -> 'b' ;\n'b' -> 'c'\na", "c\n", "")
	p.types("rule r = 'a' -> 'd' ;\na", "d\n", "")
	p.types("g = (\n\na", "d\n", "<typed>:1:5: error[syntax]")
}

func TestReplHintsOnce(t *testing.T) {
	p := newTypist(t, "main = 'a'")
	p.types("a", "\n", "its output is empty")
	p.types("b", "+?\n", "the text is rejected")
	p.types("quit", "+?\n", "as in :quit")
	p.types("'a' -> 'b'", "+?\n", "a rule needs a name")
	p.types("'a':'b'", "+?\n", "an expression needs a name")
	p.types("main", "+?\n", ":use NAME")
	p.types("dog=GEN", "", ":apply TEXT")
	p.types("rule r 'a' -> 'b'", "", "error[syntax]")
	if p.types("a\nb\nquit", "\n+?\n+?\n", ""); p.messages.Len() > 0 {
		t.Errorf("said again: %q", p.messages.String())
	}
}

func TestReplEndsAnExplanationWithoutALimit(t *testing.T) {
	p := newTypist(t, "nonfunc main = (. (:'a' | :'b'))*")
	p.types(":limit 0", "", "")
	if err := p.take(":explain " + strings.Repeat("x", 11)); err != nil || !strings.Contains(p.messages.String(), "cut after 1000 outputs") {
		t.Errorf("got %v and %q", err, p.messages.String())
	}
}

func TestReplCompilesOnlyWhatIsNew(t *testing.T) {
	p := newTypist(t, "main = 'a':'x'")
	var compiled []string
	p.options = driver.Options{Progress: func(name string, _, _ int) { compiled = append(compiled, name) }}
	p.types("a\nf = main main\naa\ng = f main\naaa\n:use main\na", "x\nxx\nxxx\nx\n", "")
	if !slices.Equal(compiled, []string{"f", "g"}) {
		t.Errorf("compiled %q", compiled)
	}
}

func TestReplOutlivesAnInterruption(t *testing.T) {
	p := newTypist(t, "main = ('a':'')*")
	done := make(chan struct{})
	close(done)
	p.options.Done = done
	for _, line := range []string{"main = 'b'", "symbols 'aa'", ":reload", ":save x.sol", ":sample", ":inverse"} {
		p.types(line, map[string]string{":inverse": "\t\n"}[line], "interrupted")
	}
	p.options.Done = nil
	p.types("f = main :'!'\naa", "!\n", "")
}

func TestReplCompletes(t *testing.T) {
	p := newTypist(t, "vowel = 'a' vocal = 'o' @p = vowel")
	for before, want := range map[string][]string{
		":re":                {":reload", ":reset"},
		":u":                 {":use "},
		":use vo":            {":use vocal", ":use vowel"},
		":load ":             {":load main.sol"},
		":save! ./m":         {":save! ./main.sol"},
		":apply vo":          nil,
		"x = 'é' vow":        {"x = 'é' vowel"},
		"x = vowel":          {"x = vowel "},
		"x = stringF":        {"x = stringFile!"},
		"@q = @p ; @upp":     {"@q = @p ; @uppercase!"},
		"x = stringFile!('m": {"x = stringFile!('main.sol"},
		"use 'm":             {"use 'main.sol"},
		"":                   {"  "},
		"'a' ;":              {"'a' ;\t"},
	} {
		head, words := p.complete(before)
		for i := range words {
			words[i] = head + words[i]
		}
		if !slices.Equal(words, want) {
			t.Errorf("%q: got %q, want %q", before, words, want)
		}
	}
}

func TestHistoryKeepsTheLastLines(t *testing.T) {
	h := history(filepath.Join(t.TempDir(), "solc", "history"))
	h.add(strings.Repeat("old\n", 2*liner.HistoryLimit) + "\x1b[2J\n\xff")
	h.add("new")
	lines := h.recall()
	if n := len(lines); n != liner.HistoryLimit || lines[n-2] != "old" || lines[n-1] != "new" {
		t.Errorf("recalled %d lines, the last %q", n, lines[max(0, n-2):])
	}
	if kept := strings.Count(string(must(os.ReadFile(string(h)))), "\n"); kept != liner.HistoryLimit {
		t.Errorf("the file keeps %d lines", kept)
	}
	unwritable := h + "/below"
	if unwritable.add("lost"); len(unwritable.recall()) > 0 {
		t.Error("recalled what cannot have been written")
	}
}
