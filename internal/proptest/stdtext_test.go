package proptest

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/driver"
)

// stdText returns a runner for a definition of std/text, under a normal form.
func stdText(t *testing.T, form, name string) tunedRunner {
	t.Helper()
	source := "use 'std/text'\nnormalize " + form + "\nmain = " + name
	unit, diagnostics := driver.Compile("main.sol", []byte(source), driver.Options{})
	if len(diagnostics) > 0 {
		t.Fatalf("%s\n%v", source, diagnostics)
	}
	return allRunners(t, load(t, unit, "main"), "main")[0]
}

func expect(t *testing.T, runner tunedRunner, input string, want ...string) {
	t.Helper()
	if got := runner.outputs(input); !slices.Equal(got, want) {
		t.Fatalf("%+q gives %+q, want %+q", input, got, want)
	}
}

// characters yields each character of the planes that hold letters with case.
func characters(yield func(rune) bool) {
	for r := range rune(0x20000) {
		if !unicode.Is(unicode.Cs, r) && !yield(r) {
			return
		}
	}
}

func TestStdTextCasesEveryLetter(t *testing.T) {
	t.Parallel()
	forms := map[string]func(string) string{"nfc": norm.NFC.String, "nfd": norm.NFD.String, "none": strings.Clone}
	for name, change := range map[string]func(rune) rune{"lowercase": unicode.ToLower, "uppercase": unicode.ToUpper} {
		inThreeScripts := func(r rune) rune {
			if unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic) {
				return change(r)
			}
			return r
		}
		for form, normalize := range forms {
			t.Run(name+"/"+form, func(t *testing.T) {
				runner := stdText(t, form, name)
				for r := range characters {
					expect(t, runner, string(r), strings.Map(inThreeScripts, normalize(string(r))))
				}
			})
		}
	}
}

func TestStdTextFinalSigma(t *testing.T) {
	t.Parallel()
	runner, lower := stdText(t, "none", "lowercase"), cases.Lower(language.Und)
	for _, w := range wordsUpTo(5, "ΣΟο 7\u0301") {
		expect(t, runner, string(w), lower.String(string(w)))
	}
}

func TestStdTextClasses(t *testing.T) {
	t.Parallel()
	for name, member := range map[string]func(rune) bool{
		"space":  unicode.IsSpace,
		"digit":  func(r rune) bool { return '0' <= r && r <= '9' },
		"letter": unicode.IsLetter,
		"mark":   unicode.IsMark,
		"upper":  unicode.IsUpper,
		"lower":  unicode.IsLower,
	} {
		runner := stdText(t, "none", name)
		for r := range characters {
			if _, ok := runner.Apply(nil, []byte(string(r))); ok != member(r) {
				t.Fatalf("%s accepts %U: %v", name, r, ok)
			}
		}
	}
}

func TestStdTextSpacesAndWords(t *testing.T) {
	t.Parallel()
	copyAll, trim, squeeze := stdText(t, "nfc", "copyAll"), stdText(t, "nfc", "trim"), stdText(t, "nfc", "squeeze")
	for _, w := range wordsUpTo(5, "aж \u00A0") {
		text := string(w)
		expect(t, copyAll, text, text)
		expect(t, trim, text, strings.TrimSpace(text))
		expect(t, squeeze, text, strings.Join(strings.Fields(text), " "))
	}
	tokens := stdText(t, "nfc", "(word:'W' | digits:'D') spaces copy")
	expect(t, tokens, "हिन्दी  !", "W!")
	expect(t, tokens, "2048\t!", "D!")
	expect(t, tokens, "\u0301a !")
}
