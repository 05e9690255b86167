package parser

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/lang"
)

// dumpFile prints a tree, one statement a line, with all its structure in brackets.
func dumpFile(file *lang.File) string {
	var b strings.Builder
	for _, use := range file.Uses {
		path := "(broken)"
		if use.Path != nil {
			path = dump(use.Path)
		}
		fmt.Fprintf(&b, "use %s as %q\n", path, use.Prefix)
	}
	for _, symbol := range file.Symbols {
		fmt.Fprintf(&b, "symbol %s\n", dump(symbol))
	}
	for _, form := range file.Normalize {
		fmt.Fprintf(&b, "normalize %s\n", form.Name)
	}
	for _, statement := range file.Statements {
		switch s := statement.(type) {
		case *lang.Definition:
			fmt.Fprintf(&b, "%s%s = %s\n", choose(s.Relation, "nonfunc ", ""), s.Name.Name, dump(s.Body))
		case *lang.TypeClaim:
			fmt.Fprintf(&b, "%s <: %s", s.Subject.Name, dump(s.Inputs))
			if s.Outputs != nil {
				fmt.Fprintf(&b, " %s %s", choose(s.Total, "->", "&&"), dump(s.Outputs))
			}
			b.WriteByte('\n')
		case *lang.Test:
			cases := each(s.Cases, dumpCase)
			if s.Table != nil {
				cases = append(cases, dump(s.Table))
			}
			fmt.Fprintf(&b, "test %s %s\n", s.Subject.Name, strings.Join(cases, " "))
		}
	}
	return b.String()
}

func dump(e lang.Expr) string {
	switch e := e.(type) {
	case *lang.Union:
		return list("or", each(e.Alternatives, dump)...)
	case *lang.Concat:
		return list("cat", each(e.Factors, dump)...)
	case *lang.Repeat:
		return list(fmt.Sprintf("%s %d..%s", choose(e.Counted, "count", "repeat"), e.Min,
			choose(e.Max == lang.Unbounded, "", fmt.Sprint(e.Max))), dump(e.Operand))
	case *lang.Weight:
		return fmt.Sprint(e.Value)
	case *lang.Literal:
		return fmt.Sprintf("%s%+q", choose(e.Numeric, "#", ""), e.Text)
	case *lang.Output:
		return fmt.Sprintf(":%s%+q", choose(e.Numeric, "#", ""), e.Text)
	case *lang.Class:
		return list(choose(e.Negated, "not", "class"), each(e.Items, dumpItem)...)
	case *lang.Edge:
		return list("edge", string(e.Mark))
	case *lang.Name:
		return e.Name
	case *lang.Call:
		return list("call "+e.Function.Name, append(each(e.Args, dump), each(e.Pairs, dumpPair)...)...)
	case *lang.Paren:
		return list("paren", dump(e.Inner))
	case *lang.Rule:
		return list("rule", each(e.Steps, dumpStep)...)
	case *lang.Group:
		return list(fmt.Sprint("group ", e.Number), dump(e.Inner))
	case *lang.Chain:
		return list("chain", each(e.Stages, dump)...)
	case *lang.Fallback:
		return list("fallback", each(e.Sides, dump)...)
	case *lang.Stage:
		return list(choose(e.Relation, "nonfunc", "stage"), dump(e.Body))
	case *lang.Assert:
		return list(choose(e.Runtime, "runtime assert", "assert"), dump(e.Language))
	case *lang.StageCall:
		return list("built-in", append([]string{dump(e.Call)}, each(e.Before, dump)...)...)
	case *lang.GroupStage:
		return list("groups", each(e.Entries, func(entry lang.GroupEntry) string {
			return list(fmt.Sprint(entry.Number), dump(entry.Pipeline))
		})...)
	case *lang.Walk:
		parameters := each(e.Parameters, func(d *lang.Definition) string { return d.Name.Name })
		return list("walk", list(e.Semiring.Name, parameters...), dump(e.Body))
	case *lang.Move:
		return choose(e.Left, "<-", "->")
	case *lang.Number:
		return e.Value.RatString()
	case *lang.Drop:
		return list("drop", e.Pebble.Name.Name, dump(e.Body))
	case *lang.WalkCall:
		return list("on "+e.Walk.Name, each(e.Pebbles, func(n *lang.Name) string { return n.Name })...)
	case *lang.At:
		return list("at", dump(e.Test))
	case *lang.Connective:
		return list(strings.ToUpper(e.Word), each(e.Operands, dump)...)
	case *lang.Tree:
		return list("tree", dump(e.Body))
	case *lang.Branch:
		return list("node "+dump(e.Label), each(e.Children, dump)...)
	case *lang.AnyTree:
		return "_"
	case *lang.Hole:
		return "%" + e.Name
	case *lang.Closure:
		return list("closure", dump(e.Operand), dump(e.Hole))
	case *lang.With:
		return list("with", dump(e.Body), dump(e.Hole), dump(e.Value))
	case *lang.Matched:
		return "&"
	case nil:
		return "-"
	case *lang.Broken:
		return list("broken", e.Mentions...)
	}
	panic(fmt.Sprintf("no dump for %T", e))
}

func dumpStep(step *lang.Step) string {
	head := choose(step.Optional, "optional ", "") + [...]string{"step", "rightward", "leftward"}[step.Direction]
	return "\n\t" + list(head, each(step.Clauses, dumpClause)...)
}

func dumpClause(c *lang.Clause) string {
	parts := []string{dump(c.Target)}
	if c.Change != nil {
		parts = append(parts, list("to", each(c.Change, dump)...))
	}
	for _, context := range c.Contexts {
		parts = append(parts, list(choose(context.Unless, "unless", "if"), dump(context.Left), dump(context.Right)))
	}
	for _, loop := range c.Loops {
		parts = append(parts, list("for", each(loop, func(v *lang.Definition) string { return v.Name.Name + "=" + dump(v.Body) })...))
	}
	return list("clause", parts...)
}

func dumpCase(c lang.Case) string {
	return list(dump(c.Input), each(c.Outputs, func(output *lang.Literal) string { return dump(output) })...)
}

func dumpItem(item lang.ClassItem) string {
	if item.Property != nil {
		names := map[*unicode.RangeTable]string{unicode.L: "L", unicode.Lu: "Lu", unicode.Greek: "Greek"}
		return choose(item.Negated, "P:", "p:") + names[item.Property]
	}
	return fmt.Sprintf("%+q", item.First) + choose(item.Last == "", "", fmt.Sprintf("-%+q", item.Last))
}

func dumpPair(pair lang.Pair) string {
	if pair.Output != nil {
		return list("pair", dump(pair.Input), dump(pair.Output))
	}
	return list(choose(pair.Negative, "negative", "lone"), dump(pair.Input))
}

func dumpDiagnostics(diagnostics []*lang.Diagnostic) string {
	var b strings.Builder
	for _, d := range diagnostics {
		fmt.Fprintf(&b, "%s\n\tat %q\n", d.Error(), d.Span.Excerpt())
		for _, note := range d.Related {
			fmt.Fprintf(&b, "\t%d:%d: %s\n", note.Span.From().Line, note.Span.From().Column, note.Message)
		}
		if d.Help != "" {
			fmt.Fprintf(&b, "\thelp: %s\n", d.Help)
		}
	}
	return b.String()
}

func list(head string, items ...string) string {
	return "(" + strings.ReplaceAll(strings.Join(append([]string{head}, items...), " "), " \n", "\n") + ")"
}

func each[T any](items []T, show func(T) string) (shown []string) {
	for _, item := range items {
		shown = append(shown, show(item))
	}
	return shown
}

func choose(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
