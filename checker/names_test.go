package checker

import (
	"fmt"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// parseFiles parses texts as the files "0", "1" and so on, the main one last. It
// links each use to the earlier file of that name, and ignores syntax errors.
func parseFiles(texts ...string) []*lang.File {
	var files []*lang.File
	byName := map[string]*lang.File{}
	for i, text := range texts {
		file, _ := parser.Parse(&lang.Source{Name: fmt.Sprint(i), Text: text}, "q")
		for _, use := range file.Uses {
			if use.Path != nil {
				use.File = byName[use.Path.Text]
			}
		}
		files, byName[file.Source.Name] = append(files, file), file
	}
	return files
}

func placeOf(s lang.Span) string {
	return fmt.Sprintf("%s:%d:%d", s.Source.Name, s.From().Line, s.From().Column)
}

// codesAndPlaces returns diagnostics as "code file:line:column, …".
func codesAndPlaces(diagnostics []*lang.Diagnostic) string {
	var parts []string
	for _, d := range diagnostics {
		parts = append(parts, string(d.Code)+" "+placeOf(d.Span))
	}
	return strings.Join(parts, ", ")
}

func resolveTexts(texts ...string) ([]*lang.File, *Names, []*lang.Diagnostic) {
	files := parseFiles(texts...)
	names, diagnostics := Resolve(files, []string{"identity", "dict", "@reverse", "@best"}, func(string) string { return "" })
	return files, names, diagnostics
}

func TestResolveErrors(t *testing.T) {
	for _, c := range []struct {
		about  string
		texts  []string
		want   string
		broken string // a mark for each statement of the main file: x if it is broken
	}{
		{"each use", []string{"a = x identity![(y)*] x"}, "undefined-name 0:1:5, undefined-name 0:1:18, undefined-name 0:1:23", "x"},
		{"no follow-on", []string{"a = x  b = a  c = 'c'  b <: c  c <: c && a  c <: c"}, "undefined-name 0:1:5", "xx.xx."},
		{"in a type", []string{"x <: y -> z"}, "undefined-name 0:1:1, undefined-name 0:1:6, undefined-name 0:1:11", "x"},
		{"a function", []string{"a = identify![x]"}, "undefined-name 0:1:5, undefined-name 0:1:15", "x"},
		{"edges", []string{"a = ^ 'a' $  a <: #"}, "edge 0:1:5, edge 0:1:11, edge 0:1:19", "xx"},
		{"growing", []string{"a = 'a'  a = a 'b'  a <: .*  a = 'c'"}, "", "...."},
		{"lost", []string{"a = 'a'  a = a 'b'  a = 'c'  b = a"}, "redefined 0:1:21", "..xx"},
		{"mended", []string{"a = x  b = a  a = 'a'  c = a"}, "undefined-name 0:1:5", "xx.."},
		{"a syntax error", []string{"a = 'a'  b = a x )  a = 'c'  c = b"}, "", ".x.x"},

		{"edges in contexts", []string{"rule r = 'a' -> '' / (^ | #) 'b' _ $ unless # _ 'b'* #"}, "", "."},
		{"edges on the wrong side", []string{"rule r = 'a' -> '' / $ _ ^"}, "edge 0:1:22, edge 0:1:26", "x"},
		{"edges outside contexts", []string{"rule r = # -> $ for c in (^)"}, "edge 0:1:10, edge 0:1:15, edge 0:1:27", "x"},
		{"an edge in a call", []string{"rule r = 'a' -> '' / identity![#] _"}, "edge 0:1:32", "x"},
		{"a variable ends with its clause", []string{"rule r = c -> c / c _ c for c in [a], c -> ''"}, "undefined-name 0:1:39", "x"},
		{"a list sees no variable", []string{"rule r = a -> b for a in [a] for b in a"}, "undefined-name 0:1:39", "x"},
		{"a variable twice", []string{"rule r = a -> '' for a in [a] and a in [b] for a in [c]"}, "redefined 0:1:35, redefined 0:1:48", "x"},
		{"what is hidden is not used", []string{"c = 'c'  rule r = c -> '' for c in [a]  c = 'd'"}, "redefined 0:1:41", "..x"},
		{"a broken list", []string{"l = x  rule r = c -> '' for c in l"}, "undefined-name 0:1:5", "xx"},
		{"no ; after a rule's name", []string{"rule q = 'a' -> ''  rule r = q\n'b' | 'c' -> ''"}, "syntax 0:2:1", ".x"},
		{"no ; before a rule's name", []string{"rule q = 'a' -> ''  rule r = 'b' -> '' / _ 'c'\n q ; 'b' -> ''\nq"}, "syntax 0:2:2, syntax 0:3:1", ".x"},
		{"a rule in a target", []string{"rule q = 'a' -> ''  rule r = (q\n'b') -> '' ; q 'b' -> ''"}, "", ".."},
		{"a test is a use", []string{"a = 'a'  test a 'a' -> ''  a = 'b'"}, "", "..."},
		{"a broken test", []string{"a = 'a'  test a 'a' ->  b = a  test b nothing!('t')"}, "undefined-name 0:1:39", ".x.x"},
		{"a test of what is broken", []string{"a = x  test a 'a' -> ''"}, "undefined-name 0:1:5", "xx"},

		{"pipelines have their own names", []string{"a = 'a'  @a = a  @a = @a ; a  test @a 'a' -> ''  @a = a  @a = a"}, "redefined 0:1:58", ".....x"},
		{"names in every stage", []string{"@p = @(x || assert y) ; {1 -> @z} ; @best![@p]&[w]"},
			"undefined-name 0:1:8, undefined-name 0:1:20, undefined-name 0:1:31, undefined-name 0:1:44, undefined-name 0:1:49", "x"},
		{"a pipeline as an argument", []string{"@p = 'a'  @q = @best![@p]  @r = identity![@p]"}, "kind 0:1:43", "..x"},
		{"a pipeline in an expression", []string{"@p = 'a'  a = 'a' @p  @p <: .  rule r = @p  b = @reverse!()"}, "kind 0:1:19, kind 0:1:23, kind 0:1:41, kind 0:1:49", ".xxxx"},
		{"a broken pipeline", []string{"@p = 'a'  @q = @p |  @p = @q"}, "", ".xx"},
		{"a group's second entry", []string{"@p = {1 -> 'a' 2 -> {1 -> 'b'} 1 -> 'c'}"}, "redefined 0:1:32", "x"},
		{"no ; beside a rule", []string{"rule r = 'a' -> ''  @p = 'a'\nr  @q = r\n'a'  @r = r r ; 'a'\n'b'"}, "syntax 0:2:1, syntax 0:3:1", ".xx."},
		{"pipelines through a prefix", []string{"@a = 'a'", "use '0' as q", "use '1' as p  @b = @p.q.a ; p.q.@a  @c = @a"}, "undefined-name 2:1:42", ".x"},
		{"a pipeline from a missing file", []string{"use 'gone' as r  @a = @r.x ; r.@y"}, "", "x"},

		{"groups in order", []string{"a = 1{'a'} 1{'b'}  b = 3{a 2{a 0{'c'}}} 1{'d'}"}, "", ".."},
		{"equal groups", []string{"a = 1{1{'a'}}  b = 1{a}"}, "group-order 0:1:5, group-order 0:1:20", "xx"},
		{"the highest inner group counts", []string{"a = 2{1{'a'} | 3{'b'}* 0{'c'}}"}, "group-order 0:1:5", "x"},
		{"groups through names and arguments", []string{"a = 2{'a'}  b = identity![a]  @c = 'c' ; 2{b}"}, "group-order 0:1:42", "..x"},
		{"groups through a rule", []string{"rule r = 2{'a':'b'}  b = 1{r}"}, "group-order 0:1:26", ".x"},
		{"a name defined anew has new groups", []string{"a = 2{'a'}  b = a  a = 'a'  c = 1{a}"}, "", "...."},

		{"an imported name may be defined", []string{"a = 'a'", "use '0'  a = 'b'  a = 'c'"}, "redefined 1:1:19", ".x"},
		{"a prefix hides the bare name", []string{"a = 'a'", "use '0' as p  b = p.a  c = a"}, "undefined-name 1:1:28", ".x"},
		{"a library does not see its user", []string{"a = b", "use '0'  b = 'b'  c = a"}, "undefined-name 0:1:5", ".x"},
		{"a missing file", []string{"use 'gone'  a = x  b = 'b'"}, "", "x."},
		{"a missing file with a prefix", []string{"use 'gone' as r  a = r.x r.s.x  b = y"}, "undefined-name 0:1:37", "xx"},
		{"a missing file further on", []string{"use 'gone'", "use '0' as p  a = p.x  b = y"}, "undefined-name 1:1:28", "xx"},
	} {
		files, names, diagnostics := resolveTexts(c.texts...)
		broken := ""
		for _, statement := range files[len(files)-1].Statements {
			broken += map[bool]string{true: "x", false: "."}[names.Broken[statement]]
		}
		if got := codesAndPlaces(diagnostics); got != c.want || broken != c.broken {
			t.Errorf("%s: got %q and %q, want %q and %q", c.about, got, broken, c.want, c.broken)
		}
	}
}

func TestResolveFindsTheRightDefinition(t *testing.T) {
	for _, c := range []struct {
		texts []string
		name  string
		want  string
	}{
		{[]string{"a = 'a'  a = a 'b'"}, "a", "0:1:10"},
		{[]string{"e\u0301 = 'a'"}, "\u00E9", "0:1:1"},
		{[]string{"a = 'a'", "use '0'", "use '1'"}, "a", "0:1:1"},
		{[]string{"a = 'a'", "use '0' as q", "use '1' as p"}, "p.q.a", "0:1:1"},
		{[]string{"a = 'a'", "use '0'  a = a | 'b'", "use '1'"}, "a", "1:1:10"},
		{[]string{"a = 'a'", "use '0'  a = a | 'b'", "use '1'  use '0' as p"}, "p.a", "0:1:1"},
		{[]string{"a = 'a'", "a = 'b'", "use '1'  use '0'"}, "a", "0:1:1"},
	} {
		c.texts[len(c.texts)-1] += "\nmain = " + c.name
		_, names, diagnostics := resolveTexts(c.texts...)
		if diagnostics != nil {
			t.Fatalf("%q: %v", c.texts, diagnostics)
		}
		found := names.Visible["main"].Body.(*lang.Name).Definition
		if got := placeOf(found.Name.Span); got != c.want || names.Visible[c.name] != found {
			t.Errorf("%q: %s is defined at %s, want %s", c.texts, c.name, got, c.want)
		}
	}
}

func TestVariableHidesADefinitionButNotInItsList(t *testing.T) {
	_, names, diagnostics := resolveTexts("c = [ptk]  rule r = c -> '' for c in c")
	clause := names.Visible["r"].Body.(*lang.Rule).Steps[0].Clauses[0]
	variable := clause.Loops[0][0]
	if diagnostics != nil || clause.Target.(*lang.Name).Definition != variable || variable.Body.(*lang.Name).Definition != names.Visible["c"] {
		t.Errorf("the target must be the variable, and its list the definition; errors: %v", diagnostics)
	}
}

func TestUndefinedNameAdvice(t *testing.T) {
	for text, want := range map[string]string{
		"nasal = [mn]  a = nasla":                "did you mean nasal?",
		"use '0' as p  a = stop":                 "did you mean p.stop?",
		"use '0' as p  a = p.stpo":               "did you mean p.stop?",
		"a = b  b = 'b'":                         "move the definition above",
		"a = 'a' a?":                             "cannot use itself",
		"a = identity":                           "is a function",
		"a = cat":                                "write 'cat'",
		"a = identiy!['a']":                      "did you mean identity?",
		"a = 'a'  b = a!['a']":                   "takes no arguments",
		"rule r = ph -> 'f'":                     "letters stand in quotes: write 'ph'",
		"rule r = 'h' -> Ø":                      "write the empty string",
		"rule r = 'h' -> '' / _ V":               "as in V = […]",
		"V = [a]  rule r = v -> ''":              "did you mean V? For the text itself, write 'v'",
		"C = [b]  rule r = 'h' -> '' / _ C0":     "write C*",
		"rule r = rightwards 'h' -> ''":          "did you mean rightward?",
		"rule r = nasla -> '' for nasal in [m]":  "did you mean nasal?",
		"rule r = c -> '' for c in [a]; c -> ''": "belongs to its own clause",
		"rule r = 'a' -> '' ; r":                 "a rule cannot use itself",
		"test a 'a' -> ''  a = 'a'":              "move the test below",
		"test main 'a' -> ''":                    "a test begins with the name",
		"@clean = 'a'  @p = clean":               "did you mean @clean?",
		"clean = 'a'  @p = @clean":               "did you mean clean?",
		"@clean = 'a'  @p = @claen":              "did you mean @clean?",
		"@p = @other":                            "as in @other = f ; g",
		"@p = 'a' ; @p":                          "a pipeline cannot use itself",
		"@p = @reverse":                          "@reverse!(…)",
		"@p = @revrese!()":                       "did you mean @reverse?",
		"@p = best!['a']":                        "did you mean @best?",
		"@p = @identity!['a']":                   "did you mean identity?",
		"@p = @frobnicate!()":                    "the built-in stages are @best, @reverse",
		"a = frobnicate!['a']":                   "the functions are dict, identity",
	} {
		if _, _, got := resolveTexts("stop = [ptk]", text); len(got) != 1 || !strings.Contains(got[0].Help, want) {
			t.Errorf("%s: got %+v, want the help %q", text, got, want)
		}
	}
}

func TestGroupsThroughALongChainOfNames(t *testing.T) {
	_, _, got := resolveTexts("a = 1{'a'}\n" + strings.Repeat("a = a a\n", 5000) + "b = 1{a}")
	if codesAndPlaces(got) != "group-order 0:5002:5" || placeOf(got[0].Related[1].Span) != "0:1:5" {
		t.Errorf("got %s, want the last line, with a note at the first", codesAndPlaces(got))
	}
}

func TestNamesThatDoubleAreLimited(t *testing.T) {
	texts := []string{strings.Repeat("a", 10_000) + " = 'a'"}
	for i := range 60 {
		texts = append(texts, fmt.Sprintf("use '%d' as l  use '%[1]d' as r", i))
	}
	texts[len(texts)-1] += "  main = l.x"
	if _, _, got := resolveTexts(texts...); len(got) != 1 || got[0].Code != lang.CodeLimit {
		t.Errorf("got %s, want one limit", codesAndPlaces(got))
	}
}
