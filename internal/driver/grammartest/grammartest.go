// Package grammartest runs a grammar's test statements as part of a Go test.
package grammartest

import (
	"testing"

	"github.com/solomonoff-lang/sol/internal/driver"
)

// Run fails t unless the grammar compiles without even a warning, has tests, and passes them.
func Run(t *testing.T, path string, source []byte) {
	t.Helper()
	unit, diagnostics := driver.Compile(path, source, driver.Options{})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	report, err := unit.Test()
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range report.Errors {
		t.Error(d)
	}
	for _, failure := range report.Failures {
		t.Error(failure.Diagnostic)
	}
	if report.Passed == 0 {
		t.Errorf("%s passes no test", path)
	}
}
