package driver

// A program that grows at a prompt.
//
// A session means what this file would: a use of the loaded grammar, the typed header
// lines, and the typed statements. A statement is lowered into the store that holds
// the others, so it costs only itself. A header line may change how every literal is
// split, and compiles all again.

import (
	"fmt"
	"maps"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// A Session is a grammar and what has been typed after it. It never changes: each
// step returns another, or nil after an error or a cancellation, which has no
// diagnostics. Sessions that stem from one are for one goroutine.
type Session struct {
	path   string // of the grammar; "" if there is none
	data   []byte
	header []lang.Span // as typed
	typed  []typed

	file     *lang.File // the grammar's
	loaded   *Unit      // the grammar and the typed header
	unit     *Unit      // all; its one file is what was typed last
	prefixes []string
}

// A typed is a statement of a session.
type typed struct {
	lang.Statement
	references []*lang.Definition // noted before compiling, which merges definitions
}

// NewSession starts with the grammar in data, or with nothing if path is "".
func NewSession(path string, data []byte, options Options) (*Session, []*lang.Diagnostic) {
	return Session{}.Reload(path, data, options)
}

// Reload puts another text in the place of the grammar, and keeps what was typed. A
// test or a type statement that no longer holds is dropped with a warning.
func (s Session) Reload(path string, data []byte, options Options) (*Session, []*lang.Diagnostic) {
	kept := s.needed(func(*lang.Definition) bool { return true })
	s.path, s.data, s.typed = path, data, nil
	next, diagnostics := s.compileHeader(options)
	for _, old := range kept {
		if next == nil {
			break
		}
		// Machines are kept by their syntax trees, so the statement needs a new one.
		at := old.Where()
		file, faults := parser.Parse(at.Source, next.prefixes...)
		file.Statements = slices.DeleteFunc(file.Statements, func(other lang.Statement) bool { return other.Where().Start != at.Start })
		added, faults := next.add(file, faults, options)
		if _, defines := old.Statement.(*lang.Definition); defines || !lang.HasErrors(faults) {
			next = added
		} else {
			for _, d := range faults {
				d.WithHelp("this was typed earlier, and is dropped").Severity = lang.Warning
			}
		}
		diagnostics = append(diagnostics, faults...)
	}
	return next, diagnostics
}

// compileHeader compiles the grammar under the typed header lines.
func (s Session) compileHeader(options Options) (*Session, []*lang.Diagnostic) {
	l, grammar := load(s.path, s.data, options)
	if s.file = grammar.file; s.file == nil {
		return nil, l.diagnostics
	}
	main := &lang.File{Source: &lang.Source{}, Uses: []*lang.Use{{File: s.file}}, Normalize: slices.Clone(s.file.Normalize)}
	prefixes := maps.Clone(grammar.prefixes)
	for i, lines := range s.header {
		m := l.parse(fmt.Sprint(i), lines.Source.Name, []byte(lines.Excerpt()))
		if m.file == nil {
			return nil, l.diagnostics
		}
		l.files = l.files[:len(l.files)-1]
		main.Uses = append(main.Uses, m.file.Uses...)
		main.Symbols = append(main.Symbols, m.file.Symbols...)
		main.Normalize = append(main.Normalize, m.file.Normalize...)
		maps.Copy(prefixes, m.prefixes)
	}
	unit, diagnostics := analyze(append(l.files, main), l.diagnostics, options).finish()
	if unit == nil {
		return nil, diagnostics
	}
	s.loaded, s.unit, s.prefixes = unit, unit, slices.Sorted(maps.Keys(prefixes))
	return &s, diagnostics
}

// Enter adds typed header lines and statements, and returns the statements too. Their
// paths start from the folder in the source's name.
func (s Session) Enter(source *lang.Source, options Options) (*Session, []lang.Statement, []*lang.Diagnostic) {
	file, syntax := parser.Parse(source, s.prefixes...)
	var diagnostics []*lang.Diagnostic
	if len(file.Uses)+len(file.Symbols)+len(file.Normalize) > 0 && len(syntax) == 0 {
		lines := lang.Span{Source: source, End: len(source.Text)}
		if len(file.Statements) > 0 {
			lines.End = file.Statements[0].Where().Start
		}
		s.header = append(slices.Clip(s.header), lines)
		next, faults := s.Reload(s.path, s.data, options)
		if next == nil {
			return nil, nil, faults
		}
		// The warnings on the grammar have been given.
		diagnostics = slices.DeleteFunc(faults, func(d *lang.Diagnostic) bool { return d.Span.Source.Name != source.Name })
		s = *next
		file, syntax = parser.Parse(source, s.prefixes...)
	}
	next, faults := s.add(file, syntax, options)
	return next, file.Statements, append(diagnostics, faults...)
}

// add compiles the statements of a parsed file.
func (s Session) add(parsed *lang.File, syntax []*lang.Diagnostic, options Options) (*Session, []*lang.Diagnostic) {
	if len(syntax) > 0 {
		return nil, syntax
	}
	u, file := *s.unit, &lang.File{Source: parsed.Source, Statements: parsed.Statements}
	u.files = []*lang.File{file}
	u.names, u.diagnostics = u.names.Continue(file)
	u.report(checker.Lint(u.files, u.lowering.Store.Alphabet)...)
	s.unit, s.typed = &u, slices.Clip(s.typed)
	for _, statement := range file.Statements {
		s.typed = append(s.typed, typed{statement, references(statement)})
	}
	checked, diagnostics := (&Analysis{unit: &u, options: options}).finish()
	if checked == nil {
		return nil, diagnostics
	}
	return &s, diagnostics
}

// Unit returns the session's definitions. Its tests are those that were entered last.
func (s Session) Unit() *Unit { return s.unit }

// Default returns the grammar's default definition, or "".
func (s Session) Default() string {
	if s.path == "" {
		return "" // and not whatever a typed use brings in last
	}
	return s.loaded.Default()
}

// Test runs the grammar's tests, and the typed ones of names that have not been defined again.
func (s Session) Test() (TestReport, error) {
	u, all := *s.unit, &lang.File{Statements: slices.Clone(s.file.Statements)}
	for _, t := range s.needed(u.canRun) {
		all.Statements = append(all.Statements, t.Statement)
	}
	u.files = []*lang.File{all}
	return u.Test()
}

// Prefixes returns those of all the uses, for the parser.
func (s Session) Prefixes() []string { return s.prefixes }

// Names returns all names, in order.
func (s Session) Names() []string { return slices.Sorted(maps.Keys(s.unit.names.Visible)) }

// Definition returns the last definition of a name, or nil.
func (s Session) Definition(name string) *lang.Definition {
	return s.unit.names.Visible[norm.NFC.String(name)]
}

// Runnable returns nil if a name is defined and needs nothing but an input, and else why not.
func (s Session) Runnable(name string) error {
	_, _, err := s.unit.find(name)
	return err
}

// Users returns the names whose definitions refer to d.
func (s Session) Users(d *lang.Definition) []string {
	return slices.DeleteFunc(s.Names(), func(name string) bool {
		return !slices.Contains(references(s.unit.names.Visible[name]), d)
	})
}

// Hides reports whether a typed definition has taken over a name of the grammar.
func (s Session) Hides(name string) bool {
	loaded := s.loaded.names.Visible[name]
	return loaded != nil && loaded != s.unit.names.Visible[name]
}

// references returns the definitions that a resolved statement names.
func references(statement lang.Statement) (named []*lang.Definition) {
	Inspect(statement, func(e lang.Expr) bool {
		if name, ok := e.(*lang.Name); ok {
			named = append(named, name.Definition)
		}
		return true
	})
	return named
}
