package sol_test

import (
	"errors"
	"iter"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/backend"
)

const doubling = `nonfunc main = ('a' (:'x' | :'y'))*`

// first returns the start of a stream.
func first(n int, stream iter.Seq2[string, error]) (results []string, err error) {
	for result, err := range stream {
		if err != nil || len(results) == n {
			return results, err
		}
		results = append(results, result)
	}
	return results, nil
}

func wantFirst(t *testing.T, n int, stream iter.Seq2[string, error], want ...string) {
	t.Helper()
	if got, err := first(n, stream); !slices.Equal(got, want) || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestStreamsAreLazy(t *testing.T) {
	g, xs := compile(t, doubling), strings.Repeat("x", 199)
	wantFirst(t, 2, g.Outputs(strings.Repeat("a", 200)), xs+"x", xs+"y")
	wantOutput(t, g, strings.Repeat("a", 200), xs+"x")
}

func TestOneStreamFromManyGoroutines(t *testing.T) {
	g := compile(t, doubling)
	outputs, inputs := g.Outputs("aa"), g.Inputs("xyx")
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 100 {
				wantFirst(t, 9, outputs, "xx", "xy", "yx", "yy")
				wantFirst(t, 1, outputs, "xx")
				wantFirst(t, 9, inputs, "aaa")
			}
		})
	}
	group.Wait()
}

func TestSuspendedStreamsKeepTheirPlaces(t *testing.T) {
	g := compile(t, `rule main = 'o'+ -> 'o'`)
	nextNo, stopNo := iter.Pull2(g.Inputs("no"))
	defer stopNo()
	nextOh, stopOh := iter.Pull2(g.Inputs("oh"))
	defer stopOh()
	for n := 1; n < 20; n++ {
		no, _, _ := nextNo()
		wantOutput(t, g, no, "no")
		oh, _, _ := nextOh()
		if run := strings.Repeat("o", n); no != "n"+run || oh != run+"h" {
			t.Fatalf("result %d is %q and %q", n, no, oh)
		}
	}
}

func TestStreamsWithoutResults(t *testing.T) {
	g := compile(t, doubling)
	wantFirst(t, 9, g.Outputs("b"))
	wantFirst(t, 9, g.Inputs("b"))
	for want, stream := range map[error]iter.Seq2[string, error]{
		sol.ErrInvalidUTF8:       g.Outputs("caf\xe9"),
		backend.ErrNotInvertible: compile(t, `rule main = [a-z]+ -> & &`).Inputs("aa"),
	} {
		if got, err := first(9, stream); got != nil || !errors.Is(err, want) {
			t.Errorf("got %q, %v; want %v", got, err, want)
		}
	}
}
