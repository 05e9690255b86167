package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xeipuuv/gojsonschema"

	"github.com/solomonoff-lang/sol/lang"
)

// officialSchema reads the copy in go-sarif's source. That package does not export
// it, and its own Validate judges a log only after decoding has changed it.
func officialSchema() gojsonschema.JSONLoader {
	folder := must(exec.Command("go", "list", "-f", "{{.Dir}}", reflect.TypeFor[sarif.Report]().PkgPath()).Output())
	source := must(os.ReadFile(filepath.Join(strings.TrimSpace(string(folder)), "schema.go")))
	return gojsonschema.NewStringLoader(strings.Split(string(source), "`")[1])
}

// validRun holds a log to the schema, and returns its run.
func validRun(t *testing.T, log string) *sarif.Run {
	t.Helper()
	if verdict := must(gojsonschema.Validate(officialSchema(), gojsonschema.NewStringLoader(log))); !verdict.Valid() {
		t.Fatal(verdict.Errors())
	}
	return must(sarif.FromString(log)).Runs[0]
}

func TestSARIFOfNothingIsValid(t *testing.T) {
	if run := validRun(t, sarifLog(nil)); run.Results == nil || len(run.Results) > 0 {
		t.Errorf("the results are %#v, want an empty list", run.Results)
	}
}

func TestSARIFOfEveryCodeIsValid(t *testing.T) {
	diagnostics := []*lang.Diagnostic{lang.Errorf(lang.CodeFile, lang.Span{Source: &lang.Source{Name: "no such [file]"}}, "missing")}
	for _, code := range catalogueCodes() {
		e, _ := lookUpCode(code)
		diagnostics = append(diagnostics, e.compile(wrongExample)...)
	}
	run := validRun(t, sarifLog(diagnostics))
	if len(run.Results) != len(diagnostics) {
		t.Fatalf("%d diagnostics give %d results", len(diagnostics), len(run.Results))
	}
	for _, result := range run.Results {
		rule := run.Tool.Driver.Rules[result.RuleIndex]
		if *rule.ID != *result.RuleID || rule.DefaultConfiguration.Level != result.Level {
			t.Errorf("%s[%s] has the rule %s[%s]", result.Level, *result.RuleID, rule.DefaultConfiguration.Level, *rule.ID)
		}
		const gitHubsLimit = 1024
		for _, description := range []*sarif.MultiformatMessageString{rule.ShortDescription, rule.FullDescription} {
			if n := utf8.RuneCountInString(*description.Text); n == 0 || n > gitHubsLimit {
				t.Errorf("%s has a description of %d characters", *rule.ID, n)
			}
		}
	}
}
