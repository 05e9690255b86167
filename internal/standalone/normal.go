package standalone

// Unicode's normal forms: decompose, sort the marks, and for NFC compose again. As in
// the Stream-Safe Text Format, a joiner breaks up a long run of marks, which keeps the sort linear.

import (
	"slices"
	"unicode/utf8"
)

const (
	mostMarks = 30
	joiner    = '\u034F'
)

// A Hangul syllable is a leading consonant, a vowel and perhaps a trailing consonant.
const (
	firstLeading, leadingCount    = 0x1100, 19
	firstVowel, vowelCount        = 0x1161, 21
	beforeTrailing, trailingCount = 0x11A7, 28

	firstSyllable  = 0xAC00
	afterSyllables = firstSyllable + leadingCount*vowelCount*trailingCount
)

type normalForms struct {
	index      []uint16 // of a code point in characters; 0 for one that no form affects
	characters []character
	composites map[[2]rune]rune
}

type character struct {
	class    int32 // its canonical combining class
	marks    int32 // how many it ends with
	attaches bool  // to what stands before it
	excluded bool  // from NFC
	parts    []rune
}

func readNormalForms(r *reader) *normalForms {
	listed := r.ascending()
	n := &normalForms{index: make([]uint16, listed[len(listed)-1]+1), characters: make([]character, 1, 1+len(listed)), composites: map[[2]rune]rune{}}
	for _, x := range listed {
		n.index[x] = uint16(len(n.characters))
		n.characters = append(n.characters, character{r.number(), r.number(), r.flag(), r.flag(), r.numbers()})
		if pair := r.numbers(); len(pair) > 0 {
			n.composites[[2]rune(pair)] = x
		}
	}
	return n
}

func (n *normalForms) of(x rune) *character {
	if int(x) >= len(n.index) {
		return &n.characters[0]
	}
	return &n.characters[n.index[x]]
}

func isSyllable(x rune) bool { return firstSyllable <= x && x < afterSyllables }

// normalize returns a text in a form. It may overwrite the text.
func (r *runner) normalize(text []byte, form int32) []byte {
	first := slices.IndexFunc(text, func(b byte) bool { return b >= utf8.RuneSelf })
	if first < 0 || r.forms().surelyNormal(text[first:], form) {
		return text
	}
	if r.runes = r.forms().appendDecomposed(r.runes[:0], text); form == formNFC {
		r.runes = r.forms().compose(r.runes)
	}
	text = text[:0]
	for _, x := range r.runes {
		text = utf8.AppendRune(text, x)
	}
	return text
}

func (n *normalForms) surelyNormal(text []byte, form int32) bool {
	for _, x := range string(text) {
		if c := n.of(x); c.attaches || c.excluded || form == formNFD && (len(c.parts) > 0 || isSyllable(x)) {
			return false
		}
	}
	return true
}

func (n *normalForms) appendDecomposed(dst []rune, text []byte) []rune {
	marks := int32(0)
	for _, x := range string(text) {
		c := n.of(x)
		if marks += c.marks; !c.attaches {
			marks = c.marks
		} else if marks > mostMarks {
			dst, marks = append(dst, joiner), c.marks
		}
		switch {
		case isSyllable(x):
			x -= firstSyllable
			dst, marks = append(dst, firstLeading+x/trailingCount/vowelCount, firstVowel+x/trailingCount%vowelCount), 1
			if x%trailingCount > 0 {
				dst, marks = append(dst, beforeTrailing+x%trailingCount), 2
			}
		case len(c.parts) == 0:
			dst = n.appendSorted(dst, x)
		}
		for _, part := range c.parts {
			dst = n.appendSorted(dst, part)
		}
	}
	return dst
}

func (n *normalForms) appendSorted(dst []rune, x rune) []rune {
	dst = append(dst, x)
	class := n.of(x).class
	for i := len(dst) - 1; class > 0 && i > 0 && n.of(dst[i-1]).class > class; i-- {
		dst[i-1], dst[i] = x, dst[i-1]
	}
	return dst
}

// compose turns NFD into NFC, in place.
func (n *normalForms) compose(text []rune) []rune {
	kept, base := text[:0], -1
	for _, x := range text {
		c, last := n.of(x), len(kept)-1
		if c.attaches && base >= 0 && (base == last || n.of(kept[last]).class < c.class) {
			if both := n.composite(kept[base], x); both != 0 {
				kept[base] = both
				continue
			}
		}
		if kept = append(kept, x); c.class == 0 {
			base = last + 1
		}
	}
	return kept
}

// composite returns the code point for two, or 0.
func (n *normalForms) composite(a, b rune) rune {
	leading, vowel, trailing := a-firstLeading, b-firstVowel, b-beforeTrailing
	switch {
	case 0 <= leading && leading < leadingCount && 0 <= vowel && vowel < vowelCount:
		return firstSyllable + (leading*vowelCount+vowel)*trailingCount
	case isSyllable(a) && (a-firstSyllable)%trailingCount == 0 && 0 < trailing && trailing < trailingCount:
		return a + trailing
	}
	return n.composites[[2]rune{a, b}]
}
