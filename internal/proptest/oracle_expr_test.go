package proptest

import (
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/lang"
)

// An interpreter gives meanings to the expressions of one file. It expects all
// text to be in the program's normal form.
type interpreter struct {
	declared
	names     map[string]meaning
	bodies    map[string]lang.Expr
	emptyLoop bool // some loop's operand can write without reading
}

// interpret returns an interpreter that knows the file's definitions.
func interpret(file *lang.File) *interpreter {
	in := &interpreter{names: map[string]meaning{}, bodies: map[string]lang.Expr{}}
	for _, literal := range file.Symbols {
		in.declared = append(in.declared, literal.Text)
	}
	for _, statement := range file.Statements {
		if definition, ok := statement.(*lang.Definition); ok {
			in.bind(definition.Name.Name, definition.Body)
		}
	}
	return in
}

func (in *interpreter) bind(name string, body lang.Expr) {
	in.names[name], in.bodies[name] = in.meaning(body), body
}

func (in *interpreter) meaning(e lang.Expr) meaning {
	if in.twoWay(e) {
		return unweighted(in.parses(e))
	}
	switch e := e.(type) {
	case *lang.Union:
		return union(in.meanings(e.Alternatives)...)
	case *lang.Concat:
		return sequence(in.meanings(e.Factors))
	case *lang.Repeat:
		return in.repeat(e)
	case *lang.Weight:
		return only("", path{gaps: []int64{e.Value}})
	case *lang.Literal:
		return pair(in.word(e.Text, e.Numeric), "")
	case *lang.Output:
		return pair("", in.word(strings.ReplaceAll(e.Text, "\x00", string(nextSymbol)), e.Numeric))
	case *lang.Class:
		return acceptor(func(input word) bool { return input.length() == 1 && in.inClass(e, []rune(input)[0]) })
	case *lang.Name:
		return in.names[e.Name]
	case *lang.Call:
		return in.call(e)
	case *lang.Rule:
		return unweighted(in.cascade(e).outputs)
	case *lang.Walk:
		return unweighted(func(input word) []word { return in.printed(e, input) })
	case *lang.Paren:
		return in.meaning(e.Inner)
	case *lang.Group:
		return sequence([]meaning{pair("", opening(e.Number)), in.meaning(e.Inner), pair("", closing(e.Number))})
	}
	return unweighted(in.pipe(e))
}

func (in *interpreter) meanings(list []lang.Expr) []meaning {
	var all []meaning
	for _, e := range list {
		all = append(all, in.meaning(e))
	}
	return all
}

func sequence(factors []meaning) meaning {
	if len(factors) == 1 {
		return factors[0]
	}
	return concat(factors[0], sequence(factors[1:]))
}

func (in *interpreter) word(text string, numeric bool) word {
	if numeric {
		return word(text)
	}
	return in.split(text)
}

func (in *interpreter) repeat(e *lang.Repeat) meaning {
	operand := in.meaning(e.Operand)
	if e.Min != e.Max && slices.ContainsFunc(operand(""), func(p path) bool { return p.output != "" }) {
		in.emptyLoop = true
	}
	if e.Min == 1 && !e.Counted {
		return plus(operand)
	}
	rest := pair("", "")
	if e.Max == lang.Unbounded {
		rest = star(operand)
	}
	for range e.Max - e.Min {
		rest = optional(concat(operand, rest))
	}
	return sequence(append(slices.Repeat([]meaning{operand}, e.Min), rest))
}

func (in *interpreter) inClass(class *lang.Class, s rune) bool {
	return class.Negated != slices.ContainsFunc(class.Items, func(item lang.ClassItem) bool {
		if item.Property != nil {
			return item.Negated != (!in.has(s) && unicode.Is(item.Property, s))
		}
		ends := []rune(item.First + item.Last)
		return !in.has(s) && slices.Min(ends) <= s && s <= slices.Max(ends)
	})
}
