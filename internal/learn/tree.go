package learn

import (
	"cmp"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// An edge reads a symbol or [fst.End]. A state's edges are sorted by what they read.
//
// An edge that only negative examples take is no part of the machine, and is never
// blue. It keeps what is left of them at the state where the machine rejects them,
// so that a merge checks only those whose way it changes.
type edge struct {
	in       fst.Label
	to       fst.State
	output   string
	negative bool
}

func (e edge) leadsOn() bool { return !e.negative && e.in != fst.End }

// distinct returns the examples sorted by input, each once, or else the contradiction that is complete first.
func distinct(examples []Example) ([]Example, *Contradiction) {
	var sorted []Example
	first := make(map[string]int, len(examples))
	for i, e := range examples {
		if j, seen := first[e.Input]; !seen {
			first[e.Input], sorted = i, append(sorted, e)
		} else if examples[j] != e {
			return nil, &Contradiction{j, i}
		}
	}
	slices.SortFunc(sorted, func(a, b Example) int { return strings.Compare(a.Input, b.Input) })
	return sorted, nil
}

// prefixTree returns the onward tree of sorted examples: each edge writes all that
// the outputs below it share. It is built breadth-first, which is shortlex order.
func prefixTree(s *fst.Store, examples []Example) [][]edge {
	type prefix struct {
		from, to      int // the examples that start with it
		read, written int // in bytes
	}
	shared := sharedOutputs(examples)
	prefixes, states := []prefix{fst.Start: {to: len(examples)}}, [][]edge{fst.Sink: nil}
	for len(states) < len(prefixes) {
		p := prefixes[len(states)]
		var edges []edge
		for i := p.from; i < p.to; {
			in, read := symbolAt(examples[i].Input, p.read)
			e, from := edge{in: in, negative: true}, i
			for ; i < p.to; i++ {
				if next, _ := symbolAt(examples[i].Input, p.read); next != in {
					break
				}
				if !examples[i].Negative && e.negative {
					e.output, e.negative = examples[i].Output[p.written:], false
				} else if !examples[i].Negative {
					e.output = e.output[:min(len(e.output), shared[i]-p.written)]
				}
			}
			if in != fst.End {
				e.to, prefixes = fst.State(len(prefixes)), append(prefixes, prefix{from, i, read, p.written + len(e.output)})
			}
			edges = append(edges, e)
		}
		s.Check(len(prefixes)-1, 0)
		slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.in, b.in) })
		states = append(states, edges)
	}
	return states
}

// sharedOutputs returns how many bytes each positive example's output shares with that of the one before.
func sharedOutputs(examples []Example) []int {
	shared, previous := make([]int, len(examples)), ""
	for i, e := range examples {
		if !e.Negative {
			shared[i], previous = symbol.CommonPrefix(previous, e.Output), e.Output
		}
	}
	return shared
}

func symbolAt(input string, i int) (in fst.Label, next int) {
	if i == len(input) {
		return fst.End, i
	}
	return symbol.At(input, i)
}
