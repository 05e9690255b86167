package driver

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/internal/render"
)

var update = flag.Bool("update", false, "rewrite the testdata/*.golden files that exist")

// TestGrammars compiles each testdata/*.sol. A comment such as "// error[type]" or
// "// warning[dead-step] error[edge]" lists the diagnostics that start on its line,
// and there must be no others. If a .golden file lies beside it, that is their text.
func TestGrammars(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.sol")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no grammars: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			source, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			name := filepath.ToSlash(path)
			_, diagnostics := Compile(name, source, Options{})
			missing, text := expectations(name, string(source)), ""
			for _, d := range diagnostics {
				found := fmt.Sprintf("%s:%d: %s[%s]", d.Span.Source.Name, d.Span.From().Line, d.Severity, d.Code)
				if i := slices.Index(missing, found); i >= 0 {
					missing = slices.Delete(missing, i, i+1)
				} else {
					t.Errorf("unexpected %v", d)
				}
				text += render.Text(d, false)
			}
			for _, expected := range missing {
				t.Errorf("missing %s", expected)
			}
			compareGolden(t, strings.TrimSuffix(path, ".sol")+".golden", text)
		})
	}
}

func expectations(name, source string) (expected []string) {
	diagnostic := regexp.MustCompile(`(error|warning)\[[a-z-]+\]`)
	for i, line := range strings.Split(source, "\n") {
		_, comment, _ := strings.Cut(line, "//")
		for _, kind := range diagnostic.FindAllString(comment, -1) {
			expected = append(expected, fmt.Sprintf("%s:%d: %s", name, i+1, kind))
		}
	}
	return expected
}

func compareGolden(t *testing.T, path, got string) {
	want, err := os.ReadFile(path)
	switch {
	case os.IsNotExist(err):
		return
	case *update:
		err = os.WriteFile(path, []byte(got), 0o666)
	case got != string(want):
		t.Errorf("%s differs (-update rewrites it); got:\n%s", path, got)
	}
	if err != nil {
		t.Fatal(err)
	}
}
