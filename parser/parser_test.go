package parser

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/lang"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func sourceOf(text string) *lang.Source { return &lang.Source{Name: "t.sol", Text: text} }

func samples(t testing.TB, folder string) map[string]string {
	paths, _ := filepath.Glob(folder + "/*.sol")
	if len(paths) == 0 {
		t.Fatalf("no samples in %s", folder)
	}
	texts := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts[path] = string(data)
	}
	return texts
}

func TestGolden(t *testing.T) {
	for path, text := range samples(t, "testdata") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			file, diagnostics := Parse(&lang.Source{Name: filepath.Base(path), Text: text})
			checkGolden(t, path, dumpDiagnostics(diagnostics)+dumpFile(file))
		})
	}
}

func checkGolden(t *testing.T, path, got string) {
	golden := strings.TrimSuffix(path, ".sol") + ".golden"
	if *update {
		if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(golden)
	if err != nil {
		t.Fatal(err)
	}
	if got != string(want) {
		t.Errorf("the result differs from %s, which -update rewrites:\n%s", golden, got)
	}
}

// These cases need a file to themselves, or characters that an editor would hide.
func TestShortFiles(t *testing.T) {
	for _, c := range []struct{ text, tree, err string }{
		{"", "", ""},
		{"// nothing", "", ""},
		{"f\u00a0=\u202f'a'\ufeff'b'", `f = (cat "a" "b")`, ""},
		{"e\u0301 = 'a' f = e\u0301", "\u00e9 = \"a\"\nf = \u00e9", ""},
		{"use 'a' as \u00e9 f = e\u0301.x", "use \"a\" as \"\u00e9\"\nf = \u00e9.x", ""},
		{"f = 'a\x00'", `f = "a\x00"`, ""},
		{"f = [a\u0301\u0323b\\u{61}\u0301]", `f = (class "a\u0301\u0323" "b" "a" "\u0301")`, ""},
		{"f = [a-e\u0301]", `f = (class "a"-"e\u0301")`, ""},
		{"f = [a-z\u0300-\u036f]", `f = (class "a"-"z" "\u0300"-"\u036f")`, ""},
		{"f = [\u1100\u1161-\u1112\u1175\u11c2]", `f = (class "\u1100\u1161"-"\u1112\u1175\u11c2")`, ""},
		{"symbols = 'a'\nf =\nsymbols 'b'", "symbols = \"a\"\nf = (cat symbols \"b\")", ""},
		{"use 'a'\nf =\nsymbols 'b'", "use \"a\" as \"\"\nf = (cat symbols \"b\")", ""},
		{"use 'a' as symbols symbols.f <: .", "use \"a\" as \"symbols\"\nsymbols.f <: (not)", ""},
		{"f = 'a' \u200b", "f = (broken)", "1:9: error[syntax]: the character U+200B"},
		{"f = 'a'\n /* g = 'b'", "f = (broken)", "2:2: error[syntax]: this comment is never closed"},
		{"f = 'a\\", "f = (broken)", "1:5: error[syntax]: this string is not closed"},
		{"# plurals\nf = 'a'", `f = "a"`, "1:1: error[syntax]: # does not begin a comment"},
		{"'a':'b'", "", "1:1: error[syntax]: expected a definition"},
		{"f 'a'", "", "1:1: error[syntax]: expected '=' after the name 'f'"},
		{"'p' -> 'f' / _ #", "", "1:1: error[syntax]: a change must stand in a rule"},
		{"p -> f", "", "1:1: error[syntax]: a change must stand in a rule"},
		{"rule final-stop = 'a'", "final = (broken)\nstop = \"a\"", "1:11: error[syntax]: a name cannot hold '-'"},
		{"long-vowel = 'a'", `vowel = "a"`, "1:5: error[syntax]: a name cannot hold '-'"},
	} {
		file, diagnostics := Parse(sourceOf(c.text))
		if got := strings.TrimSpace(dumpFile(file)); got != c.tree {
			t.Errorf("%+q: got the tree\n%s\nwant\n%s", c.text, got, c.tree)
		}
		got := dumpDiagnostics(diagnostics)
		if len(diagnostics) != min(len(c.err), 1) || !strings.Contains(got, c.err) {
			t.Errorf("%+q: got the errors\n%swant %q", c.text, got, c.err)
		}
	}
}

func TestInheritedPrefixes(t *testing.T) {
	file, _ := Parse(sourceOf("use 'a' as p f = p.q.x q.y r.z"), "q")
	want := "(cat p.q.x q.y r (not) z)"
	if got := dump(file.Statements[0].(*lang.Definition).Body); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLimits(t *testing.T) {
	nested := func(open, close string) func(int) string {
		return func(n int) string { return strings.Repeat(open, n) + "'a'" + strings.Repeat(close, n) }
	}
	formatted := func(format string) func(int) string {
		return func(n int) string { return fmt.Sprintf(format, n) }
	}
	for name, c := range map[string]struct {
		body func(int) string
		most int
	}{
		"parentheses":        {nested("(", ")"), 1000},
		"calls":              {nested("f![", "]"), 1000},
		"groups":             {nested("1{", "}"), 1000},
		"group number":       {formatted("%d{'a'}"), lang.MaxGroup},
		"operators":          {nested("", "?"), 1000},
		"weighted operators": {nested("", " 1 {1}"), 1000},
		"starred brackets":   {nested("('b' ", " | 'c')*"), 1000},
		"both":               {nested("(", " 'b')??"), 500},
		"least count":        {formatted("'a'{%d,}"), 100_000},
		"greatest count":     {formatted("'a'{0,%d}"), 100_000},
		"weight":             {formatted("'a' %d000000000000"), 1000},
		"negative weight":    {formatted("-%d000000000000 'a'"), 1000},
	} {
		body := c.body(c.most)
		if _, diagnostics := Parse(sourceOf("f = " + body + " " + body)); len(diagnostics) > 0 {
			t.Errorf("%s at the limit: %v", name, diagnostics)
		}
		for _, n := range []int{c.most + 1, c.most * 20} {
			file, diagnostics := Parse(sourceOf("f = " + c.body(n) + " g = ('a')"))
			if len(diagnostics) != 1 || diagnostics[0].Code != lang.CodeLimit || len(file.Statements) != 2 {
				t.Errorf("%s at %d: got %v and %d statements", name, n, diagnostics, len(file.Statements))
			}
		}
	}
}

func TestNestedPipelinesAreLimited(t *testing.T) {
	for open, close := range map[string]string{"@(": ")", "{1 -> ": "}", "@f!()&[": "]"} {
		for depth, errors := range map[int]int{maxNesting: 0, maxNesting + 1: 1} {
			_, got := Parse(sourceOf("@p = " + strings.Repeat(open, depth) + "f" + strings.Repeat(close, depth)))
			if len(got) != errors || errors > 0 && got[0].Code != lang.CodeLimit {
				t.Errorf("%s %d deep: got %v", open, depth, got)
			}
		}
	}
}

func TestWalksAreLimited(t *testing.T) {
	for _, c := range []struct {
		before, open, middle, close, after string
		most                               int
	}{
		{"", "drop x {", "->", "}", "", maxNesting},
		{"at(", "not ", "x", "", ")", maxNesting - 1},
		{"at(", "(", "x", ")", ")", maxNesting - 1},
		{"-", "9", "", "", "", maxDigits},
		{"1/", "9", "", "", "", maxDigits},
		{"0.", "9", "", "", "", maxDigits - 1},
	} {
		for n, errors := range map[int]int{c.most: 0, c.most + 1: 1} {
			body := c.before + strings.Repeat(c.open, n) + c.middle + strings.Repeat(c.close, n) + c.after
			_, got := Parse(sourceOf("walk w : min = " + body + " " + body))
			if len(got) != errors || errors > 0 && got[0].Code != lang.CodeLimit {
				t.Errorf("%s%s %d times: got %v", c.before, c.open, n, got)
			}
		}
	}
}

func TestTreesAreLimited(t *testing.T) {
	for _, c := range []struct {
		open, close string
		most        int
	}{
		{"(", ")", maxNesting},
		{"'f'(_, ", "*)", maxNesting},
		{"", " *%x", maxNesting},
		{"", " with %x = 'b'", maxNesting},
		{"'f'(", ") *%x", maxNesting / 2},
		{"(_ with %x = ", ")", maxNesting / 2},
		{"(", " *%x | _ with %x = _ with %y = _)", maxNesting / 4},
	} {
		for n, errors := range map[int]int{c.most: 0, c.most + 1: 1, c.most * 20: 1} {
			_, got := Parse(sourceOf("tree t = " + strings.Repeat(c.open, n) + "'a'" + strings.Repeat(c.close, n)))
			if len(got) != errors || errors > 0 && got[0].Code != lang.CodeLimit {
				t.Errorf("%s…%s %d times: got %v", c.open, c.close, n, got)
			}
		}
	}
	wide := "tree t = 'f'(_" + strings.Repeat(", 'g'(%x) *%x with %x = _", 2*maxNesting) + ")" + strings.Repeat(" | _ *%x", 2*maxNesting)
	if _, got := Parse(sourceOf(wide)); len(got) > 0 {
		t.Errorf("children and alternatives count as nesting: %v", got)
	}
}

func TestSpans(t *testing.T) {
	file, _ := Parse(sourceOf("!!f = /* c */ 1 'a' 2 * : 'x' | g![(h)] !('p':'q'){2} // d"))
	definition := file.Statements[0].(*lang.Definition)
	got := []string{definition.Excerpt(), definition.Name.Excerpt()}
	lang.Inspect(definition.Body, func(e lang.Expr) bool {
		got = append(got, e.Where().Excerpt())
		return true
	})
	want := []string{
		"!!f = /* c */ 1 'a' 2 * : 'x' | g![(h)] !('p':'q'){2}", "f", "1 'a' 2 * : 'x' | g![(h)] !('p':'q'){2}",
		"1 'a' 2 * : 'x'", "1", "'a' 2 *", "'a' 2", "'a'", "2", ": 'x'",
		"g![(h)] !('p':'q'){2}", "g![(h)] !('p':'q')", "(h)", "h",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestSpansInRules(t *testing.T) {
	file, _ := Parse(sourceOf("rule r = optional leftward a -> && / _ b unless c _ for a in [x], d ; e ; // f"))
	rule := file.Statements[0].(*lang.Definition).Body.(*lang.Rule)
	c := rule.Steps[0].Clauses[0]
	got := each([]lang.Node{rule.Steps[0], rule.Steps[1], c, c.Change[1], c.Contexts[0], c.Contexts[1], c.Loops[0][0]},
		func(n lang.Node) string { return n.Where().Excerpt() })
	const clause = "a -> && / _ b unless c _ for a in [x]"
	want := []string{"optional leftward " + clause + ", d", "e", clause, "&", "_ b", "c _", "a in [x]"}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestTokens(t *testing.T) {
	for _, c := range []struct {
		text, want string
		inWalk     bool
	}{
		{"V_V _V _ Σ Σx", "Name Name Underscore Sigma Name", false},
		{"![ !( &[ @( !! [a]]", "OpenArgs OpenPairs OpenStages OpenPipeline Copy Class CloseBracket", false},
		{"<-<:<97><[1-2]>←⊂", "BackArrow Subtype CodePoints NumberClass BackArrow Subtype", false},
		{"->-1→&&&⨯|||", "Arrow Integer Arrow Product Ampersand Product DoubleBar Bar", false},
		{"@p %x ; / /**/ // c", "Pipeline Hole Semicolon Slash Comment Comment", false},
		{"1/3 0.5", "Integer Slash Integer Integer Dot Integer", false},
		{"1/3 -0.5 1 /3 2.", "Fraction Decimal Integer Slash Integer Integer Dot", true},
	} {
		s := scanner{text: c.text, inWalk: c.inWalk}
		var kinds []string
		for next := s.scan(); next.kind != tokEnd; next = s.scan() {
			kinds = append(kinds, next.kind.String())
		}
		if got := strings.Join(kinds, " "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}

func benchmarkParse(b *testing.B, head, entry string) {
	var text strings.Builder
	text.WriteString(head)
	for i := range 100_000 {
		fmt.Fprintf(&text, entry, i)
	}
	b.SetBytes(int64(text.Len()))
	b.ReportAllocs()
	for b.Loop() {
		if _, diagnostics := Parse(sourceOf(text.String())); len(diagnostics) > 0 {
			b.Fatal(diagnostics[0])
		}
	}
}

func BenchmarkUnion(b *testing.B)       { benchmarkParse(b, "f = ''", "\n| 'word%[1]d':'sound%[1]d'") }
func BenchmarkDefinitions(b *testing.B) { benchmarkParse(b, "", "f%d = [a-z]+ g:'x'\n") }

func BenchmarkBuildGrammar(b *testing.B) {
	for b.Loop() {
		buildGrammar(new(parser))
	}
}
