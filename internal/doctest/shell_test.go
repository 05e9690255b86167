package doctest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"mvdan.cc/sh/v3/interp"
	"mvdan.cc/sh/v3/syntax"
)

// A shell runs the commands of one page.
type shell struct {
	runner *interp.Runner
	screen screen
	bin    string // the folder that holds solc
}

// A screen collects what the commands of a pipeline print at the same time.
type screen struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (s *screen) Write(p []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.text.Write(p)
}

func newShell(folder, bin string) (s *shell, err error) {
	s = &shell{bin: bin}
	s.runner, err = interp.New(interp.Dir(folder), interp.StdIO(nil, &s.screen, &s.screen),
		interp.ExecHandlers(func(interp.ExecHandlerFunc) interp.ExecHandlerFunc { return s.execute }))
	return s, err
}

// run returns what a command line prints, and whether its status was not 0.
func (s *shell) run(command string) (printed string, failed bool, err error) {
	parsed, err := syntax.NewParser().Parse(strings.NewReader(command), "")
	if err != nil {
		return "", false, err
	}
	s.screen.text.Reset()
	err = s.runner.Run(context.Background(), parsed)
	if _, failed = errors.AsType[interp.ExitStatus](err); failed {
		err = nil
	}
	return s.screen.text.String(), failed, err
}

// execute starts the only two programs that a reader is sure to have.
func (s *shell) execute(ctx context.Context, args []string) error {
	caller := interp.HandlerCtx(ctx)
	var command *exec.Cmd
	switch args[0] {
	case "solc":
		command = exec.CommandContext(ctx, filepath.Join(s.bin, "solc"), args[1:]...)
		command.Dir = caller.Dir
	case "go":
		command = goCommand(caller.Dir, args[1:]...)
		for i, arg := range command.Args {
			if filepath.Ext(arg) == ".go" {
				command.Args[i] = filepath.Join(caller.Dir, arg)
			}
		}
	case "mkdir":
		return os.Mkdir(filepath.Join(caller.Dir, args[len(args)-1]), 0o777)
	default:
		return fmt.Errorf("examples may run only solc, go, mkdir and the shell's builtins, not %s", args[0])
	}
	command.Stdin, command.Stdout, command.Stderr = caller.Stdin, caller.Stdout, caller.Stderr
	err := command.Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return interp.ExitStatus(exit.ExitCode())
	}
	return err
}

// goCommand returns a call of go in the repository's root that installs to bin.
func goCommand(bin string, args ...string) *exec.Cmd {
	command := exec.Command("go", args...)
	command.Dir = root
	command.Env = append(os.Environ(), "GOBIN="+bin)
	return command
}
