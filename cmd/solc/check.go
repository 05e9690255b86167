package main

import (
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

Text goes to standard error. The other formats go to standard output: JSON with
one object a line, annotations for GitHub Actions, or one SARIF log for all files.`,
		Example: `  solc check plural.sol
  solc check --strict --format github grammars/
  solc check --format sarif grammars/ > solc.sarif`,
		Args: needs("a grammar or a folder to check"),
	}
	k := newCheck(newCompiler(c, command))
	k.onBuilt = func(data []byte) error {
		_, err := backend.Load(data)
		return err
	}
	addChoice(command, &k.format, "format", "how to print diagnostics", "text", "json", "github", "sarif")
	strict := command.Flags().Bool("strict", false, "fail on warnings too")
	command.RunE = func(_ *cobra.Command, paths []string) error {
		switch k.checkAll(paths); k.format {
		case "text":
			k.summarize()
		case "sarif":
			k.print(sarifLog(k.logged))
		}
		return k.verdict(k.errors > 0 || *strict && k.warnings > 0)
	}
	return command
}

// A check goes through files and folders, and reports their diagnostics.
type check struct {
	*compiler
	printer
	format string

	// What to do with a built file, and with a source that has no errors.
	onBuilt  func(data []byte) error
	onSource func(path string, unit *driver.Unit) error

	seen                    map[string]bool    // a file that several others use is reported once
	logged                  []*lang.Diagnostic // for SARIF, which is written at the end
	files, errors, warnings int
}

func newCheck(k *compiler) *check {
	return &check{compiler: k, printer: printer{to: k.out}, format: "text", seen: map[string]bool{}}
}

func (k *check) checkAll(paths []string) { eachGrammar(paths, k.checkFile, k.reportFile) }

func (k *check) checkFile(path string) {
	k.files++
	data, err := os.ReadFile(path)
	switch {
	case err != nil:
	case backend.IsBinary(data):
		err = k.onBuilt(data)
	default:
		path = filepath.Clean(path) // as it is named when another file uses it
		err = k.checkSource(path, data)
	}
	if err != nil {
		k.reportFile(path, err)
	}
}

func (k *check) checkSource(path string, source []byte) error {
	unit, diagnostics := k.diagnose(path, source)
	for _, d := range diagnostics {
		k.report(d)
	}
	if unit == nil || k.onSource == nil {
		return nil
	}
	return k.onSource(path, unit)
}

// reportFile reports a fault of a whole file as a diagnostic, so that every format has it.
func (k *check) reportFile(path string, err error) { k.report(fileError(path, err)) }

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
	switch k.format {
	case "text":
		k.show(d)
	case "json":
		k.print(asJSON)
	case "sarif":
		k.logged = append(k.logged, d)
	default:
		k.print(render.GitHub(d))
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
