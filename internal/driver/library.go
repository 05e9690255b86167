package driver

import (
	"sync"

	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
	"github.com/solomonoff-lang/sol/stdlib"
)

// libraryFileOf returns the file of the standard library that defines a name, or "".
func libraryFileOf(name string) string { return libraryIndex()[name] }

// libraryIndex is made on first use, which takes an undefined name, and only once: an
// editor has one at nearly every key.
var libraryIndex = sync.OnceValue(func() map[string]string {
	paths := map[string]string{}
	for _, path := range stdlib.Sources() {
		text, _ := stdlib.Source(path)
		file, _ := parser.Parse(&lang.Source{Name: path, Text: string(text)})
		for _, statement := range file.Statements {
			if d, ok := statement.(*lang.Definition); ok {
				paths[d.Name.Name] = path
			}
		}
	}
	return paths
})
