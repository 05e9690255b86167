package proptest

import (
	"fmt"
	"maps"
	"slices"

	"github.com/solomonoff-lang/sol/lang"
)

// A node is a tree. While one is being generated, a label that begins with "%" is a hole.
type node struct {
	label    string
	children []*node
}

func (n *node) brackets() string {
	if len(n.children) == 0 {
		return n.label
	}
	text := "(" + n.label
	for _, child := range n.children {
		text += " " + child.brackets()
	}
	return text + ")"
}

func (n *node) postfix() (text string) {
	for _, child := range n.children {
		text += child.postfix() + " "
	}
	return text + fmt.Sprintf("%s/%d", n.label, len(n.children))
}

// subtrees lists children before their parents.
func (n *node) subtrees() (all []*node) {
	for _, child := range n.children {
		all = append(all, child.subtrees()...)
	}
	return append(all, n)
}

// A treeSet is a language of trees.
type treeSet func(*node) bool

// fillings says what each hole stands for.
type fillings map[string]treeSet

func (f fillings) with(hole *lang.Hole, value treeSet) fillings {
	inner := fillings{}
	maps.Copy(inner, f)
	inner[hole.Name] = value
	return inner
}

// A treeInterpreter matches from the root down. It expects each name to be defined once.
type treeInterpreter struct {
	*interpreter // of the labels
	trees        map[string]lang.Expr
}

func interpretTrees(file *lang.File) *treeInterpreter {
	in, plain := &treeInterpreter{trees: map[string]lang.Expr{}}, &lang.File{Symbols: file.Symbols}
	for _, statement := range file.Statements {
		definition := statement.(*lang.Definition)
		if tree, ok := definition.Body.(*lang.Tree); ok {
			in.trees[definition.Name.Name] = tree.Body
		} else {
			plain.Statements = append(plain.Statements, definition)
		}
	}
	in.interpreter = interpret(plain)
	return in
}

func (in *treeInterpreter) matches(e lang.Expr, holes fillings, n *node) bool {
	switch e := e.(type) {
	case *lang.Paren:
		return in.matches(e.Inner, holes, n)
	case *lang.AnyTree:
		return true
	case *lang.Hole:
		return holes[e.Name](n)
	case *lang.Union:
		return slices.ContainsFunc(e.Alternatives, func(e lang.Expr) bool { return in.matches(e, holes, n) })
	case *lang.With:
		return in.matches(e.Body, holes.with(e.Hole, func(n *node) bool { return in.matches(e.Value, holes, n) }), n)
	case *lang.Closure:
		return in.closure(e, holes, nil, n)
	case *lang.Branch:
		return in.isLabel(e.Label, n.label) && in.matchesInTurn(e.Children, holes, n.children)
	case *lang.Name:
		if body, ok := in.trees[e.Name]; ok {
			return in.matches(body, holes, n)
		}
	}
	return len(n.children) == 0 && in.isLabel(e, n.label)
}

// closure unfolds "E *%x" once. To come back to the node where it last did so gains nothing.
func (in *treeInterpreter) closure(e *lang.Closure, holes fillings, last, n *node) bool {
	again := func(below *node) bool { return in.closure(e, holes, n, below) }
	return n != last && (in.matches(e.Hole, holes, n) || in.matches(e.Operand, holes.with(e.Hole, again), n))
}

func (in *treeInterpreter) isLabel(e lang.Expr, label string) bool {
	return in.meaning(e).accepts(in.split(label))
}

func (in *treeInterpreter) matchesInTurn(children []lang.Expr, holes fillings, nodes []*node) bool {
	if len(children) == 0 {
		return len(nodes) == 0
	}
	child, least, most := repetition(children[0], len(nodes))
	for taken := 0; ; taken++ {
		if taken >= least && in.matchesInTurn(children[1:], holes, nodes[taken:]) {
			return true
		}
		if taken == min(most, len(nodes)) || !in.matches(child, holes, nodes[taken]) {
			return false
		}
	}
}

// repetition returns a child without its mark, and how often it may stand.
func repetition(child lang.Expr, unbounded int) (_ lang.Expr, least, most int) {
	repeat, ok := child.(*lang.Repeat)
	switch {
	case !ok:
		return child, 1, 1
	case repeat.Max == lang.Unbounded:
		return repeat.Operand, repeat.Min, unbounded
	}
	return repeat.Operand, repeat.Min, repeat.Max
}
