package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
)

func testCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "test FILE...",
		Short: "Run the tests that grammars hold",
		Long: `Run the test statements of grammars, but not of the files that they use. A folder
stands for the .sol files under it. Each failure shows its place, what was wanted
and what came, and for a rule or a pipeline what each step made of the text.`,
		Example: `  solc test spanish.sol
  solc test --format github grammars/`,
		Args: needs("a grammar or a folder to test"),
	}
	t := &tester{check: newCheck(newCompiler(c, command)), tested: map[string]bool{}}
	addChoice(command, &t.format, "format", "how to print failures", "text", "json", "github")
	t.onSource = t.testUnit
	t.onBuilt = func([]byte) error { return errors.New("a built file holds no tests; give its source") }
	command.RunE = func(_ *cobra.Command, paths []string) error {
		t.checkAll(paths)
		t.summarize()
		return t.verdict(t.errors+t.failed > 0)
	}
	return command
}

// A tester is one call of the command: a check that goes on to run the tests.
type tester struct {
	*check
	tested         map[string]bool // a file may be named, and lie in a named folder too
	passed, failed int
}

func (t *tester) testUnit(path string, unit *driver.Unit) error {
	if t.tested[path] {
		return nil
	}
	t.tested[path] = true
	stop := t.showProgress(func() string { return "testing " + progressName(path) })
	report, err := unit.Test()
	stop()
	if err != nil {
		return err
	}
	if report.Passed+len(report.Failures)+len(report.Errors) == 0 {
		t.printf("%s has no tests\n", quote.Printable(path))
	}
	t.record(report)
	return nil
}

// record prints a report's errors and failures, and counts its tests.
func (t *tester) record(report driver.TestReport) {
	for _, d := range report.Errors {
		t.report(d)
	}
	for _, f := range report.Failures {
		t.print(t.failureText(f))
	}
	t.passed, t.failed = t.passed+report.Passed, t.failed+len(report.Failures)
}

// summarize ends the text, or goes beside a format that a program reads.
func (t *tester) summarize() {
	summary := count(t.passed, "test") + " passed"
	if t.failed > 0 {
		summary += fmt.Sprintf(", %d failed", t.failed)
	} else if t.passed == 0 {
		summary = "no tests ran"
	}
	if t.errors > 0 {
		summary += "; " + count(t.errors, "error")
	}
	if t.format == "text" {
		t.print(summary + "\n")
	} else {
		t.printf("%s\n", summary)
	}
}
