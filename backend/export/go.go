package export

import "github.com/solomonoff-lang/sol/internal/gosource"

// GoOptions name the parts of a Go file. With the zero value it is a whole program.
type GoOptions struct {
	Package string // by default main
	Func    string // by default Apply. If it is given, the file has no func main
}

// Go returns the format of Go source, which docs/export-go.md describes.
func Go(o GoOptions) Format {
	return func(d Subject) ([]byte, error) {
		text, err := gosource.Write(d.Store, d.Definition, gosource.Names(o))
		if err != nil {
			return nil, d.refusal("go", err)
		}
		return text, nil
	}
}
