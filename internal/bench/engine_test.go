package main

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
)

// A script is letters, and the header of a grammar that is written in them.
type script struct{ name, letters, header string }

// eachScript measures the bytes a second of a runner on its lines, in each script.
func eachScript(b *testing.B, prepare func(b *testing.B, s script, words []string) (*backend.Runner, []string)) {
	var han []rune
	for r := '一'; len(han) < 3000; r++ {
		han = append(han, r)
	}
	for _, s := range []script{
		{"ascii", latin, ""},
		{"cyrillic", cyrillic, ""},
		{"devanagari", "ािेीुकरनसतमलहपयवदबगजशचटडभ्", ""},
		{"ipa", "aəɪɛɔːtʃʰnsɹkɫðŋʊpʒmθæd", "symbols 'aː' 'ɔː' 'ɛː' 'tʃ' 'dʒ' 'tʰ' 'kʰ' 'pʰ'\n"},
		{"han", string(han), ""},
	} {
		b.Run(s.name, func(b *testing.B) {
			runner, texts := prepare(b, s, randomWords(s.letters, 20_000))
			const linesInBlock, rejected = 1000, "+?"
			var blocks [][]byte
			for lines := range slices.Chunk(texts, linesInBlock) {
				blocks = append(blocks, []byte(strings.Join(lines, "\n")+"\n"))
			}
			var out []byte
			pass := func() {
				for _, block := range blocks {
					var ok bool
					if out, ok = runner.ApplyLines(out[:0], block, '\n', rejected); !ok || bytes.Contains(out, []byte(rejected)) {
						b.Fatal("a line has no output")
					}
				}
			}
			pass() // engines learn their tables
			b.SetBytes(int64(len(slices.Concat(blocks...))))
			for b.Loop() {
				pass()
			}
		})
	}
}

// sentences returns the words in no order, ten to a line, each with a space after it.
func sentences(words []string) (lines []string) {
	for ten := range slices.Chunk(shuffled(words), 10) {
		lines = append(lines, strings.Join(ten, " ")+" ")
	}
	return lines
}

func BenchmarkSequential(b *testing.B) {
	eachScript(b, func(b *testing.B, s script, words []string) (*backend.Runner, []string) {
		return runnerOf(b, s.header+"main = "+lexiconOf(words), 0), shuffled(words)
	})
}

func BenchmarkRanked(b *testing.B) { benchmarkWeighted(b, 0) }

// BenchmarkSparse leaves the ranked engine no room for a table.
func BenchmarkSparse(b *testing.B) { benchmarkWeighted(b, 1000) }

func benchmarkWeighted(b *testing.B, cells int) {
	eachScript(b, func(b *testing.B, s script, words []string) (*backend.Runner, []string) {
		return runnerOf(b, s.header+weighted(shuffled(words)[:3000]), cells), sentences(words)
	})
}

// BenchmarkBimachine has a step that is too large to be fused.
func BenchmarkBimachine(b *testing.B) {
	eachScript(b, func(b *testing.B, s script, words []string) (*backend.Runner, []string) {
		return runnerOf(b, s.header+"rule main = ("+lexiconOf(shuffled(words)[:3000])+") / # _ #", 0), sentences(words)
	})
}

func BenchmarkFused(b *testing.B) {
	eachScript(b, func(b *testing.B, s script, words []string) (*backend.Runner, []string) {
		return runnerOf(b, s.header+randomCascade(s.letters, 30).sol("main"), 0), words
	})
}
