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
func (r *resolver) undefinedName(n *lang.Name) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeUndefinedName, n.Span, "%s is not defined", n.Name)
	if r.advised++; r.advised > maxAdvised {
		return d
	}
	if later := firstDefinition(r.file, n.Name); later != nil {
		d.Message += " yet"
		if later == r.statement {
			return d.WithHelp("a definition cannot use itself; to repeat something, write * or + after it")
		}
		return d.WithNote(later.Name.Span, "it is defined here").WithHelp("move the definition above its first use")
	}
	if slices.Contains(r.functions, n.Name) {
		return d.WithHelp("%s is a function: its arguments follow in ![…] or !(…)", n.Name)
	}
	names := r.scope.names()
	if i := slices.IndexFunc(names, func(name string) bool { return strings.HasSuffix(name, "."+n.Name) }); i >= 0 {
		return d.WithHelp("did you mean %s?", names[i])
	}
	if nearest, ok := spelling.Nearest(n.Name, names); ok {
		return d.WithHelp("did you mean %s?", nearest)
	}
	if strings.Contains(n.Name, ".") {
		return d
	}
	return d.WithHelp("define it above, or write %s if you mean the text itself", quote.Quote(n.Name))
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
	d := lang.Errorf(lang.CodeUndefinedName, f.Span, "there is no function named %s", f.Name)
	if r.scope.use(f.Name) != nil {
		return d.WithHelp("%s is a definition, which takes no arguments", f.Name)
	}
	if nearest, ok := spelling.Nearest(f.Name, r.functions); ok {
		return d.WithHelp("did you mean %s?", nearest)
	}
	return d.WithHelp("the functions are %s", strings.Join(slices.Sorted(slices.Values(r.functions)), ", "))
}
