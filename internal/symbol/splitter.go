package symbol

import (
	"encoding/binary"
	"unicode/utf8"
)

// A Splitter does what [Alphabet.Split] does, for one line after another and
// without allocating. It is for one goroutine.
type Splitter struct {
	alphabet      *Alphabet
	normal, split []byte

	// Almost all input is normal already, and package norm is slow to say so. These
	// tables remember its verdicts on the code points that the input has held.
	traits  []trait
	calm    [256]bool // bytes that begin only inert code points, or none
	stable  map[[2]Symbol]bool
	recents [256][2]Symbol // pairs from stable that hold, by a hash
}

// A trait says whether a code point can stand in normal text.
type trait uint8

const (
	unseen    trait = iota
	inert           // anywhere
	combining       // depending on what stands before it
	unstable        // never
)

// NewSplitter returns a splitter into the symbols of a.
func NewSplitter(a *Alphabet) *Splitter { return &Splitter{alphabet: a} }

// Split returns the symbols of valid UTF-8. The result is the text itself, or
// lasts until the next call.
func (s *Splitter) Split(text []byte) []byte {
	if s.alphabet.Form != None {
		if plain := asciiPrefix(text); plain < len(text) && !s.isNormal(text, plain) {
			s.normal = s.alphabet.Form.norm().Append(s.normal[:0], text...)
			text = s.normal
		}
	}
	if len(s.alphabet.Declared) > 0 {
		var changed bool
		if s.split, changed = s.alphabet.join(s.split[:0], text); changed {
			return s.split
		}
	}
	return text
}

// highBits is the first bit of each byte in a word.
const highBits = 0x8080808080808080

func asciiPrefix(text []byte) int {
	i := 0
	for i+8 <= len(text) && binary.LittleEndian.Uint64(text[i:])&highBits == 0 {
		i += 8
	}
	for i < len(text) && text[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// isNormal reports whether text, which is ASCII before from, is surely normal.
func (s *Splitter) isNormal(text []byte, from int) bool {
	if s.traits == nil {
		s.prepare()
	}
	traits := s.traits
	for i := from; i < len(text); {
		b := text[i]
		if s.calm[b] {
			i++
			continue
		}
		var r Symbol
		start := i
		switch { // At, by hand: the call would cost as much as all the rest
		case b < 0xE0:
			r, i = Symbol(b&0x1F)<<6|Symbol(text[i+1]&0x3F), i+2
		case b < 0xF0:
			r, i = Symbol(b&0x0F)<<12|Symbol(text[i+1]&0x3F)<<6|Symbol(text[i+2]&0x3F), i+3
		default:
			r, i = At(text, i)
		}
		if traits[r] != inert && !s.fitsAfter(text[:start], r) {
			return false
		}
	}
	return true
}

// prepare makes the tables. Most alphabets have two bytes a letter, and the first tells enough.
func (s *Splitter) prepare() {
	s.traits, s.stable = make([]trait, FirstDeclared), map[[2]Symbol]bool{}
	const firstOfTwo, firstOfThree = 0xC0, 0xE0
	for b := range firstOfThree {
		s.calm[b] = true
		for low := Symbol(0); b >= firstOfTwo && low < 1<<6 && s.calm[b]; low++ {
			s.calm[b] = s.traitOf(Symbol(b-firstOfTwo)<<6|low) == inert
		}
	}
}

// fitsAfter reports whether normal text surely stays so with r after it.
func (s *Splitter) fitsAfter(before []byte, r Symbol) bool {
	if t := s.traitOf(r); t != combining || len(before) == 0 {
		return t != unstable
	}
	start := Start(before, len(before)-1)
	last, _ := At(before, start)
	if s.traitOf(last) == combining {
		// Several marks interact through their base: ask about the whole cluster.
		const longestCluster = 32
		for start > 0 && s.traitOf(last) == combining && len(before)-start < longestCluster {
			start = Start(before, start-1)
			last, _ = At(before, start)
		}
		s.normal = Append(append(s.normal[:0], before[start:]...), r)
		return len(before)-start < longestCluster && s.alphabet.Form.norm().IsNormal(s.normal)
	}
	pair := [2]Symbol{last, r}
	recent := &s.recents[uint8(last*31+r)]
	if *recent == pair {
		return true
	}
	fits, known := s.stable[pair]
	if !known {
		const mostPairs = 1 << 16
		if len(s.stable) == mostPairs {
			clear(s.stable)
		}
		fits = s.alphabet.Form.norm().IsNormalString(Encode(last, r))
		s.stable[pair] = fits
	}
	if fits {
		*recent = pair
	}
	return fits
}

func (s *Splitter) traitOf(r Symbol) trait {
	if s.traits[r] == unseen {
		form, text := s.alphabet.Form.norm(), string(r)
		switch {
		case !form.IsNormalString(text):
			s.traits[r] = unstable
		case form.PropertiesString(text).BoundaryBefore() && form.FirstBoundaryInString(text) == 0:
			// The second test is for letters such as U+FF9E, which package norm counts
			// as marks when it breaks up a run of more than 30.
			s.traits[r] = inert
		default:
			s.traits[r] = combining
		}
	}
	return s.traits[r]
}
