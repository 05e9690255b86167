package reversible

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
	solparser "github.com/solomonoff-lang/sol/parser"
	"github.com/solomonoff-lang/sol/stdlib"
)

// An Expression is a random two-way expression, with its measures as the paper defines them.
type Expression struct {
	Source            string
	size, width       int
	hadamard, chained bool
}

// Inputs returns all texts over the expressions' letters, up to a length.
func Inputs(length int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < length; i++ {
		all = append(all, all[i]+"a", all[i]+"b", all[i]+"c")
	}
	return all
}

// lower runs work on the body of "nonfunc main = source", and returns false if that has a fault.
func lower(t *testing.T, source string, work func(*ir.Lowering, lang.Expr)) bool {
	t.Helper()
	file, diagnostics := solparser.Parse(&lang.Source{Name: "test.sol", Text: "nonfunc main = " + source})
	if lang.HasErrors(diagnostics) {
		t.Fatalf("%s: %v", source, diagnostics)
	}
	alphabet, _ := checker.Header([]*lang.File{file})
	l := ir.New(fst.NewStore(alphabet, fst.Limits{}), stdlib.Functions(stdlib.Files{}))
	d := file.Statements[0].(*lang.Definition)
	return len(checker.Faults(l.Attempt(d.Span, func() { work(l, d.Body) }), "main")) == 0
}

// A Generator makes expressions without "unambiguous", whose parts never run together.
type Generator struct {
	*rand.Rand
	t      *testing.T
	states map[string]int
}

func NewGenerator(t *testing.T, seed uint64) Generator {
	return Generator{rand.New(rand.NewPCG(seed, 7)), t, map[string]int{}}
}

// resolved returns the states of a one-way expression once its weights are resolved.
func (g Generator) resolved(source string) int {
	if g.states[source] == 0 {
		lower(g.t, source, func(l *ir.Lowering, e lang.Expr) {
			g.states[source], _ = fst.Expand(l.Store.Resolve(l.Machine(e))).Size()
		})
	}
	return g.states[source]
}

func (g Generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g Generator) language() string {
	return g.pick("'a'", "'b'", "[a-c]", "[ab]+", ".*", "[ab]* 'c'", "'a' | 'ab'", "[^a] 'a'?", ". .")
}

// leaf measures a one-way expression as the paper's e ▷ v, with its states for Glushkov's.
func (g Generator) leaf(format, source string) Expression {
	return Expression{Source: fmt.Sprintf(format, source), size: 2 + g.resolved(source), width: 1}
}

func (g Generator) operand(depth int) Expression {
	if g.IntN(2) == 0 {
		return g.Expression(depth)
	}
	return g.leaf("(%s)", g.pick("'a':'x'", "'':'e'", "'c':''", ":<0> .", "(:<0> [ab])+", "(:<0> .)*", "(:<0> .)+ :'é'",
		"('a':'xy' | 'b':'z')*", "('a':'1' 2 | :<0> . 1)+", "'a':'p' | 'a':'q' | 'b':'r'", "(:'u' .)* 'a' | (:'v' .)* 'b'", "(:<0> :<0> [bc])? 'a'"))
}

// Expression returns an expression whose calls nest at most so deep.
func (g Generator) Expression(depth int) Expression {
	if depth == 0 {
		return g.leaf(g.pick("rev![%s]", "dup![%s]", "dup![%s, '-']"), g.language())
	}
	f, h := g.operand(depth-1), g.Expression(g.IntN(depth))
	switch form := g.pick("swap![%s, %s]", "both![%s, %s]", "(%s %s)", "(%s | %s)", "starBack![%s]", "(%s*)", "chain", "chainBack"); form {
	case "(%s*)":
		f = h
		fallthrough
	case "starBack![%s]":
		f.Source, f.size = fmt.Sprintf(form, f.Source), 1+f.size
	case "chain", "chainBack":
		blocks, k := g.language(), 1+g.IntN(3)
		f.Source, f.chained = fmt.Sprintf("%s![%s, %s, %d]", form, blocks, f.Source, k), true
		f.size, f.width = g.resolved(blocks)+f.size+k+1, 2+k*f.width
	default:
		if form[0] != '(' {
			h = g.operand(depth - 1)
		}
		if g.IntN(2) == 0 {
			f, h = h, f
		}
		both := Expression{fmt.Sprintf(form, f.Source, h.Source), 1 + f.size + h.size, max(f.width, h.width), f.hadamard || h.hadamard, f.chained || h.chained}
		if form == "both![%s, %s]" {
			both.width, both.hadamard = f.width+h.width, true
		}
		return both
	}
	return f
}
