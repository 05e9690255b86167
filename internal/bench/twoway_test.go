package main

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
)

// BenchmarkTwoWay runs on lines of ten words.
func BenchmarkTwoWay(b *testing.B) {
	const word = "word = (:<0> [^ ])+ ' ':' '\n"
	for _, c := range []struct{ name, source string }{
		{"swap", "main = swap![word, (:<0> .)*]"},
		{"dup", "main = dup![.*, '-']"},
		{"rev", "main = rev![.*]"},
		{"swap of words", "main = swap![word, word]*"},
		{"dup of words", "main = (dup![[^ ]+, '-'] ' ':' ')*"},
		{"dup in a rule", "rule main = dup![[^ ]+, '-']"},
		{"starBack", "main = starBack![word]"},
		{"chain", "main = chain![word, word word, 2]"},
	} {
		b.Run(c.name, func(b *testing.B) {
			eachScript(b, func(b *testing.B, s script, words []string) (*backend.Runner, []string) {
				return runnerOf(b, s.header+word+c.source, 0), sentences(words)
			})
		})
	}
}

func TestALineOfAMillionBlocks(t *testing.T) {
	const pairs = 500_000
	input := []byte(strings.Repeat("a,b,", pairs))
	for _, c := range []struct{ source, want string }{
		{"main = starBack![block]", strings.Repeat("ba", pairs)},
		{"main = swap![block, block]*", strings.Repeat("ba", pairs)},
		{"main = chainBack![block, block block, 2]", strings.Repeat("abba", pairs-1) + "ab"},
		{"rule main = dup![[ab]]", strings.Repeat("aa,bb,", pairs)},
	} {
		t.Run(c.source, func(t *testing.T) {
			t.Parallel()
			runner := runnerOf(t, "block = :<0> [ab] ','\n"+c.source, 0)
			if got, _ := runner.Apply(nil, input); string(got) != c.want {
				t.Errorf("got %d bytes, %.20q, with error %v", len(got), got, runner.Err())
			}
		})
	}
}

// Each of these would write many gigabytes. Long separators make that take few steps.
func TestCopiesMeetTheOutputLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("fills the output limit three times")
	}
	copies := fmt.Sprintf("d = (dup!['a', '%s'] | 'b':'b')+\n", strings.Repeat("a", 1<<17))
	doubling := "f = d\n" + strings.Repeat("f = both![f, f]\n", 2)
	for _, c := range []struct{ about, source, input string }{
		{"names", doubling + "main = f", strings.Repeat("a", 4000)},
		{"a rule", "rule main = d ; d ; d", "a"},
		{"a pipeline", "@main = d ; d ; d", "a"},
	} {
		t.Run(c.about, func(t *testing.T) {
			runner := runnerOf(t, copies+c.source, 0)
			if _, ok := runner.Apply(nil, []byte(c.input)); ok || !errors.Is(runner.Err(), backend.ErrLimit) || !strings.Contains(runner.Err().Error(), "bytes of output") {
				t.Errorf("got error %v, want the limit on output", runner.Err())
			}
			if got, ok := runner.Apply(nil, []byte("b")); !ok || !strings.HasPrefix(string(got), "b") || runner.Err() != nil {
				t.Errorf("the next line gives %.20q, with error %v", got, runner.Err())
			}
		})
	}
}
