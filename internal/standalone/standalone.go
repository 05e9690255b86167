// Package standalone is the code that an exported Go file runs on. Package gosource
// writes its tables, and copies the code of [Files] into the export.
//
// Those files therefore import only the standard library and need no more than
// Go 1.21. They repeat, in small, what the engines do. Their top-level names are all
// lower-case and without "_", so that a suffix makes them each export's own.
package standalone

import (
	"cmp"
	"embed"
)

// Files holds the files that an export is made of.
//
//go:embed program.go symbols.go normal.go machine.go ranked.go scanner.go step.go stages.go twoway.go filter.go
var Files embed.FS

// Function returns the function that an export with those tables has, so that tests need
// no Go compiler. It learns at most so many cells of each table, or for 0 as many as an export.
func Function(tables string, cells int) func(input string) (string, bool) {
	return newFunction(tables, cmp.Or(cells, mostCells))
}

// A Kind is a kind of node in the tables.
type Kind = kind

// The kinds, for the writer of the tables.
const (
	Machine  = kindMachine
	TwoWay   = kindTwoWay
	Chain    = kindChain
	Fallback = kindFallback
	Groups   = kindGroups
	Extract  = kindExtract
	Step     = kindStep
	Reverse  = kindReverse
	Add      = kindAdd
	NFC      = kindNFC
	NFD      = kindNFD
)

// What the tables of normal forms leave to the code.
const (
	MostMarks      = mostMarks
	Joiner         = joiner
	FirstSyllable  = firstSyllable
	AfterSyllables = afterSyllables
)
