package doctest

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

var (
	nameInComment = regexp.MustCompile(`^// ([\w./-]+\.\w+)\n`)
	nameInProse   = regexp.MustCompile("`([\\w./-]*\\.\\w+)`:\\s*$")
)

// A block is a code block of a Markdown page.
type block struct {
	language   string
	file       string // the name that it is given, if any
	text       string
	line       int // where text starts in the page
	start, end int // the same in bytes, and where it ends
}

// codeBlocks returns a page's blocks, fenced or indented, that are not empty.
func codeBlocks(page []byte) ([]block, error) {
	var blocks []block
	document := goldmark.DefaultParser().Parse(text.NewReader(page))
	err := ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		isCode := node.Kind() == ast.KindFencedCodeBlock || node.Kind() == ast.KindCodeBlock
		if entering && isCode && node.Lines().Len() > 0 {
			blocks = append(blocks, newBlock(node, page))
		}
		return ast.WalkContinue, nil
	})
	return blocks, err
}

func newBlock(node ast.Node, page []byte) block {
	lines := node.Lines()
	b := block{text: string(lines.Value(page)), start: lines.At(0).Start, end: lines.At(lines.Len() - 1).Stop}
	b.line = 1 + bytes.Count(page[:b.start], []byte("\n"))
	if fenced, ok := node.(*ast.FencedCodeBlock); ok {
		b.language = string(fenced.Language(page))
	}
	name := nameInComment.FindStringSubmatch(b.text)
	if before, ok := node.PreviousSibling().(*ast.Paragraph); ok && name == nil {
		name = nameInProse.FindStringSubmatch(string(before.Lines().Value(page)))
	}
	if name != nil {
		b.file = name[1]
	}
	return b
}
