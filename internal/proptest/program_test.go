package proptest

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// exhaustiveLength is the length up to which every input is tried.
const exhaustiveLength = 4

// A program is a random grammar that the compiler accepts. It grows by one
// statement at a time, so whatever the compiler says is about the last.
type program struct {
	generator
	options  driver.Options
	source   string
	unit     *driver.Unit
	warnings []*lang.Diagnostic
}

// newProgram returns a program with a few definitions for later ones to use.
func newProgram(t *rapid.T) *program {
	p := &program{generator: generator{t: t}}
	p.source = p.header()
	for range p.below(3) {
		p.define(p.transducer(1))
	}
	return p
}

// add compiles the program with one more statement, which it keeps if that
// gives no error. It returns the source that it tried, and the errors.
func (p *program) add(statement string) (source string, errors []*lang.Diagnostic) {
	source = p.source + statement + "\n"
	p.t.Logf("compiling\n%s", source)
	unit, diagnostics := driver.Compile("random.sol", []byte(source), p.options)
	if unit != nil {
		p.source, p.unit, p.warnings = source, unit, diagnostics
		return source, nil
	}
	if p.options.MaxStates > 0 && slices.ContainsFunc(diagnostics, func(d *lang.Diagnostic) bool { return d.Code == lang.CodeLimit }) {
		p.t.Skip("too large")
	}
	return source, slices.DeleteFunc(diagnostics, func(d *lang.Diagnostic) bool { return d.Severity == lang.Warning })
}

// define adds a definition under a new name.
func (p *program) define(body string) (source string, errors []*lang.Diagnostic) {
	name := fmt.Sprintf("f%d", len(p.names))
	source, errors = p.add(name + " = " + body)
	if len(errors) == 0 {
		p.names = append(p.names, name)
	}
	return source, errors
}

// function adds a definition that the compiler accepts, and returns its name.
func (p *program) function() string {
	const attempts = 20
	for range attempts {
		if _, errors := p.define(p.body()); len(errors) == 0 {
			return p.names[len(p.names)-1]
		}
	}
	p.t.Skip("no definition was accepted")
	return ""
}

// must adds a statement, or passes over the case if the generator wrote an empty loop.
func (p *program) must(statement string) {
	source, errors := p.add(statement)
	if slices.ContainsFunc(errors, func(d *lang.Diagnostic) bool { return d.Code == lang.CodeEmptyLoop }) {
		p.t.Skip("an empty loop")
	}
	if len(errors) > 0 {
		p.t.Fatalf("%sis refused: %v", source, errors)
	}
}

// relation adds a definition that may have several outputs, and returns its name.
func (p *program) relation(body string) string {
	name := fmt.Sprintf("n%d", len(p.source))
	p.must("nonfunc " + name + " = " + body)
	return name
}

// fewInputs returns all very short words, and a sample of longer ones.
func (p *program) fewInputs(in *interpreter) []word {
	longer := rapid.SliceOfN(rapid.SampledFrom(in.inputs()), 12, 12).Draw(p.t, "inputs")
	return append(wordsUpTo(2, inputSymbols+in.symbols()), longer...)
}

// inputs returns all short words over the program's symbols, shortest first.
func (in *interpreter) inputs() []word {
	return wordsUpTo(exhaustiveLength, inputSymbols+in.symbols())
}

func parse(t rapid.TB, source string) *lang.File {
	t.Helper()
	file, diagnostics := parser.Parse(&lang.Source{Name: "random.sol", Text: source})
	if len(diagnostics) > 0 {
		t.Fatalf("%s\ndoes not parse: %v", source, diagnostics)
	}
	return file
}

// load builds definitions and loads the result.
func load(t rapid.TB, unit *driver.Unit, names ...string) *backend.File {
	t.Helper()
	file, err := unit.Load(names...)
	if err != nil {
		t.Fatalf("load: %v", err)
	}
	return file
}

// built returns the default definition of a source, or passes over the case if it has an error.
func built(t *rapid.T, source string) *backend.File {
	unit, _ := driver.Compile("random.sol", []byte(source), driver.Options{MaxStates: mostRuleStates})
	if unit == nil {
		t.Skip("refused")
	}
	return load(t, unit, unit.Default())
}

func runnerOf(t *rapid.T, file *backend.File) *backend.Runner {
	runner, err := file.Runner("")
	if err != nil {
		t.Fatal(err)
	}
	return runner
}
