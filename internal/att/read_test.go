package att_test

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// shorthand lets a case write | for a tab and / for a line end.
var shorthand = strings.NewReplacer("|", "\t", "/", "\n", "SAME", "@_IDENTITY_SYMBOL_@", "OTHER", "@_UNKNOWN_SYMBOL_@")

const openFst = ", 'dialect':'openfst'"

func importing(header, text, options string, maxStates int) (*driver.Unit, []*lang.Diagnostic) {
	files := map[string]string{
		"m.att": text, "in.syms": "- 0/a 1/<space>|2/+N 3/", "out.syms": "<eps>|0/x|1/y|2/", "bad.syms": "a 1/b/",
	}
	source := header + "nonfunc main = importATT!('m.att'" + options + ")"
	return driver.Compile("g.sol", []byte(source), driver.Options{MaxStates: maxStates, ReadFile: func(path string) ([]byte, error) {
		if text, ok := files[path]; ok {
			return []byte(shorthand.Replace(text)), nil
		}
		return nil, fs.ErrNotExist
	}})
}

func runnerOf(t *testing.T, unit *driver.Unit) *backend.Runner {
	file, err := unit.Load()
	if err != nil {
		t.Fatal(err)
	}
	runner, err := file.Runner("")
	if err != nil {
		t.Fatal(err)
	}
	return runner
}

func outputsOf(runner *backend.Runner, input string) (outputs []string) {
	for output := range runner.Outputs([]byte(input)) {
		outputs = append(outputs, string(output))
	}
	return outputs
}

func TestMeanings(t *testing.T) {
	const tables = ", 'inputSymbols':'in.syms', 'outputSymbols':'out.syms'"
	for _, c := range []struct {
		name, header, text, options string
		want                        []string // an input, and its outputs each after an arrow
	}{
		{"any start", "", "70|18446744073709551615|a|x/0|70|b|y/18446744073709551615", "", []string{"a→x", "ba"}},
		{"final start", "", "5/0|5|a|x/", "", []string{"→", "a"}},
		{"blank lines and spaces", "", "/  0  1 a   x /|/1 /", "", []string{"a→x"}},
		{"acceptor", "", "0 1 a/1|2|b|0/2", openFst, []string{"ab→ab"}},
		{"weighted acceptor", "", "0|1|a|0.5/1", openFst + ", 'weights':'drop'", []string{"a→a"}},
		{"infinite weights", "", "0|1|a|x/0|1|b|x|Infinity/0|2|c|x/1/2|Infinity", "", []string{"a→x", "b", "c"}},
		{"literal blanks", "", "0|1| ||/0|1||| /0|1|a b|c/1", "", []string{" →\t", "\t→ ", "a b→c"}},
		{"escapes", "", "0|1|@_SPACE_@|a@_TAB_@|0.000000/1|0.000000", "", []string{" →a\t"}},
		{"digits", "", "0|0|0|1/0|0|1|0/0", ", 'dialect':'foma'", []string{"01→10"}},
		{"digits beside text", "", "0|0|0|1/0|0|a|0/0", "", []string{"0a→10"}},
		{"numbers as text", "", "0|1|12|0/1", ", 'dialect':'foma'", []string{"12→0"}},
		{"ASCII", "", "0|1|97|0/1|2|0|98/2", "", []string{"a→b"}},
		{"code points", "", "0|1|1078|9/1", "", []string{"ж→\t"}},
		{"control characters", "", "0|1|1|27/1", openFst, []string{"\x01→\x1b"}},
		{"names", "", "0|1|<space>|<eps>/1|2|<eps>|<U+0009>/2", "", []string{" →\t"}},
		{"names in tables", "", "0|1|+N|x/1|2|-|y/2|3|<space>|<eps>/3", tables, []string{"+N →xy"}},
		{"numbers in tables", "", "0|1|3|1/1|2|0|2/2|3|2|0/3", tables, []string{"+N →xy"}},
		{"sections", "", "0|1|a|ε|0.000000|/1|0.000000/--/0|1|b|<eps>|0.000000|/1|0.000000", "", []string{"a→", "b→<eps>"}},
		{"Greek", "", "0|1|ε|α/1", "", []string{"ε→α", ""}},
		{"a tab exported for foma", "", "0|1|a|@_TAB_@/1", ", 'dialect':'foma'", []string{"a→\t"}},
		{"stated letter", "", "0|1|ε|x/1", ", 'dialect':'foma'", []string{"ε→x", ""}},
		{"union", "", "0|1|a|x/1/--/--/3|1|b|y/1/--/", "", []string{"a→x", "b→y"}},
		{"chosen machine", "", "0|1|a|x|1.0/1/--/0|1|b|y/1", ", 'machine':'2'", []string{"a", "b→y"}},
		{"each machine's own other", "", "0|1|a|x/1/--/0|1|SAME|SAME/1", "", []string{"a→a→x"}},
		{"other", "symbols 'ch' ", "0|0|SAME|SAME/0|0|a|x/0/7|8|b|b", "", []string{"zach→zxch", "b", "x"}},
		{"unknown", "", "0|1|OTHER|x/1|2|@0@|y/2", "", []string{"ж→xy", "x"}},
		{"labels are symbols", "", "0|1|ab|1/0|2|a|2/2|1|b|3/1", "", []string{"ab→1"}},
		{"silent cycle", "", "0|1|@0@|@0@/1|0|@0@|@0@/1|2|@0@|x/2|3|a|y/3", "", []string{"a→xy"}},
		{"cycles on no path", "", "0|1|@0@|x/1|1|@0@|x/0|2|@D.f@|@D.f@/2/2|3|@R.f@|@R.f@/3|2|@0@|y", ", 'flags':'obey'", []string{"→"}},
		{"decomposed label", "", "0|1|e\u0301|x/1", "", []string{"é→x"}},
		{"composed label", "normalize nfd ", "0|1|é|x/1", "", []string{"é→x"}},
		{"mark on its own arc", "normalize nfd ", "0|1|e|x/1|2|\u0301|y/2", "", []string{"é→xy"}},
		{"mark after other", "", "0|1|SAME|SAME/1|2|\u0303|y/2", "", []string{"ɛ\u0303→ɛy"}},
		{"mark that stays apart", "", "0|1|ɛ|x/1|2|\u0303|y/2", "", []string{"ɛ\u0303→xy"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			unit, diagnostics := importing(c.header, c.text, c.options, 0)
			if len(diagnostics) > 0 {
				t.Fatal(diagnostics)
			}
			for _, pair := range c.want {
				want := strings.Split(pair, "→")
				if got := outputsOf(runnerOf(t, unit), want[0]); !slices.Equal(got, want[1:]) {
					t.Errorf("%q gives %q, want %q", want[0], got, want[1:])
				}
			}
		})
	}
}

