package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/internal/stream"
)

// treebankOf returns random sentences in Penn brackets, with a line for each phrase.
// Nothing is indented, since white space is the cheapest input.
func treebankOf(words []string, sentences int) string {
	random := rand.New(rand.NewPCG(1, 1))
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	var phrase func(depth int) string
	phrase = func(depth int) string {
		if random.IntN(depth+1) == 0 {
			return fmt.Sprintf(" (%s %s)", pick("DT", "NN", "NNS", "VBD", "VBN", "IN", "CC", "PRP$", "-NONE-"), pick(words...))
		}
		text := "\n(" + pick("NP", "NP", "NP-SBJ-1", "VP", "VP", "PP", "PP-LOC", "SBAR")
		for range 1 + random.IntN(3) {
			text += phrase(depth - 1)
		}
		return text + ")"
	}
	var bank strings.Builder
	for range sentences {
		fmt.Fprintf(&bank, "( (S%s%s) )\n", phrase(5), phrase(5))
	}
	return bank.String()
}

// BenchmarkTrees cuts a treebank into trees, parses them, and lists the subtrees that match.
func BenchmarkTrees(b *testing.B) {
	const labels = "np = 'NP' ('-' .*)?  tag = [A-Z\\-] .*  word = [a-z]+\n"
	bank := treebankOf(randomWords(latin, 20_000), 5000)
	for _, c := range []struct{ name, source string }{
		{"query", "tree main = np(_*, 'CC'(_), _+) | 'VP'(_*, 'VP'('VBN'(_), _*), _*)"},
		{"every node", "tree main = 'S'(%x+) with %x = tag(%x+) *%x with %x = word"},
	} {
		b.Run(c.name, func(b *testing.B) {
			runner := runnerOf(b, labels+c.source, 0)
			b.SetBytes(int64(len(bank)))
			for b.Loop() {
				var out []byte
				for tree, err := range stream.Trees(strings.NewReader(bank), "bank") {
					if err != nil {
						b.Fatal(err)
					}
					for subtree := range runner.Subtrees(tree) {
						out = append(out[:0], subtree...)
					}
				}
				if out == nil {
					b.Fatal("nothing matches")
				}
			}
		})
	}
}

func TestATreeAMillionDeep(t *testing.T) {
	const depth = 1_000_000
	for name, nested := range map[string]func(leaf string) string{
		"brackets": func(leaf string) string { return strings.Repeat("(f a ", depth) + leaf + strings.Repeat(")", depth) },
		"postfix": func(leaf string) string {
			return strings.Repeat("a/0 ", depth) + leaf + "/0" + strings.Repeat(" f/2", depth)
		},
	} {
		t.Run(name, func(t *testing.T) {
			runner := runnerOf(t, "tree main = 'f'('a', %x) *%x with %x = 'nil'", 0)
			if name == "postfix" {
				runner.UsePostfix()
			}
			list := []byte(nested("nil"))
			if got, _ := runner.Apply(nil, list); !slices.Equal(got, list) {
				t.Errorf("got %d bytes, %.20q, with error %v", len(got), got, runner.Err())
			}
			matches := 0
			for range runner.Subtrees(list) {
				matches++
			}
			if matches != depth+1 {
				t.Errorf("%d subtrees match, want %d", matches, depth+1)
			}
			if m := runner.Mismatch([]byte(nested("end"))); m == nil || !strings.HasPrefix(m.Subtree, "end") || len(m.Path) != depth {
				t.Error("the mismatch is not the deepest leaf")
			}
		})
	}
}

// As tuples, this pattern's Follow set would have 4³⁰ members.
func TestThirtyChildrenOfFourAlternatives(t *testing.T) {
	const width = 30
	pattern := slices.Repeat([]string{"'a' | 'b' | 'g'('a') | 'g'('b', _*)"}, width)
	runner := runnerOf(t, "tree main = 'f'("+strings.Join(pattern, ", ")+")", 0)
	expect := func(want bool, children ...string) {
		tree := "(f " + strings.Join(children, " ") + ")"
		if _, got := runner.Apply(nil, []byte(tree)); got != want || runner.Err() != nil {
			t.Errorf("%s: got %v, with error %v", tree, got, runner.Err())
		}
	}
	random, fitting := rand.New(rand.NewPCG(1, 1)), []string{"a", "b", "(g a)", "(g b c)"}
	for wrong := range width {
		children := make([]string, width)
		for i := range children {
			children[i] = fitting[random.IntN(len(fitting))]
		}
		expect(true, children...)
		expect(false, children[1:]...)
		expect(false, append(children, "a")...)
		children[wrong] = "(g a c)"
		expect(false, children...)
	}
}
