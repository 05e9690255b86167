package symbol

import (
	"slices"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

// edgeSymbols lie on both sides of each change in the encoding, or share first bytes.
var edgeSymbols = rapid.SliceOfN(rapid.SampledFrom([]Symbol{
	0, 'a', 0x7F, 0x80, 0x81, 0x7FF, 0x800, 0x801, utf8.RuneError, 0xFFFF, 0x10000, utf8.MaxRune, FirstDeclared, FirstDeclared + 1, Last,
}), 0, 6)

func TestEncodingRoundTrips(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		symbols := edgeSymbols.Draw(t, "symbols")
		text := Encode(symbols...)
		if got := Decode(text); !slices.Equal(got, symbols) {
			t.Fatalf("%x comes back as %x", symbols, got)
		}
		for i := 0; i < len(text); {
			s, next := At(text, i)
			if Width(text[i]) != next-i || Start(text, next-1) != i || s < FirstDeclared && text[i:next] != string(s) {
				t.Fatalf("%x is encoded wrongly at byte %d of %x", s, i, text)
			}
			i = next
		}
		slices.Reverse(symbols)
		if got := string(AppendReversed(nil, text)); got != Encode(symbols...) {
			t.Fatalf("%x is reversed as %x", text, got)
		}
	})
}

func TestTextsCompareAsTheirSymbols(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shared := edgeSymbols.Draw(t, "shared")
		a, b := slices.Concat(shared, edgeSymbols.Draw(t, "a")), slices.Concat(shared, edgeSymbols.Draw(t, "b"))
		n := 0
		for n < min(len(a), len(b)) && a[n] == b[n] {
			n++
		}
		if got, want := CommonPrefix(Encode(a...), Encode(b...)), len(Encode(a[:n]...)); got != want {
			t.Fatalf("%x and %x share %d bytes, want %d", a, b, got, want)
		}
		if (Encode(a...) < Encode(b...)) != (slices.Compare(a, b) < 0) {
			t.Fatalf("%x and %x change their order when encoded", a, b)
		}
	})
}
