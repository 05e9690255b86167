// Package tree runs a tree expression's pushdown automaton.
//
// It reads the nodes in postfix order. For each it pops a cell for every child and
// pushes one, so it moves in real time and the input alone decides the stack's height.
// It is deterministic because a cell is the set of all positions that a subtree can have.
// That set comes from running the automata over children, of all positions with the
// node's label, as one subset construction whose letters are such sets.
//
// Sets and steps are made when the input first needs them, and are forgotten when they
// outgrow a budget. A node costs its label and a lookup for each child, or at worst a
// step of all positions.
package tree

import (
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/treebank"
)

// mostCells bounds the tables to some tens of megabytes.
const mostCells = 1 << 22

// An Automaton matches trees. It is for one goroutine.
type Automaton struct {
	store    *fst.Store
	tree     *model.Tree
	classes  *fst.Classes
	labels   *rewrite.Scanner
	splitter *symbol.Splitter // into declared symbols
	budget   int

	// A set is positions in order. Its number is a stack cell, and lasts as long as the tree.
	sets   intern.Table
	isRoot []bool

	// A progress is pairs of a position and a state of its automaton over children.
	progresses intern.Table
	rows       []row
	byLabel    []int32 // the first progress, plus one, for a set of positions with one label
	cells      int

	stack, found, words []int32
}

// A row is what is known of a progress. Its numbers are one too high, so that 0 is unknown.
type row struct {
	after []int32 // by a child's set
	set   int32   // if there are no more children
}

// New returns the automaton of a tree expression.
func New(s *fst.Store, tree *model.Tree, tuning engine.Tuning) *Automaton {
	var labels []*fst.Machine
	for _, p := range tree.Positions {
		labels = append(labels, p.Label)
	}
	a := &Automaton{store: s, tree: tree, classes: fst.NewClasses(s, labels...), budget: tuning.Cells(mostCells)}
	a.labels = rewrite.NewScanner(s, a.classes, labels, false, a.budget)
	if len(s.Alphabet.Declared) > 0 {
		a.splitter = symbol.NewSplitter(s.Alphabet)
	}
	return a
}

// Run reads a tree, whose text is in the normal form.
func (a *Automaton) Run(t *treebank.Tree) {
	if a.labels.Tidy() || a.sets.Words() > a.budget {
		a.sets.Reset()
		a.isRoot = a.isRoot[:0]
		a.forgetSteps()
	}
	a.stack, a.found = a.stack[:0], a.found[:0]
	for _, node := range t.Nodes {
		progress, below := a.begin(a.labelled(t.Of(node.Label))), len(a.stack)-int(node.Arity)
		for _, child := range a.stack[below:] {
			if after := a.rows[progress].after; int(child) < len(after) && after[child] != 0 {
				progress = after[child] - 1
			} else {
				progress = a.learnStep(progress, child)
			}
		}
		set := a.end(progress)
		a.stack, a.found = append(a.stack[:below], set), append(a.found, set)
	}
}

// Matches reports whether the subtree at a node of the last tree is in the language.
func (a *Automaton) Matches(node int) bool { return a.isRoot[a.found[node]] }

func (a *Automaton) forgetSteps() {
	a.progresses.Reset()
	a.rows, a.byLabel, a.cells = nil, a.byLabel[:0], 0
}

// labelled returns the scanner's number for the set of positions with a label.
func (a *Automaton) labelled(label []byte) int32 {
	if a.splitter != nil {
		label = a.splitter.Split(label)
	}
	scanner := a.labels
	row := scanner.Start
	for i := 0; i < len(label) && row != scanner.Dead; {
		x, cell := symbol.Symbol(label[i]), int32(0)
		if x < utf8.RuneSelf {
			cell, i = scanner.Cells[row+scanner.Column(a.classes.ASCII[x])], i+1
		} else {
			x, i = symbol.At(label, i)
		}
		if cell == 0 {
			cell = scanner.Next(row, x)
		}
		row = rewrite.Row(cell)
	}
	return scanner.AcceptedAt(row)
}

func (a *Automaton) begin(labelled int32) int32 {
	if int(labelled) >= len(a.byLabel) || a.byLabel[labelled] == 0 {
		progress := a.number(starts(a.labels.Set(labelled)))
		a.byLabel = append(a.byLabel, make([]int32, max(0, int(labelled)+1-len(a.byLabel)))...)
		a.byLabel[labelled] = progress + 1
	}
	return a.byLabel[labelled] - 1
}

func starts(positions []int32) (progress []int32) {
	for _, p := range positions {
		progress = append(progress, p, fst.Start)
	}
	return progress
}

func (a *Automaton) number(progress []int32) int32 {
	id, fresh := a.progresses.Add(progress...)
	if fresh {
		a.rows, a.cells = append(a.rows, row{}), a.cells+len(progress)+8
	}
	return id
}

func (a *Automaton) learnStep(from, child int32) int32 {
	a.words = a.appendStep(a.words[:0], a.progresses.Key(from), child)
	if a.cells > a.budget {
		a.forgetSteps()
		return a.number(a.words)
	}
	to := a.number(a.words)
	r := &a.rows[from]
	missing := max(0, int(child)+1-len(r.after))
	r.after, a.cells = append(r.after, make([]int32, missing)...), a.cells+missing
	r.after[child] = to + 1
	return to
}

// appendStep appends the progress after a child with a set of positions.
func (a *Automaton) appendStep(next, progress []int32, child int32) []int32 {
	var states []fst.State
	for len(progress) > 0 {
		p := progress[0]
		for states = states[:0]; len(progress) > 0 && progress[0] == p; progress = progress[2:] {
			for _, arc := range a.tree.Positions[p].Children.From(progress[1]) {
				if a.reads(arc, child) {
					states = append(states, arc.To)
				}
			}
		}
		slices.Sort(states)
		for _, q := range slices.Compact(states) {
			next = append(next, p, q)
		}
	}
	return next
}

// reads reports whether an arc can read a subtree with a set of positions.
func (a *Automaton) reads(arc fst.Arc, set int32) bool {
	return a.store.Holds(arc.In, model.AnyPosition) ||
		slices.ContainsFunc(a.sets.Key(set), func(p int32) bool { return a.store.Holds(arc.In, model.FirstPosition+p) })
}

// end returns the set of the positions whose children are complete.
func (a *Automaton) end(progress int32) int32 {
	if a.rows[progress].set == 0 {
		a.words = a.words[:0]
		for pairs := a.progresses.Key(progress); len(pairs) > 0; pairs = pairs[2:] {
			if len(fst.Ends(a.tree.Positions[pairs[0]].Children.From(pairs[1]))) > 0 {
				a.words = append(a.words, pairs[0])
			}
		}
		set, fresh := a.sets.Add(slices.Compact(a.words)...)
		if a.rows[progress].set = set + 1; fresh {
			a.store.Check(0, a.sets.Words())
			a.isRoot = append(a.isRoot, slices.ContainsFunc(a.tree.Roots.From(fst.Start), func(arc fst.Arc) bool { return a.reads(arc, set) }))
		}
	}
	return a.rows[progress].set - 1
}
