package proptest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// A treeGenerator writes tree expressions. There are only two holes, so they often shadow each other.
type treeGenerator struct {
	*generator
	trees []string
}

func (g *treeGenerator) hole() string { return g.pick("%x", "%x", "%y") }

func (g *treeGenerator) label() string {
	if len(g.names) > 0 && g.below(3) == 2 {
		return g.pick(g.names...)
	}
	return g.pick("'a'", "'a'", "'b'", "'ж'", "'ab'", "<97 98>")
}

func (g *treeGenerator) tree(depth int) string {
	inner := func() string { return g.tree(depth - 1) }
	switch n := g.below(12); {
	case n < 1 || depth == 0:
		if len(g.trees) > 0 && g.below(3) == 2 {
			return g.pick(g.trees...)
		}
		return g.pick(g.label(), g.label(), g.label(), g.label()+"()", g.hole(), g.hole(), g.hole(), g.hole(), "_", "∅")
	case n < 6:
		return g.label() + "(" + g.several(1, 3, ", ", func() string { return inner() + g.pick("", "", "", "*", "+", "?") }) + ")"
	case n < 8:
		return "(" + g.several(2, 3, " | ", inner) + ")"
	case n < 10:
		return "(" + inner() + " *" + g.hole() + ")"
	}
	return "(" + inner() + " with " + g.hole() + " = " + inner() + ")"
}

// definitions returns a few trees that may leave holes open, and a main that leaves none.
func (g *treeGenerator) definitions() (source string) {
	for i := range g.below(3) {
		source += fmt.Sprintf("tree t%d = %s\ntree uses%[1]d = t%[1]d with %%x = _ with %%y = _\n", i, g.tree(1+g.below(2)))
		g.trees = append(g.trees, fmt.Sprint("t", i))
	}
	return source + fmt.Sprintf("tree main = %s with %%x = %s with %%y = %s with %%x = %s with %%y = %s",
		g.tree(2+g.below(2)), g.tree(g.below(2)), g.tree(0), g.label(), g.label())
}

// A treeSampler draws trees of an expression by writing holes and replacing them, as
// the language defines it. Neither the compiler nor the oracle works that way.
type treeSampler struct {
	*treeInterpreter
	*rand.Rand
}

var treeLabels = []string{"a", "b", "ж", "x", "aa", "ab", "ba", "aж", "aab", "xa"}

func (s treeSampler) anyTree(depth int) *node {
	n := &node{label: treeLabels[s.IntN(1+s.IntN(len(treeLabels)))]}
	for range s.IntN(depth + 1) {
		n.children = append(n.children, s.anyTree(depth-1))
	}
	return n
}

// member returns a tree of an expression, or nil if the draw fails.
func (s treeSampler) member(e lang.Expr) *node {
	switch e := e.(type) {
	case *lang.Paren:
		return s.member(e.Inner)
	case *lang.AnyTree:
		return s.anyTree(2)
	case *lang.Hole:
		return &node{label: "%" + e.Name}
	case *lang.Union:
		return s.member(e.Alternatives[s.IntN(len(e.Alternatives))])
	case *lang.With:
		return replaceHole(s.member(e.Body), e.Hole, func() *node { return s.member(e.Value) })
	case *lang.Closure:
		return s.unfolded(e, 2)
	case *lang.Branch:
		return s.branch(e.Label, e.Children)
	case *lang.Name:
		if body, ok := s.trees[e.Name]; ok {
			return s.member(body)
		}
	}
	return s.branch(e, nil)
}

func (s treeSampler) unfolded(e *lang.Closure, most int) *node {
	if s.IntN(most+1) == 0 {
		return s.member(e.Hole)
	}
	return replaceHole(s.member(e.Operand), e.Hole, func() *node { return s.unfolded(e, most-1) })
}

func (s treeSampler) branch(label lang.Expr, children []lang.Expr) *node {
	fitting := slices.DeleteFunc(slices.Clone(treeLabels), func(text string) bool { return !s.isLabel(label, text) })
	if len(fitting) == 0 {
		return nil
	}
	n := &node{label: fitting[s.IntN(len(fitting))]}
	for _, child := range children {
		child, least, most := repetition(child, 2)
		for range least + s.IntN(most-least+1) {
			if n.children = append(n.children, s.member(child)); slices.Contains(n.children, nil) {
				return nil
			}
		}
	}
	return n
}

// replaceHole draws anew for each occurrence. It returns nil if any draw does.
func replaceHole(n *node, hole *lang.Hole, draw func() *node) *node {
	if n == nil {
		return nil
	}
	if name, isHole := strings.CutPrefix(n.label, "%"); isHole && name == hole.Name {
		return draw()
	}
	for i, child := range n.children {
		if n.children[i] = replaceHole(child, hole, draw); n.children[i] == nil {
			return nil
		}
	}
	return n
}

// damage changes one node, which makes the near misses that random trees never are.
func (s treeSampler) damage(tree *node) {
	all := tree.subtrees()
	n := all[s.IntN(len(all))]
	switch at := s.IntN(len(n.children) + 1); s.IntN(3) {
	case 0:
		n.label = s.anyTree(0).label
	case 1:
		n.children = slices.Insert(n.children, at, s.anyTree(1))
	default:
		n.children = slices.Delete(n.children, max(0, at-1), at)
	}
}
