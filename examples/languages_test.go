package examples_test

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol"
)

var update = flag.Bool("update", false, "count languages-bigrams.sol afresh from its samples")

const bigramsHeader = `// How often each letter follows each other in languages-samples.tsv, whose sentences are
// model-written. "go test ./examples -update" writes this file.
//
// A walk here steps back, reads the letter before, weighs the one after it, and passes that.
// The pairs share their moves: as a flat union under a star, n pairs would make n² edges.
`

// bigrams counts the letters that follow each letter. A text starts as if after a space.
type bigrams map[rune]map[rune]int

func (b bigrams) total(before rune) (n int) {
	for _, count := range b[before] {
		n += count
	}
	return n
}

func countSamples(t *testing.T) map[string]bigrams {
	samples, err := os.ReadFile("languages-samples.tsv")
	if err != nil {
		t.Fatal(err)
	}
	languages := map[string]bigrams{}
	for line := range strings.Lines(string(samples)) {
		language, text, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if languages[language] == nil {
			languages[language] = bigrams{}
		}
		counts, before := languages[language], ' '
		for _, letter := range text + " " {
			if counts[before] == nil {
				counts[before] = map[rune]int{}
			}
			counts[before][letter]++
			before = letter
		}
	}
	return languages
}

func (b bigrams) walk(name string) string {
	rows := map[rune]string{}
	for before, after := range b {
		var shares []string
		for _, letter := range slices.Sorted(maps.Keys(after)) {
			shares = append(shares, fmt.Sprintf("%d/%d at('%c')", after[letter], b.total(before), letter))
		}
		rows[before] = "(" + strings.Join(shares, " | ") + ")"
	}
	var letters []string
	for _, before := range slices.Sorted(maps.Keys(rows)) {
		if before != ' ' {
			letters = append(letters, fmt.Sprintf("'%c' %s", before, rows[before]))
		}
	}
	return fmt.Sprintf("\nwalk %sBigram : real = ((^ | <- ' ') %s | <- (\n    %s\n)) ->\n", name, rows[' '], strings.Join(letters, "\n  | ")) +
		fmt.Sprintf("\ntest %sBigram 'a' -> '%.12g'\n", name, float64(b[' ']['a'])/float64(b.total(' ')))
}

func TestBigramsAreThoseOfTheSamples(t *testing.T) {
	const path = "languages-bigrams.sol"
	languages, want := countSamples(t), bigramsHeader
	for _, name := range slices.Sorted(maps.Keys(languages)) {
		want += languages[name].walk(name)
	}
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s is out of date (error: %v); run with -update", path, err)
	}
}

func TestLongTextsGetTheProductOfTheirBigrams(t *testing.T) {
	grammar, err := sol.CompileFile("languages.sol")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.Repeat("a quick zebra jumps over the lazy fox ", 100) // far below the least float64
	for name, counts := range countSamples(t) {
		want, before := 0.0, ' '
		for _, letter := range text {
			want += math.Log10(0.9*float64(counts[before][letter])/float64(max(counts.total(before), 1)) + 0.1/27)
			before = letter
		}
		model, err := grammar.Definition(name)
		if err != nil {
			t.Fatal(err)
		}
		printed, err := model.Apply(text)
		digits, power, _ := strings.Cut(printed, "e")
		mantissa, _ := strconv.ParseFloat(digits, 64)
		exponent, _ := strconv.ParseFloat(power, 64)
		if got := math.Log10(mantissa) + exponent; err != nil || !(math.Abs(got-want) < 1e-8) {
			t.Errorf("%s gives %s (error: %v), want 10^%v", name, printed, err, want)
		}
	}
}
