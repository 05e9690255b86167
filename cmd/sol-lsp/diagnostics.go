package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	// mostProblems bounds the diagnostics of one file, which may be no grammar at all.
	mostProblems = 1000

	// mostOthers bounds the links from a path to the errors behind it.
	mostOthers = 20
)

// A problem is a diagnostic with its place in the main file. Those of other files
// stand at the path that leads to them, all as one, so that every document's
// diagnostics come from its own check alone.
type problem struct {
	*lang.Diagnostic
	at     lang.Span
	others []*lang.Diagnostic
}

func problemsOf(a *driver.Analysis, diagnostics []*lang.Diagnostic) (problems []*problem) {
	var entrances map[string]lang.Span
	behind := map[lang.Span]*problem{}
	for _, d := range diagnostics {
		if len(a.Files()) == 0 || d.Span.Source == mainFile(a).Source {
			problems = append(problems, &problem{Diagnostic: d, at: d.Span})
			continue
		}
		if entrances == nil {
			entrances = entrancesOf(a)
		}
		at := entrances[d.Span.Source.Name]
		at.Source = mainFile(a).Source // at its start, if no path is known
		switch p := behind[at]; {
		case p == nil:
			behind[at] = &problem{Diagnostic: d, at: at}
			problems = append(problems, behind[at])
		case p.Severity == lang.Warning && d.Severity == lang.Error:
			p.Diagnostic, p.others = d, append(p.others, p.Diagnostic)
		default:
			p.others = append(p.others, d)
		}
	}
	return problems[:min(len(problems), mostProblems)]
}

// entrancesOf returns, by each source's name, the first path in the main file that leads to it.
func entrancesOf(a *driver.Analysis) map[string]lang.Span {
	entrances := map[string]lang.Span{}
	for _, first := range driver.Links(mainFile(a)) {
		for queue := []driver.Link{first}; len(queue) > 0; queue = queue[1:] {
			name, _ := a.Target(queue[0])
			if _, seen := entrances[name]; !seen {
				if entrances[name] = first.Path.Span; queue[0].File != nil {
					queue = append(queue, driver.Links(queue[0].File)...)
				}
			}
		}
	}
	return entrances
}

func (s *server) diagnostic(p *problem) protocol.Diagnostic {
	d := protocol.Diagnostic{Range: s.rangeOf(p.at), Severity: protocol.DiagnosticSeverityError, Code: protocol.String(p.Code), Source: protocol.NewOptional("sol")}
	relate := func(at lang.Span, message string) {
		if location := s.location(at); location != nil {
			d.RelatedInformation = append(d.RelatedInformation, protocol.DiagnosticRelatedInformation{Location: *location, Message: quote.Printable(message)})
		}
	}

	lines := []string{p.Message}
	if p.at != p.Span {
		from := p.Span.From()
		lines[0] = fmt.Sprintf("%s:%d:%d: %s", filepath.Base(p.Span.Source.Name), from.Line, from.Column, p.Message)
		relate(p.Span, p.Message)
	}
	if len(p.others) > 0 {
		lines[0] += fmt.Sprintf(" (and %d more)", len(p.others))
	}
	if p.Label != "" {
		relate(p.Span, p.Label)
	}
	for _, note := range p.Related {
		if p.at == p.Span || !note.Span.Contains(p.at) { // else it says only where the file is read
			relate(note.Span, note.Message)
		}
	}
	for _, other := range p.others[:min(len(p.others), mostOthers)] {
		relate(other.Span, other.Message)
	}
	if p.Help != "" {
		lines = append(lines, "help: "+p.Help)
	}

	onlyHere := p.Code == lang.CodeLimit && s.maxStates < driver.DefaultMaxStates && strings.Contains(p.Help, "--max-states")
	if onlyHere {
		lines = append(lines, "note: the limit of sol-lsp is lower than that of solc, which may still build this")
	}
	if onlyHere || p.Severity == lang.Warning {
		d.Severity = protocol.DiagnosticSeverityWarning
	}
	for i, line := range lines {
		lines[i] = quote.Printable(line)
	}
	d.Message = protocol.String(strings.Join(lines, "\n"))
	return d
}
