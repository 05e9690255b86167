package parser

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/lang"
)

// The formatter works on tokens, not on the tree: it prints each token and comment as it
// was written, and decides only the white space. The passes settle, in turn, the
// spaces, the line breaks, the indentation and the columns. They see the tokens and where
// lines break, never the old spaces, and they keep the breaks that they made themselves,
// so formatting again changes nothing. Each pass is linear.

// Format returns source in the canonical layout, or else its syntax errors.
// Inherited is as for [Parse].
func Format(source *lang.Source, inherited ...string) (string, []*lang.Diagnostic) {
	d, diagnostics := readDraft(source, inherited)
	if len(diagnostics) > 0 {
		return "", diagnostics
	}
	d.pullSeparatorsBack()
	d.space()
	for _, p := range d.passages {
		p.breakLines()
		p.indent()
	}
	d.indentAfterwords()
	text := d.print()

	// The same tokens in the same statements make the same tree.
	again, _ := readDraft(&lang.Source{Name: source.Name, Text: text}, inherited)
	if changed := d.firstChange(again); changed != nil {
		at := lang.Span{Source: source, Start: changed.start, End: changed.end}
		return "", []*lang.Diagnostic{lang.Errorf(lang.CodeSyntax, at, "this would be read differently once it is formatted").
			WithHelp("if it is a name that is spelled like a keyword, choose another")}
	}
	return text, nil
}

// PossiblePrefixes returns the names in source that a "." touches. Where a used
// file cannot be read, any of them may be a prefix that it brings in.
func PossiblePrefixes(source *lang.Source) []string {
	var names []string
	s := scanner{text: source.Text}
	for t := s.next(); t.kind != tokEnd; t = s.next() {
		if (t.kind.isWord() || t.kind == tokPipeline) && strings.HasPrefix(s.text[t.end:], ".") {
			names = append(names, norm.NFC.String(strings.TrimPrefix(s.textOf(t), "@")))
		}
	}
	return names
}

// A draft is a file that is being laid out.
type draft struct {
	words    []*word // all tokens, and a tokEnd for the comments after the last
	passages []*passage
}

// A passage is a statement or a header line.
type passage struct {
	form  form
	words []*word
	head  int // how many words come before the body: through "=", "<:" or a test's subject
}

// A word is a token or a comment, and the white space before it.
type word struct {
	token
	text     string
	comments []*word // between the token before and this one
	depth    int     // the brackets around it, of which it is not one
	glued    bool    // no line may break before it

	breaks int   // 1 if it begins a line, and 2 after a blank one
	spaces int   // after the word before it, or after the margin
	under  *word // if it begins a line: the margin is this word's column, or else 0
	line   int   // its place on the page
}

func readDraft(source *lang.Source, inherited []string) (*draft, []*lang.Diagnostic) {
	p := newParser(source, inherited)
	defer p.release()
	d := &draft{}
	gaps := scanner{text: source.Text}
	for p.more() {
		o := p.upcoming()
		p.statement(o)
		words := gaps.words(p.tokens[:len(p.tokens)-1])
		d.words = append(d.words, words...)
		d.passages = append(d.passages, &passage{o.form, words, headLength(o.form, words)})
	}
	d.words = append(d.words, gaps.words([]token{{tokEnd, len(source.Text), len(source.Text)}})...)
	d.words[0].first().breaks = 1
	return d, p.diagnostics
}

// words returns the next tokens, each with the comments and line breaks before it.
func (s *scanner) words(tokens []token) []*word {
	words, store := make([]*word, len(tokens)), make([]word, len(tokens))
	depth := 0
	for i, t := range tokens {
		var comments []*word
		for s.offset+span(s.text[s.offset:], isSpace) < t.start {
			ahead := *s
			comment := s.wordAt(ahead.scan())
			comment.text = strings.TrimRightFunc(comment.text, isSpace)
			comments = append(comments, &comment)
		}
		store[i] = s.wordAt(t)
		words[i] = &store[i]
		words[i].comments, words[i].depth = comments, min(depth, depth+t.kind.nesting())
		depth += t.kind.nesting()
	}
	return words
}

// wordAt moves past t, before which there is only white space.
func (s *scanner) wordAt(t token) word {
	const mostBreaks = 2
	breaks := min(strings.Count(s.text[s.offset:t.start], "\n"), mostBreaks)
	s.offset = t.end
	text := s.textOf(t)
	if t.kind == tokCodePoints || t.kind == tokNumberClass {
		text = tidyNumbers(text)
	}
	return word{token: t, text: text, breaks: breaks}
}

// tidyNumbers leaves one space between the members of <97 98> or <[49-51 53]>, and no other.
func tidyNumbers(text string) string {
	var tidy []byte
	for _, piece := range strings.FieldsFunc(text, isSpace) {
		if len(tidy) > 0 && isDigit(rune(tidy[len(tidy)-1])) && isDigit(rune(piece[0])) {
			tidy = append(tidy, ' ')
		}
		tidy = append(tidy, piece...)
	}
	return string(tidy)
}

func headLength(f form, words []*word) int {
	switch f {
	case formUse, formNormalize:
		return len(words)
	case formSymbols:
		return 1
	case formTest, formClaim:
		return 2
	}
	return 1 + slices.IndexFunc(words, func(w *word) bool { return w.kind == tokEquals })
}

// spelling returns what no layout may change: each statement's tokens and a
// tokEnd in its last one's place, and then all comments.
func (d *draft) spelling() []*word {
	var words []*word
	for _, p := range d.passages {
		last := p.words[len(p.words)-1]
		words = append(append(words, p.words...), &word{token: token{tokEnd, last.start, last.end}})
	}
	for _, w := range d.words {
		words = append(words, w.comments...)
	}
	return append(words, d.words[len(d.words)-1])
}

// firstChange returns the first word that other does not have in the same place, or nil.
func (d *draft) firstChange(other *draft) *word {
	others := other.spelling()
	for i, w := range d.spelling() {
		if i == len(others) || w.kind != others[i].kind || w.text != others[i].text {
			return w
		}
	}
	return nil
}
