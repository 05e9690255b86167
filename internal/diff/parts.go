package diff

// Equality from the parts.
//
// If two chains are the same but for a window, and the windows are equal functions of symbols,
// so are the chains. The converse fails: an earlier stage may keep from a window the inputs
// on which it differs, and a later one may hide the difference. So a window that differs is
// widened, by a margin that doubles. One that is equal is set aside, and the next is sought.

import (
	"fmt"
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

// windowStates bounds the work on one window. Without the lexicon before it, it can be far larger than the whole.
const windowStates = 200_000

// equalByParts reports whether it can prove the sides equal without comparing them as wholes.
// They have the same alphabet.
func (c *comparison) equalByParts() bool {
	n := numbering{store: fst.NewStore(c.stores[0].Alphabet, fst.Limits{MaxStates: c.maxStates}), numbers: map[string]int{}}
	a, b := n.nodes(c.fork(0, c.maxStates), c.stages[0]), n.nodes(c.fork(1, c.maxStates), c.stages[1])
	for i, j := 0, 0; ; { // a[:i] and b[:j] are equal functions
		shared := 0
		for ; i < len(a) && j < len(b) && a[i] == b[j]; shared++ {
			i, j = i+1, j+1
		}
		if i == len(a) && j == len(b) {
			return true
		}
		for margin := 0; ; margin = max(1, 2*margin) {
			before := min(margin, shared)
			toA, toB := rejoin(a[i:], b[j:], margin)
			window := [2][]model.Node{c.stages[0][i-before : i+toA], c.stages[1][j-before : j+toB]}
			if len(window[0]) == len(a) && len(window[1]) == len(b) {
				return false
			}
			var witness *string
			if fst.Catch(func() { witness = c.search(window, view{alphabet: n.store.Alphabet, carry: onSymbols}, windowStates) }) != nil {
				return false
			}
			if witness == nil {
				i, j = i+toA, j+toB
				break
			}
			if before == shared && i+toA == len(a) && j+toB == len(b) {
				return false
			}
		}
	}
}

// rejoin returns where two lists have the same element again, after passing so many such places, or else their ends.
func rejoin(a, b []int, pass int) (i, j int) {
	for skipped := 0; skipped < len(a)+len(b)-i-j; skipped++ {
		for k := max(0, skipped-(len(b)-j-1)); k <= min(skipped, len(a)-i-1); k++ {
			if a[i+k] != b[j+skipped-k] {
				continue
			}
			if i, j = i+k, j+skipped-k; pass == 0 {
				return i, j
			}
			i, j, pass, skipped = i+1, j+1, pass-1, -1
			break
		}
	}
	return len(a), len(b)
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
