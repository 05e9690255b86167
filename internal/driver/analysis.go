package driver

// What an editor asks of a program, which need not be free of errors.

import (
	"iter"
	"slices"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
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
	names, _ := checker.Resolve(files, a.unit.callable, libraryIndex())
	return names.Visible
}

// Inspect is [lang.Inspect] for all the expressions of a statement.
func Inspect(statement lang.Statement, visit func(lang.Expr) bool) {
	for _, e := range checker.Expressions(statement) {
		lang.Inspect(e, visit)
	}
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
	name, _, err := readRelative(a.options.ReadFile, link.Path.Source, link.Path.Text)
	return name, err == nil
}

// mostCopies bounds the search for inputs that a rule changes.
const mostCopies = 2000

// Sample returns the first pairs of a definition that has passed [Analysis.Check], whatever
// is wrong with others. A rule copies most short inputs, so its pairs are changes, and first
// those that its clauses were written for. It returns fewer, or none, rather than go beyond
// the options' limits.
func (a *Analysis) Sample(d *lang.Definition, most int, options Options) (pairs []Pair) {
	u := a.unit
	if !u.canRun(d) {
		return nil
	}
	file, err := u.built(d)
	if err != nil {
		return nil
	}
	rule, isRule := u.nodes[d].(*model.Rule)
	copies := 0
	add := func(p Pair) (more bool) {
		if isRule && p.Input == p.Output {
			copies++
		} else if !slices.Contains(pairs, p) {
			pairs = append(pairs, p)
		}
		return len(pairs) < most && copies < mostCopies
	}
	if runner, err := file.Runner(""); isRule && err == nil {
		for input := range clauseExamples(u.lowering.Store, rule) {
			for output := range runner.Outputs([]byte(input)) {
				if !add(Pair{input, string(output)}) {
					return pairs
				}
			}
		}
	}
	for pair, err := range Sample(file, "", SampleOptions{Options: options}) {
		if err != nil || !add(pair) {
			break
		}
	}
	return pairs
}

// clauseExamples yields, for each clause of a rule, a shortest target in its first context.
func clauseExamples(s *fst.Store, rule *model.Rule) iter.Seq[string] {
	shortest := func(m *fst.Machine) string {
		if m == nil {
			return ""
		}
		input, _ := s.Example(slices.DeleteFunc(fst.Shortest(m), func(arc fst.Arc) bool { return arc.In == fst.Edge }))
		return s.Alphabet.Spell(input)
	}
	return func(yield func(string) bool) {
		for _, step := range rule.Steps {
			for _, clause := range step.Clauses {
				var context model.Context
				if i := slices.IndexFunc(clause.Contexts, func(c model.Context) bool { return !c.Unless }); i >= 0 {
					context = clause.Contexts[i]
				}
				if !yield(shortest(context.Left) + shortest(clause.Target) + shortest(context.Right)) {
					return
				}
			}
		}
	}
}
