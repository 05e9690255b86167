package backend_test

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/internal/format"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/model"
)

var update = flag.Bool("update", false, "rebuild testdata/v1.solb from its source; never once the format is released")

func read(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// build compiles the fixture's source with today's compiler.
func build(t testing.TB) []byte {
	unit, diagnostics := driver.Compile("testdata/v1.sol", read(t, "v1.sol"), driver.Options{})
	if unit == nil {
		t.Fatal(diagnostics)
	}
	data, err := unit.Build()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// A result is a row of v1.tsv. The output of a rejected input is "+?", and those
// of a relation have tabs between them.
type result struct{ definition, input, output string }

func results(t testing.TB) (all []result) {
	for line := range strings.Lines(string(read(t, "v1.tsv"))) {
		cells := strings.SplitN(strings.TrimSuffix(line, "\n"), "\t", 3)
		all = append(all, result{cells[0], cells[1], cells[2]})
	}
	return all
}

func checkResults(t *testing.T, data []byte) {
	t.Helper()
	file, err := backend.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	for _, tuning := range append(engine.Tunings(), engine.Tuning{}) {
		for _, want := range results(t) {
			runner, err := file.RunnerWith(want.definition, tuning)
			if err != nil {
				t.Fatal(err)
			}
			var outputs []string
			for output := range runner.Outputs([]byte(want.input)) {
				outputs = append(outputs, string(output))
			}
			if outputs == nil {
				outputs = []string{"+?"}
			}
			if got := strings.Join(outputs, "\t"); got != want.output {
				t.Errorf("%q with %+v: got %q", want, tuning, got)
			}
		}
	}
}

func TestVersion1StillRuns(t *testing.T) {
	if *update {
		if err := os.WriteFile("testdata/v1.solb", build(t), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	checkResults(t, read(t, "v1.solb"))
}

func TestSameSourceGivesSameBytes(t *testing.T) {
	first := build(t)
	for range 10 {
		if !bytes.Equal(build(t), first) {
			t.Fatal("two builds differ")
		}
	}
}

func TestLoadsAtAnyAlignmentAndChangesNothing(t *testing.T) {
	built := build(t)
	for shift := range 8 {
		data := append(make([]byte, shift, shift+len(built)), built...)[shift:]
		if checkResults(t, data); !bytes.Equal(data, built) {
			t.Error("running wrote to the file's bytes")
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	built := build(t)
	refused := func(data []byte, want error, how string, at int) {
		t.Helper()
		if _, err := backend.Load(data); !errors.Is(err, want) {
			t.Fatalf("%s %d: got %v, want %v", how, at, err, want)
		}
	}
	for length := 1; length < len(built); length++ {
		refused(built[:length], backend.ErrTruncated, "cut at", length)
	}
	for bit := range 8 * len(built) {
		built[bit/8] ^= 1 << (bit % 8)
		refused(built, backend.ErrDamaged, "flipped bit", bit)
		built[bit/8] ^= 1 << (bit % 8)
	}
	refused(nil, backend.ErrNotBinary, "length", 0)
	refused(read(t, "v1.sol"), backend.ErrNotBinary, "source of version", 1)
	refused(append(slices.Clone(built), '\n'), backend.ErrDamaged, "extra bytes:", 1)
	refused(bytes.ReplaceAll(built, []byte("\r\n"), []byte("\n")), backend.ErrDamaged, "line end at", 5)

	const versionAt = 8
	built[versionAt]++
	format.Seal(built)
	refused(built, backend.ErrNewer, "version", format.Version+1)
}

// loadThenRun seals data, so that the checksum hides nothing behind it. The file
// must then be refused with a cause, or run. It reports whether it ran.
func loadThenRun(t *testing.T, data []byte, inputsOf func(model.Program) []string) bool {
	format.Seal(data)
	file, err := backend.Load(data)
	if err != nil {
		if !errors.Is(err, backend.ErrDamaged) && !errors.Is(err, backend.ErrNewer) && !errors.Is(err, backend.ErrNotBinary) {
			t.Fatalf("refused without a cause: %v", err)
		}
		return false
	}
	for _, d := range file.Definitions() {
		runner, err := file.Runner(d.Name)
		if err != nil {
			t.Fatal(err)
		}
		alone, _ := file.Import(d.Name) // Runner has found it
		for _, input := range inputsOf(alone) {
			if out, _ := runner.Apply(nil, []byte(input)); !utf8.Valid(out) {
				t.Fatalf("%s turns %q into %q", d.Name, input, out)
			}
			if runner.Trees() {
				runner.Mismatch([]byte(input)) // it reads the positions in a way of its own
			}
		}
	}
	return true
}

func TestSealedDamageIsRefusedOrRuns(t *testing.T) {
	built, ran := build(t), 0
	var all []string
	own, met := map[string][]string{}, map[string]bool{}
	for _, r := range results(t) {
		if len(r.input) == utf8.RuneCountInString(r.input) { // others cost each runner its tables of normal forms
			all, own[r.definition] = append(all, r.input), append(own[r.definition], r.input)
		}
	}
	// Most damage leaves most definitions as they were, and those need only their own inputs again.
	inputsOf := func(alone model.Program) []string {
		encoded := string(format.Encode(alone))
		if met[encoded] {
			return own[alone.Definitions[0].Name]
		}
		met[encoded] = true
		return all
	}
	for at := range built {
		for _, value := range []byte{built[at] + 2, 0xFE} {
			data := slices.Clone(built)
			if data[at] = value; loadThenRun(t, data, inputsOf) {
				ran++
			}
		}
	}
	if ran == 0 {
		t.Error("no damage reached an engine")
	}
}

func FuzzLoadThenRun(f *testing.F) {
	built := build(f)
	for _, r := range results(f) {
		f.Add(built, r.input)
	}
	f.Fuzz(func(t *testing.T, data []byte, input string) {
		const headerSize = 24
		if len(data) >= headerSize && utf8.ValidString(input) {
			loadThenRun(t, slices.Clone(data), func(model.Program) []string { return []string{input} })
		}
	})
}
