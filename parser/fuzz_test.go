package parser

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/lang"
)

// FuzzParse checks what later stages rely on, whatever the text: spans nest in
// source order, every broken piece has its error, and Header agrees with Parse.
func FuzzParse(f *testing.F) {
	for _, text := range samples(f, "testdata") {
		f.Add(text)
		for line := range strings.Lines(text) {
			f.Add(line)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip("a source is always UTF-8")
		}
		source := sourceOf(text)
		whole := lang.Span{Source: source, End: len(text)}
		file, diagnostics := Parse(source)
		checkDiagnostics(t, whole, diagnostics)
		for _, statement := range file.Statements {
			checkSpan(t, whole, statement.Where())
			switch s := statement.(type) {
			case *lang.Definition:
				checkExpr(t, s.Span, s.Body, len(diagnostics) > 0)
			case *lang.TypeClaim:
				checkExpr(t, s.Span, s.Inputs, len(diagnostics) > 0)
			case *lang.Test:
				if (s.Table == nil) == (s.Cases == nil) {
					t.Errorf("%q must have either cases or a table", s.Excerpt())
				}
				if s.Table != nil {
					checkExpr(t, s.Span, s.Table, len(diagnostics) > 0)
				}
				for _, c := range s.Cases {
					checkSpan(t, s.Span, c.Span)
					checkExpr(t, c.Span, c.Input, false)
				}
			}
		}

		// A use after the header is an error, which Header does not get to.
		header := Header(source)
		uses := min(len(header.Uses), len(file.Uses))
		for _, late := range file.Uses[uses:] {
			if late.Path != nil {
				t.Errorf("Header misses %s", late.Excerpt())
			}
		}
		file.Uses, file.Statements = file.Uses[:uses], nil
		if got, want := dumpFile(header), dumpFile(file); got != want {
			t.Errorf("Header gives\n%sbut Parse\n%s", got, want)
		}
	})
}

func checkDiagnostics(t *testing.T, rest lang.Span, diagnostics []*lang.Diagnostic) {
	for _, d := range diagnostics {
		checkSpan(t, rest, d.Span)
		rest.Start = d.Span.End
		if d.Span.Start == d.Span.End || d.Message == "" || strings.Contains(d.Message+d.Help, "\n") {
			t.Errorf("malformed error %q, with help %q, at %q", d.Message, d.Help, d.Span.Excerpt())
		}
	}
}

func checkSpan(t *testing.T, outer, inner lang.Span) {
	if !outer.Contains(inner) || inner.Start > inner.End || !utf8.ValidString(inner.Excerpt()) {
		t.Fatalf("%d-%d is no span within %d-%d", inner.Start, inner.End, outer.Start, outer.End)
	}
}

// checkExpr also parses each string and class again by itself, to the same tree.
func checkExpr(t *testing.T, rest lang.Span, root lang.Expr, hasErrors bool) {
	lang.Inspect(root, func(e lang.Expr) bool {
		checkSpan(t, rest, e.Where())
		rest.Start = e.Where().Start
		switch e.(type) {
		case *lang.Broken:
			if !hasErrors {
				t.Errorf("%q is broken without an error", e.Where().Excerpt())
			}
		case *lang.Literal, *lang.Output, *lang.Class:
			again, _ := Parse(sourceOf("f = " + e.Where().Excerpt()))
			if got := dump(again.Statements[0].(*lang.Definition).Body); got != dump(e) {
				t.Errorf("%q is %s in its place, but %s alone", e.Where().Excerpt(), dump(e), got)
			}
		}
		return true
	})
}
