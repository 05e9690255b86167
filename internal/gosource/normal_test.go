package gosource

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/standalone"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// checkForms holds exports that copy their input to package norm.
func checkForms(t *testing.T, texts []string) {
	for _, form := range []symbol.Form{symbol.NFC, symbol.NFD} {
		s := fst.NewStore(symbol.NewAlphabet(form, nil), fst.Limits{})
		tables, err := Tables(s, model.NewTransducer(s, s.Anything()), MostJoined)
		if err != nil {
			t.Fatal(err)
		}
		apply, faults := standalone.Function(tables, 0), 0
		for _, text := range texts {
			if got, ok := apply(text); !ok || got != s.Alphabet.Normalize(text) {
				t.Errorf("%v of %+q is %+q, %v; want %+q", form, text, got, ok, s.Alphabet.Normalize(text))
				if faults++; faults == 5 {
					break
				}
			}
		}
	}
}

func TestNormalFormsOfEachCodePoint(t *testing.T) {
	var texts []string
	for x := range rune(unicode.MaxRune + 1) {
		if text := string(x); !norm.NFC.PropertiesString(text).BoundaryAfter() || !norm.NFD.IsNormalString(text) {
			texts = append(texts, text, norm.NFD.String(text), "a"+text+"\u0323", text+"\u0301")
		}
	}
	checkForms(t, texts)
}

func TestNormalFormsOfRandomTexts(t *testing.T) {
	// Marks of several classes, letters that compose with them or with each other, and Hangul.
	marks := []rune("\u0301\u0308\u0323\u0328\u0338\u0344\u0345\u05b4\u093c\u0f71\u0f72\u0f73\u3099\u1161\u11a8\u0bbe\u0dcf\u0dca\uff9e\U0001d165")
	letters := []rune("aeu<ǖệᾄ\u212b\u0958\u0915\u0bc6\u0dd9か\u1100가각\u034f\u00a8\u3131\u314f\ufb2c\U0001d15e\U0002f800😀")
	random := rand.New(rand.NewPCG(1, 2))
	texts := make([]string, 20_000)
	for i := range texts {
		var text strings.Builder
		length, marksPerLetter := 8, 2
		if i%10 == 0 {
			length, marksPerLetter = 100, 40 // beyond what the Stream-Safe Text Format lets stand together
		}
		for range random.IntN(length) {
			from := marks
			if random.IntN(marksPerLetter) == 0 {
				from = letters
			}
			text.WriteRune(from[random.IntN(len(from))])
		}
		texts[i] = text.String()
	}
	checkForms(t, texts)
}
