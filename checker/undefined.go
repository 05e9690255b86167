package checker

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// maxAdvised is how many undefined names get advice. Each costs a pass over all
// the names that there are, and nobody reads further.
const maxAdvised = 100

// undefinedName returns the error for a name, with the likeliest cause as its help.
func (r *resolver) undefinedName(n *lang.Name, at place, in slot) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeUndefinedName, n.Span, "%s is not defined", n.Name)
	if r.advised++; r.advised > maxAdvised {
		return d
	}
	if variable := firstVariable(r.statement, n.Name); variable != nil {
		d.Message += " here"
		return d.WithNote(variable.Name.Span, "a variable of that name").
			WithHelp("a variable belongs to its own clause, and cannot stand in a list after in; the text itself is %s", quote.Quote(n.Name))
	}
	if drop := r.firstDrop(n.Name); drop != nil {
		d.Message += " here"
		return d.WithNote(drop.Pebble.Span, "a pebble of that name").WithHelp("a pebble is known only between the braces of its drop")
	}
	if later := firstDefinition(r.file, n.Name); later != nil && in != pebbleSlot {
		d.Message += " yet"
		return r.adviseOnOrder(d, later, at)
	}
	if in == pebbleSlot {
		return d.WithHelp("%s", r.adviceInWalk(n, in, nil))
	}
	switch other := withOtherMark(n.Name); {
	case r.scope.use(other) != nil:
		return d.WithHelp("did you mean %s? Only a pipeline's name begins with @", other)
	case slices.Contains(r.functions, n.Name) && isPipeline(n.Name):
		return d.WithHelp("%s is a built-in stage, which is called: %[1]s!(…)", n.Name)
	case slices.Contains(r.functions, n.Name):
		return d.WithHelp("%s is a function: its arguments follow in ![…] or !(…)", n.Name)
	}
	names := r.scope.names()
	if i := slices.IndexFunc(names, func(name string) bool {
		return isPipeline(name) == isPipeline(n.Name) && strings.HasSuffix(name, "."+strings.TrimPrefix(n.Name, "@"))
	}); i >= 0 {
		return d.WithHelp("did you mean %s?", names[i])
	}
	if file := r.library(n.Name); file != "" {
		if nearest, ok := spelling.Nearest(n.Name, names); ok {
			return d.WithHelp("did you mean %s? Or begin the grammar with use %s, which has %s", nearest, quote.Quote(file), n.Name)
		}
		return d.WithHelp("define it above, or begin the grammar with use %s, which has it", quote.Quote(file))
	}
	if at == inWalk {
		return d.WithHelp("%s", r.adviceInWalk(n, in, names))
	}
	if at == inTree && !isPipeline(n.Name) {
		return d.WithHelp("%s", r.adviceInTree(n.Name, in, names))
	}
	if at != inDefinition && !isPipeline(n.Name) {
		return d.WithHelp("%s", r.adviceInRule(n.Name, names))
	}
	if nearest, ok := spelling.Nearest(n.Name, names); ok {
		return d.WithHelp("did you mean %s?", nearest)
	}
	if test, ok := r.statement.(*lang.Test); ok && test.Subject == n {
		return d.WithHelp("a test begins with the name of a rule, definition or pipeline above it")
	}
	if strings.Contains(n.Name, ".") {
		return d
	}
	if isPipeline(n.Name) {
		return d.WithHelp("define it above, as in %s = f ; g", n.Name)
	}
	return d.WithHelp("define it above, or write %s if you mean the text itself", quote.Quote(n.Name))
}

// adviseOnOrder helps with a name that is used in or before its definition.
func (r *resolver) adviseOnOrder(d *lang.Diagnostic, later *lang.Definition, at place) *lang.Diagnostic {
	switch _, inTest := r.statement.(*lang.Test); {
	case inTest:
		return d.WithNote(later.Name.Span, "it is defined here").WithHelp("move the test below the definition")
	case later != r.statement:
		return d.WithNote(later.Name.Span, "it is defined here").WithHelp("move the definition above its first use")
	case at == inWalk:
		return d.WithHelp("a walk cannot use itself; to repeat something, write * or + after it")
	case at == inTree:
		return d.WithHelp("a tree cannot use itself; to nest it, write a hole in its place: 'f'(%%x) *%%x with %%x = 'leaf'; a label is %s", quote.Quote(later.Name.Name))
	case at != inDefinition:
		return d.WithHelp("a rule cannot use itself; to apply a step again, write it again")
	case isPipeline(later.Name.Name):
		return d.WithHelp("a pipeline cannot use itself; to run a stage again, write it again")
	}
	return d.WithHelp("a definition cannot use itself; to repeat something, write * or + after it")
}

func firstDefinition(file *lang.File, name string) *lang.Definition {
	for _, statement := range file.Statements {
		if d, ok := statement.(*lang.Definition); ok && d.Name.Name == name {
			return d
		}
	}
	return nil
}

func (r *resolver) unknownFunction(f lang.Ident) *lang.Diagnostic {
	what := "function"
	if isPipeline(f.Name) {
		what = "built-in stage"
	}
	d := lang.Errorf(lang.CodeUndefinedName, f.Span, "there is no %s named %s", what, f.Name)
	if r.scope.use(f.Name) != nil {
		return d.WithHelp("%s is a definition, which takes no arguments", f.Name)
	}
	if other := withOtherMark(f.Name); slices.Contains(r.functions, other) {
		return d.WithHelp("did you mean %s? Only a built-in stage of a pipeline begins with @", other)
	}
	alike := slices.DeleteFunc(slices.Sorted(slices.Values(r.functions)), func(name string) bool {
		return isPipeline(name) != isPipeline(f.Name)
	})
	if nearest, ok := spelling.Nearest(f.Name, alike); ok {
		return d.WithHelp("did you mean %s?", nearest)
	}
	return d.WithHelp("the %ss are %s", what, strings.Join(alike, ", "))
}
