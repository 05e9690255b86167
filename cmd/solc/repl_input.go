package main

// What a line at the prompt is: a command, a statement, more of the last one, or text.
//
// Line ends mean nothing in Sol, so only the next line shows whether a statement goes
// on. A script waits for that line. A person is answered at once, and if the next line
// does go on, as in a paste, the statement is taken back and entered again with it.

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

const replGuide = `A statement, such as  plural = 'cat':'cats'  or  rule soft = 't' -> 'd' / _ 'a'
defines a name, which becomes the current definition. Any other text is applied
to the current definition, without quotes; +? means that it is rejected.
`

var (
	errQuit        = errors.New("quit")
	errInterrupted = errors.New("interrupted")
)

// A draft is the last statement, for as long as more lines may join it.
type draft struct {
	text    string
	line    int       // where it begins in the input
	waiting bool      // it has not been entered as it now stands
	before  replState // to which entering it again goes back
}

// take handles a line and reports its errors. It returns only what ends the session.
func (r *repl) take(line string) error {
	r.line++
	if r.draft != nil && r.joinsDraft(line) {
		return r.attempt(func() error { return r.extendDraft("\n" + line) })
	}
	if err := r.attempt(r.finishDraft); err != nil {
		return err
	}
	r.draft = nil
	return r.attempt(func() error {
		switch {
		case isBlank(line):
			return nil
		case isCommand(line):
			return r.runCommand(line)
		case r.beginsStatement(line):
			r.draft = &draft{line: r.line, before: r.replState}
			return r.extendDraft(line)
		}
		defer r.hintAt(line)
		return r.apply(line, layout{})
	})
}

// attempt reports the error of some work, unless that ends the session.
func (r *repl) attempt(work func() error) error {
	err := work()
	switch {
	case err == nil || errors.Is(err, errQuit) || isClosedPipe(err):
		return err
	case errors.Is(err, errInterrupted):
		r.printf("interrupted\n")
	case errors.Is(err, errReported):
	case r.interactive:
		r.complain("solc", "error", describe(err))
	default:
		r.complain(fmt.Sprintf("%s:%d", r.inputName(), r.line), "error", describe(err))
	}
	r.failed = true
	return nil
}

func (r *repl) inputName() string {
	if r.interactive {
		return "<typed>"
	}
	return "<stdin>"
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

// isCommand tells ":list" from the output in ":'s'".
func isCommand(line string) bool {
	rest, marked := strings.CutPrefix(strings.TrimSpace(line), ":")
	first, _ := utf8.DecodeRuneInString(rest)
	return marked && (unicode.IsLetter(first) || first == '?')
}

func (r *repl) beginsStatement(line string) bool {
	return parser.Begins(line, r.isDefined, r.session.Prefixes()...)
}

func isRemark(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "/*")
}

// ending parses the whole draft, so a long script asks only where a line's looks leave doubt.
func (r *repl) ending() parser.Ending { return parser.EndOf(r.draft.text, r.session.Prefixes()...) }

func (r *repl) joinsDraft(line string) bool {
	bare := strings.TrimSpace(line)
	switch {
	case bare == "" || isRemark(line):
		return true
	case isCommand(line) || r.beginsStatement(line):
		return r.ending() == parser.OpenComment
	case !strings.HasPrefix(line, bare) || strings.ContainsAny(bare[:1], "|;"):
		return true
	}
	switch r.ending() {
	case parser.OpenComment:
		return true
	case parser.Unfinished:
		return r.draft.waiting
	case parser.AfterItem:
		return hasArrow(bare) || strings.HasSuffix(bare, ";")
	}
	return false
}

func hasArrow(line string) bool { return strings.Contains(line, "->") || strings.Contains(line, "→") }

// extendDraft adds a line to the draft, and enters that unless it is to wait for another.
func (r *repl) extendDraft(more string) error {
	d := r.draft
	d.text += more
	d.waiting = d.waiting || !isBlank(more) && !strings.HasPrefix(strings.TrimSpace(more), "//")
	if r.waits(isBlank(more)) {
		return nil
	}
	return r.finishDraft()
}

// waits reports whether the draft is to be left open after its latest line.
func (r *repl) waits(blank bool) bool {
	if !r.interactive {
		return !blank || r.ending() != parser.Whole
	}
	switch r.ending() {
	case parser.OpenComment:
		return true
	case parser.Unfinished:
		return !blank
	case parser.AfterItem:
		return !blank && strings.Contains(r.draft.text, "\n")
	}
	return false
}

// finishDraft enters the draft in the place of any shorter form of it, which stays if that fails.
func (r *repl) finishDraft() error {
	d, shorter := r.draft, r.replState
	if d == nil || !d.waiting {
		return nil
	}
	d.waiting, r.replState = false, d.before
	source := &lang.Source{Name: r.inputName(), Text: d.text}
	if !r.interactive { // so that its places are those in the script
		source.Text = strings.Repeat("\n", d.line-1) + d.text
	}
	err := r.enter(source)
	switch {
	case err == nil:
	case shorter != d.before:
		r.replState = shorter
		r.printf("note: this was read as more of the statement above, which stays as it was last entered\n")
	case !strings.ContainsAny(d.text, " '["): // glosses mark a clitic with "="
		r.hint("that was read as a statement; :apply TEXT applies any text")
	}
	return err
}
