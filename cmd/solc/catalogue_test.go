package main

import (
	"os"
	"regexp"
	"slices"
	"testing"
)

func TestCatalogueHasEveryCode(t *testing.T) {
	var declared []string
	for _, match := range regexp.MustCompile(`Code = "(.+)"`).FindAllSubmatch(must(os.ReadFile("../../lang/code.go")), -1) {
		declared = append(declared, string(match[1]))
	}
	slices.Sort(declared)
	if described := slices.Sorted(slices.Values(catalogueCodes())); !slices.Equal(described, declared) {
		t.Errorf("the catalogue has\n%v\nand lang has\n%v", described, declared)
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
