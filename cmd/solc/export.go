package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

// An exportFormat is one value of --format.
type exportFormat struct {
	name, summary string
	// prepare adds the flags that only this format takes, and returns what does the export.
	prepare func(*cobra.Command) func(*exportJob) error
}

func exportFormats() []exportFormat {
	return []exportFormat{
		{"att", "AT&T text, for foma, HFST or OpenFst", prepareATT},
		{"dot", "a picture, for Graphviz", withoutFlags(export.DOT)},
		{"sol", "a grammar with an expression for the machine", withoutFlags(formattedSol)},
		{"go", "one Go file that needs only the standard library", prepareGo},
		{"reversible", "a reversible two-way transducer, for the inputs with exactly one parse", withoutFlags(export.Reversible)},
	}
}

func withoutFlags(format export.Format) func(*cobra.Command) func(*exportJob) error {
	return func(*cobra.Command) func(*exportJob) error {
		return func(job *exportJob) error { return job.write(format) }
	}
}

// An exportJob is what the flags of all formats ask for.
type exportJob struct {
	*compiler
	path, name, output string
}

func exportCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "export FILE --format FORMAT",
		Short: "Write a definition for other tools",
		Long:  "Write one definition of a grammar, as source or built, for other tools. The formats are:\n",
		Example: `  solc export plural.sol --format att -o plural.att
  solc export plural.sol --format dot | dot -Tsvg > plural.svg`,
		Args: cobra.MatchAll(needs("the grammar to export"), atMost(1)),
	}
	var names []string
	exports, owners := map[string]func(*exportJob) error{}, map[*pflag.Flag]string{}
	for _, format := range exportFormats() {
		names, exports[format.name] = append(names, format.name), format.prepare(command)
		command.Long += fmt.Sprintf("\n  %-12s%s", format.name, format.summary)
		command.Flags().VisitAll(func(flag *pflag.Flag) { owners[flag] = cmp.Or(owners[flag], format.name) })
	}
	job := &exportJob{compiler: newCompiler(c, command)}
	var chosen string // no format is the default
	command.Flags().Var(choice{&chosen, names}, "format", "what to write")
	completeFlag(command, "format", names)
	command.Flags().StringVarP(&job.output, "output", "o", "-", "write to `OUT`, or - for standard output")
	addRule(command, &job.name, "export")
	command.RunE = func(_ *cobra.Command, args []string) (err error) {
		if chosen == "" {
			return usagef("choose what to write with --format: %s", strings.Join(names, ", "))
		}
		command.Flags().Visit(func(flag *pflag.Flag) {
			if owner := owners[flag]; owner != "" && owner != chosen {
				err = usagef("--%s goes only with --format %s", flag.Name, owner)
			}
		})
		if job.path = args[0]; err != nil {
			return err
		}
		return exports[chosen](job)
	}
	return command
}

// write exports the definition to the output, which an error leaves untouched.
func (job *exportJob) write(format export.Format) error {
	destination := job.newDestination(job.output)
	text, err := job.text(format)
	if d, ok := errors.AsType[*lang.Diagnostic](err); ok {
		job.show(d)
		return errReported
	}
	if err != nil {
		return job.limited(job.path, err)
	}
	return destination.write(text)
}

// text returns the definition of a source or of a built grammar in a format.
func (job *exportJob) text(format export.Format) (text []byte, err error) {
	data, err := job.options.ReadFile(job.path)
	if err != nil {
		return nil, err
	}
	if !backend.IsBinary(data) {
		err = job.compile(job.path, data, func(unit *driver.Unit) (err error) {
			text, err = unit.Export(job.name, format)
			return err
		})
		return text, err
	}
	file, err := load(job.path, data)
	if err != nil {
		return nil, err
	}
	return driver.ExportBuilt(file, job.name, format, job.options)
}
