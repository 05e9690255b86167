package checker

import (
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/lang"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func TestErrorsInWalks(t *testing.T) { checkGolden(t, "testdata/walk_names") }

// checkGolden compares the errors in the names of stem.sol with stem.golden.
func checkGolden(t *testing.T, stem string) {
	golden := stem + ".golden"
	source, err := os.ReadFile(stem + ".sol")
	if err != nil {
		t.Fatal(err)
	}
	_, _, diagnostics := resolveTexts(string(source))
	got := ""
	for _, d := range diagnostics {
		got += render.Text(d, false)
	}
	if *update {
		if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(golden); err != nil || got != string(want) {
		t.Errorf("the result differs from %s, which -update rewrites (%v):\n%s", golden, err, got)
	}
}

func TestPebblesHaveLexicalScope(t *testing.T) {
	files, _, diagnostics := resolveTexts(`x = 'a'
walk dict![x] : bool = at(x)
walk w![y] : bool = x drop x { at(x) drop x { dict![x] } at(x) drop y { at(y) } } at(x and y)
f = x`)
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	var got []string
	for _, statement := range files[0].Statements {
		lang.Inspect(statement.(*lang.Definition).Body, func(e lang.Expr) bool {
			if n, ok := e.(*lang.Name); ok {
				got = append(got, n.Name+" "+placeOf(n.Definition.Name.Span))
			}
			return true
		})
	}
	want := []string{"x 0:2:12", "x 0:1:1", "x 0:3:28", "dict 0:2:6", "x 0:3:43", "x 0:3:28", "y 0:3:69", "x 0:1:1", "y 0:3:9", "x 0:1:1"}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestWalksAmongOtherStatements(t *testing.T) {
	for text, want := range map[string]string{
		"walk w : min = ->  f = 'a'  @p = f ; w || @best![f, w]  test w 'a' -> '0'": "",
		"walk w : min = ->  walk w : min = w w":                                     "",
		"x = 'a'  walk w![x] : min = at(x)  x = 'b'":                                "redefined 0:1:36",
		"a = 'a'  walk w : min = identity![a]  a = 'b'":                             "kind 0:1:25",
		"walk w![x] : min = ->  f = x":                                              "undefined-name 0:1:28",
	} {
		if _, _, diagnostics := resolveTexts(text); codesAndPlaces(diagnostics) != want {
			t.Errorf("%s: got %v, want %q", text, diagnostics, want)
		}
	}
}
