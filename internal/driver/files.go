package driver

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/stdlib"
)

// A reader is [Options.ReadFile]. Every file goes through it, so that its owner learns
// what a grammar is made from.
type reader func(path string) ([]byte, error)

func (o Options) reader() reader {
	if o.ReadFile == nil {
		return os.ReadFile
	}
	return o.ReadFile
}

// relative reads the file that a path in a source names. Editors and file
// systems disagree on how to store accents, so if there is no such file it tries
// the path's other normal forms. On failure, name and err are of the path as written.
func (r reader) relative(from *lang.Source, path string) (name string, data []byte, err error) {
	locate := func(path string) string {
		if path = filepath.FromSlash(path); filepath.IsAbs(path) {
			return filepath.Clean(path)
		}
		return filepath.Join(filepath.Dir(from.Name), path)
	}
	name = locate(path)
	if data, err = r(name); !errors.Is(err, fs.ErrNotExist) {
		return name, data, err
	}
	for _, form := range []norm.Form{norm.NFC, norm.NFD} {
		if other := locate(form.String(path)); other != name {
			if data, err := r(other); !errors.Is(err, fs.ErrNotExist) {
				return other, data, err
			}
		}
	}
	return name, nil, err
}

// unreadable returns the diagnostic for an error of [reader.relative].
func unreadable(at lang.Span, name string, err error) *lang.Diagnostic {
	if errors.Is(err, fs.ErrNotExist) {
		return lang.Errorf(lang.CodeFile, at, "there is no file %s", quote.Quote(filepath.ToSlash(name))).
			WithHelp("a path starts from the folder of the file that it is written in")
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return lang.Errorf(lang.CodeFile, at, "cannot read %s: %v", quote.Quote(filepath.ToSlash(name)), err)
}

// forFunctions returns the reader as the built-in functions take it.
func (r reader) forFunctions() stdlib.Files { return stdlib.Files{Read: r.read, Load: r.load} }

func (r reader) read(path *lang.Literal) (string, []byte, *lang.Diagnostic) {
	name, data, err := r.relative(path.Source, path.Text)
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
