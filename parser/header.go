package parser

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

type useFrame struct {
	Path lexer.Token `parser:"Use @String ('as' Name)?"`
}

type symbolsFrame struct {
	Symbols []symbolFrame `parser:"'symbols' @@ @@*"`
}

type symbolFrame struct {
	Text lexer.Token `parser:"@(String | CodePoints)"`
}

type normalizeFrame struct {
	Form lexer.Token `parser:"'normalize' @('nfc' | 'nfd' | 'none')"`
}

var normalForms = []string{"nfc", "nfd", "none"}

func isNormalForm(word string) bool { return slices.Contains(normalForms, word) }

func (p *parser) use(o opening) *lang.Diagnostic {
	use := &lang.Use{Span: p.statementSpan()}
	p.file.Uses = append(p.file.Uses, use)
	if o.name.kind.isWord() {
		use.Prefix = p.ident(o.name).Name
		p.prefixes[use.Prefix] = true
		p.tolerate(o.name)
	}
	if err := p.checkInHeader(); err != nil {
		return err
	}
	frame, err := parseFrame[useFrame](p, p.explainInUse)
	if err != nil {
		return err
	}
	if use.Path, err = p.literal(captured(frame.Path)); err != nil {
		return err
	}
	if use.Prefix == "" && !strings.HasPrefix(use.Path.Text, "std/") {
		p.usesUnknownNames = true
	}
	return nil
}

func (p *parser) explainInUse(t token) *lang.Diagnostic {
	const example = "write use 'file.sol', or use 'file.sol' as p to call its names p.name"
	switch last := p.previous(); {
	case last.kind == tokUse:
		return p.expected("a file name in quotes", t).WithHelp(example)
	case p.stream.Cursor() == 3 && t.kind.isReserved():
		return p.explainReserved(t)
	case p.stream.Cursor() == 3:
		return p.expected("a name for the prefix", t).WithHelp(example)
	case t.kind == tokString || t.kind == tokComma:
		return p.errorAt(t, "use takes one file").WithHelp("write a use line for each file")
	}
	return p.explainExtra(t)
}

func (p *parser) symbols() *lang.Diagnostic {
	if err := p.checkInHeader(); err != nil {
		return err
	}
	frame, err := parseFrame[symbolsFrame](p, func(t token) *lang.Diagnostic {
		return p.expected("a symbol in quotes", t).
			WithHelp("list the symbols with only spaces between them: symbols 'ch' '+Pl'")
	})
	if err != nil {
		return err
	}
	for _, symbol := range frame.Symbols {
		literal, err := p.literal(captured(symbol.Text))
		if err != nil {
			return err
		}
		p.file.Symbols = append(p.file.Symbols, literal)
	}
	return nil
}

func (p *parser) normalize() *lang.Diagnostic {
	if err := p.checkInHeader(); err != nil {
		return err
	}
	frame, err := parseFrame[normalizeFrame](p, func(t token) *lang.Diagnostic {
		if p.stream.Cursor() > 1 {
			return p.explainExtra(t)
		}
		err := p.expected("nfc, nfd or none", t)
		if meant, ok := spelling.Nearest(strings.Trim(p.textOf(t), "'"), normalForms); ok {
			err.WithHelp("write normalize %s", meant)
		}
		return err
	})
	if err != nil {
		return err
	}
	p.file.Normalize = append(p.file.Normalize, p.ident(captured(frame.Form)))
	return nil
}

func (p *parser) checkInHeader() *lang.Diagnostic {
	if p.firstStatement == nil {
		return nil
	}
	keyword := p.tokens[0]
	return p.errorAt(keyword, "a %s line must come before the first statement", p.textOf(keyword)).
		WithNote(*p.firstStatement, "the first statement begins here").
		WithHelp("move this line to the top of the file")
}
