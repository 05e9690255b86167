package doctest

import (
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

var (
	notInAnchor  = regexp.MustCompile(`[^\pL\pM\pN_ -]`)
	testInProse  = regexp.MustCompile(`\bTest[A-Z]\w*`)
	testFunction = regexp.MustCompile(`(?m)^func (Test\w+)\(`)
)

func TestLinksLeadSomewhere(t *testing.T) {
	files := os.DirFS(root)
	manual, err := fs.Glob(files, "docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range append(manual, "README.md", "spec.md") {
		broken, err := brokenLinks(files, name)
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range broken {
			t.Errorf("%s: the link to %s leads nowhere", name, link)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	files := fstest.MapFS{
		"spec.md": {Data: []byte("# `std/text`, *again*\n## Twice\n## Twice\n```\n# Code\n```\n")},
		"docs/page.md": {Data: []byte(`# Here
[a](../spec.md#stdtext-again) [b](../spec.md#twice-1) [c](#here) [d](../docs/) [e](https://example.com/x)
[f](spec.md) [g](../spec.md#code) [h](#twice) ![i](gone.svg) [j](../../spec.md)

| table |
|---|
| [k][far] |

[far]: ../spec.md#twice-2
`)},
	}
	want := []string{"spec.md", "../spec.md#code", "#twice", "gone.svg", "../../spec.md", "../spec.md#twice-2"}
	if got, err := brokenLinks(files, "docs/page.md"); !slices.Equal(got, want) {
		t.Errorf("got %q with error %v, want %q", got, err, want)
	}
}

func TestPapersNameRealTests(t *testing.T) {
	files, declared := os.DirFS(root), map[string]bool{}
	err := fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if name == ".git" || path.Base(name) == "node_modules" {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(files, name)
		for _, match := range testFunction.FindAllSubmatch(source, -1) {
			declared[string(match[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	page, err := fs.ReadFile(files, "docs/papers.md")
	named := testInProse.FindAllString(string(page), -1)
	if len(named) == 0 {
		t.Fatalf("docs/papers.md names no tests (error: %v)", err)
	}
	for _, name := range named {
		if !declared[name] {
			t.Errorf("docs/papers.md names %s, and there is no such test", name)
		}
	}
}

// brokenLinks returns a page's relative links and images whose file or heading is missing.
func brokenLinks(files fs.FS, name string) ([]string, error) {
	links, _, err := linksAndAnchors(files, name)
	return slices.DeleteFunc(links, func(link string) bool { return leadsSomewhere(files, name, link) }), err
}

func leadsSomewhere(files fs.FS, from, link string) bool {
	target, err := url.Parse(link)
	if err != nil || target.IsAbs() {
		return err == nil
	}
	name := from
	if target.Path != "" {
		name = path.Join(path.Dir(from), target.Path)
	}
	if target.Fragment == "" || path.Ext(name) != ".md" {
		_, err := fs.Stat(files, name)
		return err == nil
	}
	_, anchors, _ := linksAndAnchors(files, name)
	return anchors[target.Fragment]
}

// linksAndAnchors returns where a page's links lead, and the names that GitHub gives its headings.
func linksAndAnchors(files fs.FS, name string) (links []string, anchors map[string]bool, err error) {
	page, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, nil, err
	}
	anchors = map[string]bool{}
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(page))
	err = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Link:
			links = append(links, string(node.Destination))
		case *ast.Image:
			links = append(links, string(node.Destination))
		case *ast.Heading:
			first := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(plainText(node, page)), ""), " ", "-")
			anchor := first
			for n := 1; anchors[anchor]; n++ {
				anchor = fmt.Sprint(first, "-", n)
			}
			anchors[anchor] = true
		}
		return ast.WalkContinue, nil
	})
	return links, anchors, err
}

// plainText returns a node's text without its markup.
func plainText(node ast.Node, page []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Value(page))
	}
	var all strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all.WriteString(plainText(child, page))
	}
	return all.String()
}
