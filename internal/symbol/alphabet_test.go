package symbol

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"
)

// trickyPieces meet in all the ways that normalisation knows.
var trickyPieces = []string{
	"a", "e", "q", "eight by", "=", "\x00",
	"\u0301", "\u0302", "\u0323", "\u0338", "\u0345", "\u0344", "\u034F", // marks of several classes
	"\u00E9", "\u00EA", "\u1EB9", "\u1EC7", "\u03B1", "\u212B", // composed letters, and one that never stays
	"\u1100", "\u1161", "\u11A8", "\uAC00", "\uAC01", // Hangul
	"\u09C7", "\u09BE", "\u0DD9", "\u0DCF", "\u0DCA", // vowel signs that compose with each other
	"\u0915", "\u093C", "\u0958", "\u0F73", "\u0F71", "\u304B", "\u3099", "\uFF9E", "\u3133",
	"\U00011099", "\U000110BA", "\U0001D15E", "\U0010FFFF",
	strings.Repeat("\u0316", 15), // runs near the length at which package norm cuts them
}

func drawText(t *rapid.T, pieces []string, most int) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, most).Draw(t, "text"), "")
}

func normalized(form Form, text string) string {
	switch form {
	case NFC:
		return norm.NFC.String(text)
	case NFD:
		return norm.NFD.String(text)
	}
	return text
}

// splitSlowly tries every declared symbol at every place.
func splitSlowly(a *Alphabet, text string) string {
	var symbols []Symbol
	for text = normalized(a.Form, text); text != ""; {
		s, size := utf8.DecodeRuneInString(text)
		for i, declared := range a.Declared {
			if len(declared) > size && strings.HasPrefix(text, declared) {
				s, size = FirstDeclared+Symbol(i), len(declared)
			}
		}
		symbols, text = append(symbols, s), text[size:]
	}
	return Encode(symbols...)
}

func TestSplitting(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// With few pieces, declared symbols overlap and occur.
		pieces := rapid.SliceOfN(rapid.SampledFrom(trickyPieces), 1, 6).Draw(t, "pieces")
		declared := make([]string, rapid.IntRange(0, 4).Draw(t, "declared"))
		for i := range declared {
			declared[i] = drawText(t, pieces, 3)
		}
		a := NewAlphabet(rapid.SampledFrom([]Form{NFC, NFD, None}).Draw(t, "form"), declared)
		splitter := NewSplitter(a)
		for range 8 {
			text := drawText(t, pieces, 8)
			want := splitSlowly(a, text)
			if got := a.Split(text); got != want {
				t.Fatalf("the alphabet splits %+q as %+q, want %+q", text, got, want)
			}
			if got := string(splitter.Split([]byte(text))); got != want {
				t.Fatalf("the splitter splits %+q as %+q, want %+q", text, got, want)
			}
			if got := a.Spell(want); got != normalized(a.Form, text) || !a.Valid(want) {
				t.Fatalf("%+q is invalid, or misspelt as %+q", want, got)
			}
		}
	})
}

func TestSplitterNormalizesAllShortTexts(t *testing.T) {
	for _, form := range []Form{NFC, NFD} {
		splitter := NewSplitter(NewAlphabet(form, nil))
		check := func(text string) {
			if got, want := string(splitter.Split([]byte(text))), normalized(form, text); got != want {
				t.Fatalf("form %d: %+q becomes %+q, want %+q", form, text, got, want)
			}
		}
		for _, a := range trickyPieces {
			for _, b := range trickyPieces {
				for _, c := range trickyPieces {
					check(a + b + c)
				}
			}
		}
		for r := range CodePoints().Intersect(Set{{0, 0x2FFFF}}).All {
			check(string(r))
			check(norm.NFD.String(string(r)))
		}
	}
}

func TestSplitterDoesNotAllocateOnNormalText(t *testing.T) {
	splitter, line := NewSplitter(NewAlphabet(NFC, []string{"ts"})), []byte("tsɛ\u0303 हिन्दी")
	if n := testing.AllocsPerRun(10, func() { splitter.Split(line) }); n != 0 {
		t.Errorf("%v allocations a line", n)
	}
}

func TestDeclaredSymbolsAreNormalAndDifferent(t *testing.T) {
	a := NewAlphabet(NFC, []string{"ts", "e\u0301", "", "e\u0301:", "x", "\u00E9:", "ts"})
	if want := []string{"ts", "\u00E9:"}; !slices.Equal(a.Declared, want) {
		t.Errorf("got %+q, want %+q", a.Declared, want)
	}
	if got, want := a.Any().Subtract(CodePoints()), (Set{{FirstDeclared, FirstDeclared + 1}}); !slices.Equal(got, want) {
		t.Errorf("the symbols beyond Unicode are %v, want %v", got, want)
	}
}

func TestValidRefusesOtherBytes(t *testing.T) {
	a := NewAlphabet(NFC, []string{"ts"})
	for _, text := range []string{
		"\x80", "\xC3", "\xC0\x80aa", "\xED\xA0\x80a", "\xF4\x90\x80", "\xF4\x90\x80\x00", "\xFC\x90\x80\x80", Encode(FirstDeclared + 1),
	} {
		if a.Valid(text) {
			t.Errorf("%x is valid", text)
		}
	}
}
