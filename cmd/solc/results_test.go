package main

import (
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
)

func TestLinesDoNotAllocate(t *testing.T) {
	unit, diagnostics := driver.Compile("plural.sol", []byte(pluralSource), driver.Options{MaxStates: driver.DefaultMaxStates})
	if unit == nil {
		t.Fatal(diagnostics)
	}
	runner := must(must(backend.Load(must(unit.Build()))).Runner(""))
	lines := [][]byte{[]byte("ox"), []byte("cat"), []byte("\"Ø\""), nil}
	for _, onReject := range []string{rejectMark, rejectCopy, rejectSkip} {
		for _, l := range []layout{{onReject: onReject}, {onReject: onReject, all: true}, {onReject: onReject, json: true}} {
			worker, buffer := l.worker(runner), make([]byte, 0, 1024)
			if n := testing.AllocsPerRun(10, func() {
				for _, line := range lines {
					must(worker(buffer, line))
				}
			}); n > 0 {
				t.Errorf("%+v allocates %v times", l, n)
			}
		}
	}
}
