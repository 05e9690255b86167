package att_test

// The real programs run what is exported, and what they write is imported. A test is
// skipped if its programs are not installed.

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
)

// A bench is a folder in which programs run.
type bench struct {
	*testing.T
	folder string
}

func newBench(t *testing.T, programs ...string) bench {
	t.Parallel()
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
	return bench{t, t.TempDir()}
}

func (b bench) save(name, text string) {
	if err := os.WriteFile(filepath.Join(b.folder, name), []byte(text), 0o600); err != nil {
		b.Fatal(err)
	}
}

func (b bench) run(input, program string, args ...string) string {
	b.Helper()
	var messages bytes.Buffer
	command := exec.CommandContext(b.Context(), program, args...)
	command.Dir, command.Stdin, command.Stderr = b.folder, strings.NewReader(input), &messages
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	output, err := command.Output()
	if err != nil {
		b.Fatalf("%s %q: %v\n%s", program, args, err, &messages)
	}
	return string(output)
}

func (b bench) compile(source string) *driver.Unit {
	b.Helper()
	unit, diagnostics := driver.Compile(filepath.Join(b.folder, "g.sol"), []byte(source), driver.Options{})
	if len(diagnostics) > 0 {
		b.Fatalf("%s\n%v", source, diagnostics)
	}
	return unit
}

// export writes a grammar to m.att.
func (b bench) export(source string, options export.ATTOptions) {
	b.Helper()
	text, err := b.compile(source).Export("", export.ATT(options))
	if err != nil {
		b.Fatalf("%s\n%v", source, err)
	}
	b.save("m.att", string(text))
}

// results are the outputs of each input that has some, once for each time that they are printed.
type results map[string][]string

// expect holds a grammar to a tool's results.
func (b bench) expect(source string, inputs []string, tool results) {
	b.Helper()
	runner := runnerOf(b.T, b.compile(source))
	if len(tool) == 0 {
		b.Errorf("%s\nthe tool accepts no input", source)
	}
	for _, input := range inputs {
		outputs := outputsOf(runner, input)
		slices.Sort(outputs)
		if slices.Sort(tool[input]); !slices.Equal(outputs, tool[input]) {
			text, _ := os.ReadFile(filepath.Join(b.folder, "m.att"))
			b.Fatalf("%s\n%sturns %q into %q, and the tool into %q", source, text, input, outputs, tool[input])
		}
	}
}

// distinct drops the repeats that a tool prints for its own machines.
func (r results) distinct() results {
	for input, outputs := range r {
		r[input] = slices.Compact(slices.Sorted(slices.Values(outputs)))
	}
	return r
}

// lookup runs a program that prints "input<TAB>output" lines, and a blank one after each input.
func (b bench) lookup(inputs []string, output func(rest string) (string, bool), program string, args ...string) results {
	found := results{}
	blocks := strings.Split(b.run(strings.Join(inputs, "\n")+"\n", program, args...), "\n\n")
	for i, input := range inputs {
		for line := range strings.SplitSeq(blocks[i], "\n") {
			if text, ok := output(strings.TrimPrefix(line, input+"\t")); ok {
				found[input] = append(found[input], text)
			}
		}
	}
	return found
}

func (b bench) flookup(inputs []string) results {
	return b.lookup(inputs, func(rest string) (string, bool) { return rest, rest != "+?" }, "flookup", "-i", "m.foma")
}

func (b bench) hfstLookup(inputs []string) results {
	return b.lookup(inputs, func(rest string) (string, bool) {
		return rest[:strings.LastIndexByte(rest, '\t')], !strings.HasSuffix(rest, "\tinf")
	}, "hfst-lookup", "-q", "m.hfst")
}

