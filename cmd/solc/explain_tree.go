package main

import (
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// shownPath is how many of a subtree's ancestors an explanation names.
const shownPath = 12

// mismatchText says in one line where a tree goes wrong, and how.
func mismatchText(m *backend.Mismatch) string {
	subject := quote.Short(m.Subtree)
	if len(m.Path) > 0 {
		subject = fmt.Sprintf("in %s, %s", pathOfLabels(m.Path), subject)
	}
	expected := labelsText(m.Expected)
	switch {
	case m.Reason == backend.TooManyChildren:
		return subject + " has too many children"
	case m.Reason == backend.TooFewChildren && expected != "":
		return subject + " has too few children: the next could be " + expected
	case m.Reason == backend.TooFewChildren:
		return subject + " has too few children"
	case expected == "":
		return subject + " cannot stand there, and no other tree can"
	}
	return subject + " has the wrong label: one that fits there is " + expected
}

func pathOfLabels(path []string) string {
	var shown []string
	if len(path) > shownPath {
		shown, path = []string{fmt.Sprintf("… (%d more)", len(path)-shownPath)}, path[len(path)-shownPath:]
	}
	for _, label := range path {
		shown = append(shown, quote.Printable(quote.Shorten(label, shownSource)))
	}
	return strings.Join(shown, " > ")
}

func labelsText(labels []string) string {
	var shown []string
	for _, label := range labels {
		if label != "_" {
			shown = append(shown, quote.Quote(quote.Shorten(label, shownSource)))
		}
	}
	if len(shown) < len(labels) {
		shown = append(shown, "any tree")
	}
	return strings.Join(shown, " or ")
}
