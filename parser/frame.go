package parser

import (
	"errors"
	"io"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/solomonoff-lang/sol/lang"
)

// frames is the root of the grammar. A statement's opening has already told
// which frame it must fit, so parsing starts at that one.
type frames struct {
	Use        *useFrame        `parser:"  @@"`
	Symbols    *symbolsFrame    `parser:"| @@"`
	Normalize  *normalizeFrame  `parser:"| @@"`
	Definition *definitionFrame `parser:"| @@"`
	Claim      *claimFrame      `parser:"| @@"`
}

func buildGrammar(p *parser) *participle.Parser[frames] {
	return participle.MustBuild[frames](
		participle.Lexer(vocabulary{}),
		// Without backtracking, the first error is the one that is returned.
		participle.UseLookahead(0),
		participle.ParseTypeWith(func(stream *lexer.PeekingLexer) (lang.Expr, error) {
			p.stream, p.depth, p.deepest = stream, 0, 0
			e, err := p.union()
			if err != nil {
				return nil, err
			}
			return e, nil
		}),
	)
}

// descend stands the parser before the first token of the current statement.
func (p *parser) descend() {
	p.stream, _ = lexer.Upgrade(&feed{p.text, p.tokens}) // a feed never fails
	p.depth, p.deepest = 0, 0
}

// parseFrame matches the whole of the current statement against the frame F.
// Explain words the error for a token that the frame has no place for.
func parseFrame[F any](p *parser, explain func(token) *lang.Diagnostic) (*F, *lang.Diagnostic) {
	production, err := participle.ParserForProduction[F](p.grammar)
	if err != nil {
		panic(err) // F is missing from frames
	}
	p.descend()
	stream := p.stream
	frame, err := production.ParseFromLexer(stream, participle.AllowTrailing(true))
	p.stream = stream
	if inExpression, ok := errors.AsType[*lang.Diagnostic](err); ok {
		return nil, inExpression
	}
	switch next := p.peek(0); {
	case next.kind == tokInvalid:
		return nil, p.explainInvalid(next)
	case next.kind != tokEnd || err != nil:
		return nil, explain(next)
	}
	return frame, nil
}

// vocabulary tells participle the names of the kinds of token.
type vocabulary struct{}

func (vocabulary) Symbols() map[string]lexer.TokenType {
	symbols := make(map[string]lexer.TokenType, kindCount)
	for k := range kindCount {
		symbols[k.String()] = k.tokenType()
	}
	return symbols
}

func (vocabulary) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.ErrUnsupported // statements are cut first, and come through a feed
}

func (k kind) tokenType() lexer.TokenType {
	if k == tokEnd {
		return lexer.EOF
	}
	return lexer.TokenType(k)
}

// A feed hands participle the tokens of one statement.
type feed struct {
	text   string
	tokens []token
}

func (f *feed) Next() (lexer.Token, error) {
	t := f.tokens[0]
	f.tokens = f.tokens[1:]
	return lexer.Token{Type: t.kind.tokenType(), Value: f.text[t.start:t.end], Pos: lexer.Position{Offset: t.start}}, nil
}

// captured returns the token that participle has put in a frame.
func captured(t lexer.Token) token {
	return token{kind(t.Type), t.Pos.Offset, t.Pos.Offset + len(t.Value)}
}
