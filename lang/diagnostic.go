package lang

import "fmt"

// Severity says whether a diagnostic stops a build.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is one thing that is wrong with a program. Its texts are single
// lines that may quote the user's own, so whatever prints them must escape them.
type Diagnostic struct {
	Severity Severity
	Code     Code
	Span     Span
	Message  string
	Label    string // what to say under Span, if anything
	Help     string // how to mend it, if that is known
	Related  []Note
	Witness  *Witness
}

// A Note is another place that takes part in a diagnostic.
type Note struct {
	Span    Span
	Message string
}

// A Witness is a shortest input that shows a fault, with the outputs that matter.
type Witness struct {
	Input   string
	Outputs []string
}

// Errorf returns an error at a place.
func Errorf(code Code, at Span, format string, args ...any) *Diagnostic {
	return &Diagnostic{Severity: Error, Code: code, Span: at, Message: fmt.Sprintf(format, args...)}
}

// Warningf returns a warning at a place.
func Warningf(code Code, at Span, format string, args ...any) *Diagnostic {
	d := Errorf(code, at, format, args...)
	d.Severity = Warning
	return d
}

// WithHelp sets the diagnostic's advice and returns it.
func (d *Diagnostic) WithHelp(format string, args ...any) *Diagnostic {
	d.Help = fmt.Sprintf(format, args...)
	return d
}

// WithNote adds a related place to the diagnostic and returns it.
func (d *Diagnostic) WithNote(at Span, format string, args ...any) *Diagnostic {
	d.Related = append(d.Related, Note{at, fmt.Sprintf(format, args...)})
	return d
}

// Error returns the diagnostic's first line: its place, its code and its message.
func (d *Diagnostic) Error() string {
	from := d.Span.From()
	return fmt.Sprintf("%s:%d:%d: %s[%s]: %s", d.Span.Source.Name, from.Line, from.Column, d.Severity, d.Code, d.Message)
}

// HasErrors reports whether any of the diagnostics is an error.
func HasErrors(diagnostics []*Diagnostic) bool {
	for _, d := range diagnostics {
		if d.Severity == Error {
			return true
		}
	}
	return false
}
