package render

import (
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// An Analysis is one run of a tool over any number of files.
type Analysis struct {
	Tool, Version, Website string
	Folder                 string // where the tool ran; files under it get relative URIs
	Rules                  []Rule
	Diagnostics            []*lang.Diagnostic
}

// A Rule describes a code.
type Rule struct {
	Code                       lang.Code
	Severity                   lang.Severity
	Summary, Description, Help string
}

// SARIF returns an analysis as a log in SARIF 2.1.0. The sections that comments
// cite are that standard's.
func SARIF(a Analysis) string {
	run := sarifRun{
		ColumnKind:       "unicodeCodePoints",
		NewlineSequences: []string{"\r\n", "\n", "\r"},
		Results:          []sarifResult{}, // null would say that the tool did not run (§3.14.23)
	}
	run.Tool.Driver = sarifDriver{Name: a.Tool, Version: a.Version, InformationURI: a.Website}
	for _, r := range a.Rules {
		rule := sarifRule{
			ID:               r.Code,
			ShortDescription: sarifText{escapeMessage(r.Summary)},
			FullDescription:  sarifText{escapeMessage(r.Description)},
			Help:             sarifText{escapeMessage(r.Help)},
		}
		rule.DefaultConfiguration.Level = r.Severity
		run.Tool.Driver.Rules = append(run.Tool.Driver.Rules, rule)
	}
	for _, d := range a.Diagnostics {
		run.Results = append(run.Results, a.result(d))
	}

	var log strings.Builder
	encoder := json.NewEncoder(&log)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(sarifLog{sarifSchema, "2.1.0", []sarifRun{run}}) // strings and numbers, into memory
	return log.String()
}

func (a Analysis) result(d *lang.Diagnostic) sarifResult {
	text := func(s string) string { return escapeMessage(quote.Printable(s)) }
	result := sarifResult{
		RuleID:    d.Code,
		RuleIndex: slices.IndexFunc(a.Rules, func(r Rule) bool { return r.Code == d.Code }), // -1 is SARIF's "none" too
		Level:     d.Severity,
		Locations: []sarifLocation{a.location(d.Span)},
	}
	lines := []string{text(d.Message)}
	if d.Label != "" {
		lines = append(lines, "here: "+text(d.Label))
	}
	for i, note := range d.Related {
		related := a.location(note.Span)
		related.ID, related.Message = i+1, sarifText{text(note.Message)}
		result.RelatedLocations = append(result.RelatedLocations, related)
		// GitHub shows a related location only where the message links to it.
		lines = append(lines, fmt.Sprintf("[%s](%d): %s", text(place(note.Span)), related.ID, text(note.Message)))
	}
	if d.Help != "" {
		lines = append(lines, "help: "+text(d.Help))
	}
	result.Message.Text = strings.Join(lines, "\n")
	return result
}

// location gives even a fault of a whole file a region, its start, since GitHub needs one.
func (a Analysis) location(at lang.Span) (l sarifLocation) {
	from, to := at.From(), at.To()
	l.PhysicalLocation.ArtifactLocation = a.artifact(at.Source.Name)
	l.PhysicalLocation.Region = sarifRegion{from.Line, from.Column, to.Line, to.Column}
	return l
}

func (a Analysis) artifact(path string) sarifArtifact {
	path = filepath.Clean(path)
	if relative, err := filepath.Rel(a.Folder, path); err == nil && filepath.IsAbs(path) && filepath.IsLocal(relative) {
		path = relative
	}
	uri := url.URL{Path: filepath.ToSlash(path)}
	if !filepath.IsAbs(path) {
		return sarifArtifact{uri.String(), "%SRCROOT%"}
	}
	uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/") // a drive's letter needs the slash too
	return sarifArtifact{URI: uri.String()}
}

// escapeMessage keeps braces from being read as a placeholder (§3.11.5), and brackets as a link (§3.11.6).
func escapeMessage(text string) string {
	return strings.NewReplacer("{", "{{", "}", "}}", "[", `\[`, "]", `\]`, `\`, `\\`).Replace(text)
}

// The part of SARIF's objects that is written.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver sarifDriver `json:"driver"`
		} `json:"tool"`
		ColumnKind       string        `json:"columnKind"`
		NewlineSequences []string      `json:"newlineSequences"`
		Results          []sarifResult `json:"results"`
	}
	sarifDriver struct {
		Name           string      `json:"name"`
		Version        string      `json:"version"`
		InformationURI string      `json:"informationUri"`
		Rules          []sarifRule `json:"rules,omitempty"`
	}
	sarifRule struct {
		ID                   lang.Code `json:"id"`
		ShortDescription     sarifText `json:"shortDescription"`
		FullDescription      sarifText `json:"fullDescription"`
		Help                 sarifText `json:"help"`
		DefaultConfiguration struct {
			Level lang.Severity `json:"level"`
		} `json:"defaultConfiguration"`
	}
	sarifResult struct {
		RuleID           lang.Code       `json:"ruleId"`
		RuleIndex        int             `json:"ruleIndex"`
		Level            lang.Severity   `json:"level"`
		Message          sarifText       `json:"message"`
		Locations        []sarifLocation `json:"locations"`
		RelatedLocations []sarifLocation `json:"relatedLocations,omitempty"`
	}
	sarifLocation struct {
		ID               int `json:"id,omitempty"`
		PhysicalLocation struct {
			ArtifactLocation sarifArtifact `json:"artifactLocation"`
			Region           sarifRegion   `json:"region"`
		} `json:"physicalLocation"`
		Message sarifText `json:"message,omitzero"`
	}
	sarifArtifact struct {
		URI       string `json:"uri"`
		URIBaseID string `json:"uriBaseId,omitempty"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
)
