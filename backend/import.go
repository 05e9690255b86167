package backend

import "github.com/solomonoff-lang/sol/internal/model"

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
