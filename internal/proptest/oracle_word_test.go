package proptest

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A word is a sequence of symbols, one rune each. Unicode's noncharacters stand
// for what is not a code point, group marks included.
type word string

const (
	nextSymbol    = '\uFDD0' // a ":<0>" that waits for the next symbol to be read
	firstDeclared = '\uFDD1'
	firstMark     = '\uFDE0' // two for each of the groups 0 to 7
	lastMark      = '\uFDEF'
)

func (w word) length() int { return utf8.RuneCountInString(string(w)) }

func (w word) reversed() word {
	symbols := []rune(w)
	slices.Reverse(symbols)
	return word(symbols)
}

// cuts yields every way to cut the word in two.
func (w word) cuts(yield func(before, after word) bool) {
	for i := range w {
		if !yield(w[:i], w[i:]) {
			return
		}
	}
	yield(w, "")
}

// wordsUpTo returns all words over some symbols, shortest first.
func wordsUpTo(length int, symbols word) []word {
	all := []word{""}
	for i := 0; all[i].length() < length; i++ {
		for _, s := range symbols {
			all = append(all, all[i]+word(s))
		}
	}
	return all
}

// declared lists the spellings of a program's declared symbols.
type declared []string

// symbols returns the declared symbols themselves.
func (d declared) symbols() word {
	var all word
	for i := range d {
		all += word(firstDeclared + rune(i))
	}
	return all
}

func (d declared) has(s rune) bool { return strings.ContainsRune(string(d.symbols()), s) }

// starters returns the symbols that text can start with, the longest first.
func (d declared) starters(text string) []word {
	first, _ := utf8.DecodeRuneInString(text)
	found := []word{word(first)}
	for i, spelling := range d {
		if strings.HasPrefix(text, spelling) {
			found = append(found, word(firstDeclared+rune(i)))
		}
	}
	slices.SortFunc(found, func(a, b word) int { return len(d.spell(b)) - len(d.spell(a)) })
	return found
}

// split takes the longest match from the left.
func (d declared) split(text string) word {
	var w word
	for text != "" {
		s := d.starters(text)[0]
		w, text = w+s, text[len(d.spell(s)):]
	}
	return w
}

// readings returns all words that are spelled as text.
func (d declared) readings(text string) []word {
	if text == "" {
		return []word{""}
	}
	var all []word
	for _, s := range d.starters(text) {
		for _, rest := range d.readings(text[len(d.spell(s)):]) {
			all = append(all, s+rest)
		}
	}
	return all
}

func (d declared) spell(w word) string {
	text := string(w.unmarked())
	for i, spelling := range d {
		text = strings.ReplaceAll(text, string(firstDeclared+rune(i)), spelling)
	}
	return text
}

func (d declared) spellAll(words []word) (texts []string) {
	for _, w := range words {
		texts = append(texts, d.spell(w))
	}
	return texts
}