func TestDiagnostics(t *testing.T) {
	for _, c := range [][3]string{
		{"0|1|a|x/one|2|a|x", "", "m.att:2:1: error[file]: 'one' is not the number of a state"},
		{"0|-1|a|x", "", "m.att:1:3: error[file]: '-1' is not the number of a state"},
		{"0|1|a|x/1|2|b/2", "", "m.att:2:1: error[file]: this arc has one label"},
		{"0|1|a|x|0|0|0", "", "m.att:1:1: error[file]: this line has too many columns"},
		{"0|1||x", "", "m.att:1:5: error[file]: a label is missing"},
		{"0|1|a|x|heavy", "", "m.att:1:9: error[file]: 'heavy' is not a weight"},
		{"0|1|a|x/1|NaN", ", 'weights':'drop'", "m.att:2:3: error[file]: 'NaN' is not a weight"},
		{"0|1|a|x|-0.0/1|1e-9", "", "m.att:2:3: error[file]: the file has weights"},
		{"0|1|a/1", "", "m.att:1:1: error[file]: this arc has one label"},
		{"0|1|a|1/1|2|b/2", "", "m.att:2:1: error[file]: this arc has one label"},
		{"0|1|a|0.5/1", openFst, "m.att:1:7: error[file]: the file has weights"},
		{"0|1|a|x/1|2|b|@P.f.v@/2", "", "m.att:2:7: error[file]: the file has flag diacritics"},
		{"0|1|@E.f.g@|@E.f.g@/1", ", 'flags':'obey'", "m.att:1:5: error[file]: the special symbol"},
		{"0|1|a|OTHER/1", "", "m.att:1:7: error[file]: this arc writes any symbol"},
		{"0|1|a|SAME/1", "", "m.att:1:7: error[file]: this arc writes any symbol"},
		{"0|1|a|x/1|2|@0@|@0@/2|1|@0@|y/2", "", "m.att:3:1: error[empty-loop]"},
		{"0|1|a|x/1/", ", 'machine':'2'", "m.att:2:2: error[file]: the file ends in machine 1"},
		{"0|1|40|3/1", "", "m.att:1:8: error[file]: all labels are numbers"},
		{"0|1|55296|0/1", openFst, "m.att:1:5: error[file]: 55296 is no code point"},
		{"0|1|a|q/1", ", 'symbols':'in.syms'", "m.att:1:7: error[file]: 'q' is not in the symbol table"},
		{"0", ", 'symbols':'bad.syms'", "bad.syms:2:1: error[file]: a line of a symbol table"},
		{"0", ", 'symbols':'none.syms'", "g.sol:1:46: error[file]: there is no file"},
		{"0", ", 'weights':'keep'", "g.sol:1:36: error[bad-call]"},
		{"0|1|\xE9|x", "", "m.att:1:5: error[file]: this file is not UTF-8"},
		{"0|1|a|ε/1", "", "m.att:1:7: warning[file]: this is read as the empty label"},
		{"", "", "m.att:1:1: warning[file]: the file ends without a final state"},
		{"0|1|a|x/", "", "m.att:1:8: warning[file]: the file ends without a final state"},
		{"0|1|a| /0|1|b|x /1 ", "", "m.att:2:7: warning[file]: the space at the end of this line"},
		{"0|1|1|0/1", "", "m.att:1:7: warning[file]: all labels are read as digits"},
		{"0|1|e|x/1|2|@0@|x/2|3|\u0301|y/3", "", "m.att:3:1: warning[split-grapheme]"},
		{"0|1|e|x/1|2|\u0331|x/2|3|\u0301|y/3", "", "m.att:3:1: warning[split-grapheme]"},
	} {
		_, diagnostics := importing("", c[0], c[1], 0)
		if len(diagnostics) != 1 || !strings.HasPrefix(diagnostics[0].Error(), c[2]) {
			t.Errorf("%q gives %v, want %s", c[0], diagnostics, c[2])
		}
	}
}

