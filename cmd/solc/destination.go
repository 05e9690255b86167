package main

import (
	"os"
	"sync/atomic"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/textio"
)

// A destination is where a command puts what it makes of a grammar. It is never one
// of the files that the grammar is made from.
type destination struct {
	*console
	path     string // "-" is standard output
	flag     string // that names it
	isSource atomic.Bool
}

// newDestination watches the files that the compiler reads from now on.
func (k *compiler) newDestination(path string) *destination {
	d := &destination{console: k.console, path: path, flag: "-o"}
	read := k.options.ReadFile
	if read == nil {
		read = os.ReadFile
	}
	k.options.ReadFile = func(source string) ([]byte, error) {
		if path != "-" && isSameFile(source, path) {
			d.isSource.Store(true)
		}
		return read(source)
	}
	return d
}

func (d *destination) write(data []byte) error {
	switch {
	case d.isSource.Load():
		return usagef("this would overwrite %s, which the grammar is made from; name another file with %s", quote.Printable(d.path), d.flag)
	case d.path != "-":
		return textio.WriteFile(d.path, data)
	}
	_, err := d.out.Write(data)
	return err
}

// isSameFile reports whether two paths lead to one file, through links too.
func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
