package driver

import (
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/write"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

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

// Load returns what [Unit.Build] writes, loaded.
func (u *Unit) Load(names ...string) (*backend.File, error) {
	data, err := u.Build(names...)
	if err != nil {
		return nil, err
	}
	return backend.Load(data)
}

// built returns a built file of one definition.
func (u *Unit) built(d *lang.Definition) (*backend.File, error) {
	program := model.Program{Store: u.lowering.Store, Definitions: []model.Definition{{Name: d.Name.Name, Body: u.nodes[d]}}}
	return backend.Load(write.Binary(program))
}
