package unparse

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// longestStatement is far beyond what the largest lexicons need.
	longestStatement = 64 << 20

	// A part gets a name if it is used twice and is longer than this, or if it nests deeper than that.
	longestRepeated, deepestUnnamed = 40, 40

	// With its names written out, an expression has at most mostAtoms, and mostCopies more
	// for each arc of its machine. A longer one would take minutes to compile.
	mostAtoms, mostCopies = 2_000_000, 4

	// mostCompiled bounds the atoms of all parts of one expression, which are some seconds' work.
	mostCompiled = 20_000_000
)

// A Grammar is a source file that is being written. A copy can be kept, to go back to.
type Grammar struct {
	store       *fst.Store
	stem        string
	parts, size int
	statements  []string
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
func (g *Grammar) Add(statement string) {
	g.statements, g.size = append(g.statements, statement), g.size+len(statement)
	fst.CheckText(g.size)
}

// Size returns the bytes of the statements so far.
func (g *Grammar) Size() int { return g.size }

// Define adds "head = E" for a machine, and before it the definitions that E uses.
func (g *Grammar) Define(head string, m *fst.Machine) error {
	algebra := NewAlgebra(longestStatement)
	e, err := g.expression(algebra, m, "", math.MaxInt)
	if err == nil {
		g.Add(algebra.Statement(head, e))
	}
	return err
}

// Operand returns a short expression for a side of a rule's clause, and adds the
// definitions that it uses. [fst.Edge] is written as edge.
func (g *Grammar) Operand(m *fst.Machine, edge string) (string, error) {
	algebra := NewAlgebra(longestStatement)
	e, err := g.expression(algebra, m, edge, longestRepeated)
	if err != nil {
		return "", err
	} else if e == Zero { // which a rule takes for a slip
		e = g.name(algebra, e)
	}
	return algebra.Text(e), nil
}

// expression returns an expression for a machine, with names for the parts that are repeated
// or deep, and for the whole if it is longer than longest.
func (g *Grammar) expression(algebra *Algebra, m *fst.Machine, edge string, longest int) (Expr, error) {
	o := newOutline(algebra, g.store, edge)
	whole, err := o.expression(m)
	if err != nil {
		return Zero, err
	}
	type part struct {
		uses     int
		written  Expr // with names for its own parts
		atoms    int  // about, once the compiler has put in those parts
		anchored bool // it holds an edge, which only a rule can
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
		p.anchored = edge != "" && s.before == edge
		for _, operand := range []*Expr{&s.left, &s.right} {
			if *operand != absent {
				inner := parts[*operand]
				p.atoms, p.anchored, *operand = p.atoms+inner.atoms, p.anchored || inner.anchored, inner.written
			}
		}
		if p.atoms, p.written = max(p.atoms, 1), algebra.add(s); p.atoms > mostAtoms+mostCopies*len(m.Arcs) {
			panic(&fst.LimitError{Most: mostAtoms + mostCopies*len(m.Arcs), What: "atoms as an expression"})
		}
		n := algebra.nodes[p.written]
		if p.anchored || !(p.uses > 1 && n.length > longestRepeated || e != whole && n.depth > deepestUnnamed || e == whole && n.length > longest) {
			continue
		}
		if compiled += p.atoms; compiled > mostCompiled {
			panic(&fst.LimitError{Most: mostCompiled, What: "atoms in the parts of its expression"})
		}
		if p.written = g.name(algebra, p.written); e < o.firstTangled {
			p.atoms = min(p.atoms, len(m.Arcs)) // minimising finds the machine's own states again
		}
	}
	return parts[whole].written, nil
}

// name defines a part. It is nonfunc, since the weights that choose among its outputs may lie outside it.
func (g *Grammar) name(algebra *Algebra, e Expr) Expr {
	name := g.PartName()
	g.Add(algebra.Statement("nonfunc "+name, e))
	return algebra.Atom(name)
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
	}
	return out
}

// Language returns a short expression for what a machine without effects reads.
func Language(s *fst.Store, m *fst.Machine) string {
	const longest = 200
	text, g := "…", NewAlgebra(longest)
	if m.Len() <= longest {
		fst.Catch(func() {
			if e, err := newOutline(g, s, "").expression(m); err == nil {
				text = g.Text(e)
			}
		})
	}
	return text
}
