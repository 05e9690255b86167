package main

import (
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	keywords         = "use as symbols normalize nfc nfd none rule test tree walk nonfunc"
	pipelineKeywords = "assert runtime"
	ruleKeywords     = "optional rightward leftward unless for in and"
	walkKeywords     = "drop at not and or bool count real min max fuzzy text"
	treeKeywords     = "with"
)

// completion offers all that can stand after the word's "@" and prefixes. The editor
// narrows that down by the rest of the word.
func (s *server) completion(params *protocol.CompletionParams) (items []protocol.CompletionItem) {
	c := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil || !c.inCode {
		return nil
	}
	scope := c.scope()
	names := slices.Sorted(maps.Keys(scope))
	typed, stem := c.typed(names)
	if typed.Start == typed.End && typed.Start > c.word.Start && params.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter {
		return nil // the dot that was just typed is any symbol
	}

	replaced := s.rangeOf(typed)
	offer := func(text string, kind protocol.CompletionItemKind, detail, documentation string) {
		if !strings.HasPrefix(text, stem) {
			return
		}
		item := protocol.CompletionItem{Label: text, Kind: kind, Detail: protocol.NewOptional(detail), TextEdit: &protocol.TextEdit{Range: replaced, NewText: text}}
		if rest := text[len(stem):]; strings.Contains(typed.Excerpt(), ".@") {
			item.FilterText.Set(stem[1:] + "@" + rest) // as it is being typed
		}
		if documentation != "" {
			item.Documentation = protocol.String(documentation)
		}
		items = append(items, item)
	}
	for _, name := range names {
		offer(name, protocol.CompletionItemKindVariable, kindOf(c.Analysis, scope[name]), commentOf(c.Analysis, scope[name]))
	}
	for _, builtin := range driver.Builtins() {
		offer(builtin.Name, protocol.CompletionItemKindFunction, builtin.Name+builtin.Form, builtin.Summary)
	}
	for keyword := range strings.FieldsSeq(keywords + " " + c.ownKeywords()) {
		offer(keyword, protocol.CompletionItemKindKeyword, "keyword", "")
	}
	return items
}

// typed returns the part of a name that stands before the cursor, and the "@" and
// prefixes that it begins with.
func (c *cursor) typed(names []string) (typed lang.Span, stem string) {
	word := c.word
	word.End = c.offset
	for typed = range readings(word) {
		name := nameOf(typed)
		stem = name[:strings.LastIndexAny(name, ".@")+1]
		if slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, stem) }) {
			break
		}
	}
	return typed, stem
}

// ownKeywords returns those of the cursor's kind of statement. It goes by the text,
// since a statement that is being typed seldom parses.
func (c *cursor) ownKeywords() string {
	if c.statement < 0 {
		return ""
	}
	d, ok := c.file.Statements[c.statement].(*lang.Definition)
	if !ok {
		return ""
	}
	switch opening := d.Source.Text[d.Start:d.Name.Start]; {
	case strings.HasPrefix(d.Name.Name, "@"):
		return pipelineKeywords
	case strings.Contains(opening, "rule"):
		return ruleKeywords
	case strings.Contains(opening, "walk"):
		return walkKeywords
	case strings.Contains(opening, "tree"):
		return treeKeywords
	}
	return ""
}
