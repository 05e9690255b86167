package main

// Messages are handled one at a time, in the order in which they come, so a request
// sees every edit that was sent before it. Checks hold none of them up: they run
// beside the handlers, and share with them only what the server's mutex guards.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

type phase uint8

const (
	starting phase = iota
	running
	shutDown
)

type server struct {
	conn      jsonrpc2.Conn
	exit      chan struct{} // receives when the editor says so
	maxStates int

	mutex     sync.Mutex // held by each handler
	phase     phase
	editor    protocol.ClientCapabilities
	folder    string // where the paths in an untitled buffer start
	documents map[uri.URI]*document
}

// serve talks to an editor until it says exit or goes away. That is an error unless
// it has asked the server to shut down first.
func serve(in io.ReadCloser, out io.Writer, maxStates int) error {
	s := &server{conn: connect(in, out), exit: make(chan struct{}, 1), maxStates: maxStates, documents: map[uri.URI]*document{}}
	s.conn.Go(context.Background(), s.handle)
	select {
	case <-s.exit:
	case <-s.conn.Done():
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.phase == shutDown {
		return nil
	}
	if err := s.conn.Err(); err != nil {
		return err
	}
	return errors.New("the editor left without a shutdown request")
}

// A slowAnswer is the rest of a handler's work, which needs no mutex, so that later
// messages can go ahead. If it is nil, so is the answer.
type slowAnswer func() *protocol.Hover

func (s *server) handle(ctx context.Context, request *jsonrpc2.Request) (result any, err error) {
	crash := survive(func() {
		result, err = s.dispatch(request)
		if rest, isSlow := result.(slowAnswer); isSlow {
			if result = nil; rest != nil {
				jsonrpc2.Async(ctx)
				result = rest()
			}
		}
	})
	if crash != nil {
		err = jsonrpc2.NewError(jsonrpc2.InternalError, crash.Error())
	}
	if err != nil && !request.IsCall() {
		fmt.Fprintf(os.Stderr, "sol-lsp: %s: %v\n", request.Method(), err)
		return nil, nil // an error would close the connection
	}
	return result, err
}

// survive turns a panic into an error, and logs its stack.
func survive(work func()) (crash error) {
	defer func() {
		if value := recover(); value != nil {
			crash = fmt.Errorf("internal error: %v. This is a bug in sol-lsp, and its log has the details", value)
			fmt.Fprintf(os.Stderr, "sol-lsp: internal error: %v\n%s", value, debug.Stack())
		}
	}()
	work()
	return nil
}

func (s *server) dispatch(r *jsonrpc2.Request) (any, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	switch method := r.Method(); {
	case method == protocol.MethodExit:
		select {
		case s.exit <- struct{}{}:
		default:
		}
		return nil, nil
	case s.phase != running && !r.IsCall():
		return nil, nil // the protocol drops it
	case s.phase == starting && method == protocol.MethodInitialize:
		return answer(r, s.initialize)
	case s.phase == starting:
		return nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.ErrorCodesServerNotInitialized), "initialize must come first")
	case s.phase == shutDown:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has been shut down")
	}

	switch r.Method() {
	case protocol.MethodInitialize:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is initialized already")
	case protocol.MethodInitialized:
		s.watchFiles()
	case protocol.MethodShutdown:
		s.phase = shutDown
		for _, d := range s.documents {
			d.check.stop()
		}
	case protocol.MethodTextDocumentDidOpen:
		return nil, notice(r, func(params *protocol.DidOpenTextDocumentParams) { s.didOpen(params, spellingOf(r)) })
	case protocol.MethodTextDocumentDidChange:
		return nil, notice(r, s.didChange)
	case protocol.MethodTextDocumentDidSave:
		return nil, notice(r, s.didSave)
	case protocol.MethodTextDocumentDidClose:
		return nil, notice(r, s.didClose)
	case protocol.MethodWorkspaceDidChangeWatchedFiles:
		return nil, notice(r, s.didChangeFiles)
	case protocol.MethodTextDocumentHover:
		return answer(r, s.hover)
	case protocol.MethodTextDocumentDefinition:
		return answer(r, s.definition)
	case protocol.MethodTextDocumentReferences:
		return answer(r, s.references)
	case protocol.MethodTextDocumentDocumentSymbol:
		return answer(r, s.symbols)
	case protocol.MethodTextDocumentCompletion:
		return answer(r, s.completion)
	case protocol.MethodTextDocumentFormatting:
		return answer(r, s.formatting)
	default:
		if r.IsCall() {
			return nil, jsonrpc2.ErrMethodNotFound
		}
	}
	return nil, nil
}

// notice hands a message's parameters to a function.
func notice[P any](r *jsonrpc2.Request, handle func(*P)) error {
	var params P
	if err := protocol.Unmarshal(r.Params(), &params); err != nil {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	handle(&params)
	return nil
}

// answer is [notice] for a function with a result.
func answer[P, R any](r *jsonrpc2.Request, handle func(*P) R) (result R, err error) {
	err = notice(r, func(params *P) { result = handle(params) })
	return result, err
}

// notify ignores a failure, since that also ends the connection.
func (s *server) notify(method string, params any) {
	_ = s.conn.Notify(context.Background(), method, params)
}

// folderOf returns the workspace's first folder, or else the server's own.
func folderOf(params *protocol.InitializeParams) string {
	//lint:ignore SA1019 an editor that has no workspace folders sends only this
	root := params.RootURI
	if folders, _ := params.WorkspaceFolders.Get(); len(folders) > 0 {
		root = &folders[0].URI
	}
	if root != nil && root.IsFile() {
		return root.FsPath()
	}
	folder, _ := os.Getwd()
	return folder
}

func (s *server) initialize(params *protocol.InitializeParams) *protocol.InitializeResult {
	s.phase, s.editor, s.folder = running, params.Capabilities, folderOf(params)
	yes := protocol.Boolean(true)
	// Whole texts are asked for: a check reads all anyway, and they cannot drift from the editor's.
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "sol-lsp", Version: protocol.NewOptional(version())},
		Capabilities: protocol.ServerCapabilities{
			PositionEncoding:           protocol.PositionEncodingKindUTF16,
			TextDocumentSync:           &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull), Save: yes},
			CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{".", "@"}},
			HoverProvider:              yes,
			DefinitionProvider:         yes,
			ReferencesProvider:         yes,
			DocumentSymbolProvider:     yes,
			DocumentFormattingProvider: yes,
		},
	}
}

// watchFiles asks to hear of changes on disk. A grammar or a table may have any name.
func (s *server) watchFiles() {
	if w := s.editor.Workspace; w == nil || w.DidChangeWatchedFiles == nil || !isSet(w.DidChangeWatchedFiles.DynamicRegistration) {
		return
	}
	params := &protocol.RegistrationParams{Registrations: []protocol.Registration{{
		ID:              "files",
		Method:          protocol.MethodWorkspaceDidChangeWatchedFiles,
		RegisterOptions: protocol.LSPAny(`{"watchers":[{"globPattern":"**/*"}]}`),
	}}}
	// The reply can be read only after this handler has returned.
	go s.conn.Call(context.Background(), protocol.MethodClientRegisterCapability, params, nil)
}

func isSet(capability *bool) bool { return capability != nil && *capability }
