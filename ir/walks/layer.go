package walks

// This file finds the shape of an expression again in the edges of its automaton.
//
// Glushkov's construction gives each last state of a subexpression its own copy of the
// edges to what follows, so a loop seems to have many ways out. But a state lists those
// edges from the outermost subexpression in, and two copies differ only by the terms that
// they begin with. So a list is taken apart, its common first term or else its last edge
// at a time, and equal rests are one node. Each loop that was written in a walk then has one
// way out, and can be eliminated without making two alternatives that begin with one move.
//
// Invariant: a node has the runs of its list. The cost is the length of all terms on all edges.

import (
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

// A layer is the edges of the whole walk, or of the body of one drop. Its nodes are the
// walk's states, and after them the lists of ways.
type layer struct {
	*writer
	first   int32
	edges   []unparse.Edge
	lists   intern.Table // each is a shorter one and a way
	factors intern.Table // each is a term and the factors after it
	entries map[int32]int
}

// A way is an edge, with its term as a list of factors.
type way struct{ factors, to int32 }

// none is the empty list, of ways or of factors.
const none = -1

func newLayer(x *writer, first int32) *layer {
	return &layer{writer: x, first: first, entries: map[int32]int{}}
}

func (l *layer) add(from, to int32, label unparse.Expr) {
	if label != unparse.Zero {
		l.edges = append(l.edges, unparse.Edge{From: from, To: to, Label: label})
	}
}

// leave adds the edges of a state.
func (l *layer) leave(q int32) {
	var ways []way
	for _, edge := range l.States[q].Edges {
		ways = append(ways, way{l.factorise(edge.Term), edge.To})
	}
	nodes, alike := l.number(ways)
	for from, label := q, unparse.One; len(ways) > 0; {
		last := len(ways) - 1
		node := nodes[last]
		l.add(from, node, label)
		if l.entries[node]++; l.entries[node] > 1 {
			return
		}
		if from, label = node, unparse.One; last == 0 || last >= alike {
			l.add(node, ways[last].to, l.label(l.spell(ways[last].factors), ways[last].to))
			ways = ways[:last]
			continue
		}
		label = l.terms[l.factors.Key(ways[0].factors)[0]].stays
		for i := range ways {
			ways[i].factors = l.factors.Key(ways[i].factors)[1]
		}
		nodes, alike = l.number(ways)
	}
}

// number returns the node of each beginning of a list, and how many ways at its start have the same first factor.
func (l *layer) number(ways []way) (nodes []int32, alike int) {
	list := int32(none)
	for i, w := range ways {
		list, _ = l.lists.Add(list, w.factors, w.to)
		nodes = append(nodes, list+int32(len(l.States)))
		if alike == i && w.factors != none && l.factors.Key(w.factors)[0] == l.factors.Key(ways[0].factors)[0] {
			alike++
		}
	}
	l.spend(len(ways))
	return nodes, alike
}

func (l *layer) factorise(term int32) int32 {
	list := int32(none)
	for stack := []int32{term}; len(stack) > 0; l.spend(1) {
		id := stack[len(stack)-1]
		switch stack = stack[:len(stack)-1]; l.Terms[id].Op {
		case model.One:
		case model.Times:
			stack = append(stack, l.Terms[id].A, l.Terms[id].B)
		default:
			list, _ = l.factors.Add(id, list)
		}
	}
	return list
}

func (l *layer) spell(factors int32) (terms []int32) {
	for ; factors != none; factors = l.factors.Key(factors)[1] {
		terms = append(terms, l.factors.Key(factors)[0])
	}
	return terms
}

// paths returns the expression for the runs from the layer's first state to its last.
func (l *layer) paths(last int32) (unparse.Expr, error) {
	// A list that only one other leads to is part of that. Else a loop around n alternatives
	// could come out as n loops inside one another.
	owner := map[int32]int32{}
	var edges []unparse.Edge
	for _, edge := range l.edges {
		if outer, owned := owner[edge.From]; owned {
			edge.From = outer
		}
		if edge.Label == unparse.One && l.entries[edge.To] == 1 {
			owner[edge.To] = edge.From
		} else {
			edges = append(edges, edge)
		}
	}
	if l.Semiring != model.Text {
		return l.Paths(edges, l.first, last), nil
	}
	if e, ok := l.BranchingPaths(edges, l.first, last); ok {
		return e, nil
	}
	return unparse.Zero, errChoice
}

func (x *writer) spend(steps int) {
	x.work += steps
	x.store.Check(0, x.work)
}
