package proptest

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestTreesMatchRecursiveMatcher(t *testing.T) {
	t.Parallel()
	const draws, mostNodes = 12, 40
	const whole, part, nothing = "the tree matches", "only a subtree matches", "nothing matches"
	kinds := tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := &program{generator: generator{t: t}}
		p.source = p.header()
		for range p.below(3) {
			p.names = append(p.names, p.relation(p.pick("[ab]", ".+", "'a' .*", p.language(1), p.transducer(1))))
		}
		p.must((&treeGenerator{generator: &p.generator}).definitions())
		in, file := interpretTrees(parse(t, p.source)), load(t, p.unit, "main")
		inMain := func(n *node) bool { return in.matches(in.trees["main"], nil, n) }
		brackets, postfix := allRunners(t, file, "main"), allRunners(t, file, "main")
		for _, runner := range postfix {
			runner.UsePostfix()
		}
		compare := func(tree *node) {
			found := slices.DeleteFunc(tree.subtrees(), func(n *node) bool { return !inMain(n) })
			p.expectMatches(brackets, (*node).brackets, tree, found)
			p.expectMatches(postfix, (*node).postfix, tree, found)
			switch {
			case slices.Contains(found, tree):
				kinds[whole]++
			case len(found) > 0:
				kinds[part]++
			default:
				kinds[nothing]++
			}
		}

		sampler := treeSampler{in, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "trees"), 0))}
		for range draws {
			tree := sampler.member(in.trees["main"])
			if tree == nil || len(tree.subtrees()) > mostNodes {
				compare(sampler.anyTree(3))
				continue
			}
			if !inMain(tree) {
				t.Fatalf("%syields %s by substitution, but the oracle rejects that", p.source, tree.brackets())
			}
			compare(tree)
			sampler.damage(tree)
			compare(tree)
		}
	})
	kinds.require(t, whole, part, nothing)
}

// expectMatches holds runners of one notation to the subtrees that the oracle has found.
func (p *program) expectMatches(runners []tunedRunner, notation func(*node) string, tree *node, found []*node) {
	text := notation(tree)
	var whole, subtrees []string
	for _, n := range found {
		if subtrees = append(subtrees, notation(n)); n == tree {
			whole = []string{text}
		}
	}
	p.expect(runners, text, whole)
	for _, runner := range runners {
		var got []string
		for subtree := range runner.Subtrees([]byte(text)) {
			got = append(got, string(subtree))
		}
		if !slices.Equal(got, subtrees) || runner.Err() != nil {
			p.t.Fatalf("%sthe engine %s finds %q in %q, with error %v; want %q", p.source, runner.tuning, got, text, runner.Err(), subtrees)
		}
		if mismatch := runner.Mismatch([]byte(text)); (mismatch == nil) != (whole != nil) {
			p.t.Fatalf("%sthe engine %s explains %q by %+v, but its outputs are %q", p.source, runner.tuning, text, mismatch, whole)
		}
	}
}
