package tree

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/treebank"
)

// A Mismatch is the smallest subtree that keeps a tree from matching.
type Mismatch struct {
	Path     []int      // the nodes from the root down to it
	Labelled bool       // its label could stand there, so the fault is in its number of children
	TooMany  bool       // or else too few
	Expected symbol.Set // the positions that could have stood there, or come as its next child
}

// Mismatch explains why the last tree, which is t, does not match. It goes down from the
// root with the positions that are wanted, into the first child that none of them can read.
func (a *Automaton) Mismatch(t *treebank.Tree) Mismatch {
	children := childrenOf(t)
	m := Mismatch{Path: []int{len(t.Nodes) - 1}, Expected: a.wanted(nil, a.tree.Roots.From(fst.Start))}
	for {
		node := m.Path[len(m.Path)-1]
		labelled := a.labelled(t.Of(t.Nodes[node].Label))
		progress := starts(slices.DeleteFunc(slices.Clone(a.labels.Set(labelled)), func(p int32) bool { return !m.Expected.Contains(model.FirstPosition + p) }))
		if m.Labelled = len(progress) > 0; !m.Labelled {
			return m
		}
		rest := children[node]
		for ; len(rest) > 0; rest = rest[1:] {
			next := a.appendStep(nil, progress, a.found[rest[0]])
			if len(next) == 0 {
				break
			}
			progress = next
		}
		for m.Expected = nil; len(progress) > 0; progress = progress[2:] {
			m.Expected = a.wanted(m.Expected, a.tree.Positions[progress[0]].Children.From(progress[1]))
		}
		if m.TooMany = len(rest) > 0; !m.TooMany || len(m.Expected) == 0 {
			return m
		}
		m.Path = append(m.Path, rest[0])
	}
}

func (a *Automaton) wanted(set symbol.Set, arcs []fst.Arc) symbol.Set {
	for _, arc := range arcs {
		if arc.In != fst.End {
			set = set.Union(a.store.Set(arc.In))
		}
	}
	return set
}

func childrenOf(t *treebank.Tree) [][]int {
	children, waiting := make([][]int, len(t.Nodes)), []int{}
	for i, node := range t.Nodes {
		below := len(waiting) - int(node.Arity)
		children[i], waiting = slices.Clone(waiting[below:]), append(waiting[:below], i)
	}
	return children
}

// Labels returns a shortest label for each of some positions, as encoded symbols, and "_" for any tree.
func (a *Automaton) Labels(positions symbol.Set, most int) (labels []string) {
	for p := range positions.All {
		label := "_"
		if i := int(p - model.FirstPosition); 0 <= i && i < len(a.tree.Positions) {
			label, _ = a.store.Example(fst.Shortest(a.tree.Positions[i].Label))
		}
		if !slices.Contains(labels, label) && label != "" {
			if labels = append(labels, label); len(labels) == most {
				break
			}
		}
	}
	return labels
}
