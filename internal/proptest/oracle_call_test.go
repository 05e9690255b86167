package proptest

import "github.com/solomonoff-lang/sol/lang"

func (in *interpreter) call(e *lang.Call) meaning {
	args := in.meanings(e.Args)
	switch e.Function.Name {
	case "dict":
		return in.dict(e.Pairs)
	case "identity":
		return restrict(func(input word) []word { return []word{input} }, args[0].accepts)
	case "clearOutput", "determinize":
		return acceptor(args[0].accepts)
	case "complement":
		return acceptor(args[0].rejects)
	case "intersect":
		return restrict(args[0].outputs, args[1].accepts)
	case "subtract", "subtractNondet":
		return restrict(args[0].outputs, args[1].rejects)
	case "dropEpsilon":
		return restrict(args[0].outputs, func(input word) bool { return input != "" })
	case "compress":
		return unweighted(args[0].outputs)
	case "inverse":
		return in.inverse(args[0])
	case "range":
		return acceptor(in.inverse(args[0]).accepts)
	case "compose":
		return unweighted(func(input word) []word { return through(args, input) })
	case "reverse":
		return unweighted(func(input word) (outputs []word) {
			for _, output := range args[0].outputs(input.reversed()) {
				outputs = append(outputs, output.reversed())
			}
			return outputs
		})
	}
	panic("the interpreter has no meaning for " + e.Function.Name)
}

// inverse tries only short inputs, so it is right for an f that accepts no others.
func (in *interpreter) inverse(f meaning) meaning {
	sources := map[word][]word{}
	for _, input := range in.inputs() {
		for _, output := range f.texts(input) {
			sources[output] = append(sources[output], input)
		}
	}
	return unweighted(func(output word) []word { return sources[output] })
}

// through feeds each stage's outputs to the next.
func through(stages []meaning, input word) (outputs []word) {
	if len(stages) == 0 {
		return []word{input}
	}
	for _, output := range stages[0].outputs(input) {
		outputs = append(outputs, through(stages[1:], output)...)
	}
	return outputs
}

func unweighted(outputs func(input word) []word) meaning {
	return restrict(outputs, func(word) bool { return true })
}

func (m meaning) rejects(input word) bool { return !m.accepts(input) }

// restrict gives the inputs that pass a test their outputs, with all weights 0.
func restrict(outputs func(input word) []word, test func(input word) bool) meaning {
	return define(func(input word) (paths []path) {
		if !test(input) {
			return nil
		}
		for _, output := range outputs(input) {
			paths = append(paths, weightless(input, output))
		}
		return paths
	})
}

func (in *interpreter) dict(pairs []lang.Pair) meaning {
	var entries []meaning
	for _, p := range pairs {
		var output word
		if p.Output != nil {
			output = in.word(p.Output.Text, p.Output.Numeric)
		}
		if !p.Negative {
			entries = append(entries, pair(in.word(p.Input.Text, p.Input.Numeric), output))
		}
	}
	return union(entries...)
}
