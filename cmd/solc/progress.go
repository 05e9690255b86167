package main

import (
	"io"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/briandowns/spinner"

	"github.com/solomonoff-lang/sol/internal/quote"
)

const (
	// progressDelay keeps quick work from making the terminal flicker.
	progressDelay = time.Second

	progressInterval = 100 * time.Millisecond

	// progressNameLength keeps a line of progress within a narrow terminal.
	progressNameLength = 30
)

// showProgress shows a line of status on a terminal, once the work has taken a
// second. It calls status on another goroutine. Stop erases the line.
func (c *console) showProgress(status func() string) (stop func()) {
	if c.terminal == nil {
		return func() {}
	}
	// The cursor stays, since an interrupt would leave it hidden.
	line := spinner.New([]string{"|", "/", "-", `\`}, progressInterval,
		spinner.WithWriterFile(c.terminal), spinner.WithHiddenCursor(false), spinner.WithColor("reset"))
	line.PreUpdate = func(line *spinner.Spinner) { line.Suffix = " " + status() }
	started := make(chan struct{})
	timer := time.AfterFunc(progressDelay, func() {
		line.Start()
		close(started)
	})
	return func() {
		if !timer.Stop() {
			<-started
			line.Stop()
		}
	}
}

func progressName(name string) string {
	return quote.Shorten(quote.Printable(name), progressNameLength)
}

// A meter is a reader that can tell another goroutine how far it has got.
type meter struct {
	io.Reader
	name string
	size int64 // 0 if unknown
	read atomic.Int64
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	m.read.Add(int64(n))
	return n, err
}

func (m *meter) status() string {
	read := m.read.Load()
	if m.size == 0 {
		return progressName(m.name) + ": " + strconv.FormatInt(read/1e6, 10) + " MB"
	}
	return progressName(m.name) + ": " + strconv.FormatInt(min(100*read/m.size, 100), 10) + "%"
}
