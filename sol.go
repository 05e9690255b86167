// Package sol compiles, loads and applies Sol grammars: finite-state transducers
// that turn text into other text.
//
// [Compile], [CompileFile] and [CompileFS] take source. [Load] and [LoadFile] take
// what "solc build" wrote, and are much quicker. All return a [Grammar], which any
// number of goroutines may use at once.
//
// [Grammar.Apply] gives one output. [Grammar.Outputs] streams all those of a relation,
// and [Grammar.Inputs] runs a grammar backward. [ReadTrees] and [Grammar.Subtrees] search
// a treebank.
package sol

import (
	"fmt"
	"os"
	"slices"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/lang"
)

// A Grammar is a set of compiled definitions, one of which is its default.
type Grammar struct {
	file     *backend.File
	data     []byte
	warnings []*lang.Diagnostic
	main     *Definition
}

// Load returns the grammar in the bytes of a .solb file, such as go:embed gives.
// It uses them in place, so they must not change afterwards. A refusal wraps
// [backend.ErrNotBinary], [backend.ErrDamaged], [backend.ErrTruncated] or [backend.ErrNewer].
func Load(data []byte) (*Grammar, error) {
	file, err := backend.Load(data)
	if err != nil {
		return nil, err
	}
	g := &Grammar{file: file, data: data}
	if g.main, err = g.Definition(file.Default()); err != nil {
		return nil, err
	}
	return g, nil
}

// LoadFile is [Load] for the .solb file at a path.
func LoadFile(path string) (*Grammar, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	g, err := Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return g, nil
}

// Apply applies the default definition: main, or else the last. See [Definition.Apply].
func (g *Grammar) Apply(input string) (string, error) { return g.main.Apply(input) }

// Names returns the names of the grammar's definitions, the default first.
func (g *Grammar) Names() []string { return g.file.Names() }

// Warnings returns what the compiler warned of. A loaded grammar has no warnings.
func (g *Grammar) Warnings() []*lang.Diagnostic { return slices.Clone(g.warnings) }

// Bytes returns the grammar as the contents of a .solb file, for [Load].
func (g *Grammar) Bytes() []byte { return slices.Clone(g.data) }
