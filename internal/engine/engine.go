// Package engine is what the backend's engines have in common.
package engine

// A Function is an engine for something that has at most one output. It is for one goroutine.
type Function interface {
	// Apply appends the output for an input, both as encoded symbols. If the input
	// is rejected it returns dst as it was.
	Apply(dst, input []byte) (out []byte, accepted bool)
}

// A Tuning forces engines onto paths that small grammars and short inputs would
// never take, so that one corpus of cases can test them all. Users get the zero value.
type Tuning struct {
	TwoPasses bool // even for a deterministic machine
	MostCells int  // in any table, if it is not 0
}

// Tunings returns tunings that together force every path.
func Tunings() []Tuning {
	return []Tuning{{MostCells: 1}, {TwoPasses: true}, {TwoPasses: true, MostCells: 1}, {TwoPasses: true, MostCells: 40}}
}

// Cells returns the size of a table that usually has that many cells.
func (t Tuning) Cells(usual int) int {
	if t.MostCells > 0 {
		return t.MostCells
	}
	return usual
}
