package symbol

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Form is the Unicode normal form that a program puts all its text in.
type Form uint8

// The forms. Their numbers are written in built files.
const (
	NFC Form = iota
	NFD
	None
)

// String returns the form as a header names it.
func (f Form) String() string { return [...]string{NFC: "nfc", NFD: "nfd", None: "none"}[f] }

// An Alphabet is all the symbols of one program, and the way from text to them.
type Alphabet struct {
	Form     Form
	Declared []string // sorted, each of two code points or more

	trie []trieNode // of Declared, by bytes; the first node is the root
	root [256]int32 // the root's children, 0 for none

	// Most declared symbols begin with a common letter, so the trie is asked only where
	// several bytes fit. The symbols are in groups; fits[b] has a bit for each place
	// and group in which some symbol has the byte b, or has ended.
	fits [256]uint64
}

const places, groups = 4, 16

type trieNode struct {
	symbol   Symbol // the declared symbol that ends here, or 0
	bytes    []byte
	children []int32
}

// NewAlphabet returns the alphabet with those declared symbols, which it puts in
// the normal form. A single code point is a symbol anyway, and is left out.
func NewAlphabet(form Form, declared []string) *Alphabet {
	a := &Alphabet{Form: form, trie: []trieNode{{}}}
	for _, text := range declared {
		if text = a.Normalize(text); utf8.RuneCountInString(text) > 1 {
			a.Declared = append(a.Declared, text)
		}
	}
	slices.Sort(a.Declared)
	a.Declared = slices.Compact(a.Declared)
	for i, text := range a.Declared {
		a.declare(text, FirstDeclared+Symbol(i))
		for place := range places {
			for b := range a.fits {
				if place >= len(text) || text[place] == byte(b) {
					a.fits[b] |= 1 << (place*groups + i*groups/len(a.Declared))
				}
			}
		}
	}
	for i, b := range a.trie[0].bytes {
		a.root[b] = a.trie[0].children[i]
	}
	return a
}

func (a *Alphabet) declare(text string, s Symbol) {
	node := int32(0)
	for _, b := range []byte(text) {
		i := bytes.IndexByte(a.trie[node].bytes, b)
		if i < 0 {
			parent := &a.trie[node]
			i = len(parent.bytes)
			parent.bytes = append(parent.bytes, b)
			parent.children = append(parent.children, int32(len(a.trie)))
			a.trie = append(a.trie, trieNode{})
		}
		node = a.trie[node].children[i]
	}
	a.trie[node].symbol = s
}

// CodePoints returns the code points that text can hold: all but the surrogates.
func CodePoints() Set { return Set{{0, firstSurrogate - 1}, {lastSurrogate + 1, unicode.MaxRune}} }

// Any returns the set of all the alphabet's symbols.
func (a *Alphabet) Any() Set {
	all := CodePoints()
	all[1].Hi += Symbol(len(a.Declared))
	return all
}

func (f Form) norm() norm.Form {
	if f == NFD {
		return norm.NFD
	}
	return norm.NFC
}

// Normalize returns text in the alphabet's normal form.
func (a *Alphabet) Normalize(text string) string {
	if a.Form == None || isASCII(text) {
		return text
	}
	return a.Form.norm().String(text)
}

// Split normalises valid UTF-8 and returns its symbols, encoded.
func (a *Alphabet) Split(text string) string {
	text = a.Normalize(text)
	if len(a.Declared) == 0 {
		return text
	}
	if split, changed := a.join(nil, []byte(text)); changed {
		return string(split)
	}
	return text
}

// join appends text with its declared symbols encoded, by longest match from the
// left. If it holds none, nothing is appended.
func (a *Alphabet) join(dst, text []byte) (out []byte, changed bool) {
	copied := 0
	for i := a.candidate(text, 0); i < len(text); i = a.candidate(text, i+1) {
		node, longest, end := a.root[text[i]], Symbol(0), 0
		for j := i + 1; node != 0 && j < len(text); j++ {
			k := slices.Index(a.trie[node].bytes, text[j])
			if k < 0 {
				break
			}
			if node = a.trie[node].children[k]; a.trie[node].symbol != 0 {
				longest, end = a.trie[node].symbol, j+1
			}
		}
		if longest != 0 {
			dst = Append(append(dst, text[copied:i]...), longest)
			copied, i = end, end-1
		}
	}
	if copied == 0 {
		return dst, false
	}
	return append(dst, text[copied:]...), true
}

// candidate returns the first position from i on where a declared symbol may begin,
// or else the end. It is the shift-and search, for all groups at once.
func (a *Alphabet) candidate(text []byte, i int) int {
	var live uint64
	for j, b := range text[i:] {
		if live = (live<<groups | (1<<groups - 1)) & a.fits[b]; live>>((places-1)*groups) != 0 {
			return i + j - (places - 1)
		}
	}
	return max(i, len(text)-(places-1))
}

// AppendSpelling appends encoded symbols as plain UTF-8.
func (a *Alphabet) AppendSpelling(dst, text []byte) []byte {
	copied := 0
	for i := nextWide(text, 0); i < len(text); i = nextWide(text, i+1) {
		if s, next := At(text, i); s >= FirstDeclared {
			dst = append(append(dst, text[copied:i]...), a.Declared[s-FirstDeclared]...)
			copied = next
		}
	}
	return append(dst, text[copied:]...)
}

// nextWide returns where the next symbol of four bytes begins, or else the end.
func nextWide(text []byte, i int) int {
	const firstOfFour = 0xF0
	for ; i+8 <= len(text); i += 8 {
		w := binary.LittleEndian.Uint64(text[i:])
		if found := w & (w << 1) & (w << 2) & (w << 3) & highBits; found != 0 {
			return i + bits.TrailingZeros64(found)/8
		}
	}
	for i < len(text) && text[i] < firstOfFour {
		i++
	}
	return i
}

// Spell returns encoded symbols as plain UTF-8.
func (a *Alphabet) Spell(text string) string { return string(a.AppendSpelling(nil, []byte(text))) }

// Valid reports whether text is a well-encoded sequence of the alphabet's symbols.
func (a *Alphabet) Valid(text string) bool {
	for i := 0; i < len(text); {
		if r, size := utf8.DecodeRuneInString(text[i:]); r != utf8.RuneError || size > 1 {
			i += size
			continue
		}
		if i+utf8.UTFMax > len(text) {
			return false
		}
		s, next := At(text, i)
		if s < FirstDeclared || int(s-FirstDeclared) >= len(a.Declared) || Encode(s) != text[i:next] {
			return false
		}
		i = next
	}
	return true
}

func isASCII[T string | []byte](text T) bool {
	var all byte
	for i := range len(text) {
		all |= text[i]
	}
	return all < utf8.RuneSelf
}
