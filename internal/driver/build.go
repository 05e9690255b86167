package driver

import (
	"maps"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/write"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// Default returns the definition that runs when none is named: main, or else the
// last. It is "" if nothing can run.
func (u *Unit) Default() string {
	for _, name := range []string{"main", "@main"} {
		if u.canRun(u.names.Visible[name]) {
			return name
		}
	}
	nameOf := map[*lang.Definition]string{}
	for _, name := range u.runnable() {
		nameOf[u.names.Visible[name]] = name
	}
	for _, file := range slices.Backward(u.files) {
		for _, statement := range slices.Backward(file.Statements) {
			if d, ok := statement.(*lang.Definition); ok && nameOf[d] != "" {
				return nameOf[d]
			}
		}
	}
	return ""
}

// runnable returns the names of all that can run, in order.
func (u *Unit) runnable() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(u.names.Visible)), func(name string) bool { return !u.canRun(u.names.Visible[name]) })
}

// Build returns the built file of the named definitions, of which the first is its
// default, or of all if there are no names.
func (u *Unit) Build(names ...string) ([]byte, error) {
	if len(names) == 0 {
		names = append([]string{u.Default()}, u.runnable()...)
	}
	program, included := model.Program{Store: u.lowering.Store}, map[string]bool{}
	for _, name := range names {
		d, name, err := u.find(name)
		if err != nil {
			return nil, err
		}
		if !included[name] {
			program.Definitions, included[name] = append(program.Definitions, model.Definition{Name: name, Body: u.nodes[d]}), true
		}
	}
	return write.Binary(program), nil
}

// find returns the definition that a user names, and its name as the program has it.
func (u *Unit) find(name string) (*lang.Definition, string, error) {
	if name = norm.NFC.String(name); name == "" {
		name = u.Default()
	}
	if d := u.names.Visible[name]; u.canRun(d) {
		return d, name, nil
	} else if d != nil {
		if err := whyNotRunnable(name, d); err != nil {
			return nil, "", err
		}
	}
	return nil, "", model.Missing(backend.ErrNoDefinition, name, u.runnable())
}

// canRun reports whether a definition has been compiled, and needs nothing but an input.
func (u *Unit) canRun(d *lang.Definition) bool {
	if u.nodes[d] == nil {
		return false
	}
	switch body := d.Body.(type) {
	case *lang.Walk:
		return len(body.Parameters) == 0
	case *lang.Tree:
		return len(body.Open) == 0
	}
	return true
}
