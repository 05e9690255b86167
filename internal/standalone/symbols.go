package standalone

import (
	"bytes"
	"slices"
	"sort"
	"unicode/utf8"
)

// Between stages a text is UTF-8, in which a declared symbol is four bytes beyond Unicode's last.
const (
	firstDeclared = utf8.MaxRune + 1
	endOfInput    = 1<<21 + 1 // what an accepting arc reads

	markByte = 0xFE // and a number, encoded as a symbol: where a group or a scope opens or closes
	copyByte = 0xFF // in an arc's output: what it reads
)

const (
	formNFC = iota
	formNFD
	formNone
)

type alphabet struct {
	form     int32
	declared []string  // sorted
	begins   [256]bool // the first bytes of those
}

func readAlphabet(r *reader) *alphabet {
	a := &alphabet{form: r.number(), declared: readList(r, r.text)}
	for _, text := range a.declared {
		a.begins[text[0]] = true
	}
	return a
}

// appendSymbols splits a text by longest match from the left.
func (a *alphabet) appendSymbols(dst, text []byte) []byte {
	for len(text) > 0 {
		if a.begins[text[0]] {
			if x, size := a.longest(text); size > 0 {
				dst = append(dst, 0xF0|byte(x>>18), 0x80|byte(x>>12)&0x3F, 0x80|byte(x>>6)&0x3F, 0x80|byte(x)&0x3F)
				text = text[size:]
				continue
			}
		}
		dst, text = append(dst, text[0]), text[1:]
	}
	return dst
}

// longest returns the longest declared symbol that begins a text, or a size of 0.
func (a *alphabet) longest(text []byte) (x rune, size int) {
	first, fitting := 0, a.declared // those that begin with text[:i]
	for i := 0; i < len(text) && len(fitting) > 0; i++ {
		from := sort.Search(len(fitting), func(k int) bool { return len(fitting[k]) > i && fitting[k][i] >= text[i] })
		to := sort.Search(len(fitting), func(k int) bool { return len(fitting[k]) > i && fitting[k][i] > text[i] })
		if first, fitting = first+from, fitting[from:to]; len(fitting) > 0 && len(fitting[0]) == i+1 {
			x, size = firstDeclared+rune(first), i+1
		}
	}
	return x, size
}

// appendSpelling appends a text as plain UTF-8, without its marks.
func (a *alphabet) appendSpelling(dst, text []byte) []byte {
	const firstOfFour = 0xF0
	copied := 0
	for i := 0; i < len(text); i++ {
		if text[i] == markByte {
			dst = append(dst, text[copied:i]...)
			_, copied = symbolAt(text, i+1)
			i = copied - 1
		} else if text[i] >= firstOfFour {
			if x, next := symbolAt(text, i); x >= firstDeclared {
				dst, copied = append(append(dst, text[copied:i]...), a.declared[x-firstDeclared]...), next
			}
		}
	}
	return append(dst, text[copied:]...)
}

// symbolAt returns the symbol that starts at text[i], and where the next one starts.
func symbolAt(text []byte, i int) (x rune, next int) {
	switch x = rune(text[i]); {
	case x < 0x80:
		return x, i + 1
	case x < 0xE0:
		x, next = x&0x1F, i+2
	case x < 0xF0:
		x, next = x&0x0F, i+3
	default:
		x, next = x&0x07, i+4
	}
	for _, b := range text[i+1 : next] {
		x = x<<6 | rune(b&0x3F)
	}
	return x, next
}

// symbolBefore returns where the symbol that ends at end starts.
func symbolBefore(text []byte, end int) int {
	for end--; !utf8.RuneStart(text[end]); {
		end--
	}
	return end
}

// reverseSymbols reverses a text without marks, in place.
func reverseSymbols(text []byte) {
	for i := 0; i < len(text); {
		_, next := symbolAt(text, i)
		slices.Reverse(text[i:next])
		i = next
	}
	slices.Reverse(text)
}

// nextMark cuts a text at its first mark, which is nil if there is none.
func nextMark(text []byte) (before, mark, after []byte, number int32) {
	i := bytes.IndexByte(text, markByte)
	if i < 0 {
		return text, nil, nil, 0
	}
	number, end := symbolAt(text, i+1)
	return text[:i], text[i:end], text[end:], number
}

// appendFilled appends an output with read in the place of each copy.
func appendFilled(dst []byte, output string, read []byte) []byte {
	for i := 0; i < len(output); i++ {
		if output[i] == copyByte {
			dst = append(dst, read...)
		} else {
			dst = append(dst, output[i])
		}
	}
	return dst
}
