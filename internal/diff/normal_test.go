package diff

import (
	"math/rand/v2"
	"testing"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

func TestNormalityAgreesWithNormalizing(t *testing.T) {
	// Latin with marks of several classes, Hangul, Kannada and Tibetan vowels, and the Kelvin sign.
	pool := []rune("aeqéẹǖα\u0301\u0308\u0323\u0327\u031B\u0345\u0315\u0344\u1100\u1161\u11A8\uAC00\uAC01\u0CC6\u0CC2\u0CCA\u0CD5\u0F71\u0F72\u212A")
	for _, form := range []symbol.Form{symbol.NFC, symbol.NFD} {
		s, random := fst.NewStore(symbol.NewAlphabet(form, nil), fst.Limits{}), rand.New(rand.NewPCG(1, 1))
		exact, rough := newNormality(form, setOf(pool)).graph(s), newNormality(form, setOf(pool[:10])).graph(s)
		copies := func(g fst.Graph, text string) bool { return fst.Shortest(s.Compose(fst.Word(text), g)) != nil }
		for range 10_000 {
			runes := make([]rune, 1+random.IntN(4))
			for i := range runes {
				runes[i] = pool[random.IntN(len(pool))]
			}
			text := string(runes)
			normal := s.Alphabet.Normalize(text) == text
			if copies(exact, text) != normal {
				t.Fatalf("form %d: %+q is called normal: %v", form, text, !normal)
			}
			if normal && !copies(rough, text) {
				t.Fatalf("form %d: %+q is lost when only some marks are minded", form, text)
			}
		}
	}
}
