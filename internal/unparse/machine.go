package unparse

// This file writes a transducer as an expression, by eliminating its states.
//
// An arc is its weight, its output and what it reads, in that order, so each weight stays in
// its gap and each copy before its symbol. The expression has the machine's paths, one for one,
// and every round of a loop reads. A group's marks cannot be written apart. They are edges of
// their own, and from the innermost group out, all that lies between them is eliminated first.
//
// States that lead to one other go first. That costs a step for an arc, and finishes a lexicon.
// The rest can cost the cube of their number, and counts against a limit.

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/kleene"
)

// mostTangled bounds the steps of eliminating states that branch.
const mostTangled = 200_000

// errGroups reads on from the name of a definition. Only a machine that was imported into a group can cause it.
var errGroups = errors.New("its groups are not numbered from the inside out")

// An outline is a machine whose edges are expressions, or marks.
type outline struct {
	*Algebra
	store *fst.Store
	edges []Edge
	marks map[int32][]Edge // by their numbers
	size  int32
	named elimination

	edge         string // how [fst.Edge] is written
	firstTangled Expr   // the expressions before it came of states that lead to one other
}

// entry is the node before the start, which no edge enters.
const entry = -1

func newOutline(g *Algebra, s *fst.Store, edge string) *outline {
	return &outline{
		Algebra: g, store: s, marks: map[int32][]Edge{}, edge: edge, firstTangled: math.MaxInt32,
		named: elimination{Algebra: g, mostSteps: mostTangled, named: true},
	}
}

// expression returns an expression for a machine. Its text may be too long unless its parts are named.
func (o *outline) expression(m *fst.Machine) (Expr, error) {
	o.size = m.Len()
	o.trace(m)
	for _, mark := range slices.Sorted(maps.Keys(o.marks)) {
		if mark%2 == 0 && !o.enclose(mark/2) {
			return Zero, errGroups
		}
	}
	if len(o.marks) > 0 {
		return Zero, errGroups
	}
	return between(o.eliminate(o.edges, either(entry, fst.Sink)), entry, fst.Sink), nil
}

func (o *outline) eliminate(edges []Edge, keep func(int32) bool) []Edge {
	plain := o.named
	plain.mostSteps += 4 * len(edges)
	edges = kleene.Reduce(&plain, edges, keep)
	if slices.ContainsFunc(edges, func(e Edge) bool { return !keep(e.From) }) {
		o.firstTangled = min(o.firstTangled, Expr(len(o.nodes)))
	}
	return kleene.Eliminate(&o.named, edges, keep)
}

// trace makes the edges. A row of states without a choice is one edge, so that a word is one string.
func (o *outline) trace(m *fst.Machine) {
	bundles, entries := make([][]Bundle, m.Len()), make([]int, m.Len())
	entries[fst.Start]++
	for q := fst.Start; q < m.Len(); q++ {
		bundles[q] = Bundles(o.store, m.From(q))
		for _, b := range bundles[q] {
			entries[b.To]++
		}
		for _, arc := range m.From(q) {
			if arc.In == fst.Edge {
				o.edges = append(o.edges, Edge{From: q, To: arc.To, Label: o.Reader(o.edge)})
				entries[q], entries[arc.To] = entries[q]+2, entries[arc.To]+1 // neither is inside a row
			}
		}
	}
	marked := func(b Bundle) bool { return strings.IndexByte(b.Output, fst.GroupByte) >= 0 }
	joined := make([]bool, m.Len())
	o.edges = append(o.edges, Edge{From: entry, To: fst.Start, Label: One})
	for q := fst.Start; q < m.Len(); q++ {
		for _, b := range bundles[q] {
			if next := bundles[b.To]; b.text() != "" && !marked(b) && entries[b.To] == 1 && len(next) == 1 && !marked(next[0]) {
				joined[b.To] = next[0].Reads == nil || next[0].text() != "" && next[0].Weight == 0
			}
		}
	}
	for q := fst.Start; q < m.Len(); q++ {
		for _, b := range bundles[q] {
			switch {
			case joined[q]:
			case marked(b):
				o.addMarked(q, b)
			case b.text() == "":
				o.edges = append(o.edges, Edge{From: q, To: b.To, Label: o.bundle(b)})
			default:
				row := []Bundle{b}
				for ; joined[b.To]; row = append(row, b) {
					b = bundles[b.To][0]
				}
				o.edges = append(o.edges, Edge{From: q, To: b.To, Label: o.word(row)})
			}
		}
	}
}

