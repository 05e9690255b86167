package proptest

import "slices"

// A scanner is a step of a rule.
type scanner struct {
	way        way
	seesOutput bool // the context on the side that the scan comes from reads the output so far
	optional   bool
	clauses    []clause
}

// A clause has no variables left. Its target is read the way that the scan runs.
type clause struct {
	target           matcher
	change           func(matched word) []word
	contexts, unless []context
}

// A context's two sides are read outward from the span: against the scan, and with it.
type context struct{ behind, ahead matcher }

// A scan is a step part of the way through its input.
type scan struct {
	gap    int
	output []rune
	fired  int // insertions and replacements
}

// run returns the finished scans: one for each choice that the changes and "optional" offer.
func (s scanner) run(text word) (finished []scan) {
	input := []rune(text)
	for pending := []scan{{gap: s.way.start(input)}}; len(pending) > 0; pending = pending[1:] {
		afford(len(pending) <= mostChoices)
		for _, now := range s.insert(input, pending[0]) {
			if now.gap == s.way.end(input) {
				finished = append(finished, now)
			} else {
				pending = append(pending, s.replace(input, now)...)
			}
		}
	}
	return finished
}

// insert lets the first clause that applies to the empty span here write its text.
func (s scanner) insert(input []rune, now scan) []scan {
	for _, c := range s.clauses {
		if slices.Contains(c.target(input, []int{now.gap}), now.gap) && s.applies(c, input, now, now.gap) {
			return s.orElse(s.fire(c, input, now, now.gap), now)
		}
	}
	return []scan{now}
}

// replace changes the longest span that starts here, or else copies a symbol.
func (s scanner) replace(input []rune, now scan) []scan {
	var winner clause
	farthest := now.gap
	for _, c := range s.clauses {
		ends := c.target(input, []int{now.gap})
		if s.way == forward {
			slices.Reverse(ends)
		}
		for _, end := range ends {
			if (end-farthest)*int(s.way) > 0 && s.applies(c, input, now, end) {
				winner, farthest = c, end
			}
		}
	}
	next := now.gap + int(s.way)
	copied := s.write(now, between(input, now.gap, next), next)
	if farthest == now.gap {
		return []scan{copied}
	}
	return s.orElse(s.fire(winner, input, now, farthest), copied)
}

// orElse adds the choice not to fire, if the step has it.
func (s scanner) orElse(fired []scan, passed scan) []scan {
	if s.optional {
		return append(fired, passed)
	}
	return fired
}

// applies reports whether a clause's contexts allow the span from here to end.
func (s scanner) applies(c clause, input []rune, now scan, end int) bool {
	passed, gap := input, now.gap
	if s.seesOutput {
		passed, gap = now.output, s.way.end(now.output)
	}
	holds := func(c context) bool { return c.ahead.matchesAt(input, end) && c.behind.matchesAt(passed, gap) }
	return (len(c.contexts) == 0 || slices.ContainsFunc(c.contexts, holds)) && !slices.ContainsFunc(c.unless, holds)
}

func (s scanner) fire(c clause, input []rune, now scan, end int) (next []scan) {
	now.fired++
	for _, text := range c.change(between(input, now.gap, end)) {
		next = append(next, s.write(now, text, end))
	}
	return next
}

// write adds text to the growing end of the output, and moves to a gap.
func (s scanner) write(now scan, text word, gap int) scan {
	if s.way == forward {
		return scan{gap, slices.Concat(now.output, []rune(text)), now.fired}
	}
	return scan{gap, slices.Concat([]rune(text), now.output), now.fired}
}
