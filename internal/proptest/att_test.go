package proptest

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// The grammar that imports the text declares nothing: the file must bring its symbols.
func TestATTReadsBack(t *testing.T) {
	t.Parallel()
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{oneWay: true})
		name := p.anyRelation()
		in := interpret(parse(t, p.source))
		files, call := map[string][]byte{}, "importATT!('m.att')"
		options := export.ATTOptions{Dialect: p.pick("foma", "hfst", "openfst")}
		if options.Dialect == "openfst" {
			options.Alphabet, options.Symbols = string(inputSymbols), func(table []byte) { files["m.syms"] = table }
			call = "importATT!('m.att', 'symbols':'m.syms')"
		}
		text, err := p.unit.Export(name, export.ATT(options))
		if err != nil && strings.Contains(err.Error(), "writes any symbol twice") {
			options.Alphabet = string(inputSymbols)
			text, err = p.unit.Export(name, export.ATT(options))
		}
		if d, ok := errors.AsType[*lang.Diagnostic](err); ok && d.Code == lang.CodeLimit {
			t.Skip("too large")
		} else if err != nil {
			t.Fatalf("%s%v", p.source, err)
		}
		files["m.att"] = text
		unit, diagnostics := driver.Compile("back.sol", []byte("nonfunc main = "+call), driver.Options{
			ReadFile: func(path string) ([]byte, error) { return files[path], nil },
		})
		if unit == nil || len(diagnostics) > 0 && len(text) > 0 { // an empty file has a warning
			t.Fatalf("%s%s%v", p.source, text, diagnostics)
		}
		runner, most := allRunners(t, load(t, unit, "main"), "main")[0], 0
		for _, input := range p.fewInputs(in) {
			var want []string
			line := in.spell(input)
			if !affordable(func() { want = in.listed(in.names[name].outputs(in.split(line))) }) {
				continue
			}
			if got := first(len(want)+1, runner.Outputs([]byte(line))); !slices.Equal(got, want) {
				t.Fatalf("%sis written as\n%swhich turns %q into %q, want %q", p.source, text, line, got, want)
			}
			most = max(most, len(want))
		}
		return []string{noOutput, oneOutput, severalOutputs}[min(most, 2)]
	}, severalOutputs, oneOutput)
}
