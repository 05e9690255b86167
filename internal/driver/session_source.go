package driver

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// needed returns the typed statements that still count: the last definitions of names
// if they are wanted, their tests and types, and all that those refer to.
func (s Session) needed(wanted func(*lang.Definition) bool) (kept []typed) {
	if len(s.typed) == 0 {
		return nil
	}
	visible, referred := s.unit.names.Visible, map[*lang.Definition]bool{}
	for _, t := range slices.Backward(s.typed) {
		var keep bool
		switch statement := t.Statement.(type) {
		case *lang.Definition:
			keep = referred[statement] || visible[statement.Name.Name] == statement && wanted(statement)
		case *lang.Test:
			keep = visible[statement.Subject.Name] == statement.Subject.Definition
		case *lang.TypeClaim:
			keep = visible[statement.Subject.Name] == statement.Subject.Definition
		}
		if keep {
			kept = append(kept, t)
			for _, d := range t.references {
				referred[d] = true
			}
		}
	}
	slices.Reverse(kept)
	return kept
}

// Source returns the session as the text of a grammar in a folder. It leaves out
// definitions that were replaced before any use, and makes comments of trees whose
// holes nothing fills, since a file may hold neither.
func (s Session) Source(folder string) string {
	var text strings.Builder
	if s.path != "" {
		path, err := filepath.Rel(identity(folder), identity(s.path))
		if err != nil {
			path = identity(s.path)
		}
		if path = filepath.ToSlash(path); strings.HasPrefix(path, libraryFolder) {
			path = "./" + path
		}
		fmt.Fprintf(&text, "use %s\n", quote.Quote(path))
	}
	if len(s.file.Normalize) > 0 {
		fmt.Fprintf(&text, "normalize %s\n", s.file.Normalize[0].Name)
	}
	for _, lines := range s.header {
		fmt.Fprintln(&text, strings.TrimSpace(lines.Excerpt()))
	}
	allowed := map[lang.Statement]bool{}
	for _, t := range s.needed(isClosed) {
		allowed[t.Statement] = true
	}
	for i, t := range s.needed(func(*lang.Definition) bool { return true }) {
		if i == 0 && text.Len() > 0 {
			text.WriteString("\n")
		}
		written := t.Where().Excerpt()
		if !allowed[t.Statement] {
			written = "// " + strings.ReplaceAll(written, "\n", "\n// ")
		}
		fmt.Fprintln(&text, written)
	}
	return text.String()
}

// isClosed reports whether a definition leaves no hole open.
func isClosed(d *lang.Definition) bool {
	tree, ok := d.Body.(*lang.Tree)
	return !ok || len(tree.Open) == 0
}
