// Package checker makes every judgement about a program, and words it.
//
// Before lowering it reads the header and resolves names. After lowering it
// proves that each definition is a function and that each type holds. Those
// proofs are exact: each is a search for a counterexample, and a shortest one
// becomes the diagnostic's witness.
package checker
