package sol

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// An Option changes how a grammar is compiled.
type Option struct{ apply func(*driver.Options) }

// MaxStates limits the states of each definition and of each check, and with
// them the compiler's time and memory. The default, also for n < 1, is 10 million.
func MaxStates(n int) Option {
	return Option{func(o *driver.Options) {
		if n > 0 {
			o.MaxStates = n
		}
	}}
}

// A CompileError is the faults of a grammar.
type CompileError struct {
	// Diagnostics has every error and warning, in source order.
	Diagnostics []*lang.Diagnostic
}

// Error returns a line for each error, with its place.
func (e *CompileError) Error() string {
	if joined := errors.Join(e.Unwrap()...); joined != nil {
		return joined.Error()
	}
	return "no errors"
}

// Unwrap returns the diagnostics that are errors, so that [errors.As] finds the first.
func (e *CompileError) Unwrap() []error {
	var errs []error
	for _, d := range e.Diagnostics {
		if d.Severity == lang.Error {
			errs = append(errs, d)
		}
	}
	return errs
}

// Compile compiles a grammar's text. It may use the standard library, but reads
// no files: [CompileFile] and [CompileFS] do. Faults of the grammar come as a [*CompileError].
func Compile(source string, options ...Option) (*Grammar, error) {
	return compile("<source>", []byte(source), func(string) ([]byte, error) {
		return nil, errors.New("a grammar that is compiled from text reads no files")
	}, options)
}

// CompileFile compiles the grammar at a path, with the files and tables that it
// names. Faults of the grammar come as a [*CompileError].
func CompileFile(path string, options ...Option) (*Grammar, error) {
	return readAndCompile(path, os.ReadFile, options)
}

// CompileFS is [CompileFile] within a file system, such as an [embed.FS]. The
// grammar can read nothing else.
func CompileFS(files fs.FS, name string, options ...Option) (*Grammar, error) {
	return readAndCompile(name, func(name string) ([]byte, error) {
		return fs.ReadFile(files, path.Clean(filepath.ToSlash(name)))
	}, options)
}

func readAndCompile(name string, readFile func(string) ([]byte, error), options []Option) (*Grammar, error) {
	source, err := readFile(name)
	if err != nil {
		return nil, err
	}
	return compile(name, source, readFile, options)
}

func compile(name string, source []byte, readFile func(string) ([]byte, error), options []Option) (*Grammar, error) {
	if backend.IsBinary(source) {
		return nil, fmt.Errorf("%s is already built: load it instead", name)
	}
	settings := driver.Options{MaxStates: driver.DefaultMaxStates, ReadFile: readFile}
	for _, option := range options {
		if option.apply != nil {
			option.apply(&settings)
		}
	}
	unit, diagnostics := driver.Compile(name, source, settings)
	if unit == nil {
		return nil, &CompileError{diagnostics}
	}
	if unit.Default() == "" {
		return nil, cmp.Or(unit.WhyNothingRuns(), fmt.Errorf("%s defines nothing", name))
	}
	built, err := unit.Build()
	if err != nil {
		return nil, err
	}
	g, err := Load(built)
	if err != nil {
		return nil, err
	}
	g.warnings = diagnostics
	return g, nil
}
