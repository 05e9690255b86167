package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/lang"
)

func checkCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report every error and warning in grammars",
		Long: `Report every error and warning in grammars. A folder stands for the .sol files
under it, and a .solb is checked for damage.

Text goes to standard error. JSON, one object a line, and annotations for GitHub
Actions go to standard output.`,
		Example: `  solc check plural.sol
  solc check --strict --format github grammars/`,
		Args: needs("a grammar or a folder to check"),
	}
	k := &check{compiler: newCompiler(c, command), seen: map[string]bool{}}
	addChoice(command, &k.format, "format", "how to print diagnostics", "text", "json", "github")
	command.Flags().BoolVar(&k.strict, "strict", false, "fail on warnings too")
	command.RunE = func(_ *cobra.Command, paths []string) error { return k.run(paths) }
	return command
}

// A check is one call of the command.
type check struct {
	*compiler
	format string
	strict bool

	seen                    map[string]bool // a file that several others use is reported once
	files, errors, warnings int
	writeErr                error
}

func (k *check) run(paths []string) error {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			k.checkFolder(path)
		} else {
			k.checkFile(path)
		}
	}
	if k.format == "text" {
		k.summarize()
	}
	// A reader that has seen enough does not change the verdict.
	if (k.writeErr == nil || isClosedPipe(k.writeErr)) && (k.errors > 0 || k.strict && k.warnings > 0) {
		return errReported
	}
	return k.writeErr
}

func (k *check) checkFolder(folder string) {
	before := k.files
	// The separator makes a link to a folder count as the folder. The function returns no error.
	_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			k.reportFile(path, err)
		} else if !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".sol") {
			k.checkFile(path)
		}
		return nil
	})
	if k.files == before {
		k.reportFile(folder, errors.New("this folder holds no .sol files"))
	}
}

func (k *check) checkFile(path string) {
	k.files++
	data, err := os.ReadFile(path)
	var diagnostics []*lang.Diagnostic
	switch {
	case err != nil:
	case backend.IsBinary(data):
		_, err = backend.Load(data)
	default:
		path = filepath.Clean(path) // as it is named when another file uses it
		k.withProgress(path, func(options driver.Options) { _, diagnostics = driver.Compile(path, data, options) })
	}
	if err != nil {
		k.reportFile(path, err)
	}
	for _, d := range diagnostics {
		k.report(d)
	}
}

// reportFile reports a fault of a whole file as a diagnostic, so that every format has it.
func (k *check) reportFile(path string, err error) {
	k.report(lang.Errorf(lang.CodeFile, lang.Span{Source: &lang.Source{Name: path}}, "%v", cause(err)))
}

func (k *check) report(d *lang.Diagnostic) {
	asJSON := render.JSON(d)
	if k.seen[asJSON] {
		return
	}
	k.seen[asJSON] = true
	if d.Severity == lang.Error {
		k.errors++
	} else {
		k.warnings++
	}
	switch {
	case k.format == "text":
		k.printf("%s", render.Text(d, k.colored()))
	case k.writeErr != nil:
	case k.format == "json":
		_, k.writeErr = io.WriteString(k.out, asJSON)
	default:
		_, k.writeErr = io.WriteString(k.out, render.GitHub(d))
	}
}

// summarize counts what was found. Only a person at a terminal is told that all is well.
func (k *check) summarize() {
	var found []string
	if k.errors > 0 {
		found = append(found, count(k.errors, "error"))
	}
	if k.warnings > 0 {
		found = append(found, count(k.warnings, "warning"))
	}
	if len(found) > 0 {
		k.printf("%s\n", strings.Join(found, " and "))
	} else if k.terminal != nil {
		k.printf("no errors in %s\n", count(k.files, "file"))
	}
}
