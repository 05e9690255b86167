package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// program is the path of the built server.
var program string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "sol-lsp")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	program = filepath.Join(folder, "sol-lsp.exe")
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", program, ".").CombinedOutput(); err != nil {
		log.Fatalf("%v: %s", err, output)
	}
	m.Run()
}

// An editor drives the program over its pipes. It never sleeps: it waits for messages.
type editor struct {
	*testing.T
	conn      jsonrpc2.Conn
	process   *exec.Cmd
	input     io.Closer
	folder    string
	texts     map[string]string // of the files and buffers, by name
	versions  map[string]int32  // of the open buffers
	published chan *protocol.PublishDiagnosticsParams
	latest    map[uri.URI]*protocol.PublishDiagnosticsParams
	calls     chan string // the methods of the server's requests
}

type object = map[string]any

func newEditor(t *testing.T) *editor {
	return &editor{
		T: t, folder: filepath.Join(t.TempDir(), "my grammars 100% é#"),
		texts: map[string]string{}, versions: map[string]int32{}, latest: map[uri.URI]*protocol.PublishDiagnosticsParams{},
		published: make(chan *protocol.PublishDiagnosticsParams, 1000), calls: make(chan string, 1),
	}
}

// launch starts the program, and says nothing to it.
func launch(t *testing.T, args ...string) *editor {
	t.Parallel()
	e, cache := newEditor(t), t.TempDir()
	e.process = exec.CommandContext(t.Context(), program, args...)
	e.process.Env = append(os.Environ(), "XDG_CACHE_HOME="+cache, "HOME="+cache, "LocalAppData="+cache)
	e.process.Stderr = t.Output()
	in, _ := e.process.StdinPipe()
	out, _ := e.process.StdoutPipe()
	e.must(e.process.Start())
	t.Cleanup(func() { _ = e.process.Wait() })
	e.input = in
	e.listen(out, in)
	return e
}

func (e *editor) listen(in io.ReadCloser, out io.Writer) {
	e.conn = connect(in, out)
	e.conn.Go(context.Background(), func(_ context.Context, r *jsonrpc2.Request) (any, error) {
		if r.IsCall() {
			e.calls <- strings.Clone(r.Method())
			return nil, nil
		}
		return nil, notice(r, func(params *protocol.PublishDiagnosticsParams) { e.published <- params })
	})
}

// initialized starts the program for a modern editor.
func initialized(t *testing.T, args ...string) *editor {
	e := launch(t, args...)
	e.initialize(object{"textDocument": object{
		"hover":          object{"contentFormat": []string{"markdown"}},
		"documentSymbol": object{"hierarchicalDocumentSymbolSupport": true},
	}})
	return e
}

func (e *editor) initialize(capabilities object) {
	e.call("initialize", object{"capabilities": capabilities, "workspaceFolders": []object{{"uri": uri.File(e.folder), "name": "w"}}}, nil)
	e.notify("initialized", object{})
}

func (e *editor) must(err error) {
	if e.Helper(); err != nil {
		e.Fatal(err)
	}
}

func (e *editor) call(method string, params, result any) {
	e.Helper()
	_, err := e.conn.Call(e.Context(), method, params, result)
	e.must(err)
}

func (e *editor) notify(method string, params any) {
	e.must(e.conn.Notify(e.Context(), method, params))
}

func (e *editor) uri(name string) uri.URI {
	if strings.Contains(name, ":") {
		return uri.MustParse(name)
	}
	return uri.File(filepath.Join(e.folder, name))
}

func (e *editor) about(name string) object { return object{"textDocument": object{"uri": e.uri(name)}} }

// write puts a file on disk.
func (e *editor) write(name, text string) {
	path := e.uri(name).FsPath()
	e.must(os.MkdirAll(filepath.Dir(path), 0o755))
	e.must(os.WriteFile(path, []byte(text), 0o644))
	e.texts[name] = text
}

// edit gives a buffer a text, and opens it if need be.
func (e *editor) edit(name, text string) {
	e.texts[name] = text
	e.versions[name]++
	document := object{"uri": e.uri(name), "version": e.versions[name]}
	if e.versions[name] > 1 {
		e.notify("textDocument/didChange", object{"textDocument": document, "contentChanges": []object{{"text": text}}})
		return
	}
	if document["text"], document["languageId"] = text, "sol"; strings.HasSuffix(name, ".tsv") {
		document["languageId"] = "tsv"
	}
	e.notify("textDocument/didOpen", object{"textDocument": document})
}

func (e *editor) close(name string) {
	delete(e.versions, name)
	e.notify("textDocument/didClose", e.about(name))
}

// expect waits until a buffer's current version has diagnostics with those codes.
func (e *editor) expect(name string, codes ...string) []protocol.Diagnostic {
	e.Helper()
	giveUp := time.After(time.Minute) // so that a failure shows what did come
	for {
		if p := e.latest[e.uri(name)]; p != nil {
			version, _ := p.Version.Get()
			if version == e.versions[name] && slices.EqualFunc(p.Diagnostics, codes, func(d protocol.Diagnostic, code string) bool { return d.Code == protocol.String(code) }) {
				return p.Diagnostics
			}
		}
		select {
		case p := <-e.published:
			e.latest[p.URI] = p
			e.Logf("published %v", p)
		case <-giveUp:
			e.Fatalf("%s never got %v", name, codes)
		case <-e.conn.Done():
			e.Fatalf("the server left while %s waited for %v", name, codes)
		}
	}
}

var lineEnd = regexp.MustCompile("\r\n|\r|\n")

// at returns the parameters for the "‸" in an excerpt of a buffer.
func (e *editor) at(name, excerpt string) object {
	e.Helper()
	start := strings.Index(e.texts[name], strings.Replace(excerpt, "‸", "", 1))
	if start < 0 {
		e.Fatalf("%s has no %q", name, excerpt)
	}
	lines := lineEnd.Split(e.texts[name][:start+strings.Index(excerpt, "‸")], -1)
	params := e.about(name)
	params["position"] = object{"line": len(lines) - 1, "character": len(utf16.Encode([]rune(lines[len(lines)-1])))}
	return params
}

// show returns "name:line: " and that line, with the range in "«»".
func (e *editor) show(at protocol.Location) string {
	name := filepath.Base(at.URI.Path())
	if !at.URI.IsFile() {
		name = string(at.URI)
	}
	text, known := e.texts[name]
	if !known {
		data, err := os.ReadFile(at.URI.FsPath())
		e.must(err)
		text = string(data)
	}
	from, to := at.Range.Start, at.Range.End
	line := utf16.Encode([]rune(lineEnd.Split(text, -1)[from.Line]))
	if to.Line > from.Line {
		to.Character = uint32(len(line))
	}
	part := func(units []uint16) string { return string(utf16.Decode(units)) }
	return fmt.Sprintf("%s:%d: %s«%s»%s", name, from.Line+1, part(line[:from.Character]), part(line[from.Character:to.Character]), part(line[to.Character:]))
}

// describe returns a diagnostic's place, message and related places, one a line.
func (e *editor) describe(name string, d protocol.Diagnostic) string {
	lines := []string{e.show(protocol.Location{URI: e.uri(name), Range: d.Range}), fmt.Sprint(d.Message)}
	for _, related := range d.RelatedInformation {
		lines = append(lines, e.show(related.Location)+" // "+related.Message)
	}
	return strings.Join(lines, "\n")
}

func (e *editor) equal(got, want string) {
	if e.Helper(); got != want {
		e.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
