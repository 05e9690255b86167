// Solc checks, builds and runs Sol grammars. "solc --help" lists its commands.
package main

import (
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/internal/stream"
)

func main() {
	// A closed pipe then comes as an error of Write, and solc chooses its own status.
	signal.Ignore(syscall.SIGPIPE)
	c := newConsole()
	os.Exit(execute(c, rootCommand(c), os.Args[1:]))
}

// execute runs a command line, reports what went wrong, and returns the exit status.
func execute(c *console, root *cobra.Command, args []string) (status int) {
	defer func() {
		if value := recover(); value != nil {
			status = c.fail(&stream.Panic{Value: value, Stack: debug.Stack()})
		}
	}()
	debug.SetPanicOnFault(true) // see mapFile

	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	root.SetArgs(args)
	command, err := root.ExecuteC()
	if err != nil && !started {
		err = usageError{err}
	}
	if status = c.fail(err); status == statusUsage {
		c.printf("Run '%s --help' for usage.\n", command.CommandPath())
	}
	return status
}

func rootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "solc",
		Short: "Check, build and run Sol grammars",
		Long: `Solc checks, builds and runs grammars written in Sol, a language for turning
text into other text with finite-state transducers.

Results go to standard output, and all else to standard error. The exit status
is 0 for success, 1 for an error in a grammar or its input, a failed test or a
difference found, and 2 for a wrong call.`,
		Example: `  solc check plural.sol
  echo ox | solc run plural.sol
  solc build plural.sol && solc run plural.solb words.txt`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(root *cobra.Command, args []string) error {
			c.printf("%s\n\n%s", root.Long, root.UsageString())
			return usagef("name a command")
		},
	}
	root.SetOut(c.out)
	root.SetErr(c.messages)
	root.SetHelpCommand(helpCommand())
	root.AddCommand(buildCommand(c), checkCommand(c), completionCommand(c), diffCommand(c), explainCommand(c),
		exportCommand(c), formatCommand(c), infoCommand(c), replCommand(c), runCommand(c), sampleCommand(c), testCommand(c), versionCommand(c))
	return root
}
