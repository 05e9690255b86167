package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/engine"
)

// randomWords returns n different words, in order. Early letters are the commonest.
func randomWords(letters string, n int) []string {
	random, alphabet, words := seeded(), []rune(letters), map[string]bool{}
	for len(words) < n {
		word := make([]rune, 4+random.IntN(7))
		for i := range word {
			word[i] = alphabet[random.IntN(1+random.IntN(len(alphabet)))]
		}
		words[string(word)] = true
	}
	return slices.Sorted(maps.Keys(words))
}

// lexiconOf returns an expression that turns each word into another.
func lexiconOf(words []string) string {
	var pairs []string
	for i, other := range shuffled(words) {
		pairs = append(pairs, fmt.Sprintf("'%s':'%s'", words[i], other))
	}
	return strings.Join(pairs, "\n| ")
}

// randomCascade returns steps that each replace two letters by one, most in a context.
func randomCascade(letters string, steps int) cascade {
	random, alphabet := seeded(), strings.Split(letters, "")
	letter := func() string { return alphabet[random.IntN(len(alphabet))] }
	c := cascade{classes: []class{{'V', strings.Join(alphabet[:5], "")}}}
	for range steps {
		contexts := []string{"", "V_V", "_#", "#_", "_" + letter()}
		c.steps = append(c.steps, step{letter() + letter(), letter(), contexts[random.IntN(len(contexts))]})
	}
	return c
}

func compile(t testing.TB, source string) *driver.Unit {
	unit, diagnostics := driver.Compile("generated.sol", []byte(source), driver.Options{})
	if unit == nil {
		t.Fatal(diagnostics)
	}
	return unit
}

func build(t testing.TB, unit *driver.Unit) []byte {
	built, err := unit.Build("")
	if err != nil {
		t.Fatal(err)
	}
	return built
}

// load returns a runner whose tables have at most so many cells, or the usual number for 0.
func load(t testing.TB, built []byte, cells int) *backend.Runner {
	file, err := backend.Load(built)
	if err != nil {
		t.Fatal(err)
	}
	runner, err := file.RunnerWith("", engine.Tuning{MostCells: cells})
	if err != nil {
		t.Fatal(err)
	}
	return runner
}

func runnerOf(t testing.TB, source string, cells int) *backend.Runner {
	return load(t, build(t, compile(t, source)), cells)
}
