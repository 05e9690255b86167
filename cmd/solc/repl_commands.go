package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/lang"
)

// An action is a command at the prompt.
type action struct {
	name     string
	argument string // TEXT, NAME, FILE or N, in brackets if it may be left out
	summary  string // "" for another spelling, which :help does not list
	run      func(argument string) error
}

// actions returns the commands. An abbreviation stands for the first that it begins.
func (r *repl) actions() []action {
	applying := func(l layout) func(string) error {
		return func(text string) error { return r.apply(text, l) }
	}
	quit := func(string) error { return errQuit }
	return []action{
		{":apply", "[TEXT]", "apply to a text that is empty, or looks like a statement or a command", applying(layout{})},
		{":inverse", "[TEXT]", "run backward: list the inputs that give a text", applying(layout{inverse: true})},
		{":explain", "[TEXT]", "show how a text is treated, by default the last one applied", r.explainText},
		{":sample", "[N]", "list the shortest inputs with their outputs", r.sample},
		{":subtrees", "TEXT", "list the subtrees that match in a tree", applying(layout{subtrees: true})},
		{":list", "[NAME]", "list the definitions, or show one", r.list},
		{":use", "NAME", "make a definition the current one", r.choose},
		{":test", "", "run the file's tests and the typed ones", func(string) error { return r.runTests(r.session.Test) }},
		{":reload", "", "read the file again, and keep what was typed", r.reload},
		{":reset", "", "read the file again, and drop what was typed", func(string) error { return r.load(r.path) }},
		{":load", "FILE", "start afresh from a file; :load! drops what is not saved", r.loadIfSaved},
		{":save", "FILE", "write the session as a grammar; :save! replaces a file", r.saveIfNew},
		{":limit", "N", "print at most N results for a text; 0 for no limit", number{&r.limit, 0}.Set},
		{":help", "", "print this", r.help},
		{":quit", "", "leave, as Ctrl-D does", quit},
		{":load!", "FILE", "", r.load},
		{":save!", "FILE", "", r.save},
		{":down", "[TEXT]", "", applying(layout{})},
		{":up", "[TEXT]", "", applying(layout{inverse: true})},
		{":exit", "", "", quit},
		{":?", "", "", r.help},
	}
}

// findAction returns the command that a line begins with, and all after the space that ends its name.
func (r *repl) findAction(line string) (a action, argument string, err error) {
	word := strings.TrimLeftFunc(line, unicode.IsSpace)
	if end := strings.IndexFunc(word, unicode.IsSpace); end >= 0 {
		_, size := utf8.DecodeRuneInString(word[end:])
		word, argument = word[:end], word[end+size:]
	}
	var names []string
	for _, a := range r.actions() {
		if names = append(names, a.name); strings.HasPrefix(a.name, word) {
			return a, argument, nil
		}
	}
	if nearest, ok := spelling.Nearest(word, names); ok {
		return a, "", fmt.Errorf("there is no command %s; did you mean %s?", word, nearest)
	}
	return a, "", fmt.Errorf("there is no command %s; :help lists them, and :apply TEXT applies any text", quote.Shorten(word, quote.Longest))
}

func (r *repl) runCommand(line string) error {
	a, argument, err := r.findAction(line)
	if !strings.Contains(a.argument, "TEXT") {
		argument = strings.TrimSpace(argument)
	}
	switch {
	case err != nil:
		return err
	case a.argument == "" && argument != "":
		return fmt.Errorf("nothing may follow %s", a.name)
	case argument == "" && a.argument != "" && !strings.HasPrefix(a.argument, "["):
		return fmt.Errorf("write %s %s", a.name, a.argument)
	case a.argument == "FILE":
		argument = typedPath(argument)
	}
	return a.run(argument)
}

// typedPath does for a path what a shell would: it drops quotes, and knows "~/".
func typedPath(path string) string {
	if n := len(path); n > 2 && path[0] == path[n-1] && strings.ContainsAny(path[:1], `'"`) {
		path = path[1 : n-1]
	}
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}

func (r *repl) help(string) error {
	var rows [][]string
	for _, a := range r.actions() {
		if a.summary != "" {
			rows = append(rows, []string{a.name + " " + a.argument, a.summary})
		}
	}
	_, err := fmt.Fprintf(r.out, `%s
%s
A command may be cut short, as in :q. A statement goes on in an indented line.
Tab completes, and Ctrl-C drops a line or stops a compilation.
`, replGuide, align(rows))
	return err
}

func (r *repl) list(name string) error {
	if d := r.session.Definition(name); d != nil {
		var text strings.Builder
		for line := range strings.SplitSeq(d.Excerpt(), "\n") {
			fmt.Fprintln(&text, quote.Printable(strings.ReplaceAll(line, "\t", "  ")))
		}
		_, err := io.WriteString(r.out, text.String())
		return err
	}
	names := r.names()
	if name != "" || len(names) == 0 {
		if err := r.runnable(name); err != nil {
			return err
		}
		names = []string{name}
	}
	var rows [][]string
	for _, name := range names {
		mark, place, source := " ", r.path, ""
		if name == r.current {
			mark = "*"
		}
		if d := r.session.Definition(name); d != nil {
			place, source = fmt.Sprintf("%s:%d", d.Source.Name, d.From().Line), oneLine(d.Span)
		}
		rows = append(rows, []string{mark + " " + quote.Printable(name), quote.Printable(place), source})
	}
	_, err := io.WriteString(r.out, align(rows))
	return err
}

func (r *repl) loadIfSaved(path string) error {
	if r.unsaved {
		return errors.New("this would drop what was typed; :save FILE keeps it, and :load! FILE drops it")
	}
	return r.load(path)
}

func (r *repl) load(path string) error {
	err := r.open(path)
	if err == nil {
		r.tell("loaded %s", cmp.Or(path, "nothing"))
	}
	return err
}

func (r *repl) saveIfNew(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists; name another file, or let :save! replace it", path)
	}
	return r.save(path)
}

// save compiles the text in its place first, where its paths may lead elsewhere.
func (r *repl) save(path string) error {
	text := []byte(r.session.Source(filepath.Dir(path)))
	if len(text) == 0 {
		return errors.New("nothing has been typed that could be saved")
	}
	k := *r.compiler
	target := k.newDestination(path)
	unit, diagnostics := k.diagnose(path, text)
	if target.isSource.Load() || isSameFile(path, r.path) {
		return fmt.Errorf("the session is made from %s, so it cannot take its place; name another file", path)
	}
	if i := slices.IndexFunc(diagnostics, func(d *lang.Diagnostic) bool { return d.Severity == lang.Error }); i >= 0 {
		return fmt.Errorf("nothing is saved, since it would not compile there, and typed paths start from the current folder: %w", diagnostics[i])
	}
	if unit == nil {
		return errInterrupted
	}
	if err := textio.WriteFile(path, text); err != nil {
		return err
	}
	r.unsaved = false
	r.tell("saved %s", path)
	return nil
}
