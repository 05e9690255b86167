package examples_test

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol"
)

func TestQueriesFindTheirSentences(t *testing.T) {
	grammar, err := sol.CompileFile("treebank.sol")
	if err != nil {
		t.Fatal(err)
	}
	treebank, err := os.ReadFile("treebank.mrg")
	if err != nil {
		t.Fatal(err)
	}
	// The number of the sentence, for each subtree that matches.
	for name, want := range map[string][]int{
		"passive":      {2, 7},
		"longPassive":  {2},
		"coordination": {3, 8},
		"doubleObject": {5},
		"relative":     {6},
		"withPassive":  {2, 2, 2, 7, 7, 7},
	} {
		query, err := grammar.Definition(name)
		if err != nil {
			t.Fatal(err)
		}
		var got []int
		sentence := 0
		for tree, err := range sol.ReadTrees(bytes.NewReader(treebank), "treebank.mrg") {
			if err != nil {
				t.Fatal(err)
			}
			sentence++
			if _, err := grammar.Apply(tree); err != nil {
				t.Errorf("sentence %d is not well formed: %v", sentence, err)
			}
			for _, err := range query.Subtrees(tree) {
				if err != nil {
					t.Fatal(err)
				}
				got = append(got, sentence)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s matches in sentences %v, want %v", name, got, want)
		}
	}
}
