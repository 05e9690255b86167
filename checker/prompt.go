package checker

import (
	"maps"

	"github.com/solomonoff-lang/sol/lang"
)

// Continue resolves statements that are typed at a prompt after the program, and
// leaves n as it is. More may always follow there, so a name may be defined again
// though it was never used, and a tree may leave a hole open.
func (n *Names) Continue(file *lang.File) (*Names, []*lang.Diagnostic) {
	r := &resolver{
		functions: n.resolver.functions,
		file:      file,
		scope:     newScope(),
		broken:    map[lang.Statement]bool{},

		highestGroups: maps.Clone(n.resolver.highestGroups),
		unusedOpen:    map[*lang.Definition]bool{},
	}
	maps.Copy(r.scope.definitions, n.Visible)
	for _, r.statement = range file.Statements {
		clear(r.scope.unused)
		r.resolveStatement()
	}
	return &Names{Broken: r.broken, Visible: r.scope.definitions, resolver: r}, r.diagnostics
}

// Functions returns the names that may be called.
func (n *Names) Functions() []string { return n.resolver.functions }

// References returns the definitions that a resolved statement names, in source order.
func References(statement lang.Statement) (named []*lang.Definition) {
	for _, root := range Expressions(statement) {
		lang.Inspect(root, func(e lang.Expr) bool {
			if name, ok := e.(*lang.Name); ok {
				named = append(named, name.Definition)
			}
			return true
		})
	}
	return named
}
