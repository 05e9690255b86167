//go:build linux || darwin

package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"
)

// A screen is solc repl at the other end of a pseudo-terminal.
type screen struct {
	*exec.Cmd
	t     *testing.T
	keys  *os.File
	shown *bufio.Reader
	modes term.State // before solc started
}

func openScreen(t *testing.T, state string) *screen {
	keys, tty, err := pty.Open()
	if err != nil {
		t.Skip("there are no pseudo-terminals:", err)
	}
	defer tty.Close()
	// The deadline only turns a hang into a failure.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(func() { cancel(); keys.Close() })
	s := &screen{exec.CommandContext(ctx, "solc", "repl", grammarFile(t, pluralSource)), t, keys, bufio.NewReader(keys), *must(term.GetState(int(tty.Fd())))}
	s.Env = []string{"TERM=xterm", "XDG_STATE_HOME=" + state}
	s.Stdin, s.Stdout, s.Stderr, s.SysProcAttr = tty, tty, tty, &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := pty.Setsize(keys, &pty.Winsize{Rows: 24, Cols: 80}); err != nil {
		t.Fatal(err)
	}
	if err := s.Start(); err != nil {
		t.Fatal(err)
	}
	s.press("", "main> ")
	return s
}

// press types keys, and reads on until some text has been shown.
func (s *screen) press(keys, until string) {
	s.t.Helper()
	must(s.keys.WriteString(keys))
	var shown strings.Builder
	for !strings.HasSuffix(shown.String(), until) {
		b, err := s.shown.ReadByte()
		if err != nil {
			s.t.Fatalf("after %q came %q, but no %q", keys, shown.String(), until)
		}
		shown.WriteByte(b)
	}
}

func (s *screen) ends(status int) {
	s.t.Helper()
	if err := s.Wait(); s.ProcessState.ExitCode() != status {
		s.t.Errorf("ended with %v, want status %d", err, status)
	}
	if *must(term.GetState(int(s.keys.Fd()))) != s.modes {
		s.t.Error("the terminal's modes are not restored")
	}
}

func TestReplInATerminal(t *testing.T) {
	state := t.TempDir()
	s := openScreen(t, state)
	s.press("rule r =\r\t'a' -> 'b' ;\r\t'b' -> 'c'\raha\r", "chc\r\n")
	s.press("half", "half")
	s.press("\x03", "^C\r\n")
	// The progress line shows that the compilation has begun.
	s.press("huge = determinize![[ab]* 'a' [ab]{40}]\r", "compiling")
	s.press("\x03", "interrupted\r\nr> ")
	s.press(":us\tma\t\r", "main> ")
	s.press("ox日e\u0301\x7f\x7f\r", "oxen\r\n")
	s.press("\x04", "\r\n")
	s.ends(statusSuccess)
	if mode := must(os.Stat(filepath.Join(state, "solc", "history"))).Mode(); mode != 0o600 {
		t.Errorf("the history has mode %v", mode)
	}

	s = openScreen(t, state)
	s.press("\x1b[A\r", "oxen\r\n")
	if err := s.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	s.ends(128 + int(syscall.SIGTERM))
}
