package render

import (
	"fmt"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// JSON returns a diagnostic as one object on a line. "label", "help" and
// "witness" are there only if the diagnostic has them; "related" always is.
func JSON(d *lang.Diagnostic) string {
	out := appendSpan([]byte("{"), d.Span)
	out = appendField(out, "severity", string(d.Severity))
	out = appendField(out, "code", string(d.Code))
	out = appendField(out, "message", d.Message)
	if d.Label != "" {
		out = appendField(out, "label", d.Label)
	}
	if d.Help != "" {
		out = appendField(out, "help", d.Help)
	}
	if d.Witness != nil {
		out = appendString(append(out, `,"witness":{"input":`...), d.Witness.Input)
		out = appendList(out, "outputs", d.Witness.Outputs, appendString)
		out = append(out, '}')
	}
	out = appendList(out, "related", d.Related, appendNote)
	return string(out) + "}\n"
}

func appendNote(out []byte, note lang.Note) []byte {
	out = appendSpan(append(out, '{'), note.Span)
	return append(appendField(out, "message", note.Message), '}')
}

// appendSpan appends the first fields of an object.
func appendSpan(out []byte, at lang.Span) []byte {
	from, to := at.From(), at.To()
	out = appendString(append(out, `"file":`...), at.Source.Name)
	return fmt.Appendf(out, `,"line":%d,"column":%d,"endLine":%d,"endColumn":%d`, from.Line, from.Column, to.Line, to.Column)
}

func appendField(out []byte, key, value string) []byte {
	return appendString(fmt.Appendf(out, `,"%s":`, key), value)
}

func appendList[T any](out []byte, key string, items []T, appendItem func([]byte, T) []byte) []byte {
	out = fmt.Appendf(out, `,"%s":[`, key)
	for i, item := range items {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendItem(out, item)
	}
	return append(out, ']')
}

func appendString(out []byte, text string) []byte {
	return quote.AppendJSON(out, []byte(text))
}
