package driver

import (
	"errors"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
	"github.com/solomonoff-lang/sol/stdlib"
)

const (
	// maxUseDepth bounds a chain of files that use one another, and with it the
	// loader's recursion. It is the same as for any other nesting.
	maxUseDepth = 1000

	// libraryFolder starts the paths of the embedded library.
	libraryFolder = "std/"
)

// load parses a grammar and all the files that it reaches, each once.
func load(path string, data []byte, options Options) (l *loader, main *module) {
	l = &loader{reader: options.reader(), modules: map[string]*module{}}
	return l, l.parse(identity(path), path, data)
}

type loader struct {
	reader      reader
	modules     map[string]*module // by identity
	chain       []*lang.Use        // from the main file to the one being loaded
	files       []*lang.File       // used ones before their users; none if the main one is not text
	diagnostics []*lang.Diagnostic
}

// A module is a file that the loader has met.
type module struct {
	loading  bool
	depth    int             // the length of the chain that first led to it
	file     *lang.File      // nil while loading, and if it is not text
	prefixes map[string]bool // of its own uses, and of the files that it reaches
}

// identity returns the same text for all spellings of a path.
func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return filepath.Clean(path)
}

func (l *loader) report(d ...*lang.Diagnostic) { l.diagnostics = append(l.diagnostics, d...) }

// parse follows a file's uses before it parses the statements, since the prefixes
// that they bring in decide whether "p.x" is one name.
func (l *loader) parse(id, name string, data []byte) *module {
	m := &module{depth: len(l.chain), prefixes: map[string]bool{}}
	l.modules[id] = m
	source, err := textio.Decode(name, data, "")
	if err != nil {
		l.report(err.WithHelp("save the grammar as UTF-8"))
		return m
	}

	m.loading = true
	used := map[int]*lang.File{} // by where the use starts
	for _, use := range parser.Header(source).Uses {
		if use.Prefix != "" {
			m.prefixes[use.Prefix] = true
		}
		if target := l.follow(use); target != nil {
			used[use.Start] = target.file
			maps.Copy(m.prefixes, target.prefixes)
		}
	}
	m.loading = false

	file, diagnostics := parser.Parse(source, slices.Sorted(maps.Keys(m.prefixes))...)
	for _, use := range file.Uses {
		use.File = used[use.Start]
	}
	m.file, l.files = file, append(l.files, file)
	l.report(diagnostics...)
	return m
}

// follow returns the module that a use names, or nil after an error.
func (l *loader) follow(use *lang.Use) *module {
	if use.Path == nil {
		return nil // a syntax error, which the parser reports
	}
	id, name, data, err := l.find(use)
	if err != nil {
		l.report(err)
		return nil
	}
	m := l.modules[id]
	switch {
	case m != nil && m.loading:
		l.report(cycleError(use, l.chain[m.depth:]))
		return nil
	case m != nil:
		return m
	case len(l.chain) == maxUseDepth:
		l.report(lang.Errorf(lang.CodeLimit, use.Span, "files use one another more than %d levels deep", maxUseDepth))
		return nil
	}
	l.chain = append(l.chain, use)
	m = l.parse(id, name, data)
	l.chain = l.chain[:len(l.chain)-1]
	return m
}

// find reads the file that a use names. The embedded library comes before a
// folder of the user's that is also called "std".
func (l *loader) find(use *lang.Use) (id, name string, data []byte, d *lang.Diagnostic) {
	path := use.Path.Text
	inLibrary := strings.HasPrefix(path, libraryFolder)
	if inLibrary {
		if data, ok := stdlib.Source(path); ok {
			return path, path, data, nil
		}
	}
	name, data, err := l.reader.relative(use.Source, path)
	switch {
	case err == nil:
		return identity(name), name, data, nil
	case inLibrary && errors.Is(err, fs.ErrNotExist):
		return "", "", nil, lang.Errorf(lang.CodeFile, use.Span, "the standard library has no %s", quote.Quote(path)).
			WithHelp("its files are named without an extension, as in use 'std/text'")
	}
	return "", "", nil, unreadable(use.Span, name, err)
}

// cycleError blames the use that closes a circle, and shows the others in it.
func cycleError(closing *lang.Use, others []*lang.Use) *lang.Diagnostic {
	if len(others) == 0 {
		return lang.Errorf(lang.CodeCycle, closing.Span, "this file uses itself").WithHelp("remove this line")
	}
	d := lang.Errorf(lang.CodeCycle, closing.Span, "%s leads back to this file, so neither can be read first", quote.Quote(closing.Path.Text))
	for _, use := range others {
		d.WithNote(use.Span, "it leads on to %s", quote.Quote(use.Path.Text))
	}
	return d.WithHelp("move what the files share into a new one, and let each use that")
}
