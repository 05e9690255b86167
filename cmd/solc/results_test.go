package main

import (
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
)

func TestLinesDoNotAllocate(t *testing.T) {
	lines := [][]byte{[]byte("ox"), []byte("oxen"), []byte("cats"), []byte("\"Ø\""), nil}
	keep := func(dst []byte) ([]byte, error) { return dst, nil }
	for _, source := range []string{pluralSource, "nonfunc main = 'ox':'oxen' | 'ox':'oxes' | 'cat':'cats'"} {
		unit, diagnostics := driver.Compile("plural.sol", []byte(source), driver.Options{MaxStates: driver.DefaultMaxStates})
		if unit == nil {
			t.Fatal(diagnostics)
		}
		runner := must(must(backend.Load(must(unit.Build()))).Runner(""))
		for _, l := range []layout{{}, {all: true}, {json: true}, {inverse: true}, {inverse: true, json: true}} {
			for _, l.onReject = range []string{rejectMark, rejectCopy, rejectSkip} {
				worker, buffer := l.worker(runner, keep), make([]byte, 0, 1024)
				if n := testing.AllocsPerRun(10, func() {
					for _, line := range lines {
						must(worker(buffer, line))
					}
				}); n > 0 {
					t.Errorf("%+v allocates %v times on %s", l, n, source)
				}
			}
		}
	}
}
