package checker

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// longestSound is the most letters of a name in a rule that is more likely a sound
// without its quotes, such as ph, than a misspelling.
const longestSound = 3

// resolveClause lets a clause's variables hide other names in all of it but their lists.
func (r *resolver) resolveClause(c *lang.Clause) {
	variables := slices.Concat(c.Loops...)
	first := map[string]*lang.Definition{}
	for _, v := range slices.Backward(variables) {
		first[v.Name.Name] = v
	}
	r.variables = first
	r.resolveExpr(c.Target, inClause)
	for _, piece := range c.Change {
		r.resolveExpr(piece, inClause)
	}
	for _, context := range c.Contexts {
		if context.Left != nil {
			r.resolveExpr(context.Left, inLeftContext)
		}
		if context.Right != nil {
			r.resolveExpr(context.Right, inRightContext)
		}
	}
	if d := unendedStep(c); d != nil {
		r.fail(d)
	}
	r.variables = nil
	for _, v := range variables {
		if earlier := first[v.Name.Name]; earlier != v {
			r.fail(lang.Errorf(lang.CodeRedefined, v.Name.Span, "this clause already has a variable %s", v.Name.Name).
				WithNote(earlier.Name.Span, "the earlier variable").WithHelp("rename one of them"))
		}
		r.resolveExpr(v.Body, inClause)
	}
}

// unendedStep reports a rule's name that only a line break parts from the rest of a
// clause. That parses, but as a rule accepts any text, a step would be lost in silence.
func unendedStep(c *lang.Clause) *lang.Diagnostic {
	missing := func(before lang.Node) *lang.Diagnostic {
		return lang.Errorf(lang.CodeSyntax, before.Where(), "a ';' is missing before this step").
			WithHelp("write ; between steps; if the rule's name is meant as a part of the clause, put it in parentheses")
	}
	if target := factors(c.Target); len(target) > 1 && namesRule(target[0]) && startsLine(target[1]) {
		return missing(target[1])
	}
	ends := slices.Clone(c.Change)
	for _, context := range c.Contexts {
		ends = append(ends, factors(context.Right)...)
	}
	for _, e := range ends {
		if namesRule(e) && startsLine(e) {
			return missing(e)
		}
	}
	return nil
}

// factors returns the parts of an expression that no bracket or operator encloses.
func factors(e lang.Expr) []lang.Expr {
	switch e := e.(type) {
	case *lang.Concat:
		return e.Factors
	case *lang.Union:
		var all []lang.Expr
		for _, alternative := range e.Alternatives {
			all = append(all, factors(alternative)...)
		}
		return all
	}
	return []lang.Expr{e}
}

func namesRule(e lang.Expr) bool {
	name, ok := e.(*lang.Name)
	if !ok || name.Definition == nil {
		return false
	}
	_, ok = name.Definition.Body.(*lang.Rule)
	return ok
}

func startsLine(e lang.Expr) bool {
	at := e.Where()
	return strings.HasSuffix(strings.TrimRight(at.Source.Text[:at.Start], " \t"), "\n")
}

// misplacedEdge enforces that "^" stands only in a left context, "$" only in a
// right one, and "#" in either.
func misplacedEdge(e *lang.Edge, at place) *lang.Diagnostic {
	switch {
	case at == inLeftContext && e.Mark == '$':
		return lang.Errorf(lang.CodeEdge, e.Span, "$ is the end of the input, which cannot come before the target").
			WithHelp("write _ $ for the end, or ^ _ for the start; the character itself is '$'")
	case at == inRightContext && e.Mark == '^':
		return lang.Errorf(lang.CodeEdge, e.Span, "^ is the start of the input, which cannot come after the target").
			WithHelp("write ^ _ for the start, or _ $ for the end; any symbol but a is [^a], and the character itself is '^'")
	case at == inLeftContext || at == inRightContext:
		return nil
	}
	d := lang.Errorf(lang.CodeEdge, e.Span, "%c marks an edge of the text, which has no meaning here", e.Mark)
	switch {
	case at == inContextCall:
		return d.WithHelp("an edge stands in the context itself: move it out of the call")
	case at == inClause && e.Mark == '#':
		return d.WithHelp("an edge stands only in a context, as in 'h' -> '' / # _; write '#' for the character itself; a comment starts with //")
	case at == inClause:
		return d.WithHelp("an edge stands only in a context, as in / ^ _ or / _ $; write '%c' for the character itself", e.Mark)
	case e.Mark == '#':
		return d.WithHelp("write # in the context of a rule, or '#' for the character itself; a comment starts with //")
	}
	return d.WithHelp("a definition always matches the whole input, so leave it out; write '%c' for the character itself", e.Mark)
}

// adviceInRule knows what textbooks write in a rule, where letters have no quotes.
func (r *resolver) adviceInRule(name string, defined []string) string {
	text := quote.Quote(name)
	if name == "Ø" || name == "ø" {
		return name + " is a letter: to delete or insert, write the empty string, ''; the letter itself is " + text
	}
	if base, ok := strings.CutSuffix(name, "0"); ok && slices.Contains(defined, base) {
		return "for any number of " + base + ", write " + base + "*"
	}
	known := slices.AppendSeq(append(defined, "optional", "rightward", "leftward"), maps.Keys(r.variables))
	nearest, isNear := spelling.Nearest(name, known)
	isShort := utf8.RuneCountInString(name) <= longestSound
	switch {
	case isNear && isShort:
		return "did you mean " + nearest + "? For the text itself, write " + text
	case isNear:
		return "did you mean " + nearest + "?"
	case strings.Contains(name, "."):
		return "the file with that prefix defines no such name"
	case isShort && name == strings.ToLower(name):
		return "letters stand in quotes: write " + text + "; a word without them is a name"
	}
	return "define it above the rule, as in " + name + " = […], or write " + text + " if you mean the text itself"
}

// firstVariable returns a variable of that name from any clause of a rule.
func firstVariable(statement lang.Statement, name string) *lang.Definition {
	d, ok := statement.(*lang.Definition)
	if !ok {
		return nil
	}
	rule, ok := d.Body.(*lang.Rule)
	if !ok {
		return nil
	}
	for _, step := range rule.Steps {
		for _, clause := range step.Clauses {
			for _, variable := range slices.Concat(clause.Loops...) {
				if variable.Name.Name == name {
					return variable
				}
			}
		}
	}
	return nil
}
