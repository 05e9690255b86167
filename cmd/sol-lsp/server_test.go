package main

import (
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

func (e *editor) refused(method string, params any, code jsonrpc2.Code) {
	e.Helper()
	_, err := e.conn.Call(e.Context(), method, params, nil)
	if refusal, ok := errors.AsType[*jsonrpc2.Error](err); !ok || refusal.Code != code {
		e.Errorf("%s: got %v, want the code %d", method, err, code)
	}
}

func (e *editor) exits(status int) {
	e.Helper()
	<-e.conn.Done()
	if _ = e.process.Wait(); e.process.ProcessState.ExitCode() != status {
		e.Errorf("got %v, want the status %d", e.process.ProcessState, status)
	}
}

func TestLifecycle(t *testing.T) {
	e := launch(t, "--stdio")
	e.refused("textDocument/documentSymbol", e.about("a.sol"), -32002)
	e.initialize(object{})
	e.refused("initialize", object{"capabilities": object{}}, jsonrpc2.InvalidRequest)
	e.refused("textDocument/rename", object{}, jsonrpc2.MethodNotFound)
	e.refused("textDocument/hover", object{"position": "here"}, jsonrpc2.InvalidParams)
	e.notify("textDocument/didOpen", object{"textDocument": 3})
	e.notify("$/cancelRequest", object{"id": 1})
	e.call("textDocument/documentSymbol", e.about("never-opened.sol"), nil)
	e.edit("a.sol", endless())
	e.call("shutdown", nil, nil)
	e.refused("textDocument/documentSymbol", e.about("a.sol"), jsonrpc2.InvalidRequest)
	e.notify("exit", nil)
	e.exits(0)
}

func TestExitWithoutShutdownFails(t *testing.T) {
	e := initialized(t)
	e.notify("exit", nil)
	e.exits(1)
}

func TestServerEndsWithItsInput(t *testing.T) {
	e := initialized(t)
	e.edit("a.sol", endless())
	e.must(e.input.Close())
	e.exits(1)
}

// converse gives the program raw messages between those that start and end a
// conversation, and returns all that it writes.
func converse(t *testing.T, messages ...string) string {
	var input strings.Builder
	for _, message := range slices.Concat(
		[]string{`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}`},
		messages,
		[]string{`{"jsonrpc":"2.0","id":9,"method":"shutdown"}`, `{"jsonrpc":"2.0","method":"exit"}`},
	) {
		fmt.Fprintf(&input, "Content-Length: %d\r\n\r\n%s", len(message), message)
	}
	command := exec.Command(program)
	command.Stdin, command.Stderr = strings.NewReader(input.String()), t.Output()
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(output)
}

func TestMalformedMessagesAreRefused(t *testing.T) {
	for message, code := range map[string]jsonrpc2.Code{
		`{"jsonrpc":`:                         jsonrpc2.ParseError,
		`{}`:                                  jsonrpc2.InvalidRequest,
		`{"jsonrpc":"2.0","id":2,"method":3}`: jsonrpc2.InvalidRequest,
	} {
		if got := converse(t, message); !strings.Contains(got, fmt.Sprintf(`"id":null,"error":{"code":%d`, code)) {
			t.Errorf("%s gets %s", message, got)
		}
	}
}

func TestURIsKeepTheEditorsSpelling(t *testing.T) {
	const named = `"uri":"file:///C:/%c3%a9+(1).sol"`
	got := converse(t,
		`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{`+named+`,"languageId":"sol","version":1,"text":"f = 'a'"}}}`,
		`{"jsonrpc":"2.0","id":2,"method":"textDocument/definition","params":{"textDocument":{`+named+`},"position":{"line":0,"character":0}}}`)
	if !strings.Contains(got, `"result":{`+named) {
		t.Errorf("got %s", got)
	}
}

func TestFlags(t *testing.T) {
	for _, c := range []struct {
		arg, want string
		status    int
	}{
		{"--version", "sol-lsp version ", 0},
		{"--help", "--max-states N", 0},
		{"--max-states=0", "from 1 up", 2},
		{"--port=1", "unknown flag", 2},
	} {
		command := exec.Command(program, c.arg)
		if output, _ := command.CombinedOutput(); !strings.Contains(string(output), c.want) || command.ProcessState.ExitCode() != c.status {
			t.Errorf("%s: %v, with %s", c.arg, command.ProcessState, output)
		}
	}
}

// No grammar is known to panic, so this one test runs the server inside itself.
func TestPanicInACheckIsADiagnostic(t *testing.T) {
	e := newEditor(t)
	serverIn, editorOut := io.Pipe()
	editorIn, serverOut := io.Pipe()
	defer editorOut.Close()
	defer serverOut.Close()
	s := &server{conn: connect(serverIn, serverOut), documents: map[uri.URI]*document{}}
	s.conn.Go(t.Context(), s.handle)
	e.listen(editorIn, editorOut)
	e.initialize(object{})
	e.edit("a.sol", "main = x")
	e.expect("a.sol", "undefined-name")

	s.mutex.Lock()
	s.start(s.document(e.uri("a.sol")), func(*check, document) { panic("on purpose") })
	s.mutex.Unlock()
	if got := (<-e.published).Diagnostics; len(got) != 1 || !strings.Contains(string(got[0].Message.(protocol.String)), "internal error: on purpose") {
		t.Errorf("got %v", got)
	}
	e.edit("a.sol", "main = (")
	e.expect("a.sol", "syntax")
}
