package examples_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
)

// TestExamples runs each NAME.sol on the rows of testdata/NAME.tsv: an input and
// its output, or an input alone if it must be rejected.
func TestExamples(t *testing.T) {
	grammars, err := filepath.Glob("*.sol")
	if err != nil || len(grammars) == 0 {
		t.Fatalf("found no grammars: %v", err)
	}
	for _, grammar := range grammars {
		name := strings.TrimSuffix(grammar, ".sol")
		t.Run(name, func(t *testing.T) {
			runner := compile(t, grammar)
			for row := range strings.Lines(string(read(t, filepath.Join("testdata", name+".tsv")))) {
				input, want, accept := strings.Cut(strings.TrimSuffix(row, "\n"), "\t")
				if got, ok := runner.Apply(nil, []byte(input)); string(got) != want || ok != accept {
					t.Errorf("%q gives %q (accepted: %v), want %q (accepted: %v)", input, got, ok, want, accept)
				}
			}
		})
	}
}

// compile returns a runner for a grammar, which must not even have a warning.
func compile(t *testing.T, path string) *backend.Runner {
	t.Helper()
	unit, diagnostics := driver.Compile(path, read(t, path), driver.Options{})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	data, err := unit.Build(unit.Default())
	if err != nil {
		t.Fatal(err)
	}
	file, err := backend.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	runner, err := file.Runner("")
	if err != nil {
		t.Fatal(err)
	}
	return runner
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
