// Package driver calls the compiler's stages in order. It is the only one that
// knows them all, and the only one that reads files.
package driver

import (
	"cmp"
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/stdlib"
)

// DefaultMaxStates is the limit on the states of one machine.
const DefaultMaxStates = fst.DefaultMaxStates

// Options adjust a compilation. The zero value is fine.
type Options struct {
	MaxStates int
	ReadFile  func(path string) ([]byte, error)        // nil is os.ReadFile
	Progress  func(definition string, done, total int) // called before each statement
	Done      <-chan struct{}                          // closing it cancels the compilation; a finished unit ignores it
}

// A Unit is a program that has passed its checks. It is for one goroutine.
type Unit struct {
	files    []*lang.File
	names    *checker.Names
	callable []string // the names of the built-in functions and stages
	lowering *ir.Lowering
	stages   ir.Stages
	nodes    map[*lang.Definition]model.Node

	diagnostics []*lang.Diagnostic
}

// Compile checks the grammar in data, whose paths start from path's folder. It
// returns all diagnostics in source order, and a unit if none is an error. If it is
// cancelled it returns neither.
func Compile(path string, data []byte, options Options) (*Unit, []*lang.Diagnostic) {
	return Analyze(path, data, options).finish()
}

// An Analysis is a program whose names are resolved as far as its errors allow.
// It is for one goroutine.
type Analysis struct {
	unit    *Unit
	options Options
}

// Analyze is the quick half of [Compile]: it reads the grammar's files, and builds no machine.
func Analyze(path string, data []byte, options Options) *Analysis {
	l, _ := load(path, data, options)
	return analyze(l.files, l.diagnostics, options)
}

func analyze(files []*lang.File, diagnostics []*lang.Diagnostic, options Options) *Analysis {
	u := &Unit{files: files, diagnostics: diagnostics, stages: stdlib.Stages()}
	a := &Analysis{unit: u, options: options}
	if len(files) == 0 {
		return a
	}
	inputs, imports := options.reader().forFunctions(), checker.Calls(files, stdlib.ImportATT)
	labels := inputs.ReadATT(imports)
	functions := stdlib.Functions(inputs)
	alphabet, errors := checker.Header(u.files, labels...)
	u.report(inputs.LintATT(imports, alphabet)...)
	u.report(errors...)
	u.callable = slices.Concat(slices.Sorted(maps.Keys(functions)), slices.Sorted(maps.Keys(u.stages)))
	u.names, errors = checker.Resolve(u.files, u.callable, libraryFileOf)
	u.report(errors...)
	u.report(checker.Lint(u.files, alphabet)...)

	u.lowering = ir.New(fst.NewStore(alphabet, fst.Limits{MaxStates: options.MaxStates}), functions)
	u.nodes = u.lowering.Nodes
	return a
}

// Check is the slow half of [Compile], to be called once. It builds and checks every
// statement that it can, and returns all diagnostics unless it is cancelled.
func (a *Analysis) Check() (diagnostics []*lang.Diagnostic, finished bool) {
	u := a.unit
	if len(u.files) > 0 && !a.cancellable(func() { u.compileAll(a.options.Progress) }) {
		return nil, false
	}
	return a.Diagnostics(), true
}

// finish calls Check, and returns what [Compile] does.
func (a *Analysis) finish() (*Unit, []*lang.Diagnostic) {
	diagnostics, finished := a.Check()
	if !finished || lang.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return a.unit, diagnostics
}

// cancellable lets Options.Done stop some work, and reports whether it finished.
func (a *Analysis) cancellable(work func()) bool {
	store := a.unit.lowering.Store
	store.Done = a.options.Done
	defer func() { store.Done = nil }()
	return fst.Cancellable(work)
}

func (u *Unit) compileAll(progress func(definition string, done, total int)) {
	var statements []lang.Statement
	for _, file := range u.files {
		statements = append(statements, file.Statements...)
	}
	for i := 0; i < len(statements); {
		u.lowering.Store.Poll()
		run := u.nextRun(statements[i:])
		if !u.names.Broken[run[0]] {
			if progress != nil {
				progress(subjectOf(run[0]), i, len(statements))
			}
			u.compileRun(run)
		}
		i += len(run)
	}
}

// report keeps those of the diagnostics that are not nil, and says whether any is an error.
func (u *Unit) report(diagnostics ...*lang.Diagnostic) (failed bool) {
	for _, d := range diagnostics {
		if d != nil {
			u.diagnostics, failed = append(u.diagnostics, d), failed || d.Severity == lang.Error
		}
	}
	return failed
}

// sortDiagnostics puts used files first, and a table's errors where it is read.
func (u *Unit) sortDiagnostics() {
	order := map[*lang.Source]int{}
	for i, file := range u.files {
		order[file.Source] = i + 1
	}
	place := map[*lang.Diagnostic]lang.Span{}
	readAt := map[*lang.Source]lang.Span{}
	for _, d := range u.diagnostics {
		if place[d] = d.Span; order[d.Span.Source] > 0 {
			continue
		}
		if n := len(d.Related); n > 0 && order[d.Related[n-1].Span.Source] > 0 {
			readAt[d.Span.Source] = d.Related[n-1].Span
		}
		place[d] = readAt[d.Span.Source]
	}
	slices.SortStableFunc(u.diagnostics, func(a, b *lang.Diagnostic) int {
		return cmp.Or(order[place[a].Source]-order[place[b].Source], place[a].Start-place[b].Start)
	})
}
