package reversible_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/ir/reversible"
	"github.com/solomonoff-lang/sol/lang"
)

// A machine is an export, read back by docs/reversible.md alone.
type machine struct {
	normalize string
	symbols   []string
	states    int
	from, to  map[string][]arc
}

type arc struct {
	to     string
	reads  []span
	writes []json.RawMessage
}

// A span is a range of code points, a declared symbol, or an end of the tape.
type span struct {
	lo, hi rune
	name   string
}

func spanOf(symbol string) span {
	if r, size := utf8.DecodeRuneInString(symbol); size == len(symbol) {
		return span{lo: r, hi: r}
	}
	return span{name: "symbol " + symbol}
}

func (a arc) meets(s span) bool {
	return slices.ContainsFunc(a.reads, func(r span) bool { return r.name == s.name && r.lo <= s.hi && s.lo <= r.hi })
}

func decode[T any](t *testing.T, field string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(field), &value); err != nil {
		t.Fatalf("%q: %v", field, err)
	}
	return value
}

func read(t *testing.T, text []byte) machine {
	t.Helper()
	m := machine{from: map[string][]arc{}, to: map[string][]arc{}}
	for line := range strings.Lines(string(text)) {
		switch fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t"); {
		case len(fields) == 4:
			a := arc{fields[1], readSet(t, fields[2]), decode[[]json.RawMessage](t, fields[3])}
			m.from[fields[0]], m.to[a.to] = append(m.from[fields[0]], a), append(m.to[a.to], a)
		case len(fields) != 2:
			t.Fatalf("%q is neither a header nor an arc", line)
		case fields[0] == "normalize":
			m.normalize = fields[1]
		case fields[0] == "symbols":
			m.symbols = decode[[]string](t, fields[1])
		case fields[0] == "states":
			m.states = decode[int](t, fields[1])
		}
	}
	return m
}

func readSet(t *testing.T, field string) (spans []span) {
	if field == "^" || field == "$" {
		return []span{{name: field}}
	}
	for _, item := range decode[[]json.RawMessage](t, field) {
		if item[0] == '"' {
			spans = append(spans, spanOf(decode[string](t, string(item))))
		} else {
			ends := decode[[2]string](t, string(item))
			spans = append(spans, span{lo: spanOf(ends[0]).lo, hi: spanOf(ends[1]).lo})
		}
	}
	return spans
}

// fault says why the machine is not a reversible one of its stated size, if it is not.
func (m machine) fault() error {
	states := map[string]bool{"0+": true, "1+": true}
	for _, side := range []map[string][]arc{m.from, m.to} {
		for q, arcs := range side {
			states[q] = true
			for i, a := range arcs {
				if slices.ContainsFunc(arcs[:i], func(b arc) bool { return slices.ContainsFunc(b.reads, a.meets) }) {
					return fmt.Errorf("two arcs leave or enter %s on one symbol", q)
				}
			}
		}
	}
	for n := range m.states {
		if states[fmt.Sprint(n, "+")] == states[fmt.Sprint(n, "-")] {
			return fmt.Errorf("state %d has no sign, or both", n)
		}
	}
	if len(states) != m.states || len(m.to["0+"])+len(m.from["1+"]) > 0 {
		return errors.New("it has too many states, or an arc before its start or after its end")
	}
	return nil
}

func (m machine) split(input string) (symbols []string) {
	if form, ok := map[string]norm.Form{"nfc": norm.NFC, "nfd": norm.NFD}[m.normalize]; ok {
		input = form.String(input)
	}
	for input != "" {
		_, size := utf8.DecodeRuneInString(input)
		for _, s := range m.symbols {
			if strings.HasPrefix(input, s) {
				size = max(size, len(s))
			}
		}
		symbols, input = append(symbols, input[:size]), input[size:]
	}
	return symbols
}

func (m machine) run(t *testing.T, input string) (output string, accepted bool) {
	symbols, tape := m.split(input), []span{{name: "^"}}
	for _, s := range symbols {
		tape = append(tape, spanOf(s))
	}
	tape = append(tape, span{name: "$"})
	for q, head := "0+", 0; q != "1+"; {
		i := slices.IndexFunc(m.from[q], func(a arc) bool { return a.meets(tape[head]) })
		if i < 0 {
			return "", false
		}
		for _, item := range m.from[q][i].writes {
			if string(item) == "0" {
				output += symbols[head-1]
			} else {
				output += decode[string](t, string(item))
			}
		}
		if q = m.from[q][i].to; strings.HasSuffix(q, "+") {
			head++
		} else {
			head--
		}
	}
	return output, true
}

// compare holds an export to the engine of a definition, and returns how many inputs they accept.
func compare(t *testing.T, source string, text []byte, unit *driver.Unit, name string, inputs []string) (m machine, accepted int) {
	t.Helper()
	if m = read(t, text); m.fault() != nil {
		t.Fatalf("%s: %v", source, m.fault())
	}
	runner, err := built(t, unit).Runner(name)
	if err != nil {
		t.Fatal(err)
	}
	for _, input := range inputs {
		want, wantOK := runner.Apply(nil, []byte(input))
		if got, ok := m.run(t, input); ok != wantOK || got != string(want) {
			t.Fatalf("%s on %q: got %q, %v; want %q, %v", source, input, got, ok, want, wantOK)
		} else if ok {
			accepted++
		}
	}
	return m, accepted
}

