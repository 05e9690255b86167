package render

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// GitHub returns a diagnostic as a workflow command, which GitHub Actions shows
// as an annotation beside the source.
func GitHub(d *lang.Diagnostic) string {
	from, to := d.Span.From(), d.Span.To()
	properties := fmt.Sprintf("file=%s,line=%d,endLine=%d", escapeProperty(filepath.ToSlash(d.Span.Source.Name)), from.Line, to.Line)
	if from.Line == to.Line { // GitHub allows columns only within one line, and counts the last one in
		properties += fmt.Sprintf(",col=%d,endColumn=%d", from.Column, max(from.Column, to.Column-1))
	}

	lines := []string{d.Message}
	if d.Label != "" {
		lines = append(lines, place(d.Span)+": "+d.Label)
	}
	for _, note := range d.Related {
		lines = append(lines, place(note.Span)+": "+note.Message)
	}
	if d.Help != "" {
		lines = append(lines, "help: "+d.Help)
	}
	for i, line := range lines {
		lines[i] = escapeData(line)
	}
	return fmt.Sprintf("::%s %s,title=%s[%s]::%s\n", d.Severity, properties, d.Severity, d.Code, strings.Join(lines, "%0A"))
}

// escapeData keeps text from ending a command's line, after which it could start one of its own.
func escapeData(text string) string {
	return strings.ReplaceAll(quote.Printable(text), "%", "%25")
}

func escapeProperty(text string) string {
	return strings.NewReplacer(":", "%3A", ",", "%2C").Replace(escapeData(text))
}
