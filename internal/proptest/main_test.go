package proptest

import (
	"flag"
	"log"
	"runtime/debug"
	"testing"

	"pgregory.net/rapid"
)

// TestMain sets rapid's defaults. The command line is parsed afterwards, and wins.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "100", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	debug.SetGCPercent(1000) // The heap is small and short-lived, so the default collects all the time.
	m.Run()
}

// A tally counts the kinds of case that a property met, so that it cannot pass
// by meeting only the easy ones.
type tally map[string]int

// require fails the test unless each kind is at least one in fifty of all cases.
func (counts tally) require(t *testing.T, kinds ...string) {
	t.Helper()
	const rarest, enoughToJudge = 50, 100
	total := 0
	for _, n := range counts {
		total += n
	}
	t.Log(counts)
	if t.Failed() || total < enoughToJudge {
		return
	}
	for _, kind := range kinds {
		if counts[kind]*rarest < total {
			t.Errorf("only %d of %d cases are %q: the generator has lost its reach", counts[kind], total, kind)
		}
	}
}

// checkKinds checks a property that tells the kind of each case, and requires some kinds.
func checkKinds(t *testing.T, property func(*rapid.T) (kind string), required ...string) {
	t.Helper()
	kinds := tally{}
	rapid.Check(t, func(t *rapid.T) { kinds[property(t)]++ })
	kinds.require(t, required...)
}
