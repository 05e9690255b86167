package checker

import (
	"github.com/solomonoff-lang/sol/lang"
)

// expressions returns the outermost expressions of a statement, in source order.
func expressions(statement lang.Statement) []lang.Expr {
	switch s := statement.(type) {
	case *lang.Definition:
		return []lang.Expr{s.Body}
	case *lang.TypeClaim:
		if s.Outputs == nil {
			return []lang.Expr{s.Subject, s.Inputs}
		}
		return []lang.Expr{s.Subject, s.Inputs, s.Outputs}
	case *lang.Test:
		all := []lang.Expr{s.Subject}
		for _, c := range s.Cases {
			all = append(all, c.Input)
			for _, output := range c.Outputs {
				all = append(all, output)
			}
		}
		if s.Table != nil {
			all = append(all, s.Table)
		}
		return all
	}
	return nil
}

// Inspect is [lang.Inspect] for all the expressions of a statement.
func Inspect(statement lang.Statement, visit func(lang.Expr) bool) {
	for _, e := range expressions(statement) {
		lang.Inspect(e, visit)
	}
}

// Calls returns all calls of one built-in function in a program's files.
func Calls(files []*lang.File, function string) (calls []*lang.Call) {
	for _, file := range files {
		for _, statement := range file.Statements {
			Inspect(statement, func(e lang.Expr) bool {
				if call, ok := e.(*lang.Call); ok && call.Function.Name == function {
					calls = append(calls, call)
				}
				return true
			})
		}
	}
	return calls
}

// find returns the first wanted node of some type in an expression, or nil.
func find[T lang.Expr](root lang.Expr, wanted func(T) bool) (first T) {
	found := false
	lang.Inspect(root, func(e lang.Expr) bool {
		if node, ok := e.(T); ok && !found && wanted(node) {
			first, found = node, true
		}
		return !found
	})
	return first
}
