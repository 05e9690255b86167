package main

import (
	"fmt"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/stream"
)

// What run does with a rejected input.
const (
	rejectMark = "mark"
	rejectCopy = "copy"
	rejectSkip = "skip"
	rejectFail = "fail"
)

// noOutput marks a rejected input, as in foma's flookup.
const noOutput = "+?"

// A layout is how run prints its results.
type layout struct {
	onReject       string
	all, json, nul bool
	inverse        bool // the results are the inputs that give a line
	subtrees       bool // the results are the matches within a tree
	postfix        bool
	limit          int // on the results of one line, unless it is 0
}

// worker returns the function that is called for every line. It allocates only to grow its buffers.
func (l layout) worker(runner *backend.Runner, spill stream.Spill) stream.Worker {
	worker := l.plainWorker(runner, l.terminator())
	if l.lists(runner) {
		worker = newLister(l, runner, spill).list
	}
	if runner.Trees() {
		return l.treeWorker(worker)
	}
	return worker
}

// lists reports whether each line gets a list of results, rather than a line.
func (l layout) lists(runner *backend.Runner) bool {
	return l.all || l.json || l.inverse || l.subtrees || runner.Relation()
}

func (l layout) terminator() byte {
	if l.nul {
		return 0
	}
	return '\n'
}

// batch returns the short cut for the commonest layouts, or nil for any other.
func (l layout) batch(runner *backend.Runner) stream.Batch {
	end := l.terminator()
	switch {
	case l.json || l.onReject != rejectMark || runner.Trees():
		return nil
	case !l.lists(runner):
		return func(dst, lines []byte) ([]byte, bool) { return runner.ApplyLines(dst, lines, end, noOutput) }
	}
	const longest = 16 << 20 // beyond which results are written as they come
	standIn := [][]byte{[]byte(noOutput)}
	return func(dst, lines []byte) ([]byte, bool) {
		out := dst
		if !runner.ListLines(lines, end, l.inverse, func(line []byte, results [][]byte) bool {
			if len(results) == 0 {
				results = standIn
			}
			for _, result := range results {
				out = append(append(append(append(out, line...), '\t'), result...), end)
			}
			out = append(out, end)
			return (l.limit == 0 || len(results) <= l.limit) && len(out) < longest
		}) {
			return dst, false
		}
		return out, true
	}
}

func (l *layout) plainWorker(runner *backend.Runner, end byte) stream.Worker {
	return func(dst, input []byte) ([]byte, error) {
		out, ok := runner.Apply(dst, input)
		if !ok {
			if err := runner.Err(); err != nil {
				return dst, err
			}
			if out, ok = l.appendStandIn(out, input); !ok {
				return dst, l.rejection(input)
			}
		}
		return append(out, end), nil
	}
}

// appendStandIn appends what is printed for a rejected input, and reports whether anything is.
func (l *layout) appendStandIn(dst, input []byte) ([]byte, bool) {
	switch l.onReject {
	case rejectMark:
		return append(dst, noOutput...), true
	case rejectCopy:
		return append(dst, input...), true
	}
	return dst, false
}

// rejection returns the error with which a rejected input ends the run, if it does.
func (l *layout) rejection(input []byte) error {
	if l.onReject != rejectFail {
		return nil
	}
	shown := quote.Short(string(input))
	if l.inverse {
		return fmt.Errorf("the grammar gives %s for no input", shown)
	}
	if l.subtrees {
		return fmt.Errorf("the grammar accepts no subtree of %s", shown)
	}
	return fmt.Errorf("the grammar does not accept %s", shown)
}
