package main

import (
	"os"
	"strings"

	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/lang"
)

// sarifLog returns diagnostics as one log, whose rules are the catalogue's entries.
func sarifLog(diagnostics []*lang.Diagnostic) string {
	folder, _ := os.Getwd() // without it, absolute paths stay absolute
	analysis := render.Analysis{
		Tool: "solc", Version: version(), Website: "https://github.com/solomonoff-lang/sol",
		Folder: folder, Diagnostics: diagnostics,
	}
	for _, code := range catalogueCodes() {
		analysis.Rules = append(analysis.Rules, sarifRule(code))
	}
	return render.SARIF(analysis)
}

func sarifRule(code string) render.Rule {
	e, _ := lookUpCode(code)
	paragraphs := strings.Split(strings.TrimSpace(string(e.Comment)), "\n\n")[1:]
	for i, paragraph := range paragraphs {
		paragraphs[i] = strings.ReplaceAll(paragraph, "\n", " ") // viewers wrap lines themselves
	}
	paragraphs = append(paragraphs, "For an example and its mend, run: solc explain --code "+code)
	rule := render.Rule{
		Code: lang.Code(code), Severity: lang.Error,
		Summary: e.summary(), Description: paragraphs[0], Help: strings.Join(paragraphs, "\n\n"),
	}
	if summary, isWarning := strings.CutSuffix(rule.Summary, " (a warning)."); isWarning {
		rule.Summary, rule.Severity = summary+".", lang.Warning
	}
	return rule
}
