package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// startsPerRound is higher than one because a start is so short that any noise shows.
const startsPerRound = 5

// A result is the figures of one workload.
type result struct {
	workload
	lines, bytes int // of the input
	solc, foma   figures
	twoThreads   cost // of solc's run
}

type figures struct {
	build, run, start cost
	fileBytes         int64
}

// A cost is the least that a process took in any round.
type cost struct {
	seconds   float64
	peakBytes int64
}

// A trial is a process to measure.
type trial struct {
	best          *cost
	input, output string // files
	command       []string
}

// compare measures both programs on a workload, in a folder that it makes.
func compare(w workload, solc, folder string, rounds int) (result, error) {
	j, err := w.prepare()
	if err != nil {
		return result{}, err
	}
	files := j.files()
	if err := writeFiles(folder, files); err != nil {
		return result{}, err
	}
	r := result{workload: w, lines: len(j.input), bytes: len(files["input"])}

	flookup := []string{"flookup", "-i", "-x", "-w", "", "grammar.bin"}
	solcRun := []string{solc, "run", "grammar.solb"}
	if w.inverse {
		flookup, solcRun = []string{"flookup", "grammar.bin"}, append(solcRun, "--inverse")
	}
	trials := []trial{
		{&r.foma.build, "nothing", "log", []string{"foma", "-q", "-f", "grammar.foma"}},
		{&r.solc.build, "nothing", "log", []string{solc, "build", "grammar.sol", "-r", "main", "-o", "grammar.solb"}},
		{&r.foma.run, "input", "foma.out", flookup},
		{&r.solc.run, "input", "solc.out", slices.Concat(solcRun, []string{"--jobs", "1"})},
		{&r.twoThreads, "input", "threads.out", slices.Concat(solcRun, []string{"--jobs", "2"})},
	}
	starts := []trial{{&r.foma.start, "first", "log", flookup}, {&r.solc.start, "first", "log", solcRun}}
	for range rounds {
		for _, t := range slices.Concat(trials, slices.Repeat(starts, startsPerRound)) {
			if err := t.measure(folder); err != nil {
				return r, fmt.Errorf("%s: %w", strings.Join(t.command, " "), err)
			}
		}
		if err := checkOutputs(folder, w.inverse, r.lines); err != nil {
			return r, err
		}
	}
	for name, side := range map[string]*figures{"grammar.solb": &r.solc, "grammar.bin": &r.foma} {
		info, err := os.Stat(filepath.Join(folder, name))
		if err != nil {
			return r, err
		}
		side.fileBytes = info.Size()
	}
	return r, nil
}

// files returns all that the trials read, by name.
func (j job) files() map[string]string {
	var tsv, lexc strings.Builder
	for _, r := range j.table {
		fmt.Fprintf(&tsv, "%s\t%s\n", r.from, r.to)
		fmt.Fprintf(&lexc, "%s:%s # ;\n", r.from, strings.ReplaceAll(r.to, " ", "% "))
	}
	return map[string]string{
		"grammar.sol":  j.sol + "\n",
		"grammar.foma": j.foma + "\nsave stack grammar.bin\n",
		"grammar.bin":  "", // foma exits 0 after an error, so an older file must not stay
		"table.tsv":    tsv.String(),
		"table.lexc":   "LEXICON Root\n" + lexc.String(),
		"input":        strings.Join(j.input, "\n") + "\n",
		"first":        j.input[0] + "\n",
		"nothing":      "",
	}
}

func writeFiles(folder string, files map[string]string) error {
	err := os.MkdirAll(folder, 0o777)
	for name, text := range files {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
	}
	return err
}

// measure runs the process once. GNU time reports its memory: to a direct child,
// Linux would also charge the peak of this program.
func (t trial) measure(folder string) error {
	input, err := os.Open(filepath.Join(folder, t.input))
	if err != nil {
		return err
	}
	defer input.Close()
	output, err := os.Create(filepath.Join(folder, t.output))
	if err != nil {
		return err
	}
	defer output.Close()

	var report bytes.Buffer
	process := exec.Command("time", append([]string{"-f", "%M"}, t.command...)...)
	process.Dir, process.Stdin, process.Stdout, process.Stderr = folder, input, output, &report
	began := time.Now()
	err = process.Run()
	seconds := time.Since(began).Seconds()
	if err != nil {
		return fmt.Errorf("%w\n%s", err, &report)
	}
	text := strings.TrimSpace(report.String())
	kibibytes, err := strconv.ParseInt(text[strings.LastIndexByte(text, '\n')+1:], 10, 64)
	if err != nil {
		return fmt.Errorf("reading the report of GNU time: %w", err)
	}
	t.best.lower(cost{seconds, kibibytes << 10})
	return nil
}

func (c *cost) lower(to cost) {
	if *c == (cost{}) {
		*c = to
	}
	*c = cost{min(c.seconds, to.seconds), min(c.peakBytes, to.peakBytes)}
}

// checkOutputs fails unless all runs have answered every input, and alike.
func checkOutputs(folder string, inverse bool, inputs int) error {
	want, err := os.ReadFile(filepath.Join(folder, "foma.out"))
	if err != nil {
		return err
	}
	if lines := bytes.Count(want, []byte("\n")); lines < inputs {
		return fmt.Errorf("flookup wrote %d lines for %d inputs", lines, inputs)
	}
	for _, name := range []string{"solc.out", "threads.out"} {
		got, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			return err
		}
		if err := agree(string(got), string(want), inverse); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// agree returns the first difference of two outputs. Run in inverse, an input has
// a paragraph of results, which flookup gives in no fixed order.
func agree(solc, foma string, inverse bool) error {
	if solc == foma {
		return nil
	}
	separator := "\n"
	if inverse {
		separator = "\n\n"
	}
	ours, theirs := strings.Split(solc, separator), strings.Split(foma, separator)
	results := func(answer string) []string { return slices.Sorted(strings.SplitSeq(answer, "\n")) }
	for i := range min(len(ours), len(theirs)) {
		if ours[i] != theirs[i] && !slices.Equal(results(ours[i]), results(theirs[i])) {
			return fmt.Errorf("for input %d, solc wrote %q and flookup %q", i+1, ours[i], theirs[i])
		}
	}
	if len(ours) != len(theirs) {
		return errors.New("solc and flookup wrote different numbers of answers")
	}
	return nil
}
