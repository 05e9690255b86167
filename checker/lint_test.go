package checker

import "testing"

func TestLint(t *testing.T) {
	for text, want := range map[string]string{
		"f = 'a\u200Db\u200D'":                     "invisible-character 0:1:7",
		"f = 'a':'\u00AD'":                         "invisible-character 0:1:10",
		"f = [a\u200C]":                            "invisible-character 0:1:7",
		"f = dict!('\u2060', 'a':'\u2060')":        "invisible-character 0:1:12, invisible-character 0:1:21",
		"symbols 'a\uFEFF'":                        "invisible-character 0:1:11",
		"f <: 'a' -> identity!['\u200B']":          "invisible-character 0:1:24",
		`f = 'a\u{200D}' <8205> [\u{200D}] \p{Cf}`: "",
		"f = : /* \u200D */ 'a'":                   "",

		"rule r = '\u200D' -> '\u200D' / '\u200D' _": "invisible-character 0:1:11, invisible-character 0:1:18, invisible-character 0:1:24",
		"rule r = c -> '' for c in [q\u0301]":        "split-grapheme 0:1:28",
		"test f '\u200D' -> '' | '\u200D'":           "invisible-character 0:1:9, invisible-character 0:1:21",

		"f = [p t k]":       "class-separator 0:1:7",
		"f = [^a, e, i]":    "class-separator 0:1:8",
		"f = [, .;] [ -~ ]": "",

		"f = [aq\u0301]":                "split-grapheme 0:1:7",
		"f = [a-q\u0301]":               "split-grapheme 0:1:6",
		"f = [^\u0958]":                 "split-grapheme 0:1:7",
		`f = [\u{212B}]`:                "split-grapheme 0:1:6",
		"normalize nfd  f = [\u00E9]":   "split-grapheme 0:1:21",
		"normalize none  f = [e\u0301]": "split-grapheme 0:1:22",
		"normalize none  f = [\u212B]":  "",
		"f = [e\u0301\u1100\u1161]":     "",
		"f = [\u0301\u0303]":            "",
		`f = [q\u{301}] [\0-\u{FFFF}]`:  "",
		"f = 'q\u0301\u212B'":           "",
	} {
		files := parseFiles(text)
		alphabet, _ := Header(files)
		if got := codesAndPlaces(Lint(files, alphabet)); got != want {
			t.Errorf("%+q: got %q, want %q", text, got, want)
		}
	}
}
