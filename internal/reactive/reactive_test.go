package reactive

import (
	"slices"
	"strings"
	"testing"
)

// strip is the paper's left quotient: it takes a prefix off a word.
func strip(prefix string) Relation[string] {
	return func(word string) Stream[string] {
		rest, found := strings.CutPrefix(word, prefix)
		return Where(func(string) bool { return found })(rest)
	}
}

func TestMachinesLabelMachines(t *testing.T) {
	// syllable is (ba | b), and word is syllable syllable*.
	syllable := Machine[string]{{Transitions: []Transition[string]{{Relation: strip("ba"), To: 1}, {Relation: strip("b"), To: 1}}}, {Terminal: true}}
	more := []Transition[string]{{Machine: syllable, To: 1}}
	word := Machine[string]{{Transitions: more}, {Terminal: true, Transitions: more}}

	engine := word.Run("babba")
	var got []string
	for range 3 { // each round resumes the one before
		for rest := range engine.All {
			if got = append(got, rest); len(got)%2 == 0 {
				break
			}
		}
	}
	if want := []string{"bba", "ba", "", "a", "abba"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLongTraces(t *testing.T) {
	m := Machine[string]{
		{Transitions: []Transition[string]{{Relation: strip("a")}, {Relation: Where(func(rest string) bool { return rest == "" }), To: 1}}},
		{Terminal: true},
	}
	if got := slices.Collect(m.Run(strings.Repeat("a", 200_000)).All); len(got) != 1 {
		t.Errorf("got %d results, want 1", len(got))
	}
}
