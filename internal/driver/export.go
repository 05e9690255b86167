package driver

import (
	"fmt"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/twoway"
)

// Export returns the named definition, or the default for "", in a format for other
// tools. If that passes a limit, the error is a *lang.Diagnostic.
func (u *Unit) Export(name string, format export.Format) (text []byte, err error) {
	d, name, err := u.find(name)
	if err != nil {
		return nil, err
	}
	s := u.lowering.Store
	subject := export.Subject{Definition: model.Definition{Name: name, Body: u.nodes[d]}, Store: s}
	subject.Unambiguous = func() *model.TwoWay {
		t := twoway.Lower(u.lowering, d.Body, false)
		t.Parser = fst.Expand(s.Compose(s.Unique(t.Parser), t.Parser))
		return t.Node(s)
	}
	faults := u.lowering.Attempt(d.Name.Where(), func() { text, err = format(subject) })
	if diagnostics := checker.Faults(faults, exportOf(name)); len(diagnostics) > 0 {
		return nil, diagnostics[0]
	}
	return text, err
}

// ExportBuilt is [Unit.Export] for a built file. If it passes a limit, the error wraps backend.ErrLimit.
func ExportBuilt(file *backend.File, name string, format export.Format, options Options) (text []byte, err error) {
	program, err := file.Import(name)
	if err != nil {
		return nil, err
	}
	program.Store.MaxStates = options.MaxStates
	subject := export.Subject{Definition: program.Definitions[0], Store: program.Store}
	if limit := fst.Catch(func() { text, err = format(subject) }); limit != nil {
		return nil, fmt.Errorf("%w: %s needs %v", backend.ErrLimit, exportOf(subject.Name), limit)
	}
	return text, err
}

func exportOf(name string) string { return "the export of " + name }
