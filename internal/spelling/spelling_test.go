package spelling

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	candidates := []string{"vowel", "main", "V", "f", "cat", "bat", "гласная", "stringFile"}
	for range 2 {
		for word, want := range map[string]string{
			"vowl": "vowel", "vowle": "vowel", "VOWELS": "vowel", "mian": "main", "v": "V",
			"rat": "bat", "гласнея": "гласная", "stringfile": "stringFile",
			"g": "", "": "", "consonant": "", "ma\xff": "",
		} {
			if got, found := Nearest(word, candidates); got != want || found != (want != "") {
				t.Errorf("Nearest(%q) = %q, %v; want %q", word, got, found, want)
			}
		}
		slices.Reverse(candidates)
	}
}
