package main

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// A hover must come while the pointer still rests, and stay small.
const (
	samplePairs  = 5
	sampleStates = 200_000
	sampleTime   = 3 * time.Second
	checkTime    = time.Second // the wait for a check that is still running
)

// A hover is what there is to say about a name. All of it is plain text.
type hover struct {
	at                     protocol.Range
	heading, prose, sample string
	markdown               bool
}

func (s *server) hover(params *protocol.HoverParams) slowAnswer {
	c := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil
	}
	h := hover{}
	if t := s.editor.TextDocument; t != nil && t.Hover != nil {
		h.markdown = slices.Contains(t.Hover.ContentFormat, protocol.MarkupKindMarkdown)
	}
	if m, found := c.mention(); found {
		h.at, h.prose = s.rangeOf(m.at), commentOf(c.Analysis, m.definition)
		h.heading = kindOf(c.Analysis, m.definition) + " " + m.definition.Name.Name
		check := c.document.check
		return func() *protocol.Hover {
			h.sample = check.sample(m.definition)
			return h.render()
		}
	}
	if c.isCall() {
		for word := range readings(c.word) {
			for _, builtin := range driver.Builtins() {
				if builtin.Name == word.Excerpt() {
					h.at, h.heading, h.prose = s.rangeOf(word), builtin.Name+builtin.Form, builtin.Summary
					return h.render
				}
			}
		}
	}
	return nil
}

// sample returns a few of a definition's pairs, one a line, unless the check is slow to finish.
func (c *check) sample(d *lang.Definition) string {
	select {
	case <-c.ended:
	case <-time.After(checkTime):
		return ""
	}
	if c.analysis == nil {
		return ""
	}
	c.sampling.Lock()
	defer c.sampling.Unlock()
	own, _ := statementOf(c.analysis, d)
	if own == nil {
		return ""
	}
	ctx, cancel := context.WithTimeout(c.ctx, sampleTime)
	defer cancel()

	pairs := c.analysis.Sample(own, samplePairs+1, driver.Options{MaxStates: sampleStates, Done: ctx.Done()})
	writes := slices.ContainsFunc(pairs, func(p driver.Pair) bool { return p.Output != "" })
	var lines []string
	for i, pair := range pairs {
		switch {
		case i == samplePairs:
			lines = append(lines, "…")
		case writes:
			lines = append(lines, quote.Short(pair.Input)+" -> "+quote.Short(pair.Output))
		default:
			lines = append(lines, quote.Short(pair.Input))
		}
	}
	return strings.Join(lines, "\n")
}

// statementOf finds a definition, which may be another analysis's, among a program's
// statements, and returns it with its file. A variable or a pebble is not among them.
func statementOf(a *driver.Analysis, d *lang.Definition) (*lang.Definition, *lang.File) {
	for _, file := range a.Files() {
		if file.Source.Name != d.Source.Name {
			continue
		}
		if i := statementAt(file, d.Name.Start); i >= 0 {
			if own, ok := file.Statements[i].(*lang.Definition); ok && own.Name.Start == d.Name.Start {
				return own, file
			}
		}
	}
	return nil, nil
}

func commentOf(a *driver.Analysis, d *lang.Definition) string {
	if _, file := statementOf(a, d); file != nil {
		return parser.Comment(file, statementAt(file, d.Start))
	}
	return ""
}

func kindOf(a *driver.Analysis, d *lang.Definition) string {
	switch body := d.Body.(type) {
	case *lang.Pebble:
		return "pebble"
	case *lang.Walk:
		return body.Semiring.Name + " walk"
	case *lang.Tree:
		return "tree"
	case *lang.Rule:
		if d.Relation {
			return "nonfunc rule"
		}
		return "rule"
	case *lang.Broken:
		return "definition"
	}
	switch own, _ := statementOf(a, d); {
	case own == nil:
		return "variable"
	case strings.HasPrefix(d.Name.Name, "@"):
		return "pipeline"
	case d.Relation:
		return "relation"
	}
	return "transducer"
}

func (h *hover) render() *protocol.Hover {
	var prose []string
	for line := range strings.SplitSeq(h.prose, "\n") {
		prose = append(prose, quote.Printable(strings.ReplaceAll(line, "\t", " ")))
	}
	kind, parts := protocol.MarkupKindPlainText, []string{h.heading, strings.Join(prose, "\n"), h.sample}
	if h.markdown {
		// A line of a sample starts with a quote, so none can close its fence.
		kind, parts = protocol.MarkupKindMarkdown, []string{fenced(h.heading), escapeMarkdown(parts[1]), fenced(h.sample)}
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return &protocol.Hover{Range: &h.at, Contents: &protocol.MarkupContent{Kind: kind, Value: strings.Join(parts, "\n\n")}}
}

func fenced(code string) string {
	if code == "" {
		return ""
	}
	return fmt.Sprintf("```sol\n%s\n```", code)
}

// markup is what means something anywhere in a line, and then at its start. Escaping
// all punctuation would be simpler, but some editors show the backslashes.
var markup = regexp.MustCompile("(?m)[\\\\`*_~\\[\\]<>&|$]|^[-+=#]|^[0-9]+[.)]")

func escapeMarkdown(text string) string {
	return markup.ReplaceAllStringFunc(text, func(match string) string {
		last := len(match) - 1
		return match[:last] + `\` + match[last:]
	})
}
