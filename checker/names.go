package checker

import (
	"slices"

	"github.com/solomonoff-lang/sol/lang"
)

// Names is what [Resolve] finds out about a program.
type Names struct {
	// Broken holds the statements that later stages must pass over: they have an
	// error, or use a name that is broken or undefined.
	Broken map[lang.Statement]bool

	// Visible holds the last definition of each name in the main file, those that
	// it brings in from other files too.
	Visible map[string]*lang.Definition
}

// Resolve sets the Definition of every [lang.Name] in the files, which stand in
// the order that [Header] takes. The functions are those that may be called.
func Resolve(files []*lang.File, functions []string) (*Names, []*lang.Diagnostic) {
	r := &resolver{
		functions: functions,
		scopes:    map[*lang.File]*scope{},
		scope:     newScope(),
		broken:    map[lang.Statement]bool{},
	}
	for _, file := range files {
		r.resolveFile(file)
	}
	return &Names{Broken: r.broken, Visible: r.scope.definitions}, r.diagnostics
}

type resolver struct {
	functions     []string
	scopes        map[*lang.File]*scope // of the files that are done
	broken        map[lang.Statement]bool
	diagnostics   []*lang.Diagnostic
	importedBytes int
	advised       int // undefined names that have had advice

	// Where the resolver stands.
	file      *lang.File
	scope     *scope
	statement lang.Statement
}

// fail reports an error that breaks the current statement.
func (r *resolver) fail(d *lang.Diagnostic) {
	r.diagnostics = append(r.diagnostics, d)
	r.broken[r.statement] = true
}

func (r *resolver) resolveFile(file *lang.File) {
	r.file, r.scope = file, newScope()
	for _, use := range file.Uses {
		r.resolveUse(use)
	}
	for _, r.statement = range file.Statements {
		r.resolveStatement()
	}
	r.scopes[file] = r.scope
}

func (r *resolver) resolveUse(use *lang.Use) {
	prefix := use.Prefix
	if prefix != "" {
		prefix += "."
	}
	if used := r.scopes[use.File]; used != nil && r.importedBytes <= maxImportedBytes {
		if r.importedBytes += used.importCost(prefix); r.importedBytes <= maxImportedBytes {
			r.scope.include(used, prefix)
			return
		}
		r.diagnostics = append(r.diagnostics,
			lang.Errorf(lang.CodeLimit, use.Span, "the names that this program brings in take more than %d MiB", maxImportedBytes>>20).
				WithHelp("each use brings in all the names of a file once more, with those of the files that it uses"))
	}
	r.scope.unknown[prefix] = true
}

func (r *resolver) resolveStatement() {
	switch s := r.statement.(type) {
	case *lang.Definition:
		r.resolveExpr(s.Body)
		r.define(s)
	case *lang.TypeClaim:
		for _, e := range expressions(s) {
			r.resolveExpr(e)
		}
	}
}

// expressions returns the outermost expressions of a statement, in source order.
func expressions(statement lang.Statement) []lang.Expr {
	switch s := statement.(type) {
	case *lang.Definition:
		return []lang.Expr{s.Body}
	case *lang.TypeClaim:
		if s.Outputs == nil {
			return []lang.Expr{s.Subject, s.Inputs}
		}
		return []lang.Expr{s.Subject, s.Inputs, s.Outputs}
	}
	return nil
}

// define enforces that a name is defined again only after it has been used.
func (r *resolver) define(d *lang.Definition) {
	if lost := r.scope.define(d); lost != nil {
		name := d.Name.Name
		r.fail(lang.Errorf(lang.CodeRedefined, d.Name.Span, "%s is defined again, but its earlier definition was never used", name).
			WithNote(lost.Name.Span, "the earlier definition").
			WithHelp("rename or remove one of them; to add to the earlier one, write %s = %s | …", name, name))
	}
}

func (r *resolver) resolveExpr(root lang.Expr) {
	lang.Inspect(root, func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Name:
			r.resolveName(e)
		case *lang.Call:
			if !slices.Contains(r.functions, e.Function.Name) {
				r.fail(r.unknownFunction(e.Function))
			}
		case *lang.Edge:
			r.fail(misplacedEdge(e))
		case *lang.Broken:
			r.broken[r.statement] = true
			for _, name := range e.Mentions {
				r.scope.use(name)
			}
		}
		return true
	})
}

func (r *resolver) resolveName(n *lang.Name) {
	n.Definition = r.scope.use(n.Name)
	switch {
	case n.Definition == nil && !r.scope.mayHold(n):
		r.fail(r.undefinedName(n))
	case n.Definition == nil || r.broken[n.Definition]:
		r.broken[r.statement] = true // the cause has its own error
	}
}

func misplacedEdge(e *lang.Edge) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeEdge, e.Span, "%c marks an edge of the text, which has no meaning here", e.Mark)
	if e.Mark == '#' {
		return d.WithHelp("write '#' for the character itself; a comment starts with //")
	}
	return d.WithHelp("a definition always matches the whole input, so leave it out; write '%c' for the character itself", e.Mark)
}
