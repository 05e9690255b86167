package export_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

var update = flag.Bool("update", false, "rewrite testdata/golden.txtar")

const goldenPath = "testdata/golden.txtar"

// kinds are the definitions of testdata/kinds.sol that are exported.
var kinds = strings.Fields("weighted relation nothing letters small copying @joined @apart pebbles mirror @best swapped together list clause")

func compileClean(t *testing.T, source string) *driver.Unit {
	t.Helper()
	unit, diagnostics := driver.Compile("test.sol", []byte(source), driver.Options{})
	if len(diagnostics) > 0 {
		t.Fatalf("%.2000s\ngets %v", source, diagnostics)
	}
	return unit
}

func compileKinds(t *testing.T) *driver.Unit {
	t.Helper()
	source, err := os.ReadFile("testdata/kinds.sol")
	if err != nil {
		t.Fatal(err)
	}
	return compileClean(t, string(source))
}

func built(t *testing.T, unit *driver.Unit, name string) *backend.File {
	t.Helper()
	file, err := unit.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestGolden(t *testing.T) {
	unit, archive := compileKinds(t), &txtar.Archive{}
	for _, name := range kinds {
		for i, format := range []export.Format{export.DOT, export.Sol} {
			file := txtar.File{Name: name + []string{".dot", ".sol"}[i]}
			var err error
			if file.Data, err = unit.Export(name, format); err != nil {
				file.Data = fmt.Appendln(nil, "error:", err)
			} else if i == 1 {
				built(t, compileClean(t, string(file.Data)), name)
			}
			archive.Files = append(archive.Files, file)
		}
	}
	if *update {
		if err := os.WriteFile(goldenPath, txtar.Format(archive), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	golden, err := txtar.ParseFile(goldenPath)
	if err != nil || len(golden.Files) != len(archive.Files) {
		t.Fatalf("%s does not have a file for each export (error: %v); run with -update", goldenPath, err)
	}
	for i, want := range golden.Files {
		if got := archive.Files[i]; !bytes.Equal(got.Data, want.Data) {
			t.Errorf("%s is\n%swant\n%s", got.Name, got.Data, want.Data)
		}
	}
}

// shown returns the lines of text that Graphviz puts in its picture of a graph.
func shown(t *testing.T, graph []byte) (lines []string) {
	t.Helper()
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	var complaints bytes.Buffer
	dot := exec.Command("dot", "-Tsvg")
	dot.Stdin, dot.Stderr = bytes.NewReader(graph), &complaints
	svg, err := dot.Output()
	if err != nil || strings.Contains(complaints.String(), "Error") {
		t.Fatalf("%sis refused: %v %s", graph, err, &complaints)
	}
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if element, ok := token.(xml.StartElement); ok && element.Name.Local == "text" {
			var line string
			err = decoder.DecodeElement(&line, &element)
			lines = append(lines, line)
		}
		if err == io.EOF {
			return lines
		} else if err != nil {
			t.Fatalf("%sgives SVG that is malformed: %v", graph, err)
		}
	}
}

func TestGraphvizDrawsEveryKind(t *testing.T) {
	unit := compileKinds(t)
	var fromSource, fromBuilt []byte // Graphviz takes many graphs at once, and is slow to start
	for _, name := range kinds {
		first, err := unit.Export(name, export.DOT)
		second, again := driver.ExportBuilt(built(t, unit, name), name, export.DOT, driver.Options{})
		if err := errors.Join(err, again); err != nil {
			t.Fatal(err)
		}
		fromSource, fromBuilt = append(fromSource, first...), append(fromBuilt, second...)
	}
	want, got := shown(t, fromSource), shown(t, fromBuilt)
	for _, name := range kinds {
		if !slices.ContainsFunc(want, func(line string) bool { return strings.HasPrefix(line, name+": ") }) {
			t.Errorf("no picture has the caption of %s", name)
		}
	}
	slices.Sort(want) // a built file numbers its states in another order
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("built files show\n%q\nand the source\n%q", got, want)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const odd = `'"];\\N\\l<b>&amp;\'\t\n\u{001B}\u{202E}\u{FFFE}\\'`
	unit := compileClean(t, strings.ReplaceAll(`symbols ODD
		reads = ODD
		writes = 'a':ODD
		rule step = ODD -> & &
		walk moves : bool = ODD
		tree leaf = ODD`, "ODD", odd))
	for name, want := range map[string]string{"reads": odd, "writes": "'a':" + odd, "step": odd + " -> & &", "moves": odd, "leaf": odd} {
		graph, err := unit.Export(name, export.DOT)
		if err != nil {
			t.Fatal(err)
		}
		if lines := shown(t, graph); !strings.Contains(strings.Join(lines, " "), want) {
			t.Errorf("%s shows %q, want %s", name, lines, want)
		}
	}
}

// An export never nests deeper than the parser reads: a transducer's parts get names, and a walk is refused.
func TestDeepExportsCompile(t *testing.T) {
	drops := func(n int) string {
		return "walk main : count = " + strings.Repeat("drop x { ", n) + "->*" + strings.Repeat(" } ->*", n)
	}
	for _, c := range []struct {
		source string
		fits   bool
	}{
		{"main = 'a'{0,600}", true},
		{"rule main = 'a' -> & & / 'c'{0,600} _", true},
		{"walk main : count = ->{0,225}", true},
		{"walk main : count = ->{0,226}", false},
		{drops(224), true},
		{drops(225), false},
	} {
		text, err := compileClean(t, c.source).Export("", export.Sol)
		d, _ := errors.AsType[*lang.Diagnostic](err)
		if c.fits && err == nil {
			compileClean(t, string(text))
		} else if c.fits || d == nil || d.Code != lang.CodeLimit {
			t.Errorf("%.50s gives the error %v", c.source, err)
		}
	}
}
