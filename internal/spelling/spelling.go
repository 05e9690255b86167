// Package spelling finds what a misspelt word was meant to be.
package spelling

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// longestWord bounds the quadratic comparison. Nobody types a longer name.
const longestWord = 200

// Nearest returns the candidate that is closest to word, if one is close enough
// to be what was meant: apart from case, it differs in at most a third of its
// letters, or by one pair of swapped neighbours. Of equally close ones it takes
// the first in byte order, so the order of the candidates does not matter.
func Nearest(word string, candidates []string) (string, bool) {
	length := utf8.RuneCountInString(word)
	if length > longestWord {
		return "", false
	}
	folded := strings.ToLower(word)
	best, least, found := "", 0, false
	for _, candidate := range candidates {
		other := utf8.RuneCountInString(candidate)
		allowed := max(length, other) / 3
		if max(length-other, other-length) > allowed {
			continue
		}
		distance, lower := 1, strings.ToLower(candidate)
		if length != other || !isSwap(folded, lower) {
			if distance = levenshtein.ComputeDistance(folded, lower); distance > allowed {
				continue
			}
		}
		if !found || distance < least || distance == least && candidate < best {
			best, least, found = candidate, distance, true
		}
	}
	return best, found
}

// isSwap reports whether b is a with two neighbouring letters exchanged, the
// commonest slip in typing, which edit distance counts as two.
func isSwap(a, b string) bool {
	for i, first := range a {
		if !strings.HasPrefix(b[i:], string(first)) {
			rest := a[i+utf8.RuneLen(first):] // ToLower has made a valid UTF-8
			second, size := utf8.DecodeRuneInString(rest)
			return size > 0 && b[i:] == string(second)+string(first)+rest[size:]
		}
	}
	return false
}
