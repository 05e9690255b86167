package proptest

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/gosource"
	"github.com/solomonoff-lang/sol/internal/standalone"
)

// An exportCase is a function of a grammar, and the texts to try it on.
type exportCase struct {
	source, name string
	unit         *driver.Unit
	texts        []string
}

// exportKinds write one random case of each kind of definition that has a Go export.
var exportKinds = map[string]func(t *rapid.T) exportCase{
	"transducer": func(t *rapid.T) exportCase {
		p := newProgram(t)
		return p.exportCase(p.function())
	},
	"rule": func(t *rapid.T) exportCase {
		p := newRuleProgram(t, ruleGenerator{})
		return p.exportCase(p.rule(3), append(p.shortTexts(), p.longLine(), p.longLine())...)
	},
	"pipeline": func(t *rapid.T) exportCase {
		p := newRuleProgram(t, ruleGenerator{})
		g := p.pipelines(false)
		g.operand = p.functionalStage
		p.must("@inner = " + g.pipeline(p.below(2)))
		p.must("@p = " + p.pick("@inner", "@inner ; @inner", "@inner || .* :'?'"))
		return p.exportCase("@p", p.shortTexts()...)
	},
	"groups": func(t *rapid.T) exportCase {
		p := newRuleProgram(t, ruleGenerator{})
		g := p.pipelines(false)
		g.operand = p.functionalStage
		p.must("marking = disambiguate![" + p.relation(p.marked()) + "]")
		before := p.pick("", "", g.stage(0)+" ; ")
		p.must("@p = " + before + "marking ; " + p.several(1, 2, " ; ", g.groupStage))
		return p.exportCase("@p")
	},
	"two-way": func(t *rapid.T) exportCase {
		p := newTwoWayProgram(t)
		return p.exportCase(p.unambiguous())
	},
	"two-way target": func(t *rapid.T) exportCase {
		p := newTwoWayProgram(t)
		p.must("rule r = " + p.pick("", "rightward ", "leftward ") + "both![.+, unambiguous![" + p.twoWay.body() + "]]" +
			p.pick("", " / 'a' _", " / _ 'x'", " unless ^ _") + p.pick("", " ; 'xa' -> 'y'"))
		return p.exportCase("r")
	},
}

func (p *program) exportCase(name string, texts ...string) exportCase {
	for _, w := range wordsUpTo(exhaustiveLength, inputSymbols) {
		texts = append(texts, string(w))
	}
	return exportCase{p.source, name, p.unit, texts}
}

// The code of an export is a package too, so most cases need no Go compiler.
func TestGoExportsMatchEngines(t *testing.T) {
	t.Parallel()
	for kind, generate := range exportKinds {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			outcomes := tally{}
			rapid.Check(t, func(t *rapid.T) { outcomes[generate(t).compareInProcess(t)]++ })
			outcomes.require(t, changes)
		})
	}
}

// compareInProcess exports a case from its built file: as users get it, and then with each step scanned apart in
// tiny tables. The result says whether some text has an output other than itself.
func (c exportCase) compareInProcess(t rapid.TB) string {
	want := c.results(t)
	for _, most := range []struct{ joined, cells int }{{gosource.MostJoined, 0}, {1, 40}} {
		tables, err := driver.ExportBuilt(load(t, c.unit, c.name), c.name, func(d export.Subject) ([]byte, error) {
			tables, err := gosource.Tables(d.Store, d.Body, most.joined)
			return []byte(tables), err
		}, driver.Options{})
		if err != nil {
			t.Fatalf("%s%s: %v", c.source, c.name, err)
		}
		apply := standalone.Function(string(tables), most.cells)
		for i, text := range c.texts {
			if output, ok := apply(text); (result{output, ok}) != want[i] {
				t.Fatalf("%s%s, with at most %+v, turns %q into %q, %v; want %+v", c.source, c.name, most, text, output, ok, want[i])
			}
		}
	}
	for i, text := range c.texts {
		if want[i].OK && want[i].Output != text {
			return changes
		}
	}
	return changesNothing
}

type result struct {
	Output string
	OK     bool
}

// results returns what the engine that users get makes of each text.
func (c exportCase) results(t rapid.TB) (results []result) {
	runner, err := load(t, c.unit, c.name).Runner(c.name)
	if err != nil {
		t.Fatalf("%s%s: %v", c.source, c.name, err)
	}
	for _, text := range c.texts {
		output, ok := runner.Apply(nil, []byte(text))
		results = append(results, result{string(output), ok})
	}
	return results
}

func writtenCase(t rapid.TB, source string, texts ...string) exportCase {
	unit, diagnostics := driver.Compile("written.sol", []byte(source), driver.Options{})
	if unit == nil {
		t.Fatalf("%s\nis refused: %v", source, diagnostics)
	}
	return exportCase{source + "\n", unit.Default(), unit, texts}
}

// These reach what small random grammars do not.
func TestGoExportsOfHardGrammars(t *testing.T) {
	t.Parallel()
	var manyLetters []string
	for x := '一'; x < '一'+300; x++ {
		manyLetters = append(manyLetters, "'"+string(x)+"':'"+string(x+1)+"'")
	}
	wide, mixed := strings.Join(manyLetters, " | "), strings.Repeat("abbabaaabbbbab", 20)
	for _, c := range []exportCase{
		writtenCase(t, "rule main = 'a' -> 'x' / 'a' .{24} _ .{24} 'b'", mixed),
		writtenCase(t, "rule main = leftward 'a' -> & & / 'b' .{20} _ 'ab'", mixed),
		writtenCase(t, "rule main = 'a'+ 'b' -> 'x' / _ 'c'", strings.Repeat("a", 200_000), strings.Repeat("a", 300)+"bd"+strings.Repeat("a", 300)+"bc"),
		writtenCase(t, "rule main = [ac]+ 'b' -> 'x' / 'c' _ , 'aa' -> 'y'", strings.Repeat("a", 300)+"c"+strings.Repeat("a", 300)+"b"),
		writtenCase(t, "main = ("+wide+" | :<0> . -1)*", "一x伀丁伫", "伫伫😀"),
		writtenCase(t, "rule main = "+wide+" / _ 'x'", "一x伀x丁伫x"),
		writtenCase(t, "main = (:<0> . | 'aa':'x' 4000000000 | 'aa':'y' 4000000001)*", "aaa", "baab"),
		writtenCase(t, "symbols 'ch' 'é́'\n@main = @uppercase!() ; @nfd!() ; @reverse!() ; @nfc!()", "chße\u0301\u0301ǆ", "한ё"),
		writtenCase(t, "normalize none\n@main = @nfc!() ; @add!('-1')", "e\u0301", "\x00", "\ue000"),
	} {
		if c.compareInProcess(t) != changes {
			t.Errorf("%schanges none of its texts", c.source)
		}
	}
}
