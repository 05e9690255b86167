package proptest

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A path is one way to read a word.
type path struct {
	gaps   []int64 // the weight before, between and after the symbols
	output word
}

// A meaning returns all the paths of an expression that read exactly a word,
// the best first.
type meaning func(input word) []path

// weightless returns the path that reads input and writes output, with all weights 0.
func weightless(input, output word) path {
	return path{make([]int64, input.length()+1), output}
}

// then returns p followed by q, where q reads the word read.
func (p path) then(q path, read word) path {
	last := len(p.gaps) - 1
	gaps := slices.Concat(p.gaps, q.gaps[1:])
	gaps[last] += q.gaps[0]
	output := p.output
	if first, size := utf8.DecodeRuneInString(string(read)); size > 0 {
		output = word(strings.ReplaceAll(string(output), string(nextSymbol), string(first)))
	}
	return path{gaps, output + q.output}
}

// rank is negative if p beats q, and 0 if they tie.
func rank(p, q path) int {
	for gap := range slices.Backward(p.gaps) {
		if p.gaps[gap] != q.gaps[gap] {
			return cmp.Compare(q.gaps[gap], p.gaps[gap])
		}
	}
	return 0
}

// define makes a meaning of a function that lists paths in any order. It drops
// equal paths and remembers its answers, which is all it does for speed.
func define(list func(input word) []path) meaning {
	order := func(p, q path) int { return cmp.Or(rank(p, q), cmp.Compare(p.output, q.output)) }
	known := map[word][]path{}
	return func(input word) []path {
		paths, ok := known[input]
		if !ok {
			paths = list(input)
			slices.SortFunc(paths, order)
			paths = slices.CompactFunc(paths, func(p, q path) bool { return order(p, q) == 0 })
			known[input] = paths
		}
		return paths
	}
}

func (m meaning) accepts(input word) bool { return len(m(input)) > 0 }

// outputs returns what the best paths write on a whole input, without duplicates.
func (m meaning) outputs(input word) []word {
	var outputs []word
	paths := m(input)
	for _, p := range paths {
		output := word(strings.ReplaceAll(string(p.output), string(nextSymbol), ""))
		if rank(p, paths[0]) == 0 && !slices.Contains(outputs, output) {
			outputs = append(outputs, output)
		}
	}
	return outputs
}

// only has one path, which reads the word want.
func only(want word, p path) meaning {
	return func(input word) []path {
		if input != want {
			return nil
		}
		return []path{p}
	}
}

func pair(input, output word) meaning { return only(input, weightless(input, output)) }

// acceptor writes nothing for the words that pass a test.
func acceptor(test func(input word) bool) meaning {
	return func(input word) []path {
		if !test(input) {
			return nil
		}
		return []path{weightless(input, "")}
	}
}

func union(alternatives ...meaning) meaning {
	return define(func(input word) (paths []path) {
		for _, m := range alternatives {
			paths = append(paths, m(input)...)
		}
		return paths
	})
}

func concat(first, second meaning) meaning {
	return define(func(input word) (paths []path) {
		for before, after := range input.cuts {
			for _, p := range first(before) {
				for _, q := range second(after) {
					paths = append(paths, p.then(q, after))
				}
			}
		}
		return paths
	})
}

// round is m without its empty match: every round of a loop reads something.
func round(m meaning) meaning {
	return func(input word) []path {
		if input == "" {
			return nil
		}
		return m(input)
	}
}

func optional(m meaning) meaning { return union(pair("", ""), round(m)) }

func star(m meaning) meaning {
	var loop meaning
	loop = optional(concat(round(m), func(rest word) []path { return loop(rest) }))
	return loop
}

func plus(m meaning) meaning {
	if m.accepts("") {
		return star(m)
	}
	return concat(m, star(m))
}
