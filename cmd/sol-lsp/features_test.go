package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

func (e *editor) definition(name, cursor string) string {
	var at *protocol.Location
	if e.call("textDocument/definition", e.at(name, cursor), &at); at == nil {
		return ""
	}
	return e.show(*at)
}

func (e *editor) hover(name, cursor string) string {
	var hover *protocol.Hover
	if e.call("textDocument/hover", e.at(name, cursor), &hover); hover == nil {
		return ""
	}
	return hover.Contents.(*protocol.MarkupContent).Value
}

const (
	library = `// The vowels.
vowel = [aeiou]
@shout = @uppercase!()
`
	grammar = `use 'lib.sol' as p
use 'std/text'
f = 'a'
f = f 'b'
g = f p.vowel digit
rule r = c c -> c for c in [ptk] ; c -> 'x' for c in [mn]
walk w : count = (drop x { (at(not x) ->)* ->+ } ->)*
@main = r ; p.@shout
t = stringFile!('words.tsv')
digit = [01]
broken = ( g p.vowel f.digit // g
test g 'x' -> ∅
bad = oops
`
)

// withGrammar opens a grammar that has errors.
func withGrammar(t *testing.T) *editor {
	e := initialized(t)
	e.write("lib.sol", library)
	e.write("words.tsv", "a\tb\n")
	e.edit("a.sol", grammar)
	return e
}

func TestDefinition(t *testing.T) {
	e := withGrammar(t)
	for cursor, want := range map[string]string{
		"f = ‸f 'b'":      "a.sol:3: «f» = 'a'",
		"g = ‸f":          "a.sol:4: «f» = f 'b'",
		"‸g = f":          "a.sol:5: «g» = f p.vowel digit",
		"f p.vo‸wel":      "lib.sol:2: «vowel» = [aeiou]",
		"p.@sh‸out":       "lib.sol:3: «@shout» = @uppercase!()",
		"; ‸c ->":         "a.sol:6: rule r = c c -> c for c in [ptk] ; c -> 'x' for «c» in [mn]",
		"not ‸x":          "a.sol:7: walk w : count = (drop «x» { (at(not x) ->)* ->+ } ->)*",
		"test ‸g":         "a.sol:5: «g» = f p.vowel digit",
		"'li‸b.sol'":      "lib.sol:1: «»// The vowels.",
		"'wor‸ds.tsv'":    "words.tsv:1: «»a\tb",
		"( ‸g":            "a.sol:5: «g» = f p.vowel digit",
		"( g p.v‸owel":    "lib.sol:2: «vowel» = [aeiou]",
		"f.dig‸it":        "a.sol:10: «digit» = [01]",
		"// ‸g":           "",
		"oo‸ps":           "",
		"string‸File":     "",
		"f = '‸a'":        "",
		"‸use 'lib.sol' ": "",
	} {
		e.equal(cursor+" "+e.definition("a.sol", cursor), cursor+" "+want)
	}
	if got := e.definition("a.sol", "vowel di‸git"); !strings.HasPrefix(got, "text.sol:") || !strings.HasSuffix(got, "«digit» = [0-9]") {
		t.Errorf("the library's digit is at %s", got)
	}
	if got := e.definition("a.sol", "'std/‸text'"); !strings.HasPrefix(got, "text.sol:1: «»//") {
		t.Errorf("the library is at %s", got)
	}
}

