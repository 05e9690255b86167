package main

import (
	"fmt"
	"io"
	"os"

	"github.com/fatih/color"
	"golang.org/x/term"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/lang"
)

// A console is the standard streams, and what they can show.
type console struct {
	in, out  *os.File
	messages io.Writer // standard error
	terminal *os.File  // the same if it is a terminal, else nil
}

func newConsole() *console {
	c := &console{in: os.Stdin, out: os.Stdout, messages: color.Error}
	if isTerminal(os.Stderr) {
		c.terminal = os.Stderr
	}
	return c
}

// isTerminal reports whether a file is a terminal that understands escape sequences.
func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

func wantsColor() bool { return os.Getenv("NO_COLOR") == "" }

// colored reports whether messages are in colour.
func (c *console) colored() bool { return c.terminal != nil && wantsColor() }

// coloredResults is colored for standard output.
func (c *console) coloredResults() bool { return isTerminal(c.out) && wantsColor() }

// printf writes a message. If that fails, there is nowhere left to say so.
func (c *console) printf(format string, args ...any) {
	fmt.Fprintf(c.messages, format, args...)
}

// show writes diagnostics as messages.
func (c *console) show(diagnostics ...*lang.Diagnostic) {
	for _, d := range diagnostics {
		c.printf("%s", render.Text(d, c.colored()))
	}
}

// complain writes an error that has no source line to show.
func (c *console) complain(place, label, message string) {
	label += ":"
	if c.colored() {
		red := color.New(color.FgRed, color.Bold)
		red.EnableColor()
		label = red.Sprint(label)
	}
	c.printf("%s: %s %s\n", quote.Printable(place), label, quote.Printable(message))
}

// count returns a number with its noun, in the plural where it must be.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
