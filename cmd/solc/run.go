package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/internal/textio"
)

// defaultLimit keeps an input with endless results from filling the disk.
const defaultLimit = 1000

func runCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "run FILE [INPUT...]",
		Short: "Apply a grammar to each line of text",
		Long: `Apply a grammar, as source or built, to each line of the INPUT files, or of
standard input (also named -). Results come in the order of the input, each as
soon as its line has been read. A line that the grammar rejects gives +?.

A nonfunc grammar may give a line several outputs, and --inverse finds the inputs
that give it. Both print as --all does, shortest first, up to --limit.

A tree expression reads trees in Penn brackets, however they lie on lines, and
prints each that matches on one line.`,
		Example: `  echo ox | solc run plural.sol
  solc run english.solb -r past --on-reject copy verbs.txt
  echo wolves | solc run nouns.sol --inverse
  solc run plural.sol --json --encoding windows-1252 old-list.txt
  solc run passive.sol --subtrees --on-reject skip treebank.mrg`,
		Args: needs("the grammar to run"),
	}
	r := &run{compiler: newCompiler(c, command)}
	flags := command.Flags()
	addRule(command, &r.name, "run")
	addChoice(command, &r.layout.onReject, "on-reject", "for a rejected input: print +?, print it unchanged, print nothing, or stop",
		rejectMark, rejectCopy, rejectSkip, rejectFail)
	flags.BoolVar(&r.layout.all, "all", false, "print the input, a tab and the output for each output, then an empty line")
	flags.BoolVar(&r.layout.inverse, "inverse", false, "run backward: print the inputs that give each line")
	flags.BoolVar(&r.layout.json, "json", false, `print {"input":"...","outputs":[...]} on a line for each input`)
	addNumber(command, &r.layout.limit, "limit", defaultLimit, 0, "print at most N results for an input; 0 for no limit")
	flags.BoolVar(&r.layout.subtrees, "subtrees", false, "for trees: print every subtree that matches, with no default limit")
	flags.BoolVar(&r.layout.postfix, "postfix", false, "for trees: read and print one a line, as in Mary/0 NP/1")
	flags.BoolVarP(&r.layout.nul, "null", "z", false, "inputs and results end with NUL, and may hold line breaks")
	flags.StringVar(&r.encoding, "encoding", "", "the input's encoding `NAME`, such as windows-1252 (default: UTF-8 or UTF-16)")
	addNumber(command, &r.jobs, "jobs", 0, 0, "use at most N threads (default: one for each processor)")
	flags.BoolVar(&r.stats, "stats", false, "afterwards, tell on standard error how often each step of a rule fired")
	completeFlag(command, "encoding", nil)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if r.layout.subtrees && !flags.Changed("limit") {
			r.layout.limit = 0 // a tree has only so many
		}
		return r.run(args[0], args[1:])
	}
	return command
}

// A run is one call of the command.
type run struct {
	*compiler
	name     string
	layout   layout
	encoding string
	jobs     int
	stats    bool

	grammar *backend.File
	runners []*backend.Runner // one for each job, kept with its tables from one input to the next
	fired   [][]int           // for --stats: each job's count for each step
	cuts    cutLog
}

func (r *run) run(path string, inputs []string) (err error) {
	if err := textio.CheckEncoding(r.encoding); err != nil {
		return usageError{err}
	}
	if r.layout.nul && r.encoding == "" {
		r.encoding = "utf-8" // short records between NULs would be taken for UTF-16
	}
	if processors := runtime.GOMAXPROCS(0); r.jobs == 0 || r.jobs > processors {
		r.jobs = processors
	}
	r.grammar, err = r.openOne(path, r.name)
	if err != nil {
		return err
	}
	// The first runner is made now, so that what cannot run is refused before any input is awaited.
	r.runners, r.fired = make([]*backend.Runner, r.jobs), make([][]int, r.jobs)
	if err := r.makeRunner(0); err != nil {
		return err
	}
	if err := r.layout.checkTreeFlags(r.runners[0]); err != nil {
		return err
	}
	if r.layout.inverse {
		if err := r.runners[0].Invertible(); err != nil {
			return err
		}
	}
	if why := r.whyNoStats(r.runners[0]); r.stats && why != "" {
		r.printf("note: %s\n", why)
	}
	if err := r.runInputs(inputs); err != nil {
		return err
	}
	if r.fired[0] != nil {
		r.printf("%s", statsText(r.runners[0].Steps(), r.fired))
	}
	return nil
}

func (r *run) makeRunner(job int) error {
	runner, err := r.grammar.Runner(r.name)
	if err != nil {
		return err
	}
	if r.layout.postfix {
		runner.UsePostfix()
	}
	if r.runners[job] = runner; r.stats && r.whyNoStats(runner) == "" {
		r.fired[job] = make([]int, len(runner.Steps()))
		runner.CountInto(r.fired[job])
	}
	return nil
}

func (r *run) runInputs(paths []string) (err error) {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	r.cuts = cutLog{console: r.console, limit: r.layout.limit}
	for _, path := range paths {
		if err = r.runInput(path); err != nil {
			break
		}
	}
	if !isClosedPipe(err) {
		r.cuts.summarize()
	}
	return err
}

func (r *run) runInput(path string) error {
	if path == "-" {
		return r.runFile("<stdin>", r.in)
	}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(path, `./\`) {
		return fmt.Errorf("%s; if it is the text itself, pipe it in, or give it to solc explain", describe(err))
	}
	if err != nil {
		return err
	}
	defer file.Close()
	return r.runFile(path, file)
}

func (r *run) runFile(name string, file *os.File) error {
	in, err := file.Stat()
	if err != nil {
		return err
	}
	out, err := r.out.Stat()
	if err != nil {
		return err
	}
	switch {
	case in.IsDir():
		return fmt.Errorf("%s is a folder; name the files in it", name)
	case in.Mode().IsRegular() && os.SameFile(in, out):
		return fmt.Errorf("%s is both the input and the output; write the results to another file", name)
	}
	input := &meter{Reader: file, name: name}
	if in.Mode().IsRegular() {
		input.size = in.Size()
	}
	// Progress must not mix with typing, nor with results, which a pipe may lead to the terminal too.
	if r.terminal != nil && !isTerminal(file) && !isTerminal(r.out) && out.Mode()&(fs.ModeNamedPipe|fs.ModeSocket) == 0 {
		defer r.showProgress(input.status)()
	}

	brackets, decode := r.runners[0].Trees() && !r.layout.postfix && !r.layout.nul, textio.NewReader
	if brackets {
		decode = textio.NewTreeReader
	}
	var started atomic.Int32
	return stream.Run(r.out, decode(input, r.encoding), stream.Options{
		Name: name, NUL: r.layout.nul, Trees: brackets, Jobs: r.jobs,
		NewWorker: func(spill stream.Spill) (stream.Worker, stream.Batch, error) {
			return r.newWorker(int(started.Add(1))-1, spill)
		},
		OnCut: func(line int) { r.cuts.add(name, line) },
	})
}

func (r *run) newWorker(job int, spill stream.Spill) (stream.Worker, stream.Batch, error) {
	debug.SetPanicOnFault(true) // see mapFile
	if r.runners[job] == nil {
		if err := r.makeRunner(job); err != nil {
			return nil, nil, err
		}
	}
	return r.layout.worker(r.runners[job], spill), r.layout.batch(r.runners[job]), nil
}
