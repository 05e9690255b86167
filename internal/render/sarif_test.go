package render

import (
	"encoding/json"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

func sarifOf(d *lang.Diagnostic) string {
	return SARIF(Analysis{
		Tool: "solc", Version: "v1.2.3", Website: "https://example.com",
		Rules:       []Rule{{lang.CodeAmbiguous, lang.Error, "Two outputs.", "One input has two.", "Try unambiguous![…]."}},
		Diagnostics: []*lang.Diagnostic{d},
	})
}

func TestSARIFNamesFilesByURI(t *testing.T) {
	a := Analysis{Folder: t.TempDir()}
	for path, want := range map[string]string{
		"./a/b.sol":                         "a/b.sol",
		"../b.sol":                          "../b.sol",
		"my rules/100% #1?[é].sol":          "my%20rules/100%25%20%231%3F%5B%C3%A9%5D.sol",
		"not:scheme.sol":                    "./not:scheme.sol",
		filepath.Join(a.Folder, "a", "b c"): "a/b%20c",
	} {
		if got := a.artifact(path); got != (sarifArtifact{want, "%SRCROOT%"}) {
			t.Errorf("%s gives %+v, want %s", path, got, want)
		}
	}
	outside := a.artifact(a.Folder + " 2/a.sol")
	if !strings.HasPrefix(outside.URI, "file:///") || !strings.HasSuffix(outside.URI, "%202/a.sol") || outside.URIBaseID != "" {
		t.Errorf("a file outside the folder gives %+v", outside)
	}
}

func TestSARIFTextsStayText(t *testing.T) {
	piece := rapid.SampledFrom([]string{"{", "}", "{0}", "[", "]", "[a](1)", `\`, "%41", "#", "?", "\n", "\x1b", `"`, " ", "語"})
	markup := regexp.MustCompile(`\\.|\{\{|\}\}|[][{}]`)
	// shown reads a message as a viewer does, with ¤ for each character that has a meaning.
	shown := func(message sarifText) string {
		return markup.ReplaceAllStringFunc(message.Text, func(found string) string {
			if len(found) == 1 {
				return "¤"
			}
			return found[1:]
		})
	}
	rapid.Check(t, func(t *rapid.T) {
		words := strings.Join(rapid.SliceOfN(piece, 1, 8).Draw(t, "words"), "")
		at := in("a"+strings.ReplaceAll(words, `\`, ""), "text")("ex")
		d := lang.Errorf(lang.CodeSyntax, at, "%s", words).WithNote(at, "%s", words).WithHelp("%s", words)
		d.Label = words
		var log sarifLog
		if err := json.Unmarshal([]byte(sarifOf(d)), &log); err != nil {
			t.Fatal(err)
		}
		result, text := log.Runs[0].Results[0], quote.Printable(words)
		want := text + "\nhere: " + text + "\n¤" + quote.Printable(place(at)) + "¤(1): " + text + "\nhelp: " + text
		if got := shown(result.Message); got != want {
			t.Errorf("a viewer shows %q, want %q", got, want)
		}
		if got := shown(result.RelatedLocations[0].Message); got != text {
			t.Errorf("a viewer shows the note as %q, want %q", got, text)
		}
		uri, err := url.Parse(result.Locations[0].PhysicalLocation.ArtifactLocation.URI)
		if err != nil || uri.Path != at.Source.Name {
			t.Errorf("%q comes back as %v, %v", at.Source.Name, uri, err)
		}
	})
}