func built(t *testing.T, unit *driver.Unit) *backend.File {
	t.Helper()
	file, err := unit.Load()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestExamples(t *testing.T) {
	inputs := append(reversible.Inputs(4), "buku", "Lovelace, Ada", "ab cde", "chata", "e\u0301\t\"\\^$0\u2028\x1b", "\U0010FFFFé", strings.Repeat("abc", 300))
	for _, c := range []struct {
		source     string
		mostStates int
	}{
		{`main = dup![[a-z]+, '-']`, 20},
		{`word = (:<0> [a-z])+  main = swap![word ' ', word :' ']`, 60},
		{`name = (:<0> \p{L})+  main = swap![name ', ', name :' ']`, 60},
		{`main = chain![., (:<0> .)+ :' ', 2]`, 400},
		{`main = dup![.*, '\t"\n']`, 20},
		{"symbols 'ch'\nmain = rev![.*]", 20},
		{"normalize nfd\nmain = rev![.*]", 20},
		{"normalize none\nmain = both![rev![.*], :'0' .*]", 40},
		{`main = unambiguous![dup!['a'*] rev![[ab]*]]`, 20},
		{`main = '':'x'`, 3},
		{`main = 'a':'x' | 'ab':'y' | 'cab':'z'`, 20},
		{`main = ('ab':'X' 2 | :<0> . 1)*`, 250},
		{`main = (:'u' .)* 'a' | (:'v' .)* 'b'`, 300},
		{`rule main = 'a' -> 'b' / 'c' _ 'b' ; 'b' -> '' / _ $`, 2000},
	} {
		unit, diagnostics := driver.Compile("test.sol", []byte(c.source), driver.Options{})
		if unit == nil {
			t.Errorf("%s: %v", c.source, diagnostics)
			continue
		}
		fromSource, err := unit.Export("", export.Reversible)
		fromBuilt, builtErr := driver.ExportBuilt(built(t, unit), "", export.Reversible, driver.Options{})
		if err != nil || builtErr != nil {
			t.Fatalf("%s: %v, %v", c.source, err, builtErr)
		}
		for _, text := range [][]byte{fromSource, fromBuilt} {
			m, accepted := compare(t, c.source, text, unit, "", inputs)
			if accepted == 0 || m.states > c.mostStates {
				t.Errorf("%s: %d states accept %d inputs", c.source, m.states, accepted)
			}
		}
	}
}

// Each expression is exported as a relation, whose parses the export must count for itself.
func TestRandomExpressions(t *testing.T) {
	const tries = 300
	g, inputs, telling, large := reversible.NewGenerator(t, 2), reversible.Inputs(4), 0, 0
	for i := range tries {
		source := fmt.Sprintf("nonfunc main = %s\nonce = unambiguous![%[1]s]", g.Expression(i%3).Source)
		unit, _ := driver.Compile("test.sol", []byte(source), driver.Options{MaxStates: 20_000})
		if unit == nil {
			continue
		}
		text, err := unit.Export("main", export.Reversible)
		if d, ok := errors.AsType[*lang.Diagnostic](err); ok && d.Code == lang.CodeLimit {
			large++
		} else if err != nil {
			t.Fatalf("%s: %v", source, err)
		} else if _, accepted := compare(t, source, text, unit, "once", inputs); accepted > 0 {
			telling++
		}
	}
	if telling < tries/2 || large > tries/20 {
		t.Errorf("of %d expressions, %d accepted some input, and %d were too large", tries, telling, large)
	}
}

func TestRelationsKeepTheInputsWithOneParse(t *testing.T) {
	for source, want := range map[string]map[string]string{
		`'a':'x' | 'a':'y' | 'b':'z' | 'c':'w' | 'c':'w'`: {"b": "z"},
		`'a':'x' 1 | 'a':'y' | 'b':'p' | 'b':'q'`:         {"a": "x"},
		`dup!['a'+] rev![[ab] 'c'? | 'aac']`:              {"aa": "aaa", "ab": "aab", "aaa": "aaaaa", "aab": "aaaab", "aac": "aaca", "abc": "aacb"},
		`rev![.] | dup![.]`:                               {},
	} {
		unit, diagnostics := driver.Compile("test.sol", []byte("nonfunc main = "+source), driver.Options{})
		if unit == nil {
			t.Fatalf("%s: %v", source, diagnostics)
		}
		text, err := unit.Export("", export.Reversible)
		m, got := read(t, text), map[string]string{}
		for _, input := range reversible.Inputs(3) {
			if output, ok := m.run(t, input); ok {
				got[input] = output
			}
		}
		if err != nil || m.fault() != nil || !maps.Equal(got, want) {
			t.Errorf("%s: got %v (%v, %v), want %v", source, got, err, m.fault(), want)
		}
	}
}
