package driver

// What an editor asks of a program, which need not be free of errors.

import (
	"slices"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/stdlib"
)

// Builtin describes a built-in function or stage.
type Builtin = stdlib.Entry

// Builtins returns all that a program can call.
func Builtins() []Builtin { return stdlib.Manual() }

// LibrarySource returns the text of the embedded file that a source's name stands for, if there is one.
func LibrarySource(name string) ([]byte, bool) { return stdlib.Source(name) }

// Files returns the program's files, the main one last, or none if that is not text.
func (a *Analysis) Files() []*lang.File { return a.unit.files }

// Diagnostics returns those that have been found so far, in source order.
func (a *Analysis) Diagnostics() []*lang.Diagnostic {
	a.unit.sortDiagnostics()
	return a.unit.diagnostics
}

// Scope returns the names that the main file can see after its first few statements.
func (a *Analysis) Scope(statements int) map[string]*lang.Definition {
	files := slices.Clone(a.unit.files)
	start := *files[len(files)-1]
	start.Statements, files[len(files)-1] = start.Statements[:statements], &start
	names, _ := checker.Resolve(files, a.unit.callable, libraryFileOf)
	return names.Visible
}

// Inspect is [lang.Inspect] for all the expressions of a statement.
func Inspect(statement lang.Statement, visit func(lang.Expr) bool) {
	checker.Inspect(statement, visit)
}

// A Link is a path that a file holds.
type Link struct {
	Path *lang.Literal
	File *lang.File // the grammar that a use has read, or nil
}

// Links returns the paths of a file's uses and calls.
func Links(file *lang.File) (links []Link) {
	for _, use := range file.Uses {
		if use.Path != nil {
			links = append(links, Link{use.Path, use.File})
		}
	}
	for _, statement := range file.Statements {
		Inspect(statement, func(e lang.Expr) bool {
			if call, ok := e.(*lang.Call); ok {
				if path := stdlib.Path(call); path != nil {
					links = append(links, Link{Path: path})
				}
			}
			return true
		})
	}
	return links
}

// Target returns the name of the source that a link leads to, and whether it can be read.
func (a *Analysis) Target(link Link) (name string, found bool) {
	if link.File != nil {
		return link.File.Source.Name, true
	}
	name, _, err := a.options.reader().relative(link.Path.Source, link.Path.Text)
	return name, err == nil
}
