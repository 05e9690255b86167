package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"sync/atomic"

	"github.com/edsrzf/mmap-go"
	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// A compiler calls the driver for a command, and shows its progress.
type compiler struct {
	*console
	options driver.Options
}

// newCompiler adds the flags that every command that compiles has.
func newCompiler(c *console, command *cobra.Command) *compiler {
	k := &compiler{console: c}
	addNumber(command, &k.options.MaxStates, "max-states", driver.DefaultMaxStates, 1, "stop when a definition or a check needs more than N states")
	return k
}

// withProgress calls work with the driver's options, and shows how far it has got.
func (k *compiler) withProgress(path string, work func(driver.Options)) {
	options := k.options
	if k.terminal != nil {
		var detail atomic.Pointer[string]
		detail.Store(new(""))
		options.Progress = func(definition string, done, total int) {
			detail.Store(new(fmt.Sprintf(": %s (%d of %d done)", progressName(definition), done, total)))
		}
		defer k.showProgress(func() string { return "compiling " + progressName(path) + *detail.Load() })()
	}
	work(options)
}

// diagnose is [driver.Compile], with its progress shown.
func (k *compiler) diagnose(path string, source []byte) (unit *driver.Unit, diagnostics []*lang.Diagnostic) {
	k.withProgress(path, func(options driver.Options) { unit, diagnostics = driver.Compile(path, source, options) })
	return unit, diagnostics
}

// compile compiles a source, prints its diagnostics, and hands on the unit if it can run.
func (k *compiler) compile(path string, source []byte, use func(*driver.Unit) error) (err error) {
	var diagnostics []*lang.Diagnostic
	k.withProgress(path, func(options driver.Options) {
		var unit *driver.Unit
		switch unit, diagnostics = driver.Compile(path, source, options); {
		case unit == nil:
			err = errReported
		case unit.Default() == "":
			err = cmp.Or(unit.WhyNothingRuns(), fmt.Errorf("%s defines nothing; a definition looks like: main = 'cat':'cats'", path))
		default:
			err = use(unit)
		}
	})
	k.show(diagnostics...)
	return err
}

// build returns the built form of the definitions of a source that choose names.
func (k *compiler) build(path string, source []byte, choose func(*driver.Unit) []string) (built []byte, err error) {
	err = k.compile(path, source, func(unit *driver.Unit) (err error) {
		built, err = unit.Build(choose(unit)...)
		return err
	})
	return built, err
}

// open loads a built grammar, or builds what choose names from a source.
func (k *compiler) open(path string, choose func(*driver.Unit) []string) (*backend.File, error) {
	data, err := mapFile(path)
	if err == nil && !backend.IsBinary(data) {
		data, err = k.build(path, data, choose)
	}
	if err != nil {
		return nil, err
	}
	return load(path, data)
}

// openOne is open for one definition, or the default for "".
func (k *compiler) openOne(path, name string) (*backend.File, error) {
	return k.open(path, func(unit *driver.Unit) []string { return []string{cmp.Or(name, unit.Default())} })
}

func load(path string, data []byte) (*backend.File, error) {
	file, err := backend.Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return file, nil
}

// mapFile returns a file's bytes, mapped until solc exits, or read if the file
// cannot be mapped. Another program may cut a mapped file short, so a goroutine
// that reads the bytes must first call debug.SetPanicOnFault.
func mapFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if data, err := mmap.Map(file, mmap.RDONLY, 0); err == nil && len(data) > 0 {
		return data, nil
	}
	return io.ReadAll(file)
}
