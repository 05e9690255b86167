// Package trees lowers regular tree expressions, as in Pecka's thesis: to positions,
// First and Follow.
//
// A position is a label as it is written. First is the positions that the root of a
// subexpression's trees can have. The thesis's Follow lists the tuples of positions
// that can be a position's children, and so is exponential in their number. Here it is
// Glushkov's automaton of the children's expression, whose letters are their First sets.
//
// Holes are not substituted, which could square the expression at each "with". Each
// subexpression is a choice among positions and other choices, and a hole is the choice
// that its "with" or its closure has made. First is what a choice can reach.
package trees

import (
	"fmt"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// mostDepth bounds expressions inside one another once names are written out, and with it the recursion.
const mostDepth = 20_000

// A choice is a subexpression. Nil is one that has no trees.
type choice struct {
	position symbol.Symbol // or 0, if it is among the others
	others   []*choice
	first    symbol.Set // once it is known
}

// A binding is what a hole stands for, in a list from the innermost out.
type binding struct {
	hole  string
	value *choice
	outer *binding
}

func (b *binding) find(hole string) *choice {
	for ; b != nil; b = b.outer {
		if b.hole == hole {
			return b.value
		}
	}
	return nil // only in a definition that cannot run by itself
}

type position struct {
	label    *fst.Machine
	written  []lang.Expr // its children
	children []*choice
}

type builder struct {
	*ir.Lowering
	positions []*position
	named     map[use]*choice
	numbers   map[*choice]int // of those that holes of names have stood for
	depth     int
	work      int
}

// A use is a tree's name, with what its holes stand for there.
type use struct {
	tree  *lang.Tree
	holes string
}

// Lower returns the positions of a tree expression.
func Lower(l *ir.Lowering, e *lang.Tree) *model.Tree {
	b := &builder{Lowering: l, named: map[use]*choice{}, numbers: map[*choice]int{}}
	root := b.lower(e.Body, nil)
	tree := &model.Tree{Roots: b.follow(&position{written: []lang.Expr{e.Body}, children: []*choice{root}})}
	for _, p := range b.positions {
		tree.Positions = append(tree.Positions, model.Position{Label: p.label, Children: b.follow(p)})
	}
	return tree
}

func (b *builder) lower(e lang.Expr, holes *binding) *choice {
	if b.depth++; b.depth > mostDepth {
		panic(&fst.LimitError{Most: mostDepth, What: "levels of nesting once its names are written out"})
	}
	defer func() { b.depth-- }()
	b.spend()
	switch e := e.(type) {
	case *lang.Paren:
		return b.lower(e.Inner, holes)
	case *lang.Repeat:
		return b.lower(e.Operand, holes)
	case *lang.Class:
		return nil
	case *lang.AnyTree:
		return &choice{position: model.AnyPosition}
	case *lang.Hole:
		return holes.find(e.Name)
	case *lang.Union:
		all := &choice{}
		for _, alternative := range e.Alternatives {
			all.others = append(all.others, b.lower(alternative, holes))
		}
		return all
	case *lang.With:
		return b.lower(e.Body, &binding{e.Hole.Name, b.lower(e.Value, holes), holes})
	case *lang.Closure:
		all := &choice{}
		all.others = []*choice{holes.find(e.Hole.Name), b.lower(e.Operand, &binding{e.Hole.Name, all, holes})}
		return all
	case *lang.Branch:
		return b.position(e.Label, e.Children, holes)
	case *lang.Name:
		if tree, ok := e.Definition.Body.(*lang.Tree); ok && b.Node(e) != nil {
			return b.name(tree, holes)
		}
	}
	return b.position(e, nil, holes)
}

func (b *builder) spend() {
	b.work++
	b.Store.Check(0, b.work)
}

// name lowers another tree once for each meaning of its holes.
func (b *builder) name(tree *lang.Tree, holes *binding) *choice {
	key := use{tree: tree}
	for _, hole := range tree.Open {
		value := holes.find(hole.Name)
		if b.numbers[value] == 0 {
			b.numbers[value] = len(b.numbers) + 1
		}
		key.holes += fmt.Sprint(b.numbers[value], " ")
	}
	if _, known := b.named[key]; !known {
		b.named[key] = b.lower(tree.Body, holes)
	}
	return b.named[key]
}

func (b *builder) position(label lang.Expr, children []lang.Expr, holes *binding) *choice {
	if len(b.positions) == model.MaxPositions {
		panic(&fst.LimitError{Most: model.MaxPositions, What: "labels once its names are written out"})
	}
	p, own := &position{label: b.Language(label), written: children}, model.FirstPosition+symbol.Symbol(len(b.positions))
	b.positions = append(b.positions, p)
	for _, child := range children {
		p.children = append(p.children, b.lower(child, holes))
	}
	return &choice{position: own}
}

// first returns the positions that a choice can reach.
func (b *builder) first(from *choice) symbol.Set {
	if from == nil {
		return nil
	}
	if from.first == nil {
		var ranges []symbol.Range
		seen := map[*choice]bool{from: true}
		for stack := []*choice{from}; len(stack) > 0; b.spend() {
			c := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; c.position != 0 {
				ranges = append(ranges, symbol.Range{Lo: c.position, Hi: c.position})
			}
			for _, other := range c.others {
				if other != nil && !seen[other] {
					seen[other], stack = true, append(stack, other)
				}
			}
		}
		from.first = symbol.NewSet(ranges...)
	}
	return from.first
}

// follow returns the acceptor of the positions that a position's children can have.
func (b *builder) follow(p *position) *fst.Machine {
	g := b.NewGraph()
	var children []ir.Fragment
	for i, child := range p.children {
		f := g.OneOf(b.first(child))
		if repeat, ok := p.written[i].(*lang.Repeat); ok {
			if repeat.Max == lang.Unbounded {
				f = g.Loop(f)
			}
			if repeat.Min == 0 {
				f = g.Optional(f)
			}
		}
		children = append(children, f)
	}
	return fst.Expand(g.Finish(g.Sequence(children...)))
}
