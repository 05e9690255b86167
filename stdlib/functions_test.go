package stdlib_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver/grammartest"
	"github.com/solomonoff-lang/sol/lang"
)

func TestFunctions(t *testing.T) {
	const path = "testdata/functions.sol"
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	grammartest.Run(t, path, source)
}

func compile(t *testing.T, source string) *sol.Grammar {
	t.Helper()
	g, err := sol.Compile(source)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return g
}

// outcome returns the output, or "∅".
func outcome(g *sol.Grammar, input string) string {
	output, err := g.Apply(input)
	if err != nil {
		return "∅"
	}
	return output
}

func size(t *testing.T, g *sol.Grammar) (states, arcs int) {
	t.Helper()
	file, err := backend.Load(g.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	main := file.Definitions()[0]
	return main.States, main.Arcs
}

func TestCompressShrinks(t *testing.T) {
	for expr, want := range map[string][2]int{
		`[ab]* 'a' [ab]* | 'b'*`:                                   {4, 1},   // by subsets
		`'a' 'c'* :'x' 'd' | :'x' 'b' 'c'* 'd'`:                    {4, 3},   // by writing early
		`('a':'x' 'b')* | ('a' 'b':'x')*`:                          {5, 2},   // by holding output back
		`([ab]* 'a' [ab]* | 'b'*) 'c' (('a':'x')* 'b' | 'a'* 'c')`: {8, 6},   // no deterministic machine does this
		`[ab]* 'a' [ab]{20}`:                                       {22, 22}, // a deterministic one would have millions
	} {
		before, _ := size(t, compile(t, "main = "+expr))
		after, _ := size(t, compile(t, "main = compress!["+expr+"]"))
		if got := [2]int{before, after}; got != want {
			t.Errorf("%s: got %v states before and after, want %v", expr, got, want)
		}
	}
}

// randomExpr returns an expression that never matches the empty input.
func randomExpr(r *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	if depth == 0 {
		return pick("", "", ":<0> ", ":'é' ", ":'è' ") + pick("'a'", "'b'", "'ab'", "[ab]", "[^a]") + pick("", "", " :'é'", " :'a'")
	}
	return fmt.Sprintf(pick("(%s | %s)", "(%s | %s)", "%s %s", "(%s)* %s", "%s (%s)?"), randomExpr(r, r.IntN(depth)), randomExpr(r, depth-1))
}

func TestCompressKeepsOutputsAndNeverGrows(t *testing.T) {
	inputs := []string{""}
	for i := 0; len(inputs) < 300; i++ {
		inputs = append(inputs, inputs[i]+"a", inputs[i]+"b", inputs[i]+"c")
	}
	for seed := range uint64(300) {
		f := "disambiguate![" + randomExpr(rand.New(rand.NewPCG(seed, 0)), 4) + "]"
		plain, compressed := compile(t, "main = "+f), compile(t, "other = 'b':'è' | [^a]:'é' 'c'  main = compress!["+f+"]")
		states, arcs := size(t, plain)
		if s, a := size(t, compressed); s > states || a > arcs {
			t.Fatalf("%s: grew from %d states and %d arcs to %d and %d", f, states, arcs, s, a)
		}
		for _, input := range inputs {
			if got, want := outcome(compressed, input), outcome(plain, input); got != want {
				t.Fatalf("%s on %q: got %q, want %q", f, input, got, want)
			}
		}
	}
}

func TestImport(t *testing.T) {
	const plain = `main = import!('x.solb')`
	for _, c := range []struct {
		name, built, source string
		pairs               string // inputs and their outputs
		code                lang.Code
	}{
		{"weights choose, then go", `main = 'a':'x' 5 | 'a':'y' | 'b':'x' 5`, plain + ` | 'b':'z' 1`, "a x b z", ""},
		{"rule", `rule main = 'a' -> 'b' / _ 'c' ; leftward 'c' -> 'd' / _ #`, plain, "aac abd", ""},
		{"by name", `f = 'a':'x'  main = 'b'`, `main = import!('path':'x.solb', 'name':'f')`, "a x b ∅", ""},
		{"symbols renumbered", `symbols 'ts' rule main = 'ts' -> 'c', 'z' -> 'ts'`, `symbols 'dʒ' 'ts' ` + plain, "tsztdʒ ctstdʒ", ""},
		{"new symbol read as letters", `rule main = 's' -> 'z'`, `symbols 'ts' ` + plain, "ats atz", ""},
		{"new symbol stays one", `rule main = 'a' -> 'b'`, `symbols 'ts' main = compose![import!('x.solb'), (. :'x')*]`, "ats xx", ""},
		{"symbol only written", `symbols '+Pl' main = 's':'+Pl'`, plain, "s +Pl", ""},
		{"symbol not declared", `symbols 'ts' main = 'ts'`, plain, "", lang.CodeFile},
		{"form makes no difference", `normalize nfd main = 'a':'x'`, plain, "a x", ""},
		{"other form", `normalize nfd main = 'é'`, plain, "", lang.CodeNormalize},
		{"two-way rule", `rule main = 'a' -> & &`, plain, "", lang.CodeNotOneWay},
		{"no such name", `main = 'a'`, `main = import!('path':'x.solb', 'name':'g')`, "", lang.CodeFile},
		{"not built", `main = 'a'`, `main = import!('main.sol')`, "", lang.CodeFile},
	} {
		t.Run(c.name, func(t *testing.T) {
			g, err := sol.CompileFS(fstest.MapFS{"x.solb": {Data: compile(t, c.built).Bytes()}, "main.sol": {Data: []byte(c.source)}}, "main.sol")
			if d, _ := errors.AsType[*lang.Diagnostic](err); (err != nil || c.code != "") && (d == nil || d.Code != c.code) {
				t.Fatalf("got %v, want the code %q", err, c.code)
			}
			for pairs := strings.Fields(c.pairs); len(pairs) > 0; pairs = pairs[2:] {
				if got := outcome(g, pairs[0]); got != pairs[1] {
					t.Errorf("%s: got %s, want %s", pairs[0], got, pairs[1])
				}
			}
		})
	}
}
