package checker

import (
	"maps"

	"github.com/solomonoff-lang/sol/lang"
)

// Continue resolves statements that are typed at a prompt after the program, and
// leaves n as it is. More may always follow there, so a name may be defined again
// though it was never used, and a tree may leave a hole open.
func (n *Names) Continue(file *lang.File) (*Names, []*lang.Diagnostic) {
	r := newResolver(n.resolver.functions, n.resolver.library)
	r.file = file
	maps.Copy(r.highestGroups, n.resolver.highestGroups)
	maps.Copy(r.scope.definitions, n.Visible)
	for _, r.statement = range file.Statements {
		clear(r.scope.unused)
		r.resolveStatement()
	}
	return &Names{Broken: r.broken, Visible: r.scope.definitions, resolver: r}, r.diagnostics
}
