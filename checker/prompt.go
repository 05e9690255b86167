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
		library:   n.resolver.library,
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
