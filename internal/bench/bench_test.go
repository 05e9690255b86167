package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestAgree(t *testing.T) {
	for _, c := range []struct {
		solc, foma    string
		inverse, want bool
	}{
		{"a\nb\n", "a\nb\n", false, true},
		{"a\nb\n", "b\na\n", false, false},
		{"a\n", "a\n\n", false, false},
		{"x\ta\nx\tb\n\n", "x\tb\nx\ta\n\n", true, true},
		{"x\ta\n\ny\tb\n\n", "y\tb\n\nx\ta\n\n", true, false},
		{"x\ta\n\n", "x\ta\nx\tb\n\n", true, false},
	} {
		if err := agree(c.solc, c.foma, c.inverse); (err == nil) != c.want {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func TestRewriteChangesOnlyTheMarkedPart(t *testing.T) {
	path := filepath.Join(t.TempDir(), "page.md")
	for page, want := range map[string]string{
		"a\n" + openingMark + "old\n" + closingMark + "z\n": "a\n" + openingMark + "\nnew\n\n" + closingMark + "z\n",
		"a\n" + openingMark + "z\n":                         "a\n" + openingMark + "z\n",
	} {
		if err := os.WriteFile(path, []byte(page), 0o666); err != nil {
			t.Fatal(err)
		}
		err := rewrite(path, "new\n")
		if got, _ := os.ReadFile(path); string(got) != want || (err == nil) != (page != want) {
			t.Errorf("%q became %q, with error %v", page, got, err)
		}
	}
}

func TestReportsShowTheRatios(t *testing.T) {
	took := func(build, run float64) figures { return figures{build: cost{seconds: build}, run: cost{seconds: run}} }
	results := []result{
		{workload: workload{name: "a<b"}, solc: took(1, 2), foma: took(30, 5)},
		{workload: workload{name: "c"}, solc: took(2, 1), foma: took(1, 12)},
	}
	if got := headline(results); !strings.Contains(got, "runs 2.5× to 12×") || !strings.Contains(got, "builds 0.5× to 30×") {
		t.Error(got)
	}
	if got := tables(results); !strings.Contains(got, "| `c` | 1000 / 12000 | 12× |") {
		t.Error(got)
	}
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(chart(results)), &svg); err != nil || !slices.Contains(svg.Texts, "a<b") || !slices.Contains(svg.Texts, "30×") {
		t.Errorf("the chart has %q, with error %v", svg.Texts, err)
	}
}

func TestCascades(t *testing.T) {
	for _, c := range []struct {
		cascade     cascade
		input, want string
	}{{english(), "phase", "fas"}, {bulgarian(), "хляб", "xɫʲap"}} {
		if got, _ := runnerOf(t, c.cascade.sol("main"), 0).Apply(nil, []byte(c.input)); string(got) != c.want {
			t.Errorf("%s became %s, want %s", c.input, got, c.want)
		}
	}
}
