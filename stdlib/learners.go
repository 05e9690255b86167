package stdlib

import (
	"github.com/solomonoff-lang/sol/internal/learn"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	ostiaForm = "!('a':'x', 'aa':'xx', 'b':∅), or for a table: ostia![stringFile!('pairs.tsv')]"
	rpniForm  = "!('ab', 'abab', 'ba':∅), or for a table: rpni![stringFile!('words.tsv')]"
)

// A sample is examples, and the place of each.
type sample struct {
	examples []learn.Example
	places   []lang.Span
}

func ostia(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	s, errors := sampleOf(l, call, ostiaForm)
	if errors != nil || l.Failed() {
		return ir.Value{}, errors
	}
	return s.learn(l, call)
}

// rpni learns a language, so only the inputs of a table count.
func rpni(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	for _, pair := range call.Pairs {
		if pair.Output != nil && pair.Output.Text != "" {
			return ir.Value{}, badCall(call, pair.Span, rpniForm, "learns what to accept, and takes no outputs; ostia does")
		}
	}
	s, errors := sampleOf(l, call, rpniForm)
	if errors != nil || l.Failed() {
		return ir.Value{}, errors
	}
	for i := range s.examples {
		s.examples[i].Output = ""
	}
	return s.learn(l, call)
}

// sampleOf returns the rows of a call's tables, and then its own pairs.
func sampleOf(l *ir.Lowering, call *lang.Call, form string) (s sample, errors []*lang.Diagnostic) {
	for _, arg := range call.Args {
		switch table := callBehind(l, arg); {
		case l.Failed():
		case table != nil && table.Function.Name == "stringFile":
			for _, row := range l.Rows(table) {
				s.add(row, false)
			}
		case table != nil && table.Function.Name == "dict" && len(table.Args) == 0:
			s.addPairs(l, table.Pairs)
		default:
			return s, badCall(call, arg.Where(), form, "learns from examples or a table of them, not from an expression")
		}
	}
	if s.addPairs(l, call.Pairs); len(s.examples) == 0 && !l.Failed() {
		return s, badCall(call, call.Span, form, "has no examples to learn from")
	}
	return s, nil
}

// callBehind returns the call that an expression is or names, if any.
func callBehind(l *ir.Lowering, e lang.Node) *lang.Call {
	for {
		switch node := e.(type) {
		case *lang.Call:
			return node
		case *lang.Paren:
			e = node.Inner
		case *lang.Name:
			if _, bound := l.Variable(node.Definition); bound || l.Node(node) == nil {
				return nil
			}
			e = node.Definition.Body
		default:
			return nil
		}
	}
}

func (s *sample) addPairs(l *ir.Lowering, pairs []lang.Pair) {
	for _, pair := range pairs {
		s.add(rowOf(l, pair), pair.Negative)
	}
}

func (s *sample) add(row ir.Row, negative bool) {
	s.examples = append(s.examples, learn.Example{Input: row.Input, Output: row.Output, Negative: negative})
	s.places = append(s.places, row.Span)
}

func (s *sample) learn(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	m, contradiction := learn.Machine(l.Store, s.examples)
	if contradiction == nil {
		return minimized(l, m), nil
	}
	a, first, second := l.Store.Alphabet, contradiction[0], contradiction[1]
	input, verdicts := s.examples[first].Input, [2]string{verdict(a, s.examples[first]), verdict(a, s.examples[second])}
	d := lang.Errorf(lang.CodeBadCall, s.places[second], "%s has examples that contradict each other: %s %s in one, and %s in the other",
		call.Function.Name, quoted(a, input), verdicts[0], verdicts[1])
	d.WithNote(s.places[first], "here it %s", verdicts[0]).WithHelp("keep one of the two")
	if d.Label = "here it " + verdicts[1]; !call.Contains(d.Span) {
		d.WithNote(call.Span, "they are learned from here")
	}
	d.Witness = &lang.Witness{Input: a.Spell(input)}
	return ir.Value{}, []*lang.Diagnostic{d}
}

func verdict(a *symbol.Alphabet, e learn.Example) string {
	switch {
	case e.Negative:
		return "is rejected"
	case e.Output == "":
		return "is accepted with no output"
	}
	return "gives " + quoted(a, e.Output)
}
