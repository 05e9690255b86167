package export

// A rule that is too large as one transducer, with an expression for each target and context.

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/unparse"
)

func (w *solWriter) rule(name string, rule *model.Rule) error {
	var steps []string
	for _, step := range rule.Steps {
		var clauses []string
		for _, c := range step.Clauses {
			text, err := w.clause(c)
			if err != nil {
				return err
			}
			clauses = append(clauses, text)
		}
		steps = append(steps, manner(step)+strings.Join(clauses, ",\n  "))
	}
	w.Add(nonfunc(rule) + "rule " + name + " =\n  " + strings.Join(steps, " ;\n  "))
	return nil
}

// manner returns the keywords before a step.
func manner(step *model.Step) (keywords string) {
	if step.Optional {
		keywords = "optional "
	}
	switch {
	case step.Rightward:
		return keywords + "rightward "
	case step.Leftward:
		return keywords + "leftward "
	}
	return keywords
}

func (w *solWriter) clause(c model.Clause) (string, error) {
	var err error
	var words []string
	operand := func(m *fst.Machine, edge string) {
		if err == nil {
			var text string
			text, err = w.Operand(m, edge)
			words = append(words, text)
		}
	}
	language := func(m *fst.Machine, edge string) {
		if m != nil {
			operand(w.store.Minimize(m.Acceptor()), edge)
		}
	}
	if change, ok := c.Change.(*model.Transducer); ok && w.store.Writes(change.Machine) {
		operand(change.Machine, "")
	} else {
		language(c.Target, "")
		words = append(words, "->", w.template(c.Template))
	}
	for _, context := range c.Contexts {
		keyword := "/"
		if context.Unless {
			keyword = "unless"
		}
		words = append(words, keyword)
		language(context.Left, "^")
		words = append(words, "_")
		language(context.Right, "$")
	}
	return strings.Join(words, " "), err
}

// template returns the right side of an arrow.
func (w *solWriter) template(template string) string {
	var pieces []string
	for i, text := range strings.Split(template, fst.CopyText) {
		if i > 0 {
			pieces = append(pieces, "&")
		}
		if text != "" || template == "" {
			pieces = append(pieces, unparse.Strings(text, w.store.Alphabet)...)
		}
	}
	return strings.Join(pieces, " ")
}
