package proptest

import (
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// block returns lines that are mostly as short as words, and now and then long.
// They come from one seed, since rapid would spend more on drawing than the engines on running.
func (p *program) block(lines int) (block []string) {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(p.t, "seed"), 0))
	symbols := []rune("aaabb" + ruleSymbols)
	for range lines {
		line := make([]rune, random.IntN(12))
		for i := range line {
			line[i] = symbols[random.IntN(len(symbols))]
		}
		block = append(block, string(line))
	}
	block[random.IntN(lines)] = p.longLine()
	return block
}

// The blocks of a case come to some 30 kB, so that the engine that users get has
// warmed up and joined its passes before the last.
func TestApplyLinesEqualsApply(t *testing.T) {
	t.Parallel()
	const standIn, rule, other = "+?", "a rule", "another definition"
	checkKinds(t, func(t *rapid.T) string {
		p := newRuleProgram(t, ruleGenerator{longLines: true})
		name, kind, sizes := "", other, []int{1, 50}
		switch p.below(8) {
		case 0, 1, 2:
			name, kind = p.rule(4), rule
		case 3, 4:
			name = p.function()
		case 5, 6:
			name = "@p"
			p.must("@p = " + p.functionalStage() + p.pick(" ; ", " || ") + p.functionalStage())
		case 7:
			name, kind, sizes = p.rule(5), rule, []int{1, 1300, 1300, 1300, 50}
		}
		file, end := load(t, p.unit, name), p.pick("\n", "\x00")
		single, runners := allRunners(t, file, name)[0], allRunners(t, file, name)
		for _, size := range sizes {
			lines, want := p.block(size), []string{}
			for _, line := range lines {
				want = append(want, append(single.outputs(line), standIn)[0])
			}
			for _, runner := range runners {
				if size > 50 && runner.tuning != runners[0].tuning && !strings.Contains(runner.tuning, "Fuse:true") {
					continue // the others have no tables that a long block would change
				}
				out, ok := runner.ApplyLines([]byte("kept"+end), []byte(strings.Join(lines, end)+end), end[0], standIn)
				got := strings.Split(string(out), end)
				if !ok || len(got) != len(want)+2 || got[0] != "kept" {
					t.Fatalf("%sthe engine %s gives %d lines for %d (ok: %v)", p.source, runner.tuning, len(got)-2, len(want), ok)
				}
				for i, line := range lines {
					if got[i+1] != want[i] {
						t.Fatalf("%sthe engine %s turns line %d, %q, into %q, want %q", p.source, runner.tuning, i+1, line, got[i+1], want[i])
					}
				}
			}
		}
		return kind
	}, rule, other)
}
