package main

import (
	"testing"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// eachGrammar runs a benchmark on a deterministic machine, and on one whose weights choose.
func eachGrammar(b *testing.B, benchmark func(b *testing.B, source string)) {
	b.Run("lexicon", func(b *testing.B) { benchmark(b, "main = "+lexiconOf(randomWords(latin, 20_000))) })
	b.Run("weighted", func(b *testing.B) { benchmark(b, weighted(randomWords(latin, 3_000))) })
}

// weighted returns a grammar that replaces those words of a text, and copies the others.
func weighted(words []string) string {
	return "main = (((" + lexiconOf(words) + ") 1 | (:<0> [^ ])+) ' ':' ')*"
}

func parse(b *testing.B, source string) *lang.File {
	file, diagnostics := parser.Parse(&lang.Source{Name: "generated.sol", Text: source})
	if len(diagnostics) > 0 {
		b.Fatal(diagnostics)
	}
	return file
}

// lower returns the first expression of a file, and its machine.
func lower(file *lang.File) (*ir.Lowering, lang.Expr, *fst.Machine) {
	alphabet, _ := checker.Header([]*lang.File{file})
	l, body := ir.New(fst.NewStore(alphabet, fst.Limits{}), nil), file.Statements[0].(*lang.Definition).Body
	return l, body, l.Machine(body)
}

func BenchmarkParse(b *testing.B) {
	eachGrammar(b, func(b *testing.B, source string) {
		b.SetBytes(int64(len(source)))
		for b.Loop() {
			parse(b, source)
		}
	})
}

func BenchmarkLower(b *testing.B) {
	eachGrammar(b, func(b *testing.B, source string) {
		file := parse(b, source)
		for b.Loop() {
			lower(file)
		}
	})
}

func BenchmarkCheck(b *testing.B) {
	eachGrammar(b, func(b *testing.B, source string) {
		l, body, m := lower(parse(b, source))
		for b.Loop() {
			if d := checker.Functional(l, body, m); d != nil {
				b.Fatal(d)
			}
		}
	})
}

// BenchmarkMinimise starts from a chain of states for each word, as Glushkov's construction leaves them.
func BenchmarkMinimise(b *testing.B) {
	words, m := randomWords(latin, 20_000), fst.NewMachine()
	next := fst.Start + 1
	for _, word := range words {
		m.Arcs, next = append(m.Arcs, fst.Arc{In: fst.Label(word[0]), To: next}), next+fst.State(len(word))
	}
	m.EndState()
	for _, word := range words {
		for _, letter := range word[1:] {
			m.Arcs = append(m.Arcs, fst.Arc{In: letter, To: m.Len() + 1})
			m.EndState()
		}
		m.Arcs = append(m.Arcs, fst.Arc{In: fst.End, To: fst.Sink})
		m.EndState()
	}
	store := fst.NewStore(&symbol.Alphabet{}, fst.Limits{})
	for b.Loop() {
		store.Minimize(m)
	}
}

func BenchmarkWrite(b *testing.B) {
	eachGrammar(b, func(b *testing.B, source string) {
		unit := compile(b, source)
		for b.Loop() {
			build(b, unit)
		}
	})
}

func BenchmarkLoad(b *testing.B) {
	eachGrammar(b, func(b *testing.B, source string) {
		built := build(b, compile(b, source))
		for b.Loop() {
			load(b, built, 0)
		}
	})
}

// BenchmarkCompile runs all stages up to the checks, on what the others leave out.
func BenchmarkCompile(b *testing.B) {
	for _, grammar := range []struct{ name, source string }{
		{"steps", randomCascade(latin, 300).sol("main")},
		{"text", "use 'std/text' main = 'a'"},
		{"ipa", "use 'std/ipa' main = 'a'"},
	} {
		b.Run(grammar.name, func(b *testing.B) {
			for b.Loop() {
				compile(b, grammar.source)
			}
		})
	}
}
