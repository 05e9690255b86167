// Package parser turns the text of a grammar into a syntax tree.
//
// A hand-written scanner makes tokens, and the text is cut into statements where
// each begins. Participle matches a statement against its frame, a struct whose
// tags are its grammar, and calls a recursive descent for the expressions in it.
// Rules, pipelines, walks, trees and tests are lists whose slips need their surroundings
// to be named, so the descent takes them whole.
// A statement gets at most one error, and the next is parsed as if it had none.
//
// A new kind of statement is a file with its grammar, a case in [parser.statement]
// and, if it has a frame, a field of [frames].
package parser

import (
	"slices"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/lang"
)

// Parse returns the syntax tree of source and its errors, in source order.
//
// The tree is usable in spite of errors: a statement that does not parse
// holds a [*lang.Broken], and such a "use" has a nil Path.
//
// A "." joins two names only after a prefix. Inherited lists the prefixes that
// come in through used files, each by itself: "p.q.name" needs "p" and "q".
func Parse(source *lang.Source, inherited ...string) (*lang.File, []*lang.Diagnostic) {
	p := newParser(source, inherited)
	defer p.release()
	for p.more() {
		p.statement(p.upcoming())
	}
	return p.file, p.diagnostics
}

// Header returns the header of source as [Parse] would, but ignores errors and
// reads no further. It tells which files must be read before source is parsed.
func Header(source *lang.Source) *lang.File {
	p := newParser(source, nil)
	defer p.release()
	for p.more() {
		o := p.upcoming()
		if o.form.isStatement() {
			break
		}
		p.statement(o)
	}
	return p.file
}

type parser struct {
	grammar *participle.Parser[frames]

	scanner
	file             *lang.File
	diagnostics      []*lang.Diagnostic
	firstStatement   *lang.Span      // where the header ended; nil until then
	defined          map[string]bool // the names that the file has defined so far
	usesUnknownNames bool            // a used file may have brought in any name

	// The statement that is being parsed.
	tokens  []token
	stream  *lexer.PeekingLexer // participle's place in tokens
	depth   int                 // the brackets that are open
	deepest int                 // the deepest level of nesting in the current term

	inPipeline bool
	stageDepth int // the depth at which the stages of the innermost pipeline stand
}

// parsers keeps built grammars for reuse. Participle passes no state to the
// function that parses expressions, so each grammar is bound to one parser.
var parsers = sync.Pool{New: func() any {
	p := new(parser)
	p.grammar = buildGrammar(p)
	return p
}}

func newParser(source *lang.Source, inherited []string) *parser {
	p := parsers.Get().(*parser)
	p.scanner = scanner{text: source.Text, prefixes: map[string]bool{}, misused: map[string]bool{}}
	p.file = &lang.File{Source: source}
	p.defined = map[string]bool{}
	for _, prefix := range inherited {
		p.prefixes[prefix] = true
	}
	return p
}

func (p *parser) release() {
	*p = parser{grammar: p.grammar}
	parsers.Put(p)
}

func (p *parser) more() bool {
	rest := p.scanner
	return rest.next().kind != tokEnd
}

// statement parses the statement or header line that begins with o.
func (p *parser) statement(o opening) {
	p.noteName(o)
	p.cut(o)
	var err *lang.Diagnostic
	switch o.form {
	case formNone:
		err = p.explainStray()
	case formUse:
		err = p.use(o)
	case formSymbols:
		err = p.symbols()
	case formNormalize:
		err = p.normalize()
	case formDefinition:
		err = p.definition(o)
	case formClaim:
		err = p.claim(o)
	case formRule:
		err = p.rule(o)
	case formPipeline:
		err = p.pipeline(o)
	case formWalk:
		err = p.walk(o)
	case formTree:
		err = p.tree(o)
	case formTest:
		err = p.test(o)
	case formReserved:
		p.defineBroken(o)
		err = p.explainReserved(o.name)
	}
	if err != nil {
		p.diagnostics = append(p.diagnostics, err)
	}
}

// noteName records what a statement's opening changes for the tokens after it.
func (p *parser) noteName(o opening) {
	if o.form == formReserved {
		p.tolerate(o.name)
	}
	if !o.form.isStatement() {
		return
	}
	if p.firstStatement == nil {
		rest := p.scanner
		first := p.spanOf(rest.next())
		p.firstStatement = &first
	}
	if o.form != formClaim && o.form != formTest {
		p.defined[p.textOf(o.name)] = true
	}
}

// tolerate makes a name of a reserved word that was meant as one. Σ and ε keep
// their meaning, since they can stand wherever a name can.
func (p *parser) tolerate(word token) {
	if word.kind.isReserved() && word.kind != tokEpsilon && word.kind != tokSigma {
		p.misused[p.textOf(word)] = true
	}
}

// peek returns the token that is ahead places past the next one, or the statement's end.
func (p *parser) peek(ahead int) token {
	return p.tokens[min(p.stream.Cursor()+ahead, len(p.tokens)-1)]
}

// take consumes the next token.
func (p *parser) take() token {
	t := p.peek(0)
	p.stream.Next()
	return t
}

// accept consumes the next token if it is of kind k.
func (p *parser) accept(k kind) bool {
	if p.peek(0).kind != k {
		return false
	}
	p.stream.Next()
	return true
}

// acceptKeyword consumes the next token if it is that keyword.
func (p *parser) acceptKeyword(word string) bool {
	return p.textOf(p.peek(0)) == word && p.accept(tokKeyword)
}

// markKeywords makes keywords of these words in the statement, from an offset on.
func (p *parser) markKeywords(from int, words []string) {
	for i, t := range p.tokens {
		if t.kind == tokName && t.start >= from && slices.Contains(words, p.textOf(t)) {
			p.tokens[i].kind = tokKeyword
		}
	}
}

// acceptEmptySet consumes the next token if it is "∅" or "[]".
func (p *parser) acceptEmptySet() bool {
	return p.accept(tokEmptySet) || p.textOf(p.peek(0)) == "[]" && p.accept(tokClass)
}

// previous returns the token that was consumed last.
func (p *parser) previous() token { return p.tokens[p.stream.Cursor()-1] }

func (p *parser) spanAt(start, end int) lang.Span {
	return lang.Span{Source: p.file.Source, Start: start, End: end}
}

func (p *parser) spanOf(t token) lang.Span { return p.spanAt(t.start, t.end) }

// spanFrom returns the span from first through the token that was consumed last.
func (p *parser) spanFrom(first token) lang.Span { return p.spanAt(first.start, p.previous().end) }

func (p *parser) statementSpan() lang.Span {
	return p.spanAt(p.tokens[0].start, p.tokens[len(p.tokens)-1].end)
}

func (p *parser) ident(t token) lang.Ident {
	name := norm.NFC.String(p.textOf(t))
	if t.kind == tokPipeline {
		name = pipelineName(name)
	}
	return lang.Ident{Span: p.spanOf(t), Name: name}
}
