package main

import (
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

// endless returns a grammar whose check takes hours, in bounded memory.
func endless() string {
	var text strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&text, "slow%d = determinize![[ab]* 'a' [ab]{40}]\n", i)
	}
	return text.String()
}

func TestDiagnosticHasCodeHelpAndRelatedPlaces(t *testing.T) {
	e := initialized(t)
	e.edit("a.sol", "main = 'ox':'oxes'\n  | 'ox':'oxen'")
	d := e.expect("a.sol", "ambiguous")[0]
	e.equal(e.describe("a.sol", d), `a.sol:1: main = «'ox':'oxes'»
'ox' has two outputs: 'oxes' and 'oxen'
help: give the one that should win a higher weight: 'ox':'oxen' 1
a.sol:1: main = «'ox':'oxes'» // writes 'oxes'
a.sol:2:   | «'ox':'oxen'» // writes 'oxen'`)
	if d.Severity != protocol.DiagnosticSeverityError {
		t.Errorf("the severity is %v", d.Severity)
	}
	e.edit("a.sol", "main = 'a\u200b'")
	if d := e.expect("a.sol", "invisible-character")[0]; d.Severity != protocol.DiagnosticSeverityWarning {
		t.Errorf("the severity is %v", d.Severity)
	}
	e.close("a.sol")
	e.expect("a.sol")
}

func TestColumnsAreUTF16InTheEditorsText(t *testing.T) {
	e := initialized(t)
	for text, want := range map[string]string{
		"f = 'a'\r\ng = f oops\r\n":      "2: g = f «oops»",
		"f = 'a'\r\rg = f oops":          "3: g = f «oops»",
		"\uFEFFf = 'a' g = f oops":       "1: \uFEFFf = 'a' g = f «oops»",
		"\uFEFFf = 'a'\ng = f oops":      "2: g = f «oops»",
		"f = '𐌰😀' g = f 𐌱𐌲 'b'":          "1: f = '𐌰😀' g = f «𐌱𐌲» 'b'",
		"f = 'e\u0301'\tg = f e\u0301 .": "1: f = 'e\u0301'\tg = f «e\u0301» .",
		"f = '\u2028' g = f oops":        "1: f = '\u2028' g = f «oops»",
	} {
		e.edit("a.sol", text)
		e.equal(e.show(protocol.Location{URI: e.uri("a.sol"), Range: e.expect("a.sol", "undefined-name")[0].Range}), "a.sol:"+want)
		for _, cursor := range []string{"g = ‸f", "g = f‸"} {
			if got := e.definition("a.sol", cursor); !strings.Contains(got, "«f» = ") {
				t.Errorf("%q: f is defined at %s", text, got)
			}
		}
	}
}

func TestChangesToARange(t *testing.T) {
	e := initialized(t)
	e.edit("a.sol", "\uFEFFf = '😀' oops\r\ng = (\r)\nh = f")
	change := func(fromLine, from, toLine, to int, text string) object {
		return object{"text": text, "range": object{"start": object{"line": fromLine, "character": from}, "end": object{"line": toLine, "character": to}}}
	}
	e.versions["a.sol"]++
	e.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": e.uri("a.sol"), "version": e.versions["a.sol"]},
		"contentChanges": []object{change(0, 10, 0, 99, "'b'"), change(1, 4, 2, 1, "f"), change(9, 0, 9, 0, " late")},
	})
	e.texts["a.sol"] = "\uFEFFf = '😀' 'b'\r\ng = f\nh = f late"
	e.equal(e.show(protocol.Location{URI: e.uri("a.sol"), Range: e.expect("a.sol", "undefined-name")[0].Range}), "a.sol:3: h = f «late»")
}

func TestErrorsOfOtherFilesStandAtThePath(t *testing.T) {
	e := initialized(t)
	e.write("inner.sol", "w = 'a\u200b'\nx = oops\n")
	e.write("outer.sol", "use 'inner.sol'")
	e.write("words.tsv", "a\tb\nc\nd\n")
	e.write("latin1.sol", "e = '\xe9'")
	e.edit("a.sol", "use 'outer.sol'\nuse 'latin1.sol' as l\nmain = stringFile!('words.tsv')")
	got := e.expect("a.sol", "file", "undefined-name", "file")
	e.equal(e.describe("a.sol", got[0]), `a.sol:2: use «'latin1.sol'» as l
latin1.sol:1:6: this file is not UTF-8 text: it has the byte 0xE9 here
help: save the grammar as UTF-8
latin1.sol:1: e = '«�»' // this file is not UTF-8 text: it has the byte 0xE9 here`)
	e.equal(e.describe("a.sol", got[1]), `a.sol:1: use «'outer.sol'»
inner.sol:2:5: oops is not defined (and 1 more)
help: define it above, or write 'oops' if you mean the text itself
inner.sol:2: x = «oops» // oops is not defined
inner.sol:1: w = 'a«`+"\u200b"+`»' // there is an invisible character here, U+200B`)
	e.equal(e.describe("a.sol", got[2]), `a.sol:3: main = stringFile!(«'words.tsv'»)
words.tsv:2:1: this row has 1 column, but 2 are needed (and 1 more)
help: put a tab between the cells, even before an empty one
words.tsv:2: «c» // this row has 1 column, but 2 are needed
words.tsv:3: «d» // this row has 1 column, but 2 are needed`)
}

