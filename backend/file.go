// Package backend loads built grammars and runs them. It links none of the
// compiler, so a program that embeds a .solb can import it alone.
package backend

import (
	"errors"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend/internal/format"
	"github.com/solomonoff-lang/sol/internal/model"
)

// Errors that [Load], [File.Runner] and [Runner.Err] wrap.
var (
	ErrNotBinary     = format.ErrNotBinary
	ErrTruncated     = format.ErrTruncated
	ErrDamaged       = format.ErrDamaged
	ErrNewer         = format.ErrNewer
	ErrNotInvertible = errors.New("this cannot run backward")
	ErrLimit         = errors.New("this is beyond a limit")
	ErrNoDefinition  = errors.New("no such definition")
)

// A File is a loaded .solb. Many goroutines may use it at once.
type File struct {
	program model.Program
}

// IsBinary reports whether data is meant as a built grammar, rather than as a source.
func IsBinary(data []byte) bool { return format.IsBinary(data) }

// Load checks a built grammar and returns it. It uses data in place, so data must
// not change afterwards.
func Load(data []byte) (*File, error) {
	program, err := format.Decode(data)
	if err != nil {
		return nil, err
	}
	return &File{program}, nil
}

// Default returns the name of the definition that runs when none is named.
func (f *File) Default() string { return f.program.Definitions[0].Name }

// Names returns the names of all that the file can run, the default first.
func (f *File) Names() []string {
	names := make([]string, len(f.program.Definitions))
	for i, d := range f.program.Definitions {
		names[i] = d.Name
	}
	return names
}

// A Definition describes one thing that a file can run.
type Definition struct {
	Name, Kind   string
	States, Arcs int
	Bytes        int // of a file that holds only this
}

// Definitions describes all that the file can run, the default first. It encodes
// each to measure it, which [File.Names] does not.
func (f *File) Definitions() []Definition {
	var all []Definition
	for i, d := range f.program.Definitions {
		states, arcs := d.Body.Size()
		alone := format.Encode(model.Program{Store: f.program.Store, Definitions: f.program.Definitions[i : i+1]})
		all = append(all, Definition{d.Name, d.Body.Kind(), states, arcs, len(alone)})
	}
	return all
}

// Import returns one definition, or the default for "", as the compiler's import!
// takes it. Other programs have no use for the result.
func (f *File) Import(name string) (model.Program, error) {
	if name == "" {
		name = f.Default()
	}
	node, err := f.find(name)
	if err != nil {
		return model.Program{}, err
	}
	return model.Program{Store: f.program.Store.Fork(), Definitions: []model.Definition{{Name: name, Body: node}}}, nil
}

// find returns a definition by its name, or the default for "".
func (f *File) find(name string) (model.Node, error) {
	name = norm.NFC.String(name)
	for _, d := range f.program.Definitions {
		if d.Name == name || name == "" {
			return d.Body, nil
		}
	}
	return nil, model.Missing(ErrNoDefinition, name, f.Names())
}
