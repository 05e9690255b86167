package driver

import (
	"sync"

	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
	"github.com/solomonoff-lang/sol/stdlib"
)

// libraryIndex returns a function that tells which file of the standard library defines
// a name. It reads them only when it is first asked, which takes an undefined name.
func libraryIndex() func(name string) string {
	index := sync.OnceValue(func() map[string]string {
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
	return func(name string) string { return index()[name] }
}
