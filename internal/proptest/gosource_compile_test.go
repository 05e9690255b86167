package proptest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/format"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// exampleCases returns each function of the examples that has a Go export,
// with the inputs of all its file's tests, composed and decomposed.
func exampleCases(t *testing.T, pattern string) (cases []exportCase) {
	paths, _ := filepath.Glob(filepath.Join("..", "..", "examples", pattern))
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		unit, diagnostics := driver.Compile(path, source, driver.Options{})
		if unit == nil {
			t.Fatalf("%s: %v", path, diagnostics)
		}
		texts := []string{""}
		for _, statement := range parse(t, string(source)).Statements {
			if test, ok := statement.(*lang.Test); ok {
				for _, c := range test.Cases {
					texts = append(texts, c.Input.Text, norm.NFD.String(c.Input.Text))
				}
			}
		}
		for _, name := range load(t, unit).Names() {
			file := load(t, unit, name)
			program, err := file.Import(name)
			if err != nil {
				t.Fatal(err)
			}
			if body := program.Definitions[0].Body; !model.TraitsOf(body).Relation && !holdsWalkOrTree(body) {
				cases = append(cases, exportCase{path + "\n", name, unit, texts})
			}
		}
	}
	if len(cases) == 0 {
		t.Fatalf("no example %s has a Go export", pattern)
	}
	return cases
}

func holdsWalkOrTree(node model.Node) bool {
	switch node.(type) {
	case *model.Walk, *model.Tree:
		return true
	}
	return slices.ContainsFunc(model.Parts(node), holdsWalkOrTree)
}

func TestGoExportsOfExamples(t *testing.T) {
	t.Parallel()
	for _, c := range exampleCases(t, "*.sol") {
		c.compareInProcess(t)
	}
}

// batchMain applies each function to its texts, from several goroutines at once.
const batchMain = `package main

import (
	"encoding/json"
	"os"
	"sync"
)

type result struct {
	Output string
	OK     bool
}

func main() {
	var texts [][]string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		panic(err)
	}
	var group sync.WaitGroup
	var results [][]result
	for i, apply := range []func(string) (string, bool){%s} {
		results = append(results, make([]result, len(texts[i])))
		for k, text := range texts[i] {
			group.Add(1)
			go func(apply func(string) (string, bool), text string, r *result) {
				defer group.Done()
				r.Output, r.OK = apply(text)
			}(apply, text, &results[i][k])
		}
	}
	group.Wait()
	json.NewEncoder(os.Stdout).Encode(results)
}
`

// All exports share one package, in a module of the oldest Go that they promise to need.
func TestGoExportsCompileAndRun(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("needs the go command")
	}
	cases := []exportCase{
		exampleCases(t, "porter.sol")[0], exampleCases(t, "russian.sol")[0],
		writtenCase(t, "symbols '`*/'\nmain = ('`*/':'\"\\\\\\n' | '\\n':'`*/%d\\r\\u{1b}\\u{feff}' | <0>:'//')+", "`*/\n\x00", "`"),
	}
	for _, kind := range slices.Sorted(maps.Keys(exportKinds)) {
		cases = append(cases, rapid.Custom(exportKinds[kind]).Example(1))
	}

	files, functions := map[string][]byte{"go.mod": []byte("module batch\n\ngo 1.21\n")}, ""
	var texts [][]string
	for i, c := range cases {
		function := fmt.Sprintf("F%d", i)
		text, err := c.unit.Export(c.name, export.Go(export.GoOptions{Func: function}))
		if err != nil {
			t.Fatalf("%s%s: %v", c.source, c.name, err)
		}
		if formatted, err := format.Source(text); !bytes.Equal(formatted, text) {
			t.Errorf("%sgofmt changes the export of %s (error: %v)", c.source, c.name, err)
		}
		files[function+".go"], functions, texts = text, functions+function+",", append(texts, c.texts)
	}
	files["main.go"] = fmt.Appendf(nil, batchMain, functions)
	folder := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), text, 0o666); err != nil {
			t.Fatal(err)
		}
	}

	input, _ := json.Marshal(texts)
	runGo(t, folder, nil, "vet", ".")
	var got [][]result
	if err := json.Unmarshal(runGo(t, folder, input, "run", "-gcflags=-N -l", "."), &got); err != nil {
		t.Fatal(err)
	}
	for i, c := range cases {
		for k, want := range c.results(t) {
			if got[i][k] != want {
				t.Errorf("%sthe export of %s turns %q into %+v, want %+v", c.source, c.name, c.texts[k], got[i][k], want)
			}
		}
	}
}

func runGo(t *testing.T, folder string, input []byte, args ...string) []byte {
	t.Helper()
	var messages bytes.Buffer
	command := exec.Command("go", args...)
	command.Dir, command.Stdin, command.Stderr = folder, bytes.NewReader(input), &messages
	output, err := command.Output()
	if err != nil {
		t.Fatalf("go %s: %v\n%s", args[0], err, &messages)
	}
	return output
}
