package sol_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/lang"
)

// byLastLetter cannot write anything before it has read all of its input.
const byLastLetter = `main = ('a':'x')* 'b' | ('a':'y')* 'c'`

func compile(t testing.TB, source string) *sol.Grammar {
	t.Helper()
	g, err := sol.Compile(source)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func wantOutput(t *testing.T, g *sol.Grammar, input, want string) {
	t.Helper()
	if got, err := g.Apply(input); got != want || err != nil {
		t.Errorf("%q gives %q, %v; want %q", input, got, err, want)
	}
}

func wantCode(t *testing.T, err error, want lang.Code) {
	t.Helper()
	if d, ok := errors.AsType[*lang.Diagnostic](err); !ok || d.Code != want {
		t.Errorf("got %v, want error[%s]", err, want)
	}
}

func TestManyGoroutines(t *testing.T) {
	g := compile(t, byLastLetter)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for n := range 200 {
				wantOutput(t, g, strings.Repeat("a", n)+"b", strings.Repeat("x", n))
				wantOutput(t, g, strings.Repeat("a", n)+"c", strings.Repeat("y", n))
			}
		})
	}
	group.Wait()
}

func TestInputsWithoutOutput(t *testing.T) {
	d, err := compile(t, `main = (:<0> [^!])*`).Definition("")
	if err != nil {
		t.Fatal(err)
	}
	for input, want := range map[string]error{"ab!": sol.ErrRejected, "caf\xe9": sol.ErrInvalidUTF8} {
		if got, err := d.Apply(input); got != "" || err != want {
			t.Errorf("Apply(%q) = %q, %v; want %v", input, got, err, want)
		}
		if got, err := d.Append([]byte("kept"), []byte(input)); string(got) != "kept" || err != want {
			t.Errorf("Append(%q) = %q, %v; want %v", input, got, err, want)
		}
	}
}

func TestNames(t *testing.T) {
	g := compile(t, `first = 'a':'1'  second = 'a':'2'`)
	wantOutput(t, g, "a", "2")
	if names := slices.Sorted(slices.Values(g.Names())); !slices.Equal(names, []string{"first", "second"}) {
		t.Errorf("names are %q", names)
	}
	if _, err := g.Definition("third"); !errors.Is(err, backend.ErrNoDefinition) {
		t.Errorf("an unknown name gives %v", err)
	}
}

func TestDiagnostics(t *testing.T) {
	_, err := sol.Compile("f = 'a\u200b'\ng = one\nh = two")
	wantCode(t, err, lang.CodeUndefinedName)
	if faults, ok := errors.AsType[*sol.CompileError](err); !ok || len(faults.Diagnostics) != 3 ||
		strings.Count(err.Error(), "\n") != 1 || !strings.HasPrefix(err.Error(), "<source>:2:5: error[undefined-name]") {
		t.Errorf("got %v", err)
	}
	if warnings := compile(t, "f = 'a\u200b'").Warnings(); len(warnings) != 1 || warnings[0].Code != lang.CodeInvisibleCharacter {
		t.Errorf("warnings are %v", warnings)
	}
	_, err = sol.Compile(`main = [ab]{1000}`, sol.MaxStates(50))
	wantCode(t, err, lang.CodeLimit)
	if _, err = sol.Compile("// only a comment"); err == nil || !strings.Contains(err.Error(), "defines nothing") {
		t.Errorf("an empty grammar gives %v", err)
	}
}

func TestFiles(t *testing.T) {
	folder := t.TempDir()
	write := func(name string, data []byte) string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, data, 0o666); err != nil {
			t.Fatal(err)
		}
		return path
	}
	table := write("t.tsv", []byte("go\twent\n"))
	g, err := sol.CompileFile(write("g.sol", []byte(`main = stringFile!('t.tsv')`)))
	if err != nil {
		t.Fatal(err)
	}
	if g, err = sol.LoadFile(write("g.solb", g.Bytes())); err != nil {
		t.Fatal(err)
	}
	wantOutput(t, g, "go", "went")

	_, err = sol.Compile(fmt.Sprintf(`main = stringFile!('%s')`, filepath.ToSlash(table)))
	wantCode(t, err, lang.CodeFile)
	if _, err := sol.CompileFile(filepath.Join(folder, "missing.sol")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := sol.LoadFile(table); !errors.Is(err, backend.ErrNotBinary) {
		t.Errorf("loading text gives %v", err)
	}
}

// Embedded bytes may lie at any address.
func TestLoadAtAnyAlignment(t *testing.T) {
	built := compile(t, byLastLetter).Bytes()
	for offset := range 8 {
		g, err := sol.Load(append(make([]byte, offset), built...)[offset:])
		if err != nil {
			t.Fatal(err)
		}
		wantOutput(t, g, "aac", "yy")
	}
}

func BenchmarkAppend(b *testing.B) {
	d, err := compile(b, byLastLetter).Definition("")
	input, output := []byte("aaaaaaab"), []byte(nil)
	b.ReportAllocs()
	for b.Loop() {
		if err != nil {
			b.Fatal(err)
		}
		output, err = d.Append(output[:0], input)
	}
}
