package checker

import (
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/ir/rules"
	"github.com/solomonoff-lang/sol/lang"
)

// Variables returns an error unless each variable of a clause has a list of values,
// and those joined by "and" have equally many.
func Variables(l *ir.Lowering, c *lang.Clause) *lang.Diagnostic {
	for _, loop := range c.Loops {
		length := 0
		for i, variable := range loop {
			values, ok := rules.List(l, variable.Body)
			switch {
			case !ok:
				return notAList(variable.Body, "the values of "+variable.Name.Name)
			case len(values) == 0:
				return lang.Errorf(lang.CodeEmptySet, variable.Body.Where(), "%s has no values, so this clause stands for nothing", variable.Name.Name)
			case i > 0 && len(values) != length:
				return lang.Errorf(lang.CodeListLength, variable.Body.Where(), "%s has %s and %s has %d, but they move together",
					loop[0].Name.Name, counted(length, "value"), variable.Name.Name, len(values)).
					WithNote(loop[0].Body.Where(), "%s", counted(length, "value")).
					WithHelp("make the lists equally long, or write for in place of and to get every combination")
			}
			length = len(values)
		}
	}
	return nil
}

func notAList(e lang.Expr, role string) *lang.Diagnostic {
	return lang.Errorf(lang.CodeKind, e.Where(), "%s cannot be %s: it is not a string or a list of strings", excerpt(e, "this"), role).
		WithHelp("a list is a class such as [ptk], a union such as ('ts' | 'dz'), or a name for one")
}

// Sides returns an error unless the two sides of a clause's arrow fit together.
func Sides(l *ir.Lowering, c *lang.Clause) *lang.Diagnostic {
	if isEmptySet(c.Target) {
		return emptySet(c.Target, "to insert, write '' before the arrow")
	}
	for _, piece := range c.Change {
		if _, ok := piece.(*lang.Matched); ok {
			continue
		}
		right, ok := rules.List(l, piece)
		switch {
		case !ok:
			return notAList(piece, "a replacement").
				WithHelp("after the arrow stand strings, &, or one list; to apply a transducer, write it alone, without an arrow")
		case len(right) == 0:
			return emptySet(piece, "to delete, write '' after the arrow")
		case len(right) > 1 && len(c.Change) > 1:
			return lang.Errorf(lang.CodeKind, piece.Where(), "%s is a list, which must stand alone after the arrow", excerpt(piece, "this")).
				WithHelp("& is the text that was matched; a variable gives each member in turn: x -> x 'ː' for x in %s", excerpt(piece, "…"))
		case len(right) > 1:
			return pairing(l, c, len(right))
		}
	}
	return nil
}

func isEmptySet(e lang.Expr) bool {
	class, ok := lang.Unparen(e).(*lang.Class)
	return ok && !class.Negated && len(class.Items) == 0
}

func emptySet(e lang.Expr, help string) *lang.Diagnostic {
	return lang.Errorf(lang.CodeEmptySet, e.Where(), "%s is the set with nothing in it, not the empty text", excerpt(e, "this")).WithHelp("%s", help)
}

// With a list of two or more on the right, the target must be a list of the same length.
func pairing(l *ir.Lowering, c *lang.Clause, right int) *lang.Diagnostic {
	var d *lang.Diagnostic
	switch left, ok := rules.List(l, c.Target); {
	case !ok:
		d = lang.Errorf(lang.CodeListLength, c.Target.Where(), "a list stands after the arrow, but this is no list to pair it with").
			WithHelp("put the part that does not change in the context, or use variables: x 'a' -> y 'a' for x in [pt] and y in [bd]")
	case len(left) != right:
		d = lang.Errorf(lang.CodeListLength, c.Target.Where(), "the lists pair up in order, but one has %s and the other %d", counted(len(left), "member"), right).
			WithHelp("make them equally long; a sound of several letters is one member of a union, as in ('ts' | 'dz'), but several of a class")
		d.Label = counted(len(left), "member")
	default:
		return nil
	}
	return d.WithNote(c.Change[0].Where(), "%s", counted(right, "member"))
}

// Target returns an error unless a lowered clause either inserts or replaces, and
// says with what.
func Target(l *ir.Lowering, c *lang.Clause, lowered model.Clause) *lang.Diagnostic {
	at := c.Target.Where()
	if _, oneWay := lowered.Change.(*model.Transducer); oneWay && c.Change == nil && !l.Store.Writes(lowered.Target) {
		return lang.Errorf(lang.CodeNoReplacement, at, "this says what to look for, but not what to put in its place").
			WithHelp("add an arrow and the replacement, as in %s -> 'x'; to delete, write -> ''", excerpt(c.Target, "…"))
	}
	if first := lowered.Target.From(fst.Start); lowered.Inserts() && len(first) > len(fst.Ends(first)) {
		d := lang.Errorf(lang.CodeEmptyTarget, at, "this target also matches the empty text, so it would apply between all symbols")
		if name, ok := c.Target.(*lang.Name); ok && l.Rule(name) != nil {
			return d.WithHelp("a rule can be a step only on its own, without contexts or other clauses")
		}
		return d.WithHelp("write + in place of *, or leave out the ?; to insert, write a clause of its own: '' -> 'x' / …")
	}
	return nil
}

// SingleValued returns an error if a step of a rule that is not nonfunc is optional, or is a nonfunc rule.
func SingleValued(d *lang.Definition, step *lang.Step) *lang.Diagnostic {
	var e *lang.Diagnostic
	switch name := step.Included(); {
	case d.Relation:
		return nil
	case step.Optional:
		e = lang.Errorf(lang.CodeAmbiguous, step.Span, "an optional step gives several results, but %s must have one", d.Name.Name)
	case name != nil && name.Definition.Relation:
		e = lang.Errorf(lang.CodeAmbiguous, step.Span, "%s may give several results, but %s must have one", name.Name, d.Name.Name)
	default:
		return nil
	}
	return e.WithHelp("write nonfunc rule %s", d.Name.Name)
}