// flagChain returns a machine that sets or leaves each of n features, and tests each at once or at the end.
func flagChain(n int, atOnce bool) string {
	var text strings.Builder
	for i := range n {
		set, test := i, n+i
		if atOnce {
			set, test = 2*i, 2*i+1
		}
		fmt.Fprintf(&text, "%d|%d|@P.f%d.v@|@0@/%[1]d|%[2]d|a|a/", set, set+1, i)
		fmt.Fprintf(&text, "%d|%d|@R.f%d@|x/%[1]d|%[2]d|@D.f%[3]d@|y/", test, test+1, i)
	}
	return text.String() + fmt.Sprint(2*n)
}

func TestFlagsCountAgainstTheLimitOnlyWhileTheyMatter(t *testing.T) {
	const options, maxStates = ", 'flags':'obey'", 2000
	if _, diagnostics := importing("", flagChain(20, true), options, maxStates); len(diagnostics) > 0 {
		t.Error(diagnostics)
	}
	if _, diagnostics := importing("", flagChain(20, false), options, maxStates); len(diagnostics) != 1 || diagnostics[0].Code != lang.CodeLimit {
		t.Errorf("got %v, want a limit", diagnostics)
	}
}

func TestEmptyArcsCountAgainstTheLimit(t *testing.T) {
	const n = 300
	var doubling, shared strings.Builder // 2ⁿ outputs; one long chain that n states must each follow
	for i := range n {
		fmt.Fprintf(&doubling, "%d|%d|@0@|x/%[1]d|%[2]d|@0@|y/", i, i+1)
		fmt.Fprintf(&shared, "%d|%d|a|a/%[1]d|%[3]d|@0@|@0@/%[4]d|%[5]d|@0@|@0@/", i, i+1, n, n+i, n+i+1)
	}
	for _, text := range []string{doubling.String() + fmt.Sprint(n), shared.String() + fmt.Sprint(2*n)} {
		if _, diagnostics := importing("", text, "", 2000); len(diagnostics) != 1 || diagnostics[0].Code != lang.CodeLimit {
			t.Errorf("got %v, want a limit", diagnostics)
		}
	}
}

func TestAFileIsReadOnce(t *testing.T) {
	reads := 0
	source := "a = importATT!('m.att')  rule r = importATT!('m.att', 'dialect':'foma') / _ $"
	_, diagnostics := driver.Compile("g.sol", []byte(source), driver.Options{ReadFile: func(string) ([]byte, error) {
		reads++
		return []byte("0\t1\ta\tx\n1\n"), nil
	}})
	if len(diagnostics) > 0 || reads != 1 {
		t.Errorf("%d reads, %v", reads, diagnostics)
	}
}
