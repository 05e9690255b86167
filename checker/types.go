package checker

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/rewrite"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// A claim is a type statement with its machines.
type claim struct {
	*lang.TypeClaim
	*ir.Lowering
	subject, inputs, outputs *fst.Machine
}

// Type returns an error unless a type statement holds. Each of its conditions says
// that one language is within another, so a counterexample is a path that reads
// the first and stays outside the second.
func Type(l *ir.Lowering, statement *lang.TypeClaim) *lang.Diagnostic {
	c := claim{TypeClaim: statement, Lowering: l, subject: l.Language(statement.Subject), inputs: l.Language(statement.Inputs)}
	if statement.Outputs != nil {
		c.outputs = l.Language(statement.Outputs)
	}
	if l.Failed() {
		return nil
	}
	if d := outputsUnknown(l, statement); d != nil {
		return d
	}
	s := l.Store
	smaller, larger, report := c.subject, c.inputs, c.strayInput
	if statement.Total {
		smaller, larger, report = c.inputs, c.subject, c.missingInput
	}
	path := fst.Shortest(s.Compose(smaller.Identity(), s.Outside(larger)))
	if c.outputs != nil {
		stray := c.strayPath()
		if stray != nil && (path == nil || len(stray) < len(path)) {
			path, report = stray, c.strayOutput
		}
	}
	if path == nil || l.Failed() {
		return nil
	}
	return report(s.Example(path))
}

// strayPath returns a shortest path of the subject whose output is outside the type.
// Outputs are the real ones: copied symbols count, and beaten paths do not.
func (c claim) strayPath() []fst.Arc {
	s := c.Store
	outside := s.Outside(c.outputs)
	rule := c.Rule(c.Subject)
	if rule == nil || !rewrite.OneWay(rule.Steps...) {
		return fst.Shortest(s.Compose(c.Argument(c.Subject), outside))
	}
	// Going back through the steps needs only acceptors, which stay far smaller than the whole rule.
	path := fst.Shortest(image.New(s).Backward(rule, fst.Expand(outside)))
	if path == nil {
		return nil
	}
	input, _ := s.Example(path)
	return fst.Shortest(s.Compose(c.After(fst.Word(input), c.Subject), outside))
}

func (c claim) failure(input string, format string, args ...any) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeType, c.Span, format, args...)
	d.Witness = &lang.Witness{Input: c.spell(input)}
	return d
}

func (c claim) spell(text string) string { return spell(c.Store.Alphabet, text) }

func (c claim) strayInput(input, _ string) *lang.Diagnostic {
	d := c.failure(input, "%s accepts %s, which is not in %s", c.Subject.Name, quote.Short(c.spell(input)), excerpt(c.Inputs, "its input type"))
	if t, ok := c.Node(c.Subject).(*model.Transducer); ok {
		if _, output := c.Store.Example(fst.Shortest(c.Store.BestOn(t.Machine, input))); output != "" {
			d.Witness.Outputs = []string{c.spell(output)}
		}
	}
	fits, _, _ := c.Store.Progress(c.inputs, input)
	c.blame(d, input, fits, "reads", func(step ir.Step) string { return step.Read })
	return d.WithHelp("narrow %s, or widen the type", c.Subject.Name)
}

func (c claim) missingInput(input, _ string) *lang.Diagnostic {
	d := c.failure(input, "%s rejects %s, which is in %s", c.Subject.Name, quote.Short(c.spell(input)), excerpt(c.Inputs, "its input type"))
	at := c.Subject.Definition.Name.Span
	switch fits, _, _ := c.Store.Progress(c.subject, input); {
	case input == "":
		d.WithNote(at, "does not accept the empty text")
	case fits == 0:
		d.WithNote(at, "accepts nothing that begins with %s", quote.Short(c.spell(input[:symbol.Width(input[0])])))
	case fits < len(input):
		d.WithNote(at, "cannot read %s after %s", quote.Short(c.spell(input[fits:])), quote.Short(c.spell(input[:fits])))
	default:
		d.WithNote(at, "cannot end after %s", quote.Short(c.spell(input)))
	}
	return d.WithHelp("add a case for it to %s, or narrow the type; with && in place of ->, %[1]s need not accept everything", c.Subject.Name)
}

func (c claim) strayOutput(input, output string) *lang.Diagnostic {
	d := c.failure(input, "%s turns %s into %s, which is not in %s",
		c.Subject.Name, quote.Short(c.spell(input)), quote.Short(c.spell(output)), excerpt(c.Outputs, "its output type"))
	d.Witness.Outputs = []string{c.spell(output)}
	fits, _, _ := c.Store.Progress(c.outputs, output)
	c.blame(d, input, fits, "writes", func(step ir.Step) string { return step.Written })
	return d.WithHelp("change what %s writes, or widen the type", c.Subject.Name)
}

// blame notes the place on the winning path that takes a text, the one read or the
// one written, beyond the bytes that fit its type.
func (c claim) blame(d *lang.Diagnostic, input string, fits int, verb string, text func(ir.Step) string) {
	var steps []ir.Step
	if _, plain := c.Node(c.Subject).(*model.Transducer); plain {
		fst.Catch(func() { steps = c.Trace(c.Subject, input).Winner(input) })
	}
	for _, step := range steps {
		if fits -= len(text(step)); fits < 0 && step.Place != c.Subject {
			d.WithNote(step.Place.Where(), "%s %s", verb, quote.Short(c.spell(text(step))))
			return
		}
	}
	d.WithNote(c.Subject.Definition.Name.Span, "defined here")
}