func TestReferences(t *testing.T) {
	e := withGrammar(t)
	e.edit("lib.sol", library)
	e.edit("b.sol", "use 'lib.sol'\nv = vowel\nvowel = 'y'\nw = vowel")
	want := []string{"a.sol:5: g = f «p.vowel» digit", "b.sol:2: v = «vowel»"}
	for _, withDeclaration := range []bool{false, true} {
		params := e.at("lib.sol", "‸vowel =")
		if params["context"] = (object{"includeDeclaration": withDeclaration}); withDeclaration {
			want = append(want, "lib.sol:2: «vowel» = [aeiou]")
		}
		var locations []protocol.Location
		e.call("textDocument/references", params, &locations)
		var got []string
		for _, at := range locations {
			got = append(got, e.show(at))
		}
		e.equal(strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestSymbols(t *testing.T) {
	e := withGrammar(t)
	var symbols []protocol.DocumentSymbol
	e.call("textDocument/documentSymbol", e.about("a.sol"), &symbols)
	var got []string
	for _, s := range symbols {
		got = append(got, fmt.Sprint(s.SelectionRange.Start.Line+1, " ", *s.Detail, " ", s.Name))
	}
	e.equal(strings.Join(got, ", "), "3 transducer f, 4 transducer f, 5 transducer g, 6 rule r, 7 count walk w, "+
		"8 pipeline @main, 9 transducer t, 10 transducer digit, 11 definition broken, 13 transducer bad")
}

func TestSymbolsForAnOlderEditor(t *testing.T) {
	e := launch(t)
	e.initialize(object{})
	e.edit("a.sol", "\nf = 'a'")
	var symbols []protocol.SymbolInformation
	e.call("textDocument/documentSymbol", e.about("a.sol"), &symbols)
	e.equal(symbols[0].Name+" "+e.show(symbols[0].Location), "f a.sol:2: «f = 'a'»")
}

func TestHover(t *testing.T) {
	e := initialized(t)
	e.write("lib.sol", library)
	e.edit("a.sol", `use 'lib.sol' as p
// Not this.

// Plurals of *two* <b>nouns</b>,
// 1. [see](x)
plural = 'ox':'oxen' | 'cat':'cats' // nor this
ticks = '`+"```"+`\n':'\u{202e}' // At the end.
/* Every
 * string. */
nonfunc many = ('a':'x' | 'a':'y')* p.vowel?
rule r = c -> '' for c in [h]
tree s = 'S'(_)
huge = compose![plural, plural]
bad = 'a':'x' | 'a':'y'`)
	e.expect("a.sol", "ambiguous")
	for cursor, want := range map[string]string{
		"[plu‸ral": "~sol\ntransducer plural\n~\n\nPlurals of \\*two\\* \\<b\\>nouns\\</b\\>,\n1\\. \\[see\\](x)\n\n~sol\n'ox' -> 'oxen'\n'cat' -> 'cats'\n~",
		"‸ticks":   "~sol\ntransducer ticks\n~\n\nAt the end.\n\n~sol\n'~\\n' -> '\\u{202E}'\n~",
		"‸many":    "~sol\nrelation many\n~\n\nEvery\nstring.\n\n~sol\n'' -> ''\n'a' -> ''\n'a' -> 'x'\n'a' -> 'y'\n'e' -> ''\n…\n~",
		"p.‸vowel": "~sol\ntransducer vowel\n~\n\nThe vowels.\n\n~sol\n'a'\n'e'\n'i'\n'o'\n'u'\n~",
		"= ‸c ->":  "~sol\nvariable c\n~",
		"tree ‸s":  "~sol\ntree s\n~",
		"‸bad":     "~sol\ntransducer bad\n~",
		"comp‸ose": "~sol\ncompose![f, g, …]\n~\n\nGives the output of f to g, and so on.",
		"'c‸at'":   "",
	} {
		e.equal(e.hover("a.sol", cursor), strings.ReplaceAll(want, "~", "```"))
	}
}

// A hover that follows an edit at once waits for its check.
func TestHoverOfARuleShowsChanges(t *testing.T) {
	e := initialized(t)
	for rule, want := range map[string]string{
		"'colour' -> 'color'":                     "'colour' -> 'color'",
		"'ph' -> 'f' / ^ 'gra' _ 'ic' $":          "'graphic' -> 'grafic'",
		"'+Plural' -> 's' unless 'x' _ ; 'a'->''": "'+Plural' -> 's'\n'a' -> ''\n",
		"[pt] -> [bd] / 'a' _":                    "'ap' -> 'ab'\n'at' -> 'ad'\n",
	} {
		e.edit("a.sol", "symbols '+Plural' rule r = "+rule)
		if got := e.hover("a.sol", "rule ‸r"); !strings.HasPrefix(got, "```sol\nrule r\n```\n\n```sol\n"+want) {
			t.Errorf("%s: got\n%s\nwant first\n%s", rule, got, want)
		}
	}
}

func TestHoverInPlainText(t *testing.T) {
	e := launch(t)
	e.initialize(object{})
	e.edit("a.sol", "// *One*\x1b\nf = 'a':'b'\nbad = 'a':'x' | 'a':'y'")
	e.expect("a.sol", "ambiguous")
	e.equal(e.hover("a.sol", "‸f ="), "transducer f\n\n*One*\\u{001B}\n\n'a' -> 'b'")
}

func TestCompletion(t *testing.T) {
	e := initialized(t)
	e.write("lib.sol", library)
	const before = "use 'lib.sol' as p\nword = 'a'\n@own = word\n"
	for _, c := range []struct{ text, replaced, offered, withheld string }{
		{"f = wo‸\nlater = 'b'", "wo", "word p.vowel compose rule", "f later unless"},
		{"f = ( ‸", "", "word", "f"},
		{"f = 'a'\n‸", "", "f test", ""},
		{"f = p.‸", "p.", "p.vowel", "word compose rule"},
		{"f = word.p.v‸", "p.v", "p.vowel", "word"},
		{"f = word.w‸", "w", "word", ""},
		{"@f = @‸", "@", "@own @p.shout @lowercase", "word compose"},
		{"@f = p.@s‸", "p.@s", "@p.shout", "@own"},
		{"@f = r‸", "r", "runtime word @own", "rightward"},
		{"rule r = v‸ -> '' for value in [ab] ; x -> '' for x in [c]", "v", "value unless", "x drop"},
		{"walk w![peb] : count = at(p‸)", "p", "peb drop", "unless"},
		{"f = 'wo‸'", "", "", "word"},
		{"f = 'wo‸", "", "", "word"},
		{"f = [a‸]", "", "", "word"},
		{"// wo‸", "", "", "word"},
	} {
		e.edit("a.sol", before+strings.Replace(c.text, "‸", "", 1))
		var items []protocol.CompletionItem
		e.call("textDocument/completion", e.at("a.sol", before+c.text), &items)
		for _, label := range strings.Fields(c.offered + " " + c.withheld) {
			i := slices.IndexFunc(items, func(item protocol.CompletionItem) bool { return item.Label == label })
			if wanted := slices.Contains(strings.Fields(c.offered), label); wanted != (i >= 0) {
				t.Errorf("%s: is %s offered? %v", c.text, label, !wanted)
			} else if wanted {
				at := e.show(protocol.Location{URI: e.uri("a.sol"), Range: items[i].TextEdit.(*protocol.TextEdit).Range})
				if !strings.Contains(at, "«"+c.replaced+"»") {
					t.Errorf("%s: %s replaces %s", c.text, label, at)
				}
			}
		}
	}

	e.edit("a.sol", before+"f = word.")
	params, items := e.at("a.sol", "word.‸"), []protocol.CompletionItem{}
	params["context"] = object{"triggerKind": 2, "triggerCharacter": "."}
	if e.call("textDocument/completion", params, &items); len(items) > 0 {
		t.Errorf("the dot for any symbol brings up %d names", len(items))
	}
}

func TestFormatting(t *testing.T) {
	e := initialized(t)
	for text, want := range map[string]string{
		"f='a'|'😀'":                 `0:0-0:10 "f = 'a' | '😀'\n"`,
		"\uFEFFf='a'\r\n// end\r\n": `0:0-2:0 "\ufefff = 'a'\r\n// end\r\n"`,
		"f = 'a'\n":                 "",
		"f=(":                       "",
	} {
		e.edit("a.sol", text)
		params, got := e.about("a.sol"), ""
		params["options"] = object{"tabSize": 8, "insertSpaces": false}
		var edits []protocol.TextEdit
		e.call("textDocument/formatting", params, &edits)
		for _, edit := range edits {
			from, to := edit.Range.Start, edit.Range.End
			got += fmt.Sprintf("%d:%d-%d:%d %q", from.Line, from.Character, to.Line, to.Character, edit.NewText)
		}
		e.equal(got, want)
	}
}

// Whatever has been typed so far, no request fails.
func TestRequestsWhileTyping(t *testing.T) {
	e := withGrammar(t)
	text := strings.Replace(grammar, "use 'std/text'", "", 1) // parsing it a thousand times is slow
	for i := range text {
		e.edit("a.sol", text[:i])
		params := e.at("a.sol", text[:i]+"‸")
		if i%10 == 0 {
			params["position"] = object{"line": i / 20, "character": 500} // perhaps beyond the text
		}
		for _, method := range []string{"hover", "definition", "references", "completion", "documentSymbol", "formatting"} {
			e.call("textDocument/"+method, params, nil)
		}
	}
}