// words returns all strings of up to n pieces.
func words(n int, pieces ...string) []string {
	all := map[string]bool{"": true}
	for range n {
		for _, word := range slices.Collect(maps.Keys(all)) {
			for _, piece := range pieces {
				all[word+piece] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(all))
}

// allWords returns short words over awkward letters, and longer ones over a few.
func allWords() []string {
	all := slices.Concat(words(2, "a", "b", "x", "z", " ", "0", "?", "ε", "ж", "+Pl"), words(3, "a", "b", "x", "z", " "))
	return slices.Compact(slices.Sorted(slices.Values(all)))
}

var grammars = []string{
	`main = 'a':'xyz' | 'ab':'' | '':'empty' | 'b' :'1' 'a'? :'2'`,
	`main = '0':'?' | '?':'0' | ' ':'ε' | 'ε':' ' | 'a':'@0@' | 'b':'<eps>' | 'x':'\\"\':'`,
	`symbols '+Pl' '+Sg' 'q r' 'zz'  main = 'a+Pl':'as' | 'b':'b+Sg' | 'zz':'q r' | :'!' [xz] [xz]`,
	`symbols '+Pl'  main = (:<0> [^ab] | 'b':'x')*`,
	`main = .:'x' | :'[' :<0> :']' [^x] .`,
	`main = (:<0> [a-z] | :<0> [a-c] | :<0> \p{Cyrillic} :'.')*`,
	`main = .* 'a' .* :'yes'`,
	`main = (:<0> . | 'aa':'x' 1)*`,
	`rule main = 'a' -> 'bb' / _ 'b' ; '' -> '-' / 'x' _ $ ; 'z' -> '' / ^ _`,
	`nonfunc rule main = optional 'a' -> 'b'`,
	`nonfunc main = 'a':'x' | [ab]:'x' | 'a':'y' | 'a' 'b'? :'x'`,
	`rule r = 'a' -> 'x'  @main = r ; ('x':'1' | 'b':'2')+ || :<0> .`,
}

func TestFomaRunsExports(t *testing.T) {
	b, inputs := newBench(t, "foma", "flookup"), allWords()
	for _, source := range grammars {
		b.export(source, export.ATTOptions{})
		for _, then := range []string{"echo", "minimize net"} {
			b.run("", "foma", "-e", "read att m.att", "-e", then, "-e", "save stack m.foma", "-s")
			b.expect(source, inputs, b.flookup(inputs))
		}
	}
}

func TestToolsRunCutClasses(t *testing.T) {
	b := newBench(t, "foma", "flookup", "fstcompile", "fstprint", "fstcompose", "fstarcsort")
	inputs := words(2, "a", "Z", "1", " ", "é", "ж", "’", "漢")
	for _, source := range []string{`rule main = '漢' -> 'x' / \p{L} _`, `main = (:<0> :<0> [^漢])*`} {
		b.export(source, export.ATTOptions{})
		b.run("", "foma", "-e", "read att m.att", "-e", "save stack m.foma", "-s")
		b.expect(source, inputs, b.flookup(inputs))
		b.export(source, export.ATTOptions{Dialect: "openfst"})
		b.run("", "fstcompile", "m.att", "m.fst")
		b.expect(source, inputs, b.composed(inputs))
	}
}

func TestHFSTRunsExports(t *testing.T) {
	b, inputs := newBench(t, "hfst-txt2fst", "hfst-lookup"), allWords()
	for _, source := range append([]string{`main = 'a':'\t'`}, grammars...) {
		b.export(source, export.ATTOptions{Dialect: "hfst"})
		b.run("", "hfst-txt2fst", "m.att", "-o", "m.hfst")
		b.expect(source, inputs, b.hfstLookup(inputs))
	}
}

// composed returns the results of m.fst, by composing a tree of the inputs with it. Labels are code points.
func (b bench) composed(inputs []string) results {
	var tree strings.Builder
	states := map[string]int{"": 0}
	for _, input := range inputs { // sorted, and closed under prefixes
		if runes := []rune(input); input != "" {
			states[input] = len(states)
			fmt.Fprintf(&tree, "%d %d %d %[3]d\n", states[string(runes[:len(runes)-1])], states[input], runes[len(runes)-1])
		}
		fmt.Fprintln(&tree, states[input])
	}
	b.run(tree.String(), "fstcompile", "-", "in.fst")
	b.run("", "fstarcsort", "m.fst", "sorted.fst")
	printed := b.run(b.run("", "fstcompose", "in.fst", "sorted.fst"), "fstprint")
	type arc struct{ to, in, out rune }
	arcs, final := map[rune][]arc{}, map[rune]bool{}
	for line := range strings.Lines(printed) {
		var from rune
		var a arc
		if n, _ := fmt.Sscan(line, &from, &a.to, &a.in, &a.out); n == 1 {
			final[from] = true
		} else {
			arcs[from] = append(arcs[from], a)
		}
	}
	found := results{}
	var walk func(q rune, input, output string)
	walk = func(q rune, input, output string) {
		if final[q] {
			found[input] = append(found[input], output)
		}
		for _, a := range arcs[q] {
			walk(a.to, strings.TrimRight(input+string(a.in), "\x00"), strings.TrimRight(output+string(a.out), "\x00"))
		}
	}
	walk(0, "", "")
	return found
}

func TestOpenFstBothWays(t *testing.T) {
	b := newBench(t, "fstcompile", "fstprint", "fstcompose", "fstarcsort")
	const alphabet, tables = "abxz 0?εж\t", "symbols=m.syms"
	inputs := words(2, strings.Split(alphabet, "")...)
	for _, source := range append([]string{`main = '\t':'\n'`}, grammars...) {
		options := export.ATTOptions{Dialect: "openfst", Alphabet: alphabet}
		if !strings.HasPrefix(source, "symbols") {
			b.export(source, options)
			b.run("", "fstcompile", "m.att", "m.fst")
			want := b.composed(inputs)
			b.expect(source, inputs, want)
			b.run("", "fstprint", "m.fst", "m.att")
			b.expect("nonfunc main = importATT!('m.att', 'dialect':'openfst')", inputs, want)
		}
		options.Symbols = func(table []byte) { b.save("m.syms", string(table)) }
		b.export(source, options)
		b.run("", "fstcompile", "--i"+tables, "--o"+tables, "m.att", "m.fst")
		if strings.HasPrefix(source, "symbols") {
			continue // their numbers are no code points
		}
		want := b.composed(inputs)
		b.expect(source, inputs, want)
		b.run("", "fstprint", "--i"+tables, "--o"+tables, "--fst_field_separator= \t", "m.fst", "m.att")
		b.expect("nonfunc main = importATT!('m.att', 'symbols':'m.syms')", inputs, want)
	}
}

// Both foma and HFST take these.
var expressions = []string{
	`a:b | b:0 0:x 0:z | % :%0 | %0:%? | "+Pl":"+Sg" | 0`,
	`a -> b || _ x`,
	`[a (->) x] .o. [[..] -> %  || b _ .#.]`,
	`?:x ?* | a:0 b`,
	`"ε":a | a:"ε" b:0`,
	`[a:x "@P.f.a@" | b:x "@N.f.a@" | z] [x "@R.f.a@" | a "@U.f.b@" | b "@D.f@" | z "@C.f@" "@D.f@"]`,
}

// randomFlags returns an expression in which each letter is followed by flags.
func randomFlags(random *rand.Rand) string {
	flags := strings.Fields("P.f.a P.f.b N.f.a N.f.b U.f.a U.f.b R.f.a R.f D.f.a D.f.b D.f C.f P.g.a R.g D.g.a U.g.b")
	alternatives := []string{`a "@N.f.a@"`}
	for _, letter := range []string{"b", "x", "z", "% ", "%0", "%?"} {
		alternatives = append(alternatives, fmt.Sprintf(`%s "@%s@"`, letter, flags[random.IntN(len(flags))]))
	}
	return "[" + strings.Join(alternatives, " | ") + "]*"
}

func allExpressions() []string {
	all, random := slices.Clone(expressions), rand.New(rand.NewPCG(1, 2))
	for range 6 {
		all = append(all, randomFlags(random))
	}
	return all
}

const obeying = "nonfunc main = importATT!('m.att', 'flags':'obey', 'weights':'drop')"

func TestImportFromFoma(t *testing.T) {
	b, inputs := newBench(t, "foma", "flookup"), allWords()
	for _, expression := range append(allExpressions(), "a:\"\t\" | \"\t\":b | \"\t\" x") {
		b.run("", "foma", "-e", "regex "+expression+";", "-e", "write att m.att", "-e", "save stack m.foma", "-s")
		all := append([]string{"\t", "\tx"}, inputs...)
		b.expect(obeying, all, b.flookup(all).distinct())
	}
}

func TestImportFromHFST(t *testing.T) {
	b, inputs := newBench(t, "hfst-regexp2fst", "hfst-fst2txt", "hfst-lookup"), allWords()
	for _, expression := range append(allExpressions(), `a:b::1.5 | a:"x z"::2 | b:"\t"`) {
		b.run(expression+"\n", "hfst-regexp2fst", "-o", "m.hfst")
		b.run("", "hfst-fst2txt", "m.hfst", "-o", "m.att")
		b.expect(obeying, inputs, b.hfstLookup(inputs).distinct())
	}
}

func TestHFSTArchiveIsAUnion(t *testing.T) {
	b, inputs := newBench(t, "hfst-regexp2fst", "hfst-fst2txt", "hfst-lookup"), words(2, "a", "b", "x", "z")
	b.run("a:x\na - a\n?:z b\n0\n", "hfst-regexp2fst", "-o", "m.hfst")
	b.run("", "hfst-fst2txt", "m.hfst", "-o", "m.att")
	b.expect("nonfunc main = importATT!('m.att')", inputs, b.hfstLookup(inputs).distinct())
}

func TestLttoolboxBothWays(t *testing.T) {
	b := newBench(t, "lt-comp", "lt-print", "lt-proc")
	inputs := []string{"cat", "cats", "ca", "ice cream", "saw", "."}
	analyses := func() results {
		found := results{}
		for _, input := range inputs {
			parts := strings.Split(strings.Trim(b.run(input+"\n", "lt-proc", "m.bin"), "^$\n"), "/")
			if parts[0] == input && !strings.HasPrefix(parts[1], "*") && len(parts) > 1 {
				found[input] = parts[1:]
			}
		}
		return found
	}
	b.save("m.dix", `<dictionary><alphabet>aceimrstw</alphabet><sdefs><sdef n="n"/><sdef n="v"/><sdef n="pl"/></sdefs>
<pardefs><pardef n="s"><e><p><l/><r><s n="n"/></r></p></e><e><p><l>s</l><r><s n="n"/><s n="pl"/></r></p></e></pardef></pardefs>
<section id="main" type="standard"><e><i>cat</i><par n="s"/></e><e><i>ice<b/>cream</i><par n="s"/></e>
<e><i>saw</i><par n="s"/></e><e><p><l>saw</l><r>see<s n="v"/></r></p></e></section>
<section id="final" type="inconditional"><e><i>.</i></e></section></dictionary>`)
	b.run("", "lt-comp", "lr", "m.dix", "m.bin")
	const source = "nonfunc main = importATT!('m.att')"
	want := analyses()
	for _, args := range [][]string{{"m.bin"}, {"-H", "m.bin"}} {
		b.save("m.att", b.run("", "lt-print", args...))
		b.expect(source, inputs, want)
	}

	const grammar = `symbols '<n>' '<pl>'  main = ('cat':'cat' | 'ice cream':'ice cream') :'<n>' ('s':'<pl>')?`
	inputs = inputs[:len(inputs)-1]
	for _, dialect := range []string{"foma", "hfst"} {
		b.export(grammar, export.ATTOptions{Dialect: dialect})
		b.run("", "lt-comp", "lr", "m.att", "m.bin")
		b.expect(grammar, inputs, analyses())
	}
}
