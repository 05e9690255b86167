package class

import (
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

func parse(t *testing.T, text string) *lang.Class {
	t.Helper()
	file, diagnostics := parser.Parse(&lang.Source{Name: "t.sol", Text: "c = " + text})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return file.Statements[0].(*lang.Definition).Body.(*lang.Class)
}

func TestMembers(t *testing.T) {
	for _, c := range []struct {
		form        symbol.Form
		class, want string
	}{
		{symbol.NFC, "[]", ""},
		{symbol.NFC, "[tpc-at]", "tpabct"},
		{symbol.NFC, "<[51 49-50]>", "312"},
		{symbol.NFC, `[x\p{Zl}a]`, "x\u2028a"},
		{symbol.NFC, `[\u{D7FF}-\u{E000}]`, "\uD7FF\uE000"},
		{symbol.NFC, "[e\u0301a]", "\u00E9a"},
		{symbol.NFC, "[a\u0300-a\u0302]", "\u00E0\u00E1\u00E2"},
		{symbol.NFC, "[\u1100\u1161]", "\uAC00"},
		{symbol.NFC, "[q\u0301]", "q\u0301"},
		{symbol.NFC, "[o-q\u0301]", "opq\u0301"},
		{symbol.NFC, "[q\u0301-\u0302]", "q\u0301\u0302"},
		{symbol.NFC, `[e\u{301}]`, "e\u0301"},
		{symbol.NFC, "[\u212B]", "\u212B"},
		{symbol.NFD, "[e\u0301\u00E4]", "e\u0301\u00E4"},
		{symbol.None, "[e\u0301]", "e\u0301"},
		{symbol.NFC, `[^\0-ad-\u{10FFFF}]`, "bc"},
	} {
		class, alphabet := parse(t, c.class), symbol.NewAlphabet(c.form, nil)
		members := Members(class, alphabet)
		if got := symbol.Encode(slices.Collect(symbol.Set(members).All)...); got != c.want {
			t.Errorf("%+q has %+q, want %+q", c.class, got, c.want)
		}
		if got, want := Set(class, alphabet), symbol.NewSet(members...); !slices.Equal(got, want) {
			t.Errorf("%+q is the set %v, want %v", c.class, got, want)
		}
	}
}

func TestSetWithDeclaredSymbols(t *testing.T) {
	alphabet := symbol.NewAlphabet(symbol.NFC, []string{"ch"})
	const surrogate = 0xD800
	for class, want := range map[string]string{
		".":                  "a 1 ch",
		"∅":                  "",
		"[^a]":               "1 ch",
		`[\0-\u{10FFFF}]`:    "a 1",
		`\p{L}`:              "a",
		`\p{Cs}`:             "",
		`\P{L}`:              "1 ch",
		`[a\P{L}]`:           "a 1 ch",
		`[^\P{L}]`:           "a ch",
		`[^\p{Latin}\p{Nd}]`: "ch",
	} {
		set := Set(parse(t, class), alphabet)
		var got []string
		for _, s := range symbol.Decode(alphabet.Split("a1ch")) {
			if set.Contains(s) {
				got = append(got, alphabet.Spell(symbol.Encode(s)))
			}
		}
		if strings.Join(got, " ") != want || set.Contains(surrogate) {
			t.Errorf("%s holds %q, want %q and no surrogate", class, got, want)
		}
	}
}
