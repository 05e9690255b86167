// Package kleene sums the labels of all paths through a graph, by eliminating its
// nodes one after another.
//
// To remove a node, each edge into it is joined to each edge out of it, through the
// star of its loop. Invariant: between the nodes that are left, the sum over all paths
// is what it was. With numbers for labels this solves a linear system exactly, infinite
// sums included; with expressions it is Kleene's theorem. It costs the cube of the nodes
// at worst. The node that makes the fewest new edges goes first, so a sparse graph
// mostly stays sparse.
package kleene

import (
	"cmp"
	"container/heap"
	"math"
	"slices"
)

// An Algebra is a semiring with a star. An absent edge is its zero.
type Algebra[V any] interface {
	Plus(a, b V) V
	Times(a, b V) V
	// PlusTimes returns sum + a·b.
	PlusTimes(sum, a, b V) V
	Star(a V) V
}

// An Edge joins two nodes, which may be any numbers.
type Edge[V any] struct {
	From, To int32
	Label    V
}

type node struct {
	in, out    []int32 // neighbours, some of which may be gone
	ins, outs  int     // how many are not
	gone, kept bool
}

type graph[V any] struct {
	Algebra[V]
	nodes  map[int32]*node
	labels map[[2]int32]V
	queue  queue
}

// Eliminate returns the sums over all paths between the nodes that it is to keep,
// in the order of those nodes. No path passes through one of them.
func Eliminate[V any](algebra Algebra[V], edges []Edge[V], keep func(node int32) bool) []Edge[V] {
	return eliminate(algebra, edges, keep, math.MaxInt)
}

// Reduce is [Eliminate] for only the nodes that lead to one other, or come to. It returns
// all edges that are left. No edge is copied into two that begin alike, so where the labels
// that leave each node exclude one another, they still do. It finishes any graph in which
// every loop has one way out.
func Reduce[V any](algebra Algebra[V], edges []Edge[V], keep func(node int32) bool) []Edge[V] {
	return eliminate(algebra, edges, keep, 1)
}

func eliminate[V any](algebra Algebra[V], edges []Edge[V], keep func(node int32) bool, mostExits int) []Edge[V] {
	g := &graph[V]{Algebra: algebra, nodes: map[int32]*node{}, labels: map[[2]int32]V{}}
	for _, e := range edges {
		if sum, ok := g.labels[[2]int32{e.From, e.To}]; ok {
			e.Label = g.Plus(sum, e.Label)
		}
		g.set(e.From, e.To, e.Label)
	}
	for id, n := range g.nodes {
		if n.kept = keep(id); !n.kept {
			g.queue = append(g.queue, candidate{n.ins * n.outs, id})
		}
	}
	for heap.Init(&g.queue); len(g.queue) > 0; {
		next := heap.Pop(&g.queue).(candidate)
		if n := g.nodes[next.node]; !n.gone && n.outs <= mostExits && next.cost == n.ins*n.outs {
			g.remove(next.node)
		}
	}
	var sums []Edge[V]
	for ends, label := range g.labels {
		sums = append(sums, Edge[V]{ends[0], ends[1], label})
	}
	slices.SortFunc(sums, func(a, b Edge[V]) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return sums
}

func (g *graph[V]) node(id int32) *node {
	if g.nodes[id] == nil {
		g.nodes[id] = &node{}
	}
	return g.nodes[id]
}

func (g *graph[V]) set(from, to int32, label V) {
	source, target := g.node(from), g.node(to)
	if _, known := g.labels[[2]int32{from, to}]; !known && from != to {
		source.out, source.outs = append(source.out, to), source.outs+1
		target.in, target.ins = append(target.in, from), target.ins+1
	}
	g.labels[[2]int32{from, to}] = label
}

// take removes an edge, and returns its label.
func (g *graph[V]) take(from, to int32) (V, bool) {
	label, ok := g.labels[[2]int32{from, to}]
	if delete(g.labels, [2]int32{from, to}); ok && from != to {
		g.nodes[from].outs--
		g.nodes[to].ins--
	}
	return label, ok
}

func (g *graph[V]) remove(id int32) {
	n := g.nodes[id]
	loop, loops := g.take(id, id)
	if loops = loops && n.ins*n.outs > 0; loops {
		loop = g.Star(loop)
	}
	var exits []Edge[V]
	for _, to := range n.out {
		if label, ok := g.take(id, to); ok {
			exits = append(exits, Edge[V]{id, to, label})
		}
	}
	for _, from := range n.in {
		entry, ok := g.take(from, id)
		if !ok {
			continue
		}
		if loops {
			entry = g.Times(entry, loop)
		}
		for _, exit := range exits {
			if sum, ok := g.labels[[2]int32{from, exit.To}]; ok {
				g.set(from, exit.To, g.PlusTimes(sum, entry, exit.Label))
			} else {
				g.set(from, exit.To, g.Times(entry, exit.Label))
			}
		}
	}
	n.gone = true
	for _, other := range slices.Concat(n.in, n.out) {
		if m := g.nodes[other]; !m.gone && !m.kept {
			heap.Push(&g.queue, candidate{m.ins * m.outs, other})
		}
	}
}

// A candidate is a node, and how many edges removing it would have made when it was queued.
type candidate struct {
	cost int
	node int32
}

type queue []candidate

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q queue) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(q[i].cost, q[j].cost), cmp.Compare(q[i].node, q[j].node)) < 0
}
func (q *queue) Push(x any) { *q = append(*q, x.(candidate)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
