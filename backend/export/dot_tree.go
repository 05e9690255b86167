package export

import (
	"fmt"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

// tree draws a box for each position that a tree can have, and numbered edges to those of its children.
func (p *picture) tree(t *model.Tree) {
	var queue []symbol.Symbol
	seen, choices := map[symbol.Symbol]bool{}, map[fst.Label]string{}
	// Each "_" is drawn anew, since one for all would tangle the edges.
	position := func(s symbol.Symbol) string {
		if s < model.FirstPosition || int(s-model.FirstPosition) >= len(t.Positions) {
			p.boxes++
			p.add(`any%d [shape=box, style="rounded,dashed", width=0.4, label="_"]`, p.boxes)
			return fmt.Sprint("any", p.boxes)
		}
		if !seen[s] {
			seen[s], queue = true, append(queue, s)
		}
		return fmt.Sprint(s - model.FirstPosition)
	}
	oneOf := func(in fst.Label) string {
		if in >= 0 {
			return position(in)
		}
		choice := choices[in]
		if choice == "" {
			choice = fmt.Sprint("choice", len(choices))
			choices[in] = choice
			p.add(`%s [shape=diamond, width=0.2, height=0.2, label=""]`, choice)
			for s := range p.store.Set(in).All {
				p.add("%s -> %s [style=dashed]", choice, position(s))
			}
		}
		return choice
	}
	for _, root := range children(t.Roots) {
		p.add("start -> %s", oneOf(root.in))
	}
	for ; len(queue) > 0; queue = queue[1:] {
		number := queue[0] - model.FirstPosition
		at := t.Positions[number]
		lines := wrapped(unparse.Language(p.store, at.Label))
		if len(at.Children.From(fst.Start)) == 0 {
			lines = append(lines, "(∅)")
		}
		p.add("%d [shape=box, style=rounded, ordering=out, label=%s]", number, dotText(lines...))
		for i, c := range children(at.Children) {
			p.add(`%d -> %s [label=" %d%s"]`, number, oneOf(c.in), i+1, c.mark())
		}
	}
}

// A child is a place in a row of children.
type child struct {
	in                 fst.Label
	optional, repeated bool
}

func (c child) mark() string {
	switch {
	case c.optional && c.repeated:
		return "*"
	case c.optional:
		return "?"
	case c.repeated:
		return "+"
	}
	return ""
}

// children returns the row that a position's machine was made of. That has a state for each
// child, with arcs only to itself and to later ones, and one that can be skipped is optional.
func children(m *fst.Machine) (row []child) {
	waiting := make([]int, m.Len())
	for q := fst.Start; q < m.Len(); q++ {
		for _, arc := range m.From(q) {
			if arc.To != q {
				waiting[arc.To]++
			}
		}
	}
	for q := fst.Start; ; {
		next, onward := fst.Arc{To: fst.Sink}, 0
		for _, arc := range m.From(q) {
			if arc.To != q {
				if onward, waiting[arc.To] = onward+1, waiting[arc.To]-1; waiting[arc.To] == 0 {
					next = arc
				}
			}
		}
		if q = next.To; q == fst.Sink {
			return row
		}
		row = append(row, child{next.In, onward > 1, slices.ContainsFunc(m.From(q), func(arc fst.Arc) bool { return arc.To == q })})
	}
}
