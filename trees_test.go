package sol_test

import (
	"errors"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/backend"
)

func ExampleReadTrees() {
	phrases, err := sol.Compile(`tree main = 'NP'(_+)`)
	if err != nil {
		log.Fatal(err)
	}
	treebank := strings.NewReader(`
( (S (NP Mary)
     (VP feeds (NP the cat))) )
( (S (NP it) (VP purrs) )`)
	for tree, err := range sol.ReadTrees(treebank, "cats.mrg") {
		if err != nil {
			fmt.Println(err)
			break
		}
		for phrase, err := range phrases.Subtrees(tree) {
			if err != nil {
				log.Fatal(err)
			}
			fmt.Println(phrase)
		}
	}
	// Output:
	// (NP Mary)
	// (NP the cat)
	// cats.mrg:4: a ( is never closed in the tree that begins on this line
}

func TestTreesInBothNotations(t *testing.T) {
	g, err := sol.Compile(`word = 'a'  tree main = 'f'(word+)`)
	if err != nil {
		t.Fatal(err)
	}
	brackets, _ := g.Definition("main")
	postfix, err := brackets.Postfix()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		d           *sol.Definition
		input, want string
		err         error
	}{
		{brackets, "( (f\n(a) a) )", "(f a a)", nil},
		{brackets, "(f b)", "", sol.ErrRejected},
		{brackets, "(f a", "", backend.ErrMalformedTree},
		{postfix, "a/0  f/1", "a/0 f/1", nil},
		{postfix, "a/0 f/2", "", backend.ErrMalformedTree},
	} {
		if got, err := c.d.Apply(c.input); got != c.want || !errors.Is(err, c.err) {
			t.Errorf("%q gives %q, %v; want %q, %v", c.input, got, err, c.want, c.err)
		}
	}

	word, _ := g.Definition("word")
	if _, err := word.Postfix(); err != sol.ErrNotTree {
		t.Errorf("Postfix of a transducer gives %v", err)
	}
	for _, err = range word.Subtrees("a") {
	}
	if err != sol.ErrNotTree {
		t.Errorf("Subtrees of a transducer gives %v", err)
	}
}
