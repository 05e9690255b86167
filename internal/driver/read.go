package driver

import (
	"errors"
	"io/fs"
	"path/filepath"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// readRelative reads the file that a path in a source names. Editors and file
// systems disagree on how to store accents, so if there is no such file it tries
// the path's other normal forms. On failure, name and err are of the path as written.
func readRelative(readFile func(string) ([]byte, error), from *lang.Source, path string) (name string, data []byte, err error) {
	locate := func(path string) string {
		if path = filepath.FromSlash(path); filepath.IsAbs(path) {
			return filepath.Clean(path)
		}
		return filepath.Join(filepath.Dir(from.Name), path)
	}
	name = locate(path)
	if data, err = readFile(name); !errors.Is(err, fs.ErrNotExist) {
		return name, data, err
	}
	for _, form := range []norm.Form{norm.NFC, norm.NFD} {
		if other := locate(form.String(path)); other != name {
			if data, err := readFile(other); !errors.Is(err, fs.ErrNotExist) {
				return other, data, err
			}
		}
	}
	return name, nil, err
}

// unreadable returns the diagnostic for an error of [readRelative].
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
