package diff

import (
	"fmt"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A window is a stretch of stages on each side. Between windows the sides have the same stages.
type window struct{ from, to [2]int }

func cut[T any](w window, sides [2][]T) [2][]T {
	return [2][]T{sides[0][w.from[0]:w.to[0]], sides[1][w.from[1]:w.to[1]]}
}

// alignments returns ways to put all that differs between two lists into windows, from the narrowest
// to the widest, short of one window around everything. Equal lists have one way, with no window.
func alignments(sides [2][]int) [][]window {
	whole := window{to: [2]int{len(sides[0]), len(sides[1])}}
	narrowest := changes(sides)
	if len(narrowest) == 0 {
		return [][]window{nil}
	}
	all := [][]window{narrowest, joinMoves(narrowest, sides)}
	for margin := 1; all[len(all)-1][0] != whole; margin *= 2 {
		all = append(all, widen(all[1], margin/2, margin, whole))
	}
	return slices.DeleteFunc(slices.CompactFunc(all, slices.Equal), func(windows []window) bool { return windows[0] == whole })
}

// changes returns the windows in which two lists differ. Each ends at the nearest element that both have.
func changes(sides [2][]int) (windows []window) {
	a, b := sides[0], sides[1]
	for i, j := 0, 0; i < len(a) || j < len(b); i, j = i+1, j+1 {
		w := window{from: [2]int{i, j}, to: [2]int{len(a), len(b)}}
		for k := i; k < len(a) && k+j < w.to[0]+w.to[1]; k++ {
			if l := slices.Index(b[j:], a[k]); l >= 0 && k+j+l < w.to[0]+w.to[1] {
				w.to = [2]int{k, j + l}
			}
		}
		if i, j = w.to[0], w.to[1]; w.from != w.to {
			windows = append(windows, w)
		}
	}
	return windows
}

// joinMoves makes one window of those that an element has left and entered, and all between.
func joinMoves(windows []window, sides [2][]int) (joined []window) {
	share := func(a, b []int) bool {
		return slices.ContainsFunc(a, func(n int) bool { return slices.Contains(b, n) })
	}
	for _, w := range windows {
		here := cut(w, sides)
		if i := slices.IndexFunc(joined, func(earlier window) bool {
			there := cut(earlier, sides)
			return share(here[0], there[1]) || share(here[1], there[0])
		}); i >= 0 {
			w.from, joined = joined[i].from, joined[:i]
		}
		joined = append(joined, w)
	}
	return joined
}

// widen adds shared elements before and after each window, and joins those that then meet.
func widen(windows []window, before, after int, whole window) (wider []window) {
	for _, w := range windows {
		for side := range w.from {
			w.from[side], w.to[side] = max(w.from[side]-before, 0), min(w.to[side]+after, whole.to[side])
		}
		if last := len(wider) - 1; last >= 0 && w.from[0] <= wider[last].to[0] {
			w.from, wider = wider[last].from, wider[:last]
		}
		wider = append(wider, w)
	}
	return wider
}

// A numbering gives two nodes the same number only if they are built alike, whatever their stores and places.
type numbering struct {
	store   *fst.Store
	shelf   fst.Shelf
	numbers map[string]int // by description
}

func (n *numbering) nodes(from *image.Mapper, nodes []model.Node) (numbers []int) {
	for _, node := range nodes {
		description := n.describe(from, node)
		if _, known := n.numbers[description]; !known {
			n.numbers[description] = len(n.numbers)
		}
		numbers = append(numbers, n.numbers[description])
	}
	return numbers
}

func (n *numbering) describe(from *image.Mapper, node model.Node) string {
	machine := func(m *fst.Machine) int32 {
		if m == nil {
			return -1
		}
		return n.shelf.Add(fst.Expand(onSymbols(n.store, from, m)))
	}
	switch node := node.(type) {
	case *model.Transducer:
		return fmt.Sprintln("transducer", machine(node.Machine))
	case *model.Builtin:
		return fmt.Sprintln("builtin", *node)
	case *model.Step:
		description := fmt.Appendln(nil, "step", node.Rightward, node.Leftward, node.Optional)
		for _, clause := range node.Clauses {
			change := slices.DeleteFunc([]model.Node{clause.Change}, func(c model.Node) bool { return c == nil })
			description = fmt.Appendf(description, "clause %d %q %v\n", machine(clause.Target), clause.Template, n.nodes(from, change))
			for _, context := range clause.Contexts {
				description = fmt.Appendln(description, machine(context.Left), machine(context.Right), context.Unless)
			}
		}
		return string(description)
	}
	return fmt.Sprintf("%T %v", node, n.nodes(from, model.Parts(node)))
}
