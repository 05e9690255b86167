package proptest

import (
	"slices"
	"strings"
	"sync"

	"github.com/solomonoff-lang/sol/lang"
)

// A parses function returns the output of each parse of a word. Nothing tells two equal
// outputs from more, so no output is listed more than twice.
type parses func(input word) []word

// mostParses is the interpreter's budget for one word.
const mostParses = 500

func enumerate(list parses) parses {
	known := map[word][]word{}
	return func(input word) []word {
		if _, ok := known[input]; !ok {
			var kept []word
			for _, output := range slices.Sorted(slices.Values(list(input))) {
				if n := len(kept); n < 2 || kept[n-2] != output {
					kept = append(kept, output)
				}
			}
			afford(len(kept) <= mostParses)
			known[input] = kept
		}
		return known[input]
	}
}

// twoWay reports whether an expression holds a combinator, other than in an argument of another call.
func (in *interpreter) twoWay(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Call:
		return slices.Contains(strings.Fields("both swap starBack chain chainBack rev dup unambiguous"), e.Function.Name)
	case *lang.Union:
		return slices.ContainsFunc(e.Alternatives, in.twoWay)
	case *lang.Concat:
		return slices.ContainsFunc(e.Factors, in.twoWay)
	case *lang.Repeat:
		return in.twoWay(e.Operand)
	case *lang.Paren:
		return in.twoWay(e.Inner)
	case *lang.Group:
		return in.twoWay(e.Inner)
	case *lang.Name:
		return in.twoWay(in.bodies[e.Name])
	}
	return false
}

func (in *interpreter) parses(e lang.Expr) parses {
	if !in.twoWay(e) {
		return in.part(e)
	}
	switch e := e.(type) {
	case *lang.Name:
		return in.parses(in.bodies[e.Name])
	case *lang.Paren:
		return in.parses(e.Inner)
	case *lang.Group:
		return split(split(writing(opening(e.Number)), in.parses(e.Inner), forward), writing(closing(e.Number)), forward)
	case *lang.Union:
		all := in.part(&lang.Union{Alternatives: slices.DeleteFunc(slices.Clone(e.Alternatives), in.twoWay)})
		for _, alternative := range e.Alternatives {
			if in.twoWay(alternative) {
				all = either(all, in.parses(alternative))
			}
		}
		return all
	case *lang.Concat:
		all, run := writing(""), []lang.Expr{&lang.Literal{}}
		for _, factor := range e.Factors {
			if run = append(run, factor); in.twoWay(factor) {
				all = split(split(all, in.part(&lang.Concat{Factors: run[:len(run)-1]}), forward), in.parses(factor), forward)
				run = []lang.Expr{&lang.Literal{}}
			}
		}
		return split(all, in.part(&lang.Concat{Factors: run}), forward)
	case *lang.Repeat:
		operand, all := in.parses(e.Operand), writing("")
		if e.Max == lang.Unbounded {
			all = in.rounds(operand, forward)
		}
		for range e.Max - e.Min {
			all = either(writing(""), split(operand, all, forward))
		}
		for range e.Min {
			all = split(operand, all, forward)
		}
		return all
	}
	return in.combinator(e.(*lang.Call))
}

func (in *interpreter) combinator(e *lang.Call) parses {
	name, args := e.Function.Name, e.Args
	switch name {
	case "both":
		f, g := in.parses(args[0]), in.parses(args[1])
		return enumerate(func(input word) []word { return joined(f(input), g(input), forward) })
	case "swap":
		return split(in.parses(args[0]), in.parses(args[1]), backward)
	case "starBack":
		return in.rounds(in.parses(args[0]), backward)
	case "chain":
		return in.windows(args, forward)
	case "chainBack":
		return in.windows(args, backward)
	case "unambiguous":
		h := in.parses(args[0])
		return func(input word) []word {
			if len(h(input)) > 1 {
				return nil
			}
			return h(input)
		}
	}
	language, between := in.meaning(args[0]), word("")
	if len(args) > 1 {
		between = in.list(args[1])[0]
	}
	return func(input word) []word {
		switch {
		case language.rejects(input):
			return nil
		case name == "rev":
			return []word{input.reversed()}
		}
		return []word{input + between + input}
	}
}

func writing(output word) parses { return pair("", output).outputs }

func either(f, g parses) parses {
	return enumerate(func(input word) []word { return slices.Concat(f(input), g(input)) })
}

