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

const replGuide = `A statement, such as  plural = 'cat':'cats'  defines a name, which becomes the
current definition. Any other text is applied to the current definition.
`

var (
	errQuit        = errors.New("quit")
	errInterrupted = errors.New("interrupted")
)

// A draft is the last statement, for as long as more lines may join it.
type draft struct {
	text    string
	line    int // where it begins in the input
	ending  parser.Ending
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

func (r *repl) joinsDraft(line string) bool {
	bare := strings.TrimSpace(line)
	switch {
	case r.draft.ending == parser.OpenComment || bare == "" || isRemark(line):
		return true
	case isCommand(line) || r.beginsStatement(line):
		return false
	case r.draft.ending == parser.Unfinished && r.draft.waiting || !strings.HasPrefix(line, bare) || strings.ContainsAny(bare[:1], "|;"):
		return true
	}
	isItem := strings.Contains(bare, "->") || strings.Contains(bare, "→") || strings.HasSuffix(bare, ";")
	return r.draft.ending == parser.AfterItem && isItem
}

// extendDraft adds a line to the draft, and enters that unless it is to wait for another.
func (r *repl) extendDraft(more string) error {
	d := r.draft
	inComment := d.ending == parser.OpenComment
	d.text += more
	d.ending = parser.EndOf(d.text, r.session.Prefixes()...)
	d.waiting = d.waiting || !isBlank(more) && !strings.HasPrefix(strings.TrimSpace(more), "//")
	switch {
	case isBlank(more) && !inComment && (r.interactive || d.ending == parser.Whole):
	case !r.interactive, d.ending == parser.Unfinished, d.ending == parser.OpenComment:
		return nil
	case d.ending == parser.AfterItem && strings.Contains(d.text, "\n"):
		return nil
	}
	return r.finishDraft()
}

// finishDraft enters the draft, in the place of any shorter form of it.
func (r *repl) finishDraft() error {
	d := r.draft
	if d == nil || !d.waiting {
		return nil
	}
	d.waiting, r.replState = false, d.before
	source := &lang.Source{Name: r.inputName(), Text: d.text}
	if !r.interactive { // so that its places are those in the script
		source.Text = strings.Repeat("\n", d.line-1) + d.text
	}
	return r.enter(source)
}
