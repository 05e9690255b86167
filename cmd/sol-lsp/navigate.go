package main

import (
	"cmp"
	"maps"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

func (s *server) definition(params *protocol.DefinitionParams) *protocol.Location {
	c := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil
	}
	if m, found := c.mention(); found {
		return s.location(m.definition.Name.Span)
	}
	for _, link := range driver.Links(c.file) {
		if c.touches(link.Path.Span) {
			if name, found := c.Target(link); found {
				return s.location(lang.Span{Source: &lang.Source{Name: name}})
			}
		}
	}
	return nil
}

// An identity tells a definition from all others, in any analysis of the same text.
type identity struct {
	file   uri.URI
	offset int
}

func identityOf(d *lang.Definition) identity {
	return identity{keyOf(d.Name.Source.Name), d.Name.Start}
}

// references searches the open grammars and the files that they use.
func (s *server) references(params *protocol.ReferenceParams) (locations []protocol.Location) {
	c := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil
	}
	target, found := c.mention()
	if !found {
		return nil
	}
	wanted := identityOf(target.definition)
	for _, file := range s.allFiles() {
		for _, statement := range file.Statements {
			for _, m := range mentions(statement) {
				if m.definition.Name.Start != wanted.offset || identityOf(m.definition) != wanted ||
					m.at == m.definition.Name.Span && !params.Context.IncludeDeclaration {
					continue
				}
				if location := s.location(m.at); location != nil {
					locations = append(locations, *location)
				}
			}
		}
	}
	slices.SortFunc(locations, func(a, b protocol.Location) int {
		return cmp.Or(cmp.Compare(a.URI, b.URI), cmp.Compare(a.Range.Start.Line, b.Range.Start.Line), cmp.Compare(a.Range.Start.Character, b.Range.Start.Character))
	})
	return locations
}

// allFiles returns the open grammars and those that they use, each once.
func (s *server) allFiles() []*lang.File {
	files := map[uri.URI]*lang.File{}
	for _, d := range s.documents {
		if a := s.analyze(d); a != nil {
			for _, file := range a.Files() {
				files[keyOf(file.Source.Name)] = file
			}
		}
	}
	return slices.Collect(maps.Values(files))
}

func (s *server) symbols(params *protocol.DocumentSymbolParams) (symbols []protocol.DocumentSymbol) {
	a := s.analyze(s.document(params.TextDocument.URI))
	if a == nil {
		return nil
	}
	for _, statement := range mainFile(a).Statements {
		if d, ok := statement.(*lang.Definition); ok {
			symbols = append(symbols, protocol.DocumentSymbol{
				Name: d.Name.Name, Detail: new(kindOf(a, d)), Kind: protocol.SymbolKindFunction,
				Range: s.rangeOf(d.Span), SelectionRange: s.rangeOf(d.Name.Span),
			})
		}
	}
	return symbols
}
