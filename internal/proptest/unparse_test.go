package proptest

import (
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/unparse"
	"github.com/solomonoff-lang/sol/lang"
)

func TestWrittenSetsReadBack(t *testing.T) {
	t.Parallel()
	alphabet := symbol.NewAlphabet(symbol.NFC, []string{"ch", "sh"})
	awkward := append([]rune("\x00\n '-[\\]^abcde\u0301\u1100\u1161\u212b\u200d\ud7ff\ue000\U0010ffff"), symbol.FirstDeclared, symbol.FirstDeclared+1)
	greek := symbol.FromTable(unicode.Greek)
	rapid.Check(t, func(t *rapid.T) {
		g, set := generator{t: t}, symbol.Set{}
		for range 1 + g.below(6) {
			set = set.Union(symbol.One(awkward[g.below(len(awkward))]))
		}
		switch g.below(8) {
		case 5:
			set = greek.Subtract(symbol.One('β'))
		case 6:
			set = set.Union(greek)
		case 7:
			set = set.Union(alphabet.Any().Subtract(greek))
		}
		if g.below(4) == 0 {
			set = alphabet.Any().Subtract(set)
		}
		source := "symbols 'ch' 'sh'\nmain = " + strings.Join(unparse.Set(set, alphabet), " | ")
		file := parse(t, source)
		in := interpret(file)
		for _, s := range append([]rune("αβz"), awkward...) {
			input := word(s)
			if s >= symbol.FirstDeclared {
				input = word(firstDeclared + s - symbol.FirstDeclared)
			}
			if in.names["main"].accepts(input) != set.Contains(s) {
				t.Fatalf("%s\nis wrong about %U", source, s)
			}
		}
		lang.Inspect(in.bodies["main"], func(e lang.Expr) bool {
			if l, ok := e.(*lang.Literal); ok && !l.Numeric && alphabet.Normalize(l.Text) != l.Text {
				t.Fatalf("%s\nwould be changed by normalising", source)
			}
			return true
		})
	})
}
