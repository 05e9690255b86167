package main

import (
	"strconv"

	"github.com/solomonoff-lang/sol/backend"
)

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
