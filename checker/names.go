package checker

import (
	"slices"
	"strings"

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
	r := &resolver{
		functions: functions,
		library:   library,
		scopes:    map[*lang.File]*scope{},
		scope:     newScope(),
		broken:    map[lang.Statement]bool{},

		highestGroups: map[*lang.Definition]*lang.Group{},
		unusedOpen:    map[*lang.Definition]bool{},
	}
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
	for _, e := range Expressions(r.statement) {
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

// outermostSlot returns the slot of one of the [Expressions] of a statement.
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

// Expressions returns the outermost expressions of a statement, in source order.
func Expressions(statement lang.Statement) []lang.Expr {
	switch s := statement.(type) {
	case *lang.Definition:
		return []lang.Expr{s.Body}
	case *lang.TypeClaim:
		if s.Outputs == nil {
			return []lang.Expr{s.Subject, s.Inputs}
		}
		return []lang.Expr{s.Subject, s.Inputs, s.Outputs}
	case *lang.Test:
		all := []lang.Expr{s.Subject}
		for _, c := range s.Cases {
			all = append(all, c.Input)
			for _, output := range c.Outputs {
				all = append(all, output)
			}
		}
		if s.Table != nil {
			all = append(all, s.Table)
		}
		return all
	}
	return nil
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

// resolveClause lets a clause's variables hide other names in all of it but their lists.
func (r *resolver) resolveClause(c *lang.Clause) {
	variables := slices.Concat(c.Loops...)
	first := map[string]*lang.Definition{}
	for _, v := range slices.Backward(variables) {
		first[v.Name.Name] = v
	}
	r.variables = first
	r.resolveExpr(c.Target, inClause)
	for _, piece := range c.Change {
		r.resolveExpr(piece, inClause)
	}
	for _, context := range c.Contexts {
		if context.Left != nil {
			r.resolveExpr(context.Left, inLeftContext)
		}
		if context.Right != nil {
			r.resolveExpr(context.Right, inRightContext)
		}
	}
	if d := unendedStep(c); d != nil {
		r.fail(d)
	}
	r.variables = nil
	for _, v := range variables {
		if earlier := first[v.Name.Name]; earlier != v {
			r.fail(lang.Errorf(lang.CodeRedefined, v.Name.Span, "this clause already has a variable %s", v.Name.Name).
				WithNote(earlier.Name.Span, "the earlier variable").WithHelp("rename one of them"))
		}
		r.resolveExpr(v.Body, inClause)
	}
}

// unendedStep reports a rule's name that only a line break parts from the rest of a
// clause. That parses, but as a rule accepts any text, a step would be lost in silence.
func unendedStep(c *lang.Clause) *lang.Diagnostic {
	missing := func(before lang.Node) *lang.Diagnostic {
		return lang.Errorf(lang.CodeSyntax, before.Where(), "a ';' is missing before this step").
			WithHelp("write ; between steps; if the rule's name is meant as a part of the clause, put it in parentheses")
	}
	if target := factors(c.Target); len(target) > 1 && namesRule(target[0]) && startsLine(target[1]) {
		return missing(target[1])
	}
	ends := slices.Clone(c.Change)
	for _, context := range c.Contexts {
		ends = append(ends, factors(context.Right)...)
	}
	for _, e := range ends {
		if namesRule(e) && startsLine(e) {
			return missing(e)
		}
	}
	return nil
}

// factors returns the parts of an expression that no bracket or operator encloses.
func factors(e lang.Expr) []lang.Expr {
	switch e := e.(type) {
	case *lang.Concat:
		return e.Factors
	case *lang.Union:
		var all []lang.Expr
		for _, alternative := range e.Alternatives {
			all = append(all, factors(alternative)...)
		}
		return all
	}
	return []lang.Expr{e}
}

func namesRule(e lang.Expr) bool {
	name, ok := e.(*lang.Name)
	if !ok || name.Definition == nil {
		return false
	}
	_, ok = name.Definition.Body.(*lang.Rule)
	return ok
}

func startsLine(e lang.Expr) bool {
	at := e.Where()
	return strings.HasSuffix(strings.TrimRight(at.Source.Text[:at.Start], " \t"), "\n")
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

// misplacedEdge enforces that "^" stands only in a left context, "$" only in a
// right one, and "#" in either.
func misplacedEdge(e *lang.Edge, at place) *lang.Diagnostic {
	switch {
	case at == inLeftContext && e.Mark == '$':
		return lang.Errorf(lang.CodeEdge, e.Span, "$ is the end of the input, which cannot come before the target").
			WithHelp("write _ $ for the end, or ^ _ for the start; the character itself is '$'")
	case at == inRightContext && e.Mark == '^':
		return lang.Errorf(lang.CodeEdge, e.Span, "^ is the start of the input, which cannot come after the target").
			WithHelp("write ^ _ for the start, or _ $ for the end; any symbol but a is [^a], and the character itself is '^'")
	case at == inLeftContext || at == inRightContext:
		return nil
	}
	d := lang.Errorf(lang.CodeEdge, e.Span, "%c marks an edge of the text, which has no meaning here", e.Mark)
	switch {
	case at == inContextCall:
		return d.WithHelp("an edge stands in the context itself: move it out of the call")
	case at == inClause && e.Mark == '#':
		return d.WithHelp("an edge stands only in a context, as in 'h' -> '' / # _; write '#' for the character itself; a comment starts with //")
	case at == inClause:
		return d.WithHelp("an edge stands only in a context, as in / ^ _ or / _ $; write '%c' for the character itself", e.Mark)
	case e.Mark == '#':
		return d.WithHelp("write # in the context of a rule, or '#' for the character itself; a comment starts with //")
	}
	return d.WithHelp("a definition always matches the whole input, so leave it out; write '%c' for the character itself", e.Mark)
}