// joined puts each of the first texts before each of the second, or after it.
func joined(first, second []word, w way) (all []word) {
	if w == backward {
		first, second = second, first
	}
	for _, a := range first {
		for _, b := range second {
			all = append(all, a+b)
		}
	}
	return all
}

func split(f, g parses, w way) parses {
	return enumerate(func(input word) (all []word) {
		for before, after := range input.cuts {
			if first := f(before); len(first) > 0 {
				all = append(all, joined(first, g(after), w)...)
			}
		}
		return all
	})
}

func (in *interpreter) rounds(f parses, w way) (loop parses) {
	if len(f("")) > 0 {
		in.emptyLoop = true
		return writing("")
	}
	loop = either(writing(""), split(f, func(rest word) []word { return loop(rest) }, w))
	return loop
}

func (in *interpreter) windows(args []lang.Expr, w way) parses {
	block, f, k := in.meaning(args[0]), in.parses(args[1]), int(args[2].(*lang.Weight).Value)
	in.emptyLoop = in.emptyLoop || block.accepts("")
	return enumerate(func(input word) (all []word) {
		for _, blocks := range cutIntoBlocks(block, input) {
			outputs := []word{""}
			for i := 0; i+k <= len(blocks); i++ {
				outputs = joined(outputs, f(word(strings.Join(blocks[i:i+k], ""))), w)
				afford(len(outputs) <= mostParses)
			}
			all = append(all, outputs...)
		}
		return all
	})
}

func cutIntoBlocks(block meaning, input word) (all [][]string) {
	if input == "" {
		return [][]string{nil}
	}
	for first, rest := range input.cuts {
		if first != "" && block.accepts(first) {
			for _, others := range cutIntoBlocks(block, rest) {
				all = append(all, append([]string{string(first)}, others...))
			}
		}
	}
	return all
}

// part takes a one-way piece for a function if no short word has two outputs, so it is right only for small ones.
func (in *interpreter) part(e lang.Expr) parses {
	m, written := in.meaning(e), in.asWritten(e)
	functional := sync.OnceValue(func() bool {
		return !slices.ContainsFunc(in.inputs(), func(input word) bool { return len(m.outputs(input)) > 1 })
	})
	return enumerate(func(input word) (outputs []word) {
		for _, p := range written(input) {
			if rank(p, m(input)[0]) == 0 {
				outputs = append(outputs, word(strings.ReplaceAll(string(p.output), string(nextSymbol), "")))
			}
		}
		if len(outputs) > 1 && functional() {
			return outputs[:1]
		}
		return outputs
	})
}

// asWritten is the meaning of a one-way expression with equal paths kept apart, and in no order.
func (in *interpreter) asWritten(e lang.Expr) meaning {
	switch e := e.(type) {
	case *lang.Name:
		return in.asWritten(in.bodies[e.Name])
	case *lang.Paren:
		return in.asWritten(e.Inner)
	case *lang.Group:
		return everyCut(everyCut(pair("", opening(e.Number)), in.asWritten(e.Inner)), pair("", closing(e.Number)))
	case *lang.Union:
		all := meaning(func(word) []path { return nil })
		for _, alternative := range e.Alternatives {
			all = everyChoice(all, in.asWritten(alternative))
		}
		return all
	case *lang.Concat:
		all := pair("", "")
		for _, factor := range e.Factors {
			all = everyCut(all, in.asWritten(factor))
		}
		return all
	case *lang.Repeat:
		operand, least := in.asWritten(e.Operand), e.Min
		if !e.Counted && operand.accepts("") {
			least = 0
		}
		rest := pair("", "")
		if e.Max == lang.Unbounded {
			rest = everyChoice(rest, everyCut(round(operand), func(input word) []path { return rest(input) }))
		}
		for range e.Max - e.Min {
			rest = everyChoice(pair("", ""), round(everyCut(operand, rest)))
		}
		all := rest
		for range least {
			all = everyCut(operand, all)
		}
		return all
	}
	return in.meaning(e)
}

func everyChoice(first, second meaning) meaning {
	return func(input word) []path { return slices.Concat(first(input), second(input)) }
}

func everyCut(first, second meaning) meaning {
	return func(input word) (paths []path) {
		for before, after := range input.cuts {
			if starts := first(before); len(starts) > 0 {
				for _, q := range second(after) {
					for _, p := range starts {
						paths = append(paths, p.then(q, after))
					}
				}
			}
		}
		afford(len(paths) <= mostParses)
		return paths
	}
}
