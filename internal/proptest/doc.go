// Package proptest holds the compiler to the language's definition. It has only
// tests: random grammars are compiled, and what comes out is compared with a
// slow interpreter of the syntax tree that shares nothing with the compiler but
// the parser.
//
// The files are of three kinds, and each part of the language has its own:
//
//   - oracle_*_test.go say what a construct means, by listing its paths or, for
//     a rule, by scanning the text one position at a time, or, for a pipeline,
//     by handing each text on, or, for a walk, by exact sums between all gaps,
//     or, for a two-way expression, by listing its parses, or, for a tree, by
//     matching from the root down;
//   - generate_*_test.go write random source text;
//   - the others state the properties.
//
// The seed is fixed, so a run is repeatable. For a longer search with new seeds:
//
//	go test ./internal/proptest -rapid.seed=0 -rapid.checks=20000
package proptest
