package stream

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"
)

func usingTrees(worker Worker, jobs int) Options {
	options := using(worker, jobs)
	options.Trees = true
	return options
}

// A treebankText is written with what cutting it must give.
type treebankText struct {
	text, want string
	line       int
}

func (b *treebankText) space(t *rapid.T) {
	space := rapid.SampledFrom([]string{" ", "\t ", "\n ", "\r\n", "\r ", "  "}).Draw(t, "space")
	if b.text += space; strings.ContainsAny(space, "\r\n") {
		b.line++
	}
}

func (b *treebankText) tree(t *rapid.T, children int) {
	label := rapid.SampledFrom([]string{"NP-SBJ-1", "-NONE-", "PRP$", "*T*-2", "名詞", "à"}).Draw(t, "label")
	if children == 0 {
		b.text += label
		return
	}
	b.text += "(" + label
	for range children {
		b.space(t)
		b.tree(t, rapid.IntRange(0, children-1).Draw(t, "children"))
	}
	b.text += ")"
}

// input adds what must be one record.
func (b *treebankText) input(write func()) {
	from := len(b.text)
	write()
	b.want += "[" + b.text[from:] + "]\n"
}

func TestTreesAreCutHoweverReadsFall(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := &treebankText{line: 1}
		branch := func() { b.tree(t, rapid.IntRange(1, 3).Draw(t, "children")) }
		for _, form := range rapid.SliceOfN(rapid.IntRange(0, 4), 0, 8).Draw(t, "forms") {
			switch form {
			case 0:
				b.input(func() { b.tree(t, 0) })
				b.space(t)
			case 1:
				b.input(branch)
			case 2:
				b.input(func() { b.text += "("; b.space(t); branch(); b.space(t); b.text += ")" })
			case 3:
				b.text += "("
				b.input(branch)
				b.space(t)
				b.input(func() { b.tree(t, rapid.IntRange(0, 2).Draw(t, "children")) })
				b.text += ")"
			case 4:
				b.text += "\uFEFF" // where files were joined
			}
			if rapid.Bool().Draw(t, "spaced") {
				b.space(t)
			}
		}
		ending := rapid.SampledFrom([]string{"", "!", "(a\n(b c)\n", "(a\n\xff)"}).Draw(t, "ending")
		pieces := rapid.SampledFrom([]func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader, iotest.HalfReader}).Draw(t, "reads")
		var out bytes.Buffer
		err := Run(&out, pieces(strings.NewReader(b.text+ending)), usingTrees(bracket, rapid.IntRange(1, 3).Draw(t, "jobs")))
		if out.String() != b.want {
			t.Fatalf("%q gives %q, want %q", b.text, out.String(), b.want)
		}
		if at, failed := errors.AsType[*Error](err); failed != (ending != "") || failed && at.Line != b.line {
			t.Fatalf("%q on line %d gives error %v", ending, b.line, err)
		}
	})
}

func TestExtraBracketIsBlamedOnItsTree(t *testing.T) {
	for input, line := range map[string]int{"a\n(b\nc))": 2, "a\n(b\nc)\n)": 4, ")": 1, "(a b)\r\n(a b))": 2} {
		err := Run(io.Discard, strings.NewReader(input), usingTrees(bracket, 1))
		if at, ok := errors.AsType[*Error](err); !ok || at.Line != line || !strings.Contains(err.Error(), "closes nothing") {
			t.Errorf("%q gives %v, want an error on line %d", input, err, line)
		}
	}
}

func TestTreeIsAnsweredOnceClosed(t *testing.T) {
	forJobs(t, func(t *testing.T, jobs int) {
		in, questions := io.Pipe()
		answers, out := io.Pipe()
		go func() { out.CloseWithError(Run(out, in, usingTrees(bracket, jobs))) }()
		defer questions.Close()
		lines := bufio.NewReader(answers)
		for _, turn := range [][2]string{{"(a b)", "[(a b)]\n"}, {"c (d", "[c]\n"}, {" e)", "[(d e)]\n"}} {
			fmt.Fprint(questions, turn[0])
			if got, err := lines.ReadString('\n'); got != turn[1] {
				t.Fatalf("%q is answered with %q, %v", turn[0], got, err)
			}
		}
	})
}

func TestOnlyTreesCountAgainstTheLimit(t *testing.T) {
	filler := strings.Repeat(" ", MaxRecord+1)
	if err := Run(io.Discard, strings.NewReader(filler), usingTrees(bracket, 1)); err != nil {
		t.Error(err)
	}
	for _, end := range []string{"", ")"} {
		in := io.MultiReader(strings.NewReader("a\n(b"), strings.NewReader(filler), strings.NewReader(end))
		wantError(t, Run(io.Discard, in, usingTrees(bracket, 1)), ErrTooLong, 2)
	}
}
