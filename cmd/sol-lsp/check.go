package main

// Each open grammar is checked as a main file, in a goroutine of its own.
//
// A check notes each file before it reads it, and any change to such a file cancels
// it. Noting, cancelling and publishing all happen under the server's mutex. So a
// check that is not cancelled has seen only current text, and no other publishes.

import (
	"context"
	"sync"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/solomonoff-lang/sol/internal/driver"
)

// patience is how long a check may take before errors of syntax and names are shown
// ahead of the rest. Showing them at once would make the others flicker.
const patience = 500 * time.Millisecond

type check struct {
	ctx    context.Context
	cancel context.CancelFunc
	ended  chan struct{}

	// Under the server's mutex.
	reads    map[uri.URI]bool // the files that it has asked for, missing ones too
	finished bool

	// For reading once it has ended.
	analysis *driver.Analysis // with its machines; nil unless it ran to its end
	sampling sync.Mutex       // an analysis is for one goroutine
}

// stop cancels a check, if there is one.
func (c *check) stop() {
	if c != nil {
		c.cancel()
	}
}

// recheckReaders checks again all the other grammars that are made from a file.
func (s *server) recheckReaders(path string) {
	key := keyOf(path)
	for own, d := range s.documents {
		if own != key && d.check != nil && d.check.reads[key] {
			s.recheck(d)
		}
	}
}

func (s *server) recheck(d *document) {
	if d.isGrammar {
		s.start(d, s.run)
	}
}

// start puts a new check in the place of a document's last.
func (s *server) start(d *document, run func(*check, document)) {
	previous, c := d.check, &check{ended: make(chan struct{}), reads: map[uri.URI]bool{}}
	previous.stop()
	c.ctx, c.cancel = context.WithCancel(context.Background())
	d.check = c
	go func(d document) {
		defer close(c.ended)
		if previous != nil {
			<-previous.ended // so that fast typing never piles checks up
		}
		if crash := survive(func() { run(c, d) }); crash != nil {
			s.ifCurrent(c, func() {
				c.finished = true
				s.publish(d, []protocol.Diagnostic{{Severity: protocol.DiagnosticSeverityError, Message: protocol.String(crash.Error())}})
			})
		}
	}(*d)
}

func (s *server) run(c *check, d document) {
	if c.ctx.Err() != nil {
		return
	}
	analysis := driver.Analyze(d.path, []byte(d.text), driver.Options{
		MaxStates: s.maxStates,
		Done:      c.ctx.Done(),
		ReadFile:  func(path string) ([]byte, error) { return read(path, s.noteRead(c, path)) },
	})
	early := s.convert(c, problemsOf(analysis, analysis.Diagnostics()))
	defer time.AfterFunc(patience, func() { s.ifCurrent(c, func() { s.publish(d, early) }) }).Stop()

	if diagnostics, finished := analysis.Check(); finished {
		all := s.convert(c, problemsOf(analysis, diagnostics))
		s.ifCurrent(c, func() {
			s.publish(d, all)
			c.finished, c.analysis = true, analysis
		})
	}
}

func (s *server) convert(c *check, problems []*problem) (diagnostics []protocol.Diagnostic) {
	s.ifCurrent(c, func() {
		for _, p := range problems {
			diagnostics = append(diagnostics, s.diagnostic(p))
		}
	})
	return diagnostics
}

// noteRead returns a copy of the open document at a path, or nil.
func (s *server) noteRead(c *check, path string) *document {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	key := keyOf(path)
	c.reads[key] = true
	if d := s.documents[key]; d != nil {
		return new(*d)
	}
	return nil
}

// ifCurrent calls work under the mutex, unless the check is cancelled or has finished.
func (s *server) ifCurrent(c *check, work func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if c.ctx.Err() == nil && !c.finished {
		work()
	}
}

func (s *server) publish(d document, diagnostics []protocol.Diagnostic) {
	s.notify(protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: diagnostics})
}
