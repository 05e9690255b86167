package main

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"go.lsp.dev/protocol"
	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
	"github.com/solomonoff-lang/sol/parser"
)

// analyze resolves the names of an open grammar afresh, which is quick, so that no
// request waits for a check. It returns nil for any other document.
func (s *server) analyze(d *document) *driver.Analysis {
	if d == nil || !d.isGrammar {
		return nil
	}
	a := driver.Analyze(d.path, []byte(d.text), driver.Options{ReadFile: s.readFile})
	if len(a.Files()) == 0 {
		return nil
	}
	return a
}

func mainFile(a *driver.Analysis) *lang.File { return a.Files()[len(a.Files())-1] }

// A cursor is a place in an open grammar.
type cursor struct {
	*driver.Analysis
	document  *document
	file      *lang.File
	offset    int
	statement int // the last that starts at or before it, or -1

	word   lang.Span // see [parser.WordAt]
	inCode bool
}

// cursorAt returns nil unless the place is in an open grammar.
func (s *server) cursorAt(p protocol.TextDocumentPositionParams) *cursor {
	c := &cursor{document: s.document(p.TextDocument.URI)}
	if c.Analysis = s.analyze(c.document); c.Analysis == nil {
		return nil
	}
	c.file = mainFile(c.Analysis)
	c.offset = s.offset(c.file.Source, p.Position)
	c.statement = statementAt(c.file, c.offset)
	c.word, c.inCode = parser.WordAt(c.file.Source, c.offset)
	return c
}

func statementAt(file *lang.File, offset int) int {
	return sort.Search(len(file.Statements), func(i int) bool { return file.Statements[i].Where().Start > offset }) - 1
}

func (c *cursor) touches(at lang.Span) bool { return at.Start <= c.offset && c.offset <= at.End }

// A mention is a name that stands for a definition, where that is made or used.
type mention struct {
	at         lang.Span
	definition *lang.Definition
}

// mentions returns those of a statement.
func mentions(statement lang.Statement) (all []mention) {
	if d, ok := statement.(*lang.Definition); ok {
		all = append(all, mention{d.Name.Span, d})
	}
	for _, d := range variables(statement) {
		all = append(all, mention{d.Name.Span, d})
	}
	driver.Inspect(statement, func(e lang.Expr) bool {
		if name, ok := e.(*lang.Name); ok && name.Definition != nil {
			all = append(all, mention{name.Span, name.Definition})
		}
		return true
	})
	return all
}

// variables yields a statement's variables and pebbles, each after the text that can see it.
func variables(statement lang.Statement) iter.Seq2[lang.Span, *lang.Definition] {
	return func(yield func(lang.Span, *lang.Definition) bool) {
		more := true
		add := func(scope lang.Span, definitions ...*lang.Definition) {
			for _, d := range definitions {
				more = more && yield(scope, d)
			}
		}
		driver.Inspect(statement, func(e lang.Expr) bool {
			switch e := e.(type) {
			case *lang.Rule:
				for _, step := range e.Steps {
					for _, clause := range step.Clauses {
						add(clause.Span, slices.Concat(clause.Loops...)...)
					}
				}
			case *lang.Walk:
				add(e.Span, e.Parameters...)
			case *lang.Drop:
				add(e.Span, e.Pebble)
			}
			return more
		})
	}
}

// mention returns the name under the cursor, if it stands for a definition.
func (c *cursor) mention() (m mention, found bool) {
	if c.statement < 0 || !c.inCode {
		return m, false
	}
	broken := false
	driver.Inspect(c.file.Statements[c.statement], func(e lang.Expr) bool {
		_, isBroken := e.(*lang.Broken)
		broken = broken || isBroken
		return true
	})
	for _, m := range mentions(c.file.Statements[c.statement]) {
		if c.touches(m.at) {
			return m, true
		}
	}
	if broken && !c.isCall() { // it has no tree, so go by the spelling
		scope := c.scope()
		for word := range readings(c.word) {
			if d := scope[nameOf(word)]; d != nil {
				return mention{word, d}, true
			}
		}
	}
	return m, false
}

// isCall reports whether arguments follow the cursor's word.
func (c *cursor) isCall() bool {
	after := strings.TrimLeft(c.file.Source.Text[c.word.End:], " \t\n")
	return c.inCode && (strings.HasPrefix(after, "![") || strings.HasPrefix(after, "!("))
}

// scope returns the names that can be used at the cursor.
func (c *cursor) scope() map[string]*lang.Definition {
	if c.statement < 0 {
		return c.Scope(0)
	}
	// A word that starts a line is more likely the next statement than a part of this one.
	if strings.HasSuffix(c.file.Source.Text[:c.word.Start], "\n") && c.word.Start > c.file.Statements[c.statement].Where().Start {
		return c.Scope(c.statement + 1)
	}
	scope := c.Scope(c.statement)
	for at, d := range variables(c.file.Statements[c.statement]) {
		if c.touches(at) {
			scope[d.Name.Name] = d
		}
	}
	return scope
}

// readings yields a word, and then what follows each dot in it: a dot is a prefix's
// or the atom for any symbol.
func readings(word lang.Span) iter.Seq[lang.Span] {
	return func(yield func(lang.Span) bool) {
		for yield(word) {
			dot := strings.IndexByte(word.Excerpt(), '.')
			if dot < 0 {
				return
			}
			word.Start += dot + 1
		}
	}
}

// nameOf spells a word as a scope does: in NFC, and "p.@x" as "@p.x".
func nameOf(word lang.Span) string {
	name := norm.NFC.String(word.Excerpt())
	if prefix, rest, marked := strings.Cut(name, "@"); marked {
		return "@" + prefix + rest
	}
	return name
}
