package checker

import (
	"fmt"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/lang"
)

func TestErrorsInTrees(t *testing.T) { checkGolden(t, "testdata/tree_names") }

func TestOpenHoles(t *testing.T) {
	for body, want := range map[string]string{
		"'f'(_, ∅)":                                 "",
		"'f'(%y, %x*, %y)":                          "y 0:2:14, x 0:2:18",
		"'a' *%x":                                   "x 0:2:15",
		"'f'(%x) *%x with %x = 'a'":                 "",
		"%x with %x = %x":                           "x 0:2:23",
		"'a' with %x = %y":                          "y 0:2:24",
		"'f'(%x with %x = 'a', %x)":                 "x 0:2:32",
		"%x with %x = %y with %y = 'a'":             "",
		"%x with %y = 'a' with %x = %y":             "y 0:2:37",
		"'f'(%x with %x = 'a', %x) with %x = 'b'":   "",
		"pair with %x = 'a'":                        "y 0:1:21",
		"'f'(pair with %x = _, pair) with %y = 'a'": "x 0:1:17",
		"%e\u0301 with %\u00e9 = 'a'":               "",
	} {
		files, _, _ := resolveTexts("tree pair = 'p'(%x, %y)\ntree t = " + body)
		var got []string
		for _, hole := range files[0].Statements[1].(*lang.Definition).Body.(*lang.Tree).Open {
			got = append(got, hole.Name+" "+placeOf(hole.Span))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q, want %q", body, got, want)
		}
	}
}

func TestOpenTreesMustBeUsed(t *testing.T) {
	const open = "tree o = 'f'(%x)  "
	for _, c := range []struct {
		about string
		texts []string
		want  string
	}{
		{"filled later", []string{open + "tree t = o with %x = _"}, ""},
		{"filled under its own name", []string{open + "tree o = o with %x = _"}, ""},
		{"only the last of a chain", []string{open + "tree t = 'g'(o)"}, "open-hole 0:1:24"},
		{"a test is no use", []string{open + "test o 'a' -> 'a'"}, "kind 0:1:24, open-hole 0:1:6"},
		{"used where the syntax is wrong", []string{open + "tree t = o with"}, ""},
		{"defined again", []string{open + "tree o = _"}, "redefined 0:1:24"},
		{"filled by a library's user", []string{open, "use '0' as p  tree t = p.o with %x = _"}, ""},
		{"unused in a library", []string{open, "use '0'  tree t = _"}, "open-hole 0:1:6"},
	} {
		if _, _, diagnostics := resolveTexts(c.texts...); codesAndPlaces(diagnostics) != c.want {
			t.Errorf("%s: got %v, want %q", c.about, diagnostics, c.want)
		}
	}
}

func TestOpenHolesAreLimited(t *testing.T) {
	for count, want := range map[int]string{maxOpenHoles: "open-hole 0:1:6", maxOpenHoles + 1: "limit 0:1:6"} {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, " | %%x%d", i)
		}
		if _, _, diagnostics := resolveTexts("tree t = _" + text.String()); codesAndPlaces(diagnostics) != want {
			t.Errorf("%d holes: got %v, want %q", count, diagnostics, want)
		}
	}
}
