package driver

// Texts that differ where a reader would not see it, in a failed test or a diff.

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"
)

// visible returns what shows of a text, in one normal form and with one kind of space.
func visible(text string) string {
	shown := strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(shown), " "))
}

// looks also merges the signs of the IPA with the keys that are typed for them.
func looks(text string) string {
	return strings.NewReplacer("ɡ", "g", "ː", ":", "ˈ", "'", "ʼ", "'", "’", "'", "ǝ", "ə", "ә", "ə", "ε", "ɛ", "ǃ", "!", "ǀ", "|").Replace(visible(text))
}

// firstDifference returns the first letters, with their marks, in which two texts differ.
func firstDifference(a, b string) (inA, inB string) {
	for inA == inB && len(a)+len(b) > 0 {
		inA, a, _, _ = uniseg.FirstGraphemeClusterInString(a, -1)
		inB, b, _, _ = uniseg.FirstGraphemeClusterInString(b, -1)
	}
	return inA, inB
}

func spellOut(text string) string {
	if text == "" {
		return "nothing"
	}
	return strings.Trim(fmt.Sprintf("%U", []rune(text)), "[]")
}
