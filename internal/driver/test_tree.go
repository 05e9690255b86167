package driver

import (
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/treebank"
	"github.com/solomonoff-lang/sol/lang"
)

// treeCases rewrites the trees of cases as they print, so that their spacing does not
// count. A case with a text that is no tree becomes an error.
func treeCases(written []testCase) (cases []testCase, errors []*lang.Diagnostic) {
	var tree treebank.Tree
	for _, c := range written {
		texts, before := append([]string{c.input}, c.outputs...), len(errors)
		for i, text := range texts {
			if err := tree.Parse([]byte(text), treebank.Brackets); err != nil {
				errors = append(errors, lang.Errorf(lang.CodeTest, c.Span, "%s is not a tree: %v", quote.Quote(text), err).
					WithHelp("write it in brackets, as in '(S (NP Mary) (VP runs))'"))
				break
			}
			texts[i] = string(tree.Text)
		}
		if len(errors) == before {
			cases = append(cases, testCase{c.Span, texts[0], texts[1:]})
		}
	}
	return cases, errors
}
