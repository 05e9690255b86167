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

	resolver *resolver // for [Names.Continue]
}

// Resolve sets the Definition of every [lang.Name] in the files, which stand in
// the order that [Header] takes. The functions are those that may be called, and
// the built-in stages with their "@". library returns the file of the standard library that
// defines a name, or "". Resolve also checks the kinds of names, the semirings
// of walks, the order of groups and the holes of trees, whose Open it sets.
func Resolve(files []*lang.File, functions []string, library func(name string) string) (*Names, []*lang.Diagnostic) {
	r := newResolver(functions, library)
	for _, file := range files {
		r.resolveFile(file)
	}
	r.checkOpenHoles(files)
	return &Names{Broken: r.broken, Visible: r.scope.definitions, resolver: r}, r.diagnostics
}

type resolver struct {
	functions     []string
	library       func(name string) string
	scopes        map[*lang.File]*scope // of the files that are done
	broken        map[lang.Statement]bool
	diagnostics   []*lang.Diagnostic
	importedBytes int
	advised       int                              // undefined names that have had advice
	highestGroups map[*lang.Definition]*lang.Group // of the definitions that reach a group
	unusedOpen    map[*lang.Definition]bool        // trees with an open hole that no definition has used yet

	// Where the resolver stands.
	file      *lang.File
	scope     *scope
	statement lang.Statement
	variables map[string]*lang.Definition // of the clause, or the pebbles of the walk; else nil
	walk      *lang.Walk                  // nil outside one
}

func newResolver(functions []string, library func(name string) string) *resolver {
	return &resolver{
		functions: functions, library: library, scope: newScope(),
		scopes: map[*lang.File]*scope{}, broken: map[lang.Statement]bool{},
		highestGroups: map[*lang.Definition]*lang.Group{}, unusedOpen: map[*lang.Definition]bool{},
	}
}

// A place is where an expression stands, which decides the edges that it may hold.
type place uint8

const (
	inDefinition place = iota
	inClause           // but in no context
	inLeftContext
	inRightContext
	inContextCall // an argument, which is an input of its own
	inWalk
	inTree
)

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
	var highest *lang.Group
	for _, e := range expressions(r.statement) {
		r.resolveWhole(e, outermostSlot(r.statement, e))
		highest = r.highestGroup(e).group
	}
	if d, ok := r.statement.(*lang.Definition); ok {
		if len(holesOf(d)) > 0 {
			r.unusedOpen[d] = true
		}
		r.define(d)
		if highest != nil {
			r.highestGroups[d] = highest
		}
	}
}

// outermostSlot returns the slot of one of the [expressions] of a statement.
func outermostSlot(statement lang.Statement, e lang.Expr) slot {
	switch s := statement.(type) {
	case *lang.Test:
		return runnableSlot
	case *lang.TypeClaim:
		if e == s.Subject {
			return typedSlot
		}
	}
	return operandSlot
}

// resolveWhole resolves an expression in a place where a lone name has a slot of its own.
func (r *resolver) resolveWhole(e lang.Expr, in slot) {
	if name, ok := e.(*lang.Name); ok {
		r.resolveName(name, inDefinition, in)
	} else {
		r.resolveExpr(e, inDefinition)
	}
}

// define enforces that a name is defined again only after it has been used.
func (r *resolver) define(d *lang.Definition) {
	if lost := r.scope.define(d); lost != nil {
		r.noteUse(lost) // one error is enough for it
		name, joiner := d.Name.Name, "|"
		if isPipeline(name) {
			joiner = ";"
		}
		r.fail(lang.Errorf(lang.CodeRedefined, d.Name.Span, "%s is defined again, but its earlier definition was never used", name).
			WithNote(lost.Name.Span, "the earlier definition").
			WithHelp("rename or remove one of them; to add to the earlier one, write %s = %s %s …", name, name, joiner))
	}
}

func (r *resolver) resolveExpr(root lang.Expr, at place) {
	lang.Inspect(root, func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Rule:
			for _, step := range e.Steps {
				for _, clause := range step.Clauses {
					r.resolveClause(clause)
				}
			}
			return false
		case *lang.Walk:
			r.resolveWalk(e)
			return false
		case *lang.Tree:
			r.resolveTree(e)
			return false
		case *lang.Stage:
			r.resolveStage(e)
			return false
		case *lang.StageCall:
			r.resolveStageCall(e)
			return false
		case *lang.GroupStage:
			r.checkEntries(e)
		case *lang.Name:
			r.resolveName(e, at, operandSlot)
		case *lang.Call:
			if !slices.Contains(r.functions, e.Function.Name) {
				r.fail(r.unknownFunction(e.Function))
			} else if isPipeline(e.Function.Name) {
				r.fail(r.misplacedStage(e.Function))
			}
			if at == inLeftContext || at == inRightContext {
				for _, argument := range e.Args {
					r.resolveExpr(argument, inContextCall)
				}
				return false
			}
		case *lang.Edge:
			if d := misplacedEdge(e, at); d != nil {
				r.fail(d)
			}
		case *lang.Broken:
			r.broken[r.statement] = true
			for _, name := range e.Mentions {
				r.noteUse(r.scope.use(name))
			}
		}
		return true
	})
}

// resolveName reports whether the name has a definition of a kind that its slot takes.
func (r *resolver) resolveName(n *lang.Name, at place, in slot) bool {
	if n.Definition = r.variables[n.Name]; n.Definition == nil {
		n.Definition = r.scope.use(n.Name)
		r.noteUse(n.Definition)
	}
	switch {
	case n.Definition == nil && !r.scope.mayHold(n):
		r.fail(r.undefinedName(n, at, in))
	case n.Definition == nil || r.broken[n.Definition]:
		r.broken[r.statement] = true // the cause has its own error
	}
	return r.checkKind(n, in)
}
