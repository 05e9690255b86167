package driver

import (
	"errors"
	"path/filepath"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/stdlib"
)

// A reader gives the built-in functions their files. All go through Options.ReadFile,
// so that its owner learns what a grammar is made from.
type reader func(path string) ([]byte, error)

func filesOf(options Options) stdlib.Files {
	r := reader(options.ReadFile)
	return stdlib.Files{Read: r.read, Load: r.load}
}

func (r reader) read(path *lang.Literal) (string, []byte, *lang.Diagnostic) {
	name, data, err := readRelative(r, path.Source, path.Text)
	if err != nil {
		return name, nil, unreadable(path.Span, name, err)
	}
	return name, data, nil
}

func (r reader) load(path *lang.Literal, definition string) (program model.Program, d *lang.Diagnostic) {
	name, data, d := r.read(path)
	if d != nil {
		return program, d
	}
	file, err := backend.Load(data)
	if err == nil {
		if program, err = file.Import(definition); err == nil {
			return program, nil
		}
	}
	d = lang.Errorf(lang.CodeFile, path.Span, "cannot import %s: %v", quote.Quote(filepath.ToSlash(name)), err)
	if errors.Is(err, backend.ErrNotBinary) {
		d.WithHelp("import reads what solc build writes; use reads a grammar's source, and stringFile a table")
	}
	return program, d
}
