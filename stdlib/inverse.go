package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

func outputs(l *ir.Lowering, args []lang.Expr) fst.Graph {
	return fst.Expand(l.Store.Range(fst.Expand(l.Argument(args[0])))).Acceptor()
}

func inverse(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	if wrong := checkArguments(call, "f"); wrong != nil {
		return ir.Value{}, wrong
	}
	f := l.Store.Unmarked(fst.Expand(l.Argument(call.Args[0])))
	if l.Failed() {
		return ir.Value{}, nil
	}
	inverted, err := l.Store.Inverse(f)
	if err == nil {
		return minimized(l, inverted), nil
	}
	d := lang.Errorf(lang.CodeNotInvertible, call.Args[0].Where(), "inverse cannot turn this round: ")
	if errors.Is(err, fst.ErrEndless) {
		blameLoop(d, l.Store, f)
	} else {
		blameClass(d, l.Store, f)
	}
	d.WithHelp("narrow what it reads, as in inverse![intersect![f, words]], or use solc run --inverse, which has no such limit")
	return ir.Value{}, []*lang.Diagnostic{d}
}

// blameLoop finishes a message with an output that has infinitely many inputs.
func blameLoop(d *lang.Diagnostic, s *fst.Store, f *fst.Machine) {
	loop := silentLoop(f)
	onLoop := loop[len(loop)-1].To
	path, at := shortestThrough(s, f, func(arc fst.Arc) bool { return arc.To == onLoop })
	if onLoop == fst.Start {
		path, at = fst.Shortest(f), -1
	}
	input, output := s.Example(path)
	longer, _ := s.Example(slices.Concat(path[:at+1], loop, path[at+1:]))
	a := s.Alphabet
	d.Message += "the output " + quoted(a, output) + " has infinitely many inputs, such as " + quoted(a, input) + " and " + quoted(a, longer)
	d.Witness = &lang.Witness{Input: a.Spell(input), Outputs: []string{a.Spell(output)}}
}

// silentLoop returns the arcs of a loop that writes nothing, if there is one, by a depth-first search.
func silentLoop(f *fst.Machine) []fst.Arc {
	tried, onPath := make([]int, f.Len()), make([]bool, f.Len())
	for root := fst.Start; root < f.Len(); root++ {
		for path := []fst.Arc{{To: root}}; len(path) > 0; {
			q := path[len(path)-1].To
			if onPath[q] = tried[q] < len(f.From(q)); !onPath[q] {
				path = path[:len(path)-1]
				continue
			}
			arc := f.From(q)[tried[q]]
			if tried[q]++; arc.Effect != fst.Nothing {
				continue
			}
			if path = append(path, arc); onPath[arc.To] {
				return path[1+slices.IndexFunc(path, func(earlier fst.Arc) bool { return earlier.To == arc.To }):]
			}
		}
	}
	return nil
}

// blameClass finishes a message with the widest class that is read and not copied.
func blameClass(d *lang.Diagnostic, s *fst.Store, f *fst.Machine) {
	var widest fst.Arc
	size := 0
	for _, arc := range f.Arcs {
		if n := s.Set(arc.In).Size(); n > size && !strings.Contains(s.Output(arc.Effect), fst.CopyText) {
			widest, size = arc, n
		}
	}
	var samples []string
	for _, x := range s.Set(widest.In).Samples(3) {
		samples = append(samples, quoted(s.Alphabet, symbol.Encode(x)))
	}
	path, _ := shortestThrough(s, f, func(arc fst.Arc) bool { return arc == widest })
	input, output := s.Example(path)
	d.Message += fmt.Sprintf("it reads a class of %d symbols (%s, …) without copying them, so the output %s has too many inputs",
		size, strings.Join(samples, ", "), quoted(s.Alphabet, output))
	d.Witness = &lang.Witness{Input: s.Alphabet.Spell(input), Outputs: []string{s.Alphabet.Spell(output)}}
}

// shortestThrough returns a shortest path that takes a wanted arc, and the index of the first such.
func shortestThrough(s *fst.Store, f *fst.Machine, wanted func(fst.Arc) bool) (path []fst.Arc, at int) {
	const before, after = 0, 1
	g := fst.NewLazy(s, []int32{fst.Start, before}, func(l *fst.Lazy, key []int32) {
		for _, arc := range f.From(key[0]) {
			if key[1] == after || wanted(arc) {
				l.Add(arc.In, arc.Effect, arc.To, after)
			} else if arc.In != fst.End {
				l.Add(arc.In, arc.Effect, arc.To, before)
			}
		}
	})
	path = fst.Shortest(g)
	return path, slices.IndexFunc(path, func(arc fst.Arc) bool { return g.Key(arc.To)[1] == after })
}
