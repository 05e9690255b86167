package symbol

import (
	"flag"
	"maps"
	"os"
	"slices"
	"testing"
	"unicode"

	"pgregory.net/rapid"
)

// TestMain fixes the seed, which -rapid.seed=0 frees again.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// drawSet returns a set near both ends of the symbols, and the same as a map.
func drawSet(t *rapid.T) (Set, map[Symbol]bool) {
	const window = 24
	var ranges []Range
	members := map[Symbol]bool{}
	for range rapid.IntRange(0, 6).Draw(t, "ranges") {
		base := rapid.SampledFrom([]Symbol{0, 'a' - window/2, Last - window}).Draw(t, "base")
		lo := rapid.Int32Range(0, window).Draw(t, "lo")
		r := Range{base + lo, base + rapid.Int32Range(lo, window).Draw(t, "hi")}
		ranges = append(ranges, r)
		for x := r.Lo; x <= r.Hi; x++ {
			members[x] = true
		}
	}
	return NewSet(ranges...), members
}

func checkSet(t *rapid.T, operation string, got Set, want map[Symbol]bool) {
	if !slices.Equal(slices.Collect(got.All), slices.Sorted(maps.Keys(want))) || got.Size() != len(want) {
		t.Fatalf("%s gives %v, want %v", operation, got, want)
	}
	for i, r := range got {
		if r.Lo > r.Hi || i > 0 && r.Lo <= got[i-1].Hi+1 {
			t.Fatalf("%s gives %v, which has an empty range or two that touch", operation, got)
		}
		for x := r.Lo - 1; x <= r.Hi+1; x++ {
			if got.Contains(x) != want[x] {
				t.Fatalf("%v.Contains(%d) is %v", got, x, !want[x])
			}
		}
	}
}

func TestSetAlgebra(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, inS := drawSet(t)
		u, inU := drawSet(t)
		either, both, onlyS := maps.Clone(inU), map[Symbol]bool{}, map[Symbol]bool{}
		for x := range inS {
			if either[x] = true; inU[x] {
				both[x] = true
			} else {
				onlyS[x] = true
			}
		}
		checkSet(t, "Union", s.Union(u), either)
		checkSet(t, "Intersect", s.Intersect(u), both)
		checkSet(t, "Subtract", s.Subtract(u), onlyS)
		checkSet(t, "the left operand, afterwards,", s, inS)
		checkSet(t, "the right operand, afterwards,", u, inU)
	})
}

func TestSamplesAreDifferentMembers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, members := drawSet(t)
		n := rapid.IntRange(0, 8).Draw(t, "n")
		samples := s.Samples(n)
		if len(samples) != min(n, len(members)) {
			t.Fatalf("%v.Samples(%d) = %v", s, n, samples)
		}
		for _, x := range samples {
			if !members[x] {
				t.Fatalf("%v.Samples(%d) = %v", s, n, samples)
			}
			delete(members, x)
		}
	})
}

func TestSamplesPreferLetters(t *testing.T) {
	s := NewSet(Range{0, '!'}, Range{'7', '7'}, Range{'x', 'x'})
	if got, want := s.Samples(5), []Symbol{'x', '7', '!', ' ', 0}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFromTable(t *testing.T) {
	for _, table := range []*unicode.RangeTable{unicode.Lu, unicode.Greek, unicode.Cf} {
		set := FromTable(table)
		for r := range FirstDeclared {
			if set.Contains(r) != unicode.Is(table, r) {
				t.Fatalf("%U is on the wrong side", r)
			}
		}
	}
}