// word returns bundles that each read one symbol, or the end. Only the first and an end have weights.
func (o *outline) word(row []Bundle) Expr {
	var input, output strings.Builder
	for _, b := range row {
		input.WriteString(b.text())
		output.WriteString(b.Output)
	}
	words := append(weights(row[0].Weight), o.pair(Strings(input.String(), o.store.Alphabet), output.String())...)
	if len(row) > 1 {
		words = append(words, weights(row[len(row)-1].Weight)...)
	}
	return o.phrase(words, true)
}

// pair returns atoms that read, and those of an output: after them, as in 'a':'x', unless it copies.
func (o *outline) pair(reads []string, output string) []string {
	writes := Outputs(output, o.store.Alphabet)
	if strings.Contains(output, fst.CopyText) {
		return append(writes, reads...)
	}
	return append(reads, writes...)
}

// bundle returns a bundle that has no marks.
func (o *outline) bundle(b Bundle) Expr {
	if b.Reads == nil {
		words := o.pair(nil, b.Output)
		if words == nil && b.Weight != 0 {
			words = []string{"ε"}
		}
		return o.phrase(append(words, weights(b.Weight)...), false)
	}
	classes := Set(b.Reads, o.store.Alphabet)
	if len(classes) == 1 {
		return o.phrase(append(weights(b.Weight), o.pair(classes, b.Output)...), true)
	}
	reads := Zero
	for _, class := range classes {
		reads = o.Plus(reads, o.Reader(class))
	}
	return o.Times(o.bundle(Bundle{Weight: b.Weight, Output: b.Output}), reads)
}

func (o *outline) addMarked(from int32, b Bundle) {
	texts, marks := cutAtMarks(b.Output)
	for i, mark := range marks {
		before := o.fresh()
		o.edges = append(o.edges, Edge{From: from, To: before, Label: o.bundle(Bundle{Output: texts[i]})})
		from = o.fresh()
		o.marks[mark] = append(o.marks[mark], Edge{From: before, To: from})
	}
	b.Output = texts[len(marks)]
	o.edges = append(o.edges, Edge{From: from, To: b.To, Label: o.bundle(b)})
}

func (o *outline) fresh() int32 {
	o.size++
	return o.size - 1
}

// enclose replaces the marks of a group, and all between them, by edges "group{…}".
// It reports whether each way into the group can leave it only by its closing mark.
func (o *outline) enclose(group int32) bool {
	successors, inside, outside := map[int32][]int32{}, map[int32]bool{}, map[int32]int32{}
	for _, edge := range o.edges {
		successors[edge.From] = append(successors[edge.From], edge.To)
	}
	var stack []int32
	for _, mark := range o.marks[2*group] {
		outside[mark.To], stack = mark.From, append(stack, mark.To)
	}
	for _, mark := range o.marks[2*group+1] {
		outside[mark.From] = mark.To
	}
	rim := func(node int32) bool { _, ok := outside[node]; return ok }
	for len(stack) > 0 {
		node := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; successors[node] == nil && !rim(node) {
			return false
		} else if !inside[node] {
			inside[node], stack = true, append(stack, successors[node]...)
		}
	}
	var inner, outer []Edge
	for _, edge := range o.edges {
		if inside[edge.From] {
			inner = append(inner, edge)
		} else {
			outer = append(outer, edge)
		}
	}
	for _, edge := range o.eliminate(inner, rim) {
		body := shape{binding: atom, left: edge.Label, right: absent, before: fmt.Sprint(group, "{"), after: "}", reads: o.nodes[edge.Label].reads}
		outer = append(outer, Edge{From: outside[edge.From], To: outside[edge.To], Label: o.add(body)})
	}
	o.edges = outer
	delete(o.marks, 2*group)
	delete(o.marks, 2*group+1)
	return true
}
