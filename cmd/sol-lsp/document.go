package main

import (
	"errors"
	"net/url"
	"os"
	"path/filepath"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// A document is a buffer that is open in the editor. Its text overrides the disk.
type document struct {
	uri       uri.URI // as the editor spells it
	path      string  // what the compiler calls it
	text      string
	version   int32
	isGrammar bool   // an editor may also send the tables that it has open
	check     *check // the latest; nil unless it is a grammar
}

// pathOf makes up a path for a buffer that has no file.
func (s *server) pathOf(u uri.URI) string {
	if u.IsFile() {
		return u.FsPath()
	}
	return filepath.Join(s.folder, url.QueryEscape(string(u)))
}

// keyOf returns the same for all spellings of a path, such as "C:" and "c:".
func keyOf(path string) uri.URI { return uri.File(filepath.Clean(path)) }

// document returns the open buffer of a URI, or nil.
func (s *server) document(u uri.URI) *document { return s.documents[keyOf(s.pathOf(u))] }

// spellingOf returns the URI of a well-formed message's document as it was sent. The library
// rewrites escapes and drive letters, and an editor may not know its own buffer by the result.
func spellingOf(r *jsonrpc2.Request) uri.URI {
	var params struct {
		TextDocument struct {
			URI string `json:"uri"`
		} `json:"textDocument"`
	}
	_ = protocol.Unmarshal(r.Params(), &params)
	return uri.URI(params.TextDocument.URI)
}

func (s *server) didOpen(params *protocol.DidOpenTextDocumentParams, spelling uri.URI) {
	item := params.TextDocument
	d := &document{uri: spelling, path: s.pathOf(item.URI), text: item.Text, version: item.Version}
	d.isGrammar = item.LanguageID == "sol" || filepath.Ext(d.path) == ".sol"
	if old := s.document(item.URI); old != nil {
		old.check.stop()
	}
	s.documents[keyOf(d.path)] = d
	s.recheck(d)
	s.recheckReaders(d.path)
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) {
	d := s.document(params.TextDocument.URI)
	if d == nil {
		return
	}
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			d.text = change.Text
		case *protocol.TextDocumentContentChangePartial:
			start, end := offsetIn(d.text, change.Range.Start), offsetIn(d.text, change.Range.End)
			d.text = d.text[:start] + change.Text + d.text[max(start, end):]
		}
	}
	d.version = params.TextDocument.Version
	s.recheck(d)
	s.recheckReaders(d.path)
}

// didSave is how a grammar learns of a changed table if the editor watches no files.
func (s *server) didSave(params *protocol.DidSaveTextDocumentParams) {
	if d := s.document(params.TextDocument.URI); d != nil && d.check != nil && len(d.check.reads) > 0 {
		s.recheck(d)
	}
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) {
	if d := s.document(params.TextDocument.URI); d != nil {
		d.check.stop()
		delete(s.documents, keyOf(d.path))
		s.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: d.uri})
		s.recheckReaders(d.path)
	}
}

func (s *server) didChangeFiles(params *protocol.DidChangeWatchedFilesParams) {
	for _, change := range params.Changes {
		if s.document(change.URI) == nil {
			s.recheckReaders(s.pathOf(change.URI))
		}
	}
}

// readFile is [read] for handlers, which hold the mutex.
func (s *server) readFile(path string) ([]byte, error) { return read(path, s.documents[keyOf(path)]) }

// read returns a file as the user sees it. The open document is nil if there is none.
func read(path string, open *document) ([]byte, error) {
	if open != nil {
		return []byte(open.text), nil
	}
	// A pipe or a device might never end, and /dev/stdin is the editor.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("it is not a plain file")
	}
	return os.ReadFile(path)
}
