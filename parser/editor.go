package parser

// What an editor asks about a place in the text. Only the scanner is used, so the
// answers hold in a statement that does not parse.

import (
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// WordAt returns the name at an offset, which may be empty, with any "@" and
// dotted names before it. It reports false inside a comment, a string or a class.
func WordAt(source *lang.Source, offset int) (word lang.Span, inCode bool) {
	s := scanner{text: source.Text}
	for t := s.scan(); t.start < offset; t = s.scan() {
		text := s.textOf(t)
		unclosed := t.kind == tokInvalid && strings.ContainsAny(text[:1], "'[/") || strings.HasPrefix(text, "//")
		isText := unclosed || t.kind == tokComment || t.kind == tokString || t.kind == tokClass || t.kind == tokProperty || t.kind == tokHole
		if isText && offset < t.end || unclosed && offset == t.end {
			return word, false
		}
	}
	before := strings.TrimRightFunc(s.text[:offset], func(r rune) bool { return isNamePart(r) || r == '.' || r == '@' })
	return lang.Span{Source: source, Start: len(before), End: offset + span(s.text[offset:], isNamePart)}, true
}

// Comment returns the text of the comments right above a file's statement, or
// else of one that ends the statement's last line.
func Comment(file *lang.File, statement int) string {
	s, at := scanner{text: file.Source.Text}, file.Statements[statement].Where()
	if statement > 0 {
		s.offset = file.Statements[statement-1].Where().End
	}
	var lines []string
	for t := s.scan(); t.start < at.Start; t = s.scan() {
		gap := s.text[t.end:][:span(s.text[t.end:], isSpace)]
		if t.kind == tokComment && s.startsLine(t) && strings.Count(gap, "\n") < 2 {
			lines = append(lines, uncommented(s.textOf(t))...)
		} else {
			lines = nil
		}
	}
	s.offset = at.End
	if t := s.scan(); lines == nil && t.kind == tokComment && !s.startsLine(t) {
		lines = uncommented(s.textOf(t))
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// uncommented returns the lines of a comment without its marks.
func uncommented(comment string) (lines []string) {
	if text, ok := strings.CutPrefix(comment, "//"); ok {
		return []string{strings.TrimSpace(text)}
	}
	for line := range strings.Lines(comment[len("/*") : len(comment)-len("*/")]) {
		lines = append(lines, strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(line), "*")))
	}
	return lines
}
