package main

import (
	"embed"
	"fmt"
	"io/fs"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// The catalogue has an archive for each code. Its comment is a line of summary
// and then the description. Its files are two examples and whatever they read.
//
//go:embed codes/*.txtar
var catalogue embed.FS

const (
	wrongExample  = "wrong.sol"  // gives the code, and no other
	mendedExample = "mended.sol" // gives none
)

// An entry describes one code.
type entry struct{ *txtar.Archive }

func catalogueCodes() (codes []string) {
	files, _ := catalogue.ReadDir("codes") // embedded, so it is there
	for _, file := range files {
		codes = append(codes, strings.TrimSuffix(file.Name(), ".txtar"))
	}
	return codes
}

func lookUpCode(code string) (entry, bool) {
	data, err := catalogue.ReadFile("codes/" + code + ".txtar")
	return entry{txtar.Parse(data)}, err == nil
}

func (e entry) summary() string {
	summary, _, _ := strings.Cut(string(e.Comment), "\n")
	return summary
}

func (e entry) readFile(name string) ([]byte, error) {
	for _, file := range e.Files {
		if file.Name == name {
			return file.Data, nil
		}
	}
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

// compile returns the diagnostics of one of the examples, which every entry has,
// and those of its tests.
func (e entry) compile(example string) []*lang.Diagnostic {
	source, _ := e.readFile(example)
	unit, diagnostics := driver.Compile(example, source, driver.Options{MaxStates: driver.DefaultMaxStates, ReadFile: e.readFile})
	if unit != nil {
		report, _ := unit.Test() // it fails only if solc cannot load what it has built
		for _, failure := range report.Failures {
			diagnostics = append(diagnostics, failure.Diagnostic)
		}
	}
	return diagnostics
}

func listCodes() string {
	var rows [][]string
	for _, code := range catalogueCodes() {
		e, _ := lookUpCode(code)
		rows = append(rows, []string{code, e.summary()})
	}
	return align(rows)
}

func explainCode(code string, colored bool) (string, error) {
	if _, inBrackets, found := strings.Cut(code, "["); found { // copied whole, as in error[type]
		code = strings.TrimRight(inBrackets, "]:")
	}
	e, ok := lookUpCode(code)
	if !ok {
		if nearest, ok := spelling.Nearest(code, catalogueCodes()); ok {
			return "", usagef("there is no code %s; did you mean %s?", quote.Quote(code), quote.Quote(nearest))
		}
		return "", usagef("there is no code %s; 'solc explain' lists them", quote.Quote(code))
	}
	var page strings.Builder
	fmt.Fprintf(&page, "%s: %s", code, e.Comment)
	for _, file := range e.Files {
		fmt.Fprintf(&page, "\n%s:\n\n%s", file.Name, indent(string(file.Data)))
		if file.Name == wrongExample {
			page.WriteString("\ngives:\n\n")
			for _, d := range e.compile(wrongExample) {
				page.WriteString(indent(render.Text(d, colored)))
			}
		}
	}
	return page.String(), nil
}
