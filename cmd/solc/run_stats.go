package main

import (
	"cmp"
	"strconv"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// whyNoStats says why the steps of this run cannot be counted, or "" if they can.
func (r *run) whyNoStats(runner *backend.Runner) string {
	name := quote.Printable(cmp.Or(r.name, r.grammar.Default()))
	switch {
	case r.layout.inverse:
		return "--stats counts steps only when a rule runs forward"
	case runner.Steps() == nil:
		return name + " is not a rule, so --stats has no steps to count"
	case runner.Relation():
		return name + " may have several outputs, each by other steps, so --stats cannot count them"
	}
	return ""
}

// statsText returns how often each step fired in all the jobs together, and then those that never did.
func statsText(steps []backend.Step, firedByJob [][]int) string {
	fired, never := [][]string{{"fired", "step"}}, [][]string(nil)
	for i, step := range steps {
		total := 0
		for _, counts := range firedByJob {
			if counts != nil { // a short input needs only some of the jobs
				total += counts[i]
			}
		}
		if total == 0 {
			never = append(never, stepCells(step))
		} else {
			fired = append(fired, append([]string{strconv.Itoa(total)}, stepCells(step)...))
		}
	}
	text := ""
	if len(never) < len(steps) {
		text = align(fired, 0)
	}
	if len(never) == 0 {
		return text + "every step fired\n"
	}
	return text + strconv.Itoa(len(never)) + " of " + count(len(steps), "step") + " never fired:\n" + indent(align(never))
}
