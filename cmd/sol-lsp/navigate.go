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

// symbols returns the outline, in the older form unless the editor knows the newer.
func (s *server) symbols(params *protocol.DocumentSymbolParams) protocol.DocumentSymbolResult {
	open := s.document(params.TextDocument.URI)
	a := s.analyze(open)
	if a == nil {
		return nil
	}
	var newer protocol.DocumentSymbolSlice
	var older protocol.SymbolInformationSlice
	for _, statement := range mainFile(a).Statements {
		if d, ok := statement.(*lang.Definition); ok {
			name, kind, whole := d.Name.Name, protocol.SymbolKindFunction, s.rangeOf(d.Span)
			newer = append(newer, protocol.DocumentSymbol{Name: name, Kind: kind, Detail: new(kindOf(a, d)), Range: whole, SelectionRange: s.rangeOf(d.Name.Span)})
			older = append(older, protocol.SymbolInformation{
				BaseSymbolInformation: protocol.BaseSymbolInformation{Name: name, Kind: kind},
				Location:              protocol.Location{URI: open.uri, Range: whole},
			})
		}
	}
	if t := s.editor.TextDocument; t != nil && t.DocumentSymbol != nil && isSet(t.DocumentSymbol.HierarchicalDocumentSymbolSupport) {
		return newer
	}
	return older
}
