package checker

import (
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

func TestHeaderNormalForm(t *testing.T) {
	for _, c := range []struct {
		library, main string
		form          symbol.Form
		want          string
	}{
		{"", "", symbol.NFC, ""},
		{"normalize nfc", "", symbol.NFC, ""},
		{"", "normalize none", symbol.None, ""},
		{"normalize nfd", "normalize nfd  normalize nfd", symbol.NFD, ""},
		{"normalize nfd", "", symbol.NFC, "normalize 0:1:11"},
		{"normalize nfc", "normalize nfd", symbol.NFD, "normalize 0:1:11"},
		{"", "normalize nfd\nnormalize none", symbol.NFD, "normalize 1:2:11"},
	} {
		alphabet, diagnostics := Header(parseFiles(c.library, c.main))
		if got := codesAndPlaces(diagnostics); got != c.want || alphabet.Form != c.form {
			t.Errorf("%q under %q: got form %d and %q, want %d and %q", c.library, c.main, alphabet.Form, got, c.form, c.want)
		}
	}
}

func TestHeaderGathersSymbols(t *testing.T) {
	alphabet, diagnostics := Header(parseFiles("symbols 'ts' '\u00E9'", "normalize nfd  symbols '+Pl' 'ts' 'x'"))
	if want := []string{"+Pl", "e\u0301", "ts"}; !slices.Equal(alphabet.Declared, want) || diagnostics != nil {
		t.Errorf("got %+q and %v, want %+q", alphabet.Declared, diagnostics, want)
	}
}

func TestSymbolLimitCountsDifferentSymbols(t *testing.T) {
	declared, err := declaredSymbols(parseFiles("symbols 'aa' 'x' 'bb' 'aa'\n'cc'"), symbol.NFC, 2)
	if len(declared) != 2 || err == nil || placeOf(err.Span) != "0:2:1" {
		t.Errorf("got %q and %v, want an error at 'cc'", declared, err)
	}
}
