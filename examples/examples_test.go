package examples_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/internal/driver/grammartest"
)

func TestExamples(t *testing.T) {
	grammars, err := filepath.Glob("*.sol")
	if err != nil || len(grammars) == 0 {
		t.Fatalf("found no grammars: %v", err)
	}
	for _, path := range grammars {
		t.Run(path, func(t *testing.T) {
			source, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			grammartest.Run(t, path, source)
		})
	}
}

// porterData is where Debian's snowball-data puts Porter's vocabulary and its stems.
const porterData = "/usr/share/snowball/data/porter"

func TestPorterGivesSnowballsStems(t *testing.T) {
	words, stems := porterLines(t, "voc.txt"), porterLines(t, "output.txt")
	if len(words) == 0 || len(words) != len(stems) {
		t.Fatalf("%s has %d words and %d stems", porterData, len(words), len(stems))
	}
	porter, err := sol.CompileFile("porter.sol")
	if err != nil {
		t.Fatal(err)
	}
	for i, word := range words {
		if got, err := porter.Apply(word); got != stems[i] || err != nil {
			t.Errorf("%q gives %q (error: %v), want %q", word, got, err, stems[i])
		}
	}
	t.Logf("compared %d stems", len(words))
}

// porterLines keeps empty lines, since the stem of "s" is one.
func porterLines(t *testing.T, name string) (lines []string) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(porterData, name))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("needs Debian's package snowball-data")
	}
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	return lines
}

func TestTwoWayDefinitionsFromGo(t *testing.T) {
	grammar, err := sol.CompileFile("reorder.sol")
	if err != nil {
		t.Fatal(err)
	}
	person, err := grammar.Definition("person")
	if err != nil {
		t.Fatal(err)
	}
	if got, err := person.Apply("Panini"); !errors.Is(err, sol.ErrRejected) {
		t.Errorf("a lone name gives %q, %v; want a rejection", got, err)
	}
	var group sync.WaitGroup
	for n := range 8 {
		group.Go(func() {
			last := "S" + strings.Repeat("a", n)
			if got, err := person.Append([]byte("by "), []byte(last+", Edward")); string(got) != "by Edward "+last || err != nil {
				t.Errorf("%s gives %q, %v", last, got, err)
			}
		})
	}
	group.Wait()
}
