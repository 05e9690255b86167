package main

import (
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/stream"
)

func TestDeepAndWideTrees(t *testing.T) {
	unit, diagnostics := driver.Compile("deep.sol", []byte("tree main = 'f'(%x+) *%x with %x = 'a'"), driver.Options{MaxStates: driver.DefaultMaxStates})
	if unit == nil {
		t.Fatal(diagnostics)
	}
	grammar := must(unit.Load())
	results := func(l layout, tree string) string {
		var out strings.Builder
		if err := stream.Run(&out, strings.NewReader(tree), stream.Options{Trees: true, NewWorker: func(spill stream.Spill) (stream.Worker, stream.Batch, error) {
			return l.worker(must(grammar.Runner("")), spill), nil, nil
		}}); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	const depth, width = 1_000_000, 600_000 // the matches of the second must be written in pieces
	if deep := strings.Repeat("(f ", depth) + "a" + strings.Repeat(")", depth); results(layout{}, deep) != deep+"\n" {
		t.Error("the deep tree is not printed as it came")
	}
	if wide := "(g" + strings.Repeat(" a", width) + ")"; results(layout{subtrees: true}, wide) != strings.Repeat("a\n", width) {
		t.Error("the wide tree's leaves are not all listed")
	}
}

func TestLinesDoNotAllocate(t *testing.T) {
	lines := [][]byte{[]byte("ox"), []byte("oxen"), []byte("cats"), []byte("\"Ø\""), nil}
	keep := func(dst []byte) ([]byte, error) { return dst, nil }
	for _, source := range []string{pluralSource, "nonfunc main = 'ox':'oxen' | 'ox':'oxes' | 'cat':'cats'"} {
		unit, diagnostics := driver.Compile("plural.sol", []byte(source), driver.Options{MaxStates: driver.DefaultMaxStates})
		if unit == nil {
			t.Fatal(diagnostics)
		}
		runner := must(must(unit.Load()).Runner(""))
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
