package main

import (
	"compress/gzip"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"unicode"
)

// Where Debian's packages put their data.
const (
	pronunciationsPath = "/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict"
	misspellingsPath   = "/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt"
	prosePath          = "/usr/share/dictd/gcide.dict.dz"
	englishPath        = "/usr/share/dict/american-english-insane"
	bulgarianPath      = "/usr/share/dict/bulgarian"
)

const latin, cyrillic = "abcdefghijklmnopqrstuvwxyz", "абвгдежзийклмнопрстуфхцчшщъьюя"

// A row is an input and its output.
type row struct{ from, to string }

// readRows returns a file's lines that start with a word in the given letters, cut
// at a separator that follows it.
func readRows(path, separator, letters string) ([]row, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, notInstalled(err)
	}
	var rows []row
	for line := range strings.SplitSeq(string(data), "\n") {
		if from, to, _ := strings.Cut(line, separator); spelledWith(from, letters) {
			rows = append(rows, row{from, to})
		}
	}
	return rows, nil
}

func spelledWith(word, letters string) bool { return word != "" && strings.Trim(word, letters) == "" }

func inputsOf(rows []row) []string {
	inputs := make([]string, len(rows))
	for i, r := range rows {
		inputs[i] = r.from
	}
	return inputs
}

// readProse returns the lines in the first bytes of a dictionary's text, as ASCII words.
func readProse(bytes int64) ([][]string, error) {
	file, err := os.Open(prosePath)
	if err != nil {
		return nil, notInstalled(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(io.LimitReader(unpacked, bytes))
	var lines [][]string
	for line := range strings.Lines(string(text)) {
		if words := strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' || r > unicode.MaxASCII }); len(words) > 0 {
			lines = append(lines, words)
		}
	}
	return lines, err
}

// seeded returns the same random numbers on every run.
func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }

func shuffled[T any](items []T) []T {
	items = slices.Clone(items)
	seeded().Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}
