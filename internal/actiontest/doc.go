// Package actiontest runs the shell steps of action.yml, as GitHub's runner
// would, on the repositories in testdata. It has only tests.
package actiontest
