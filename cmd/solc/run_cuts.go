package main

import "github.com/solomonoff-lang/sol/internal/quote"

// mostCutsNamed keeps the notes on a large input from burying all other messages.
const mostCutsNamed = 10

// A cutLog tells of the lines whose results --limit has cut: the first few at once,
// by their places, and the others by their number at the end.
type cutLog struct {
	*console
	limit, cuts int
}

func (c *cutLog) add(name string, line int) {
	if c.cuts++; c.cuts > mostCutsNamed {
		return
	}
	advice := ""
	switch c.cuts {
	case 1:
		advice = "; --limit N prints more, and --limit 0 all"
	case mostCutsNamed:
		advice = "; further cuts are only counted"
	}
	c.printf("%s:%d: note: the list is cut after %s%s\n", quote.Printable(name), line, count(c.limit, "result"), advice)
}

func (c *cutLog) summarize() {
	if c.cuts > mostCutsNamed {
		c.printf("note: in all, the lists of %d lines were cut after %s\n", c.cuts, count(c.limit, "result"))
	}
}
