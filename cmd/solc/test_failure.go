package main

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/render"
)

func (t *tester) failureText(f *driver.Failure) string {
	switch t.format {
	case "json":
		return failureJSON(f)
	case "github":
		return failureGitHub(f)
	}
	return render.Text(f.Diagnostic, t.coloredResults()) + indent(reasons(f.Explanation))
}

// failureGitHub puts the reasons into the message, which is all that an annotation shows.
func failureGitHub(f *driver.Failure) string {
	d := *f.Diagnostic
	for _, change := range f.Derivation {
		d.Message += fmt.Sprintf("; line %d of %s gives %s", change.Line, change.Rule, driver.WriteOutputs(change.Results, change.More))
		if change.Rejection != nil {
			d.Message += " (" + rejectionText(change.Rejection) + ")"
		}
	}
	if f.Rejection != nil {
		d.Message += "; " + rejectionText(f.Rejection)
	}
	if f.Mismatch != nil {
		d.Message += "; " + mismatchText(f.Mismatch)
	}
	return render.GitHub(&d)
}

// failureJSON returns the diagnostic's object with one more field, "test".
func failureJSON(f *driver.Failure) string {
	type change struct {
		Rule    string   `json:"rule"`
		Line    int      `json:"line"`
		Step    string   `json:"step"`
		Results []string `json:"results"`
		More    bool     `json:"more,omitempty"`
		Depth   int      `json:"depth,omitempty"`
	}
	test := struct {
		Definition string   `json:"definition"`
		Input      string   `json:"input"`
		Wanted     []string `json:"wanted"`
		Got        []string `json:"got"`
		More       bool     `json:"more,omitempty"`
		Derivation []change `json:"derivation"`
	}{f.Subject, f.Input, append([]string{}, f.Wanted...), append([]string{}, f.Outputs...), f.More, []change{}}
	for _, c := range f.Derivation {
		test.Derivation = append(test.Derivation, change{c.Rule, c.Line, c.Source, append([]string{}, c.Results...), c.More, c.Depth})
	}
	var field strings.Builder
	encoder := json.NewEncoder(&field)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(test) // strings and numbers, into memory
	return fmt.Sprintf(`%s,"test":%s}`+"\n", strings.TrimSuffix(render.JSON(f.Diagnostic), "}\n"), strings.TrimSpace(field.String()))
}
