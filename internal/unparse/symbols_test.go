package unparse

import (
	"testing"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

func TestShortSetTellsALargeSetByWhatItLacks(t *testing.T) {
	alphabet := symbol.NewAlphabet(symbol.None, []string{"+Pl"})
	tag, a := symbol.One(symbol.FirstDeclared), symbol.One('a')
	for want, set := range map[string]symbol.Set{
		"'a' | '+Pl'":            a.Union(tag),
		"[^a]":                   alphabet.Any().Subtract(a),
		"subtract![., '+Pl']":    alphabet.Any().Subtract(tag),
		"subtract![[^a], '+Pl']": alphabet.Any().Subtract(a.Union(tag)),
	} {
		if got := ShortSet(set, alphabet); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
