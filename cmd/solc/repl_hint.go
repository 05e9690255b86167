package main

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
)

// hint explains something to a person, the first time that it comes up.
func (r *repl) hint(text string) {
	if r.interactive && !slices.Contains(r.hinted, text) {
		r.hinted = append(r.hinted, text)
		r.printf("note: %s\n", quote.Printable(text))
	}
}

// hintAt speaks up where a line that was applied as text may have been meant as something else.
func (r *repl) hintAt(line string) {
	switch line = strings.TrimSpace(line); {
	case slices.Contains([]string{"help", "quit", "exit", "?"}, line):
		r.hint("a command begins with a colon, as in :" + line)
	case hasArrow(line):
		r.hint("that was applied as text; a rule needs a name, as in  rule soft = 't' -> 'd' / _ 'a'")
	case strings.HasPrefix(line, "'") || strings.HasPrefix(line, "["):
		r.hint("that was applied as text, just as it was typed; an expression needs a name, as in  f = 'a':'b'")
	case r.isDefined(line):
		r.hint("that was applied as text; :use NAME chooses a definition, and :list NAME shows it")
	}
}

// hintAtResult explains the two results that do not speak for themselves.
func (r *repl) hintAtResult(printed []byte) {
	switch string(printed) {
	case noOutput + "\n":
		r.hint(noOutput + " means that the text is rejected; :explain tells why")
	case "\n":
		r.hint("the text is accepted, and its output is empty")
	}
}
