package driver

import (
	"testing"

	"github.com/solomonoff-lang/sol/lang"
)

// Each construction is cancelled as its statement begins. No statement follows, so
// only the construction itself can notice.
func TestCancellationStopsEveryKindOfStatement(t *testing.T) {
	for _, statement := range []string{
		"main = determinize![[ab]* 'a' [ab]{40}]",
		"main = ('a':'x' | 'a':'y')*",
		"main = compress![('a':'x' | 'b':'y')*]",
		"main = stringFile!('words.tsv')",
		"main = ostia!('a':'x', 'aa':'xx')",
		"main = both![(:<0> .)*, (:<0> .)*]",
		"rule main = 'a' -> 'b' / 'c' _",
		"walk main : count = (-> | 'a')* $",
		"tree main = 'S'(_*)",
	} {
		done := make(chan struct{})
		unit, diagnostics := Compile("main.sol", []byte(statement), Options{
			ReadFile: folder{"words.tsv": "a\tb"}.readFile,
			Progress: func(string, int, int) { close(done) },
			Done:     done,
		})
		if unit != nil || diagnostics != nil {
			t.Errorf("%s: finished, with %v", statement, diagnostics)
		}
	}
}

func TestFinishedUnitIgnoresCancellation(t *testing.T) {
	done := make(chan struct{})
	unit, diagnostics := Compile("main.sol", []byte("rule main = 'a' -> 'b'  test main 'a' -> 'b'"), Options{Done: done})
	if lang.HasErrors(diagnostics) {
		t.Fatal(diagnostics)
	}
	close(done)
	if got, _ := runnerOf(t, unit, "").Apply(nil, []byte("ca")); string(got) != "cb" {
		t.Errorf("got %q", got)
	}
}
