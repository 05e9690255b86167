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

const (
	// noOutput marks a rejected input, as in foma's flookup.
	noOutput = "+?"

	// shownInput is how many code points of an input a message repeats.
	shownInput = 60
)

// A layout is how run prints its results.
type layout struct {
	onReject       string
	all, json, nul bool
	limit          int // a function has one result at most, so no limit cuts it
}

// worker returns the function that is called for every line. The layout is
// chosen here, once, and none of the three allocates but to grow its buffers.
func (l layout) worker(runner *backend.Runner) stream.Worker {
	end := l.terminator()
	switch {
	case l.json:
		return l.jsonWorker(runner)
	case l.all:
		return l.pairWorker(runner, end)
	}
	return l.plainWorker(runner, end)
}

func (l layout) terminator() byte {
	if l.nul {
		return 0
	}
	return '\n'
}

// batch returns the short cut for the plain layout, or nil for any other.
func (l layout) batch(runner *backend.Runner) stream.Batch {
	if l.json || l.all || l.onReject != rejectMark {
		return nil
	}
	return func(dst, lines []byte) ([]byte, bool) { return runner.ApplyLines(dst, lines, l.terminator(), noOutput) }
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

func (l *layout) pairWorker(runner *backend.Runner, end byte) stream.Worker {
	return func(dst, input []byte) ([]byte, error) {
		out, ok := runner.Apply(append(append(dst, input...), '\t'), input)
		if !ok {
			if err := runner.Err(); err != nil {
				return out[:len(dst)], err
			}
			if out, ok = l.appendStandIn(out, input); !ok {
				return out[:len(dst)], l.rejection(input)
			}
		}
		return append(out, end, end), nil
	}
}

func (l *layout) jsonWorker(runner *backend.Runner) stream.Worker {
	var output []byte
	return func(dst, input []byte) ([]byte, error) {
		var hasOutput bool
		if output, hasOutput = runner.Apply(output[:0], input); runner.Err() != nil {
			return dst, runner.Err()
		}
		if !hasOutput && l.onReject != rejectMark {
			if output, hasOutput = l.appendStandIn(output, input); !hasOutput {
				return dst, l.rejection(input)
			}
		}
		dst = quote.AppendJSON(append(dst, `{"input":`...), input)
		dst = append(dst, `,"outputs":[`...)
		if hasOutput {
			dst = quote.AppendJSON(dst, output)
		}
		return append(dst, "]}\n"...), nil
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
	return fmt.Errorf("the grammar does not accept %s", quote.Quote(quote.Shorten(string(input), shownInput)))
}