func TestBuffersOverrideTheDisk(t *testing.T) {
	e := initialized(t)
	e.write("lib.sol", "old = 'a'")
	e.write("words.tsv", "a\tb\na\tc\n")
	e.edit("a.sol", "use 'lib.sol'\nf = new\ng = stringFile!('words.tsv')")
	e.expect("a.sol", "undefined-name", "ambiguous")
	e.edit("lib.sol", "new = 'a'")
	e.expect("a.sol", "ambiguous")
	e.edit("words.tsv", "a\tb\n")
	e.expect("a.sol")
	e.edit("lib.sol", "new = (")
	e.expect("a.sol", "syntax")
	e.close("lib.sol")
	e.expect("a.sol", "undefined-name")
	if p := e.latest[e.uri("words.tsv")]; p != nil {
		t.Errorf("the table was checked as a grammar: %v", p)
	}
}

func TestChangesOnDisk(t *testing.T) {
	e := launch(t)
	e.initialize(object{"workspace": object{"didChangeWatchedFiles": object{"dynamicRegistration": true}}})
	e.equal(<-e.calls, "client/registerCapability")
	e.edit("a.sol", "main = stringFile!('words.tsv')")
	e.expect("a.sol", "file")
	e.write("words.tsv", "a\tb\n")
	e.notify("workspace/didChangeWatchedFiles", object{"changes": []object{{"uri": e.uri("words.tsv"), "type": 1}}})
	e.expect("a.sol")
	e.write("words.tsv", "a\tb\na\tc\n")
	e.notify("textDocument/didSave", e.about("a.sol"))
	e.expect("a.sol", "ambiguous")
}

func TestSlowCheckBlocksNothingAndIsCancelled(t *testing.T) {
	e := initialized(t)
	e.edit("a.sol", endless()+"main = slow7 oops")
	e.expect("a.sol", "undefined-name") // ahead of the rest
	e.equal(e.definition("a.sol", "= ‸slow7"), "a.sol:8: «slow7» = determinize![[ab]* 'a' [ab]{40}]")
	e.equal(e.hover("a.sol", "= ‸slow7"), "```sol\ntransducer slow7\n```")
	e.edit("b.sol", "main = 'a':'x' | 'a':'y'")
	e.expect("b.sol", "ambiguous")

	e.edit("a.sol", "main = 'a':'x' | 'a':'y'") // its check starts only when the slow one has ended
	e.expect("a.sol", "ambiguous")
}

// A reply comes after all that was published before its request was handled.
func TestNothingStaleIsPublished(t *testing.T) {
	e := initialized(t)
	for i := range 200 {
		e.edit("a.sol", fmt.Sprintf("main = name%d", i+1))
		e.call("textDocument/documentSymbol", e.about("a.sol"), nil)
		for range len(e.published) {
			p := <-e.published
			version, _ := p.Version.Get()
			if e.latest[p.URI] = p; int(version) < i || !strings.Contains(fmt.Sprint(p.Diagnostics[0].Message), fmt.Sprint("name", version)) {
				t.Fatalf("at version %d came %v", i+1, p)
			}
		}
	}
	e.expect("a.sol", "undefined-name")
}

func TestOwnLimitIsOnlyAWarning(t *testing.T) {
	e := initialized(t, "--max-states", "100")
	e.edit("a.sol", "main = 'a'{500}")
	if d := e.expect("a.sol", "limit")[0]; d.Severity != protocol.DiagnosticSeverityWarning || !strings.Contains(fmt.Sprint(d.Message), "lower than that of solc") {
		t.Errorf("got %v", d)
	}
}

func TestBuffersWithoutAFile(t *testing.T) {
	e := initialized(t)
	e.write("lib.sol", "vowel = [aeiou]")
	e.edit("untitled:Untitled-1", "use 'lib.sol'\nf = vowel\ng = f oops")
	e.expect("untitled:Untitled-1", "undefined-name")
	e.equal(e.definition("untitled:Untitled-1", "= ‸vowel"), "lib.sol:1: «vowel» = [aeiou]")
	e.equal(e.definition("untitled:Untitled-1", "= ‸f"), "untitled:Untitled-1:2: «f» = vowel")
}

func TestRootStandsInForWorkspaceFolders(t *testing.T) {
	e := launch(t)
	e.call("initialize", object{"capabilities": object{}, "rootUri": e.uri(".")}, nil)
	e.write("lib.sol", "vowel = [aeiou]")
	e.edit("untitled:Untitled-1", "use 'lib.sol'\nf = vowel")
	e.equal(e.definition("untitled:Untitled-1", "= ‸vowel"), "lib.sol:1: «vowel» = [aeiou]")
}

func TestSpellingsOfADriveLetter(t *testing.T) {
	e := initialized(t)
	for name, text := range map[string]string{"file:///C:/My%20Work/lib.sol": "v = 'a'", "file:///c%3A/My%20Work/a.sol": "use 'lib.sol' f = v oops"} {
		e.notify("textDocument/didOpen", object{"textDocument": object{"uri": name, "languageId": "sol", "version": 1, "text": text}})
		e.versions[name] = 1
	}
	e.expect("file:///c%3A/My%20Work/a.sol", "undefined-name")
}

func TestOnlyPlainFilesAreRead(t *testing.T) {
	e := initialized(t)
	e.write("folder/lib.sol", "")
	e.edit("a.sol", "use 'folder'")
	if got := fmt.Sprint(e.expect("a.sol", "file")[0].Message); !strings.HasSuffix(got, "it is not a plain file") {
		t.Errorf("got %s", got)
	}
}
