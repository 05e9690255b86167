package unparse

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// Longest bounds the text of one statement.
	Longest = 64 << 20

	// A part gets a name if it is used twice and is longer than this, or if it nests deeper than that.
	longestRepeated, deepestUnnamed = 40, 40

	// mostCompiled bounds the arcs that compiling the parts of one expression builds, which is some seconds' work.
	mostCompiled = 20_000_000
)

// A Grammar is a source file that is being written. A copy can be kept, to go back to.
type Grammar struct {
	store      *fst.Store
	stem       string
	parts      int
	statements []string
}

// NewGrammar returns a grammar without statements, for a definition of that name.
func NewGrammar(s *fst.Store, name string) *Grammar { return &Grammar{store: s, stem: plainName(name)} }

// plainName returns a name without its prefixes and its "@", and so that it is no reserved word.
func plainName(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.L, unicode.M, unicode.Nd) {
			return r
		}
		return '_'
	}, name[strings.LastIndexAny(name, ".@")+1:])
	if strings.IndexFunc(name, func(r rune) bool { return r == '_' || unicode.IsLetter(r) }) != 0 {
		name = "_" + name
	}
	if slices.Contains(strings.Fields("use rule test tree walk nonfunc assert runtime _ ε Σ"), name) {
		name += "_"
	}
	return name
}

// Name returns the name for the definition itself.
func (g *Grammar) Name() string { return g.stem }

// PartName returns a name that nothing else has.
func (g *Grammar) PartName() string {
	g.parts++
	return fmt.Sprint(g.stem, "_", g.parts)
}

// Add adds a statement.
func (g *Grammar) Add(statement string) { g.statements = append(g.statements, statement) }

// Define adds "head = E" for a machine, and before it the definitions that E uses. Those
// are nonfunc, since the weights that choose among their outputs may lie outside them.
func (g *Grammar) Define(head string, m *fst.Machine) error {
	algebra := NewAlgebra(Longest)
	whole, err := algebra.machine(g.store, m)
	if err != nil {
		return err
	}
	type part struct {
		uses    int
		written Expr // with names for its own parts
		arcs    int  // about, before it is minimised
	}
	parts := make([]part, whole+1)
	parts[whole].uses = 1
	for e := whole; e >= 0; e-- { // operands have lower numbers
		for _, operand := range []Expr{algebra.nodes[e].left, algebra.nodes[e].right} {
			if parts[e].uses > 0 && operand != absent {
				parts[operand].uses++
			}
		}
	}
	compiled := 0
	for e := range whole + 1 {
		p, s := &parts[e], algebra.nodes[e].shape
		if p.uses == 0 {
			continue
		}
		for _, operand := range []*Expr{&s.left, &s.right} {
			if *operand != absent {
				p.arcs, *operand = p.arcs+parts[*operand].arcs, parts[*operand].written
			}
		}
		p.arcs, p.written = max(p.arcs, 1), algebra.add(s)
		if n := algebra.nodes[p.written]; e != whole && (p.uses > 1 && n.length > longestRepeated || n.depth > deepestUnnamed) {
			if compiled += p.arcs; compiled > mostCompiled {
				panic(&fst.LimitError{Most: mostCompiled, What: "arcs in the parts of its expression"})
			}
			name := g.PartName()
			g.Add(algebra.Statement("nonfunc "+name, p.written))
			p.arcs, p.written = min(p.arcs, len(m.Arcs)), algebra.Atom(name)
		}
	}
	g.Add(algebra.Statement(head, parts[whole].written))
	return nil
}

// Source returns the header and the statements.
func (g *Grammar) Source() []byte {
	var header layout
	alphabet := g.store.Alphabet
	if alphabet.Form != symbol.NFC {
		header.write("normalize " + alphabet.Form.String())
		header.newLine(0)
	}
	for i, declared := range alphabet.Declared {
		if i == 0 {
			header.write("symbols")
		} else if header.column+len(declared)+len(" ''") > lineWidth {
			header.newLine(len("symbols"))
		}
		if header.write(" " + quote.Quote(declared)); i == len(alphabet.Declared)-1 {
			header.newLine(0)
		}
	}
	out, apart := []byte(header.out.String()), header.out.Len() > 0
	for i, statement := range g.statements {
		long := strings.Contains(statement, "\n")
		if apart || i > 0 && (long || i == len(g.statements)-1) {
			out = append(out, '\n')
		}
		out, apart = append(append(out, statement...), '\n'), long
		fst.CheckText(len(out))
	}
	return out
}

// Language returns a short expression for what a machine without effects reads.
func Language(s *fst.Store, m *fst.Machine) string {
	const longest = 200
	text, g := "…", NewAlgebra(longest)
	if m.Len() <= longest {
		fst.Catch(func() {
			if e, err := g.machine(s, m); err == nil {
				text = g.Text(e)
			}
		})
	}
	return text
}
