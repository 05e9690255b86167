package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/internal/textio"
)

// defaultShown is about as many results as a screen holds.
const defaultShown = 20

func replCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "repl [FILE]",
		Short: "Try out and extend a grammar at a prompt",
		Long: `Try out a grammar, as source or built, and add to it, or start from nothing.

` + replGuide + `
The command :help lists the others. If the input or the output is no terminal, the
lines are run as a script, and the exit status is 1 if any of them failed.`,
		Example: `  solc repl plural.sol
  printf 'ox\n:inverse oxen\n' | solc repl plural.sol`,
		Args: atMost(1),
	}
	r := &repl{compiler: newCompiler(c, command)}
	var name string
	addRule(command, &name, "start with")
	addNumber(command, &r.limit, "limit", defaultShown, 0, "print at most N results for a text; 0 for no limit")
	command.RunE = func(_ *cobra.Command, args []string) error {
		r.interactive = term.IsTerminal(int(c.in.Fd())) && term.IsTerminal(int(c.out.Fd()))
		if err := r.start(append(args, "")[0], name); err != nil {
			return err
		}
		if r.interactive {
			return r.converse()
		}
		return r.runScript()
	}
	return command
}

// start opens the grammar. A person may mend its errors and reload it, but a script stops.
func (r *repl) start(path, name string) error {
	err := r.open(path)
	if errors.Is(err, errReported) && r.interactive {
		err, name = r.open(""), ""
		r.path = path
		r.printf("note: nothing is loaded; mend the file, and then :reload\n")
	}
	if err != nil || name == "" {
		return err
	}
	return r.choose(name)
}

// runScript takes the lines of standard input, in any form that run does.
func (r *repl) runScript() error {
	worker := func(dst, line []byte) ([]byte, error) { return dst, r.take(string(line)) }
	err := stream.Run(io.Discard, textio.NewReader(r.in, ""), stream.Options{
		Name: r.inputName(), Jobs: 1,
		NewWorker: func(stream.Spill) (stream.Worker, stream.Batch, error) { return worker, nil, nil },
	})
	if errors.Is(err, stream.ErrNotUTF8) { // the usual advice names a flag that only run has
		return errors.New(err.Error() + "; save the script as UTF-8")
	}
	if err == nil {
		err = r.attempt(r.finishDraft)
	}
	if err != nil && !errors.Is(err, errQuit) && !isClosedPipe(err) {
		return err
	}
	if r.failed {
		return errReported
	}
	return nil
}
