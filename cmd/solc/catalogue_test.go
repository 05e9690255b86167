package main

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestCatalogueHasEveryCodeInUse(t *testing.T) {
	module := os.DirFS("../..")
	var sources []byte
	if err := fs.WalkDir(module, ".", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, "/node_modules") {
			return fs.SkipDir
		}
		if strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
			sources = append(sources, must(fs.ReadFile(module, path))...)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	var used []string
	for _, constant := range regexp.MustCompile(`(\w+) +Code = "(.+)"`).FindAllSubmatch(must(fs.ReadFile(module, "lang/code.go")), -1) {
		if regexp.MustCompile(`lang\.` + string(constant[1]) + `\b`).Match(sources) {
			used = append(used, string(constant[2]))
		}
	}
	slices.Sort(used)
	if described := slices.Sorted(slices.Values(catalogueCodes())); !slices.Equal(described, used) {
		t.Errorf("the catalogue has\n%v\nand the compiler gives\n%v", described, used)
	}
}

func TestExamplesGiveTheirCodes(t *testing.T) {
	for _, code := range catalogueCodes() {
		e, _ := lookUpCode(code)
		if got := e.compile(wrongExample); len(got) != 1 || string(got[0].Code) != code {
			t.Errorf("%s: the wrong example gives %v", code, got)
		}
		if _, err := e.readFile(mendedExample); err != nil {
			t.Errorf("%s: %v", code, err)
		}
		if got := e.compile(mendedExample); len(got) > 0 {
			t.Errorf("%s: the mended example gives %v", code, got)
		}
	}
}
