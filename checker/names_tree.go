package checker

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// Holes are judged as written. A tree's name refers to an earlier definition, whose
// open holes are on record by then, so no name is followed.

// maxOpenHoles bounds the holes that one definition leaves open. Each use of its name
// copies them, so a long chain of definitions would otherwise take quadratic memory.
const maxOpenHoles = 1000

func (r *resolver) resolveTree(tree *lang.Tree) {
	labels := map[lang.Expr]bool{} // those with children
	lang.Inspect(tree.Body, func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Branch:
			labels[e.Label] = true
		case *lang.Name:
			if labels[e] {
				r.resolveName(e, inTree, labelSlot)
			} else {
				r.resolveName(e, inTree, subtreeSlot)
			}
		}
		return true
	})
	if r.broken[r.statement] {
		return // a faulty name might have had any holes
	}
	if open := openHoles(tree); len(open) <= maxOpenHoles {
		tree.Open = open
	} else {
		r.fail(lang.Errorf(lang.CodeLimit, r.statement.(*lang.Definition).Name.Span, "this tree leaves more than %d holes open", maxOpenHoles).
			WithHelp("fill some of them here: … with %%%s = …", open[0].Name))
	}
}

// openHoles returns the first occurrence of each hole that no "with" around it fills.
func openHoles(tree *lang.Tree) (open []*lang.Hole) {
	fillers, seen := map[string]int{}, map[string]bool{}
	meet := func(holes ...*lang.Hole) {
		for _, hole := range holes {
			if fillers[hole.Name] == 0 && !seen[hole.Name] {
				seen[hole.Name], open = true, append(open, hole)
			}
		}
	}
	var visit func(lang.Expr) bool
	visit = func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Hole:
			meet(e)
		case *lang.Name:
			meet(holesOf(e.Definition)...)
		case *lang.Closure:
			lang.Inspect(e.Operand, visit)
			meet(e.Hole)
		case *lang.With:
			fillers[e.Hole.Name]++
			lang.Inspect(e.Body, visit)
			fillers[e.Hole.Name]--
			lang.Inspect(e.Value, visit)
		default:
			return true
		}
		return false
	}
	lang.Inspect(tree.Body, visit)
	return open
}

// holesOf returns the holes that a definition of any kind leaves open.
func holesOf(d *lang.Definition) []*lang.Hole {
	if tree, ok := d.Body.(*lang.Tree); ok {
		return tree.Open
	}
	return nil
}

// noteUse records that the current statement names d. A test fills no hole, so only a definition counts.
func (r *resolver) noteUse(d *lang.Definition) {
	if _, ok := r.statement.(*lang.Definition); ok {
		delete(r.unusedOpen, d)
	}
}

// checkOpenHoles enforces that a tree with an open hole is a part of a later definition.
// It waits for the end of the program, since a library may leave a hole for its user to fill.
func (r *resolver) checkOpenHoles(files []*lang.File) {
	for _, file := range files {
		for _, r.statement = range file.Statements {
			if d, ok := r.statement.(*lang.Definition); ok && r.unusedOpen[d] {
				r.fail(unfilledHole(d))
			}
		}
	}
}

func unfilledHole(d *lang.Definition) *lang.Diagnostic {
	hole := holesOf(d)[0]
	err := lang.Errorf(lang.CodeOpenHole, d.Name.Span, "%s leaves the hole %%%s open, and no later definition uses %[1]s", d.Name.Name, hole.Name).
		WithNote(hole.Span, "nothing fills this hole")
	closure := find(d.Body, func(c *lang.Closure) bool { return c.Hole.Name == hole.Name })
	switch {
	case closure == nil:
		return err.WithHelp("say what stands there, as in … with %%%s = 'leaf'; any tree is _", hole.Name)
	case closure.Hole == hole:
		return err.WithHelp("*%%%s nests a tree in its hole %%%[1]s, but this tree has none; if the hole is the next child, write a comma after the *", hole.Name)
	}
	return err.WithHelp("*%%%s leaves its hole open: say what ends the nesting, as in … *%%%[1]s with %%%[1]s = 'leaf'", hole.Name)
}

// treeAdvice says what to write where a name does not fit, and it or its place is a tree's.
func treeAdvice(n *lang.Name, k kind, in slot) string {
	switch {
	case k&anyTree == 0:
		return "a label is a string, or the name of a plain definition such as noun = 'NN' | 'NNS'"
	case in == labelSlot:
		return "write " + n.Name + " alone; to use it as a label, define it without the word tree"
	case k == kindOpenTree && in.takes&kindTree != 0:
		return "fill the hole in another tree, and test that: tree whole = " + n.Name + " with %" + holesOf(n.Definition)[0].Name + " = …"
	case in == typedSlot:
		return "to check what it matches, write a test: test " + n.Name + " '(S a)' -> '(S a)'"
	}
	return "a tree matches trees, not text: use it in another tree, or run it by itself"
}

// adviceInTree says what an undefined name in a tree may have been meant for.
func (r *resolver) adviceInTree(name string, in slot, defined []string) string {
	advice := "labels stand in quotes: write " + quote.Quote(name)
	known := r.fitting(defined, in)
	if nearest, ok := spelling.Nearest(name, known); ok {
		return "did you mean " + nearest + "? Otherwise, " + advice
	}
	if strings.Contains(name, ".") {
		return "the file with that prefix defines no such name"
	}
	return advice + "; a word without them is a name, and a hole begins with %"
}
