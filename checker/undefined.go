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

// maxAdvised is how many undefined names get advice. Each costs a pass over all
// the names that there are, and nobody reads further.
const maxAdvised = 100

// longestSound is the most letters of a name in a rule that is more likely a sound
// without its quotes, such as ph, than a misspelling.
const longestSound = 3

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
		if _, ok := r.statement.(*lang.Test); ok {
			return d.WithNote(later.Name.Span, "it is defined here").WithHelp("move the test below the definition")
		}
		if later == r.statement && at == inWalk {
			return d.WithHelp("a walk cannot use itself; to repeat something, write * or + after it")
		}
		if later == r.statement && at == inTree {
			return d.WithHelp("a tree cannot use itself; to nest it, write a hole in its place: 'f'(%%x) *%%x with %%x = 'leaf'; a label is %s", quote.Quote(n.Name))
		}
		if later == r.statement && at != inDefinition {
			return d.WithHelp("a rule cannot use itself; to apply a step again, write it again")
		}
		if later == r.statement && isPipeline(n.Name) {
			return d.WithHelp("a pipeline cannot use itself; to run a stage again, write it again")
		}
		if later == r.statement {
			return d.WithHelp("a definition cannot use itself; to repeat something, write * or + after it")
		}
		return d.WithNote(later.Name.Span, "it is defined here").WithHelp("move the definition above its first use")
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

// firstDrop returns a drop of that pebble from anywhere in the current walk.
func (r *resolver) firstDrop(name string) (first *lang.Drop) {
	if r.walk == nil {
		return nil
	}
	lang.Inspect(r.walk, func(e lang.Expr) bool {
		if drop, ok := e.(*lang.Drop); ok && first == nil && drop.Pebble.Name.Name == name {
			first = drop
		}
		return first == nil
	})
	return first
}

// adviceInWalk says what an undefined name in a walk may have been meant for.
func (r *resolver) adviceInWalk(n *lang.Name, in slot, defined []string) string {
	const digits = "0123456789"
	known := slices.DeleteFunc(defined, func(name string) bool { return kindOf(r.scope.definitions[name])&^in.takes != 0 })
	lying := slices.Sorted(maps.Keys(r.variables))
	if in.takes&kindPebble != 0 {
		known = append(known, lying...)
	} else {
		known = append(known, "drop")
	}
	if nearest, ok := spelling.Nearest(n.Name, known); ok {
		return "did you mean " + nearest + "?"
	}
	advice := pebbleHelp
	if len(lying) > 0 {
		advice = "the pebbles known here: " + strings.Join(lying, ", ")
	}
	switch {
	case in == pebbleSlot:
		return advice
	case in == testSlot:
		return advice + "; a symbol stands in quotes"
	case in == calleeSlot:
		return "define it above, as in walk " + n.Name + "![x] : " + r.walk.Semiring.Name + " = …"
	case strings.TrimRight(n.Name, digits) == "e" && strings.ContainsAny(n.Source.Text[n.Start-1:n.Start], digits):
		return "a number has no exponent: write it out, as 0.001 or 1/1000"
	}
	return "define it above, or write " + quote.Quote(n.Name) + " if you mean the text itself"
}
