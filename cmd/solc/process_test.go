package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"
)

const pluralSource = "main = (:<0> [a-z])+ :'s' | 'ox':'oxen' 1\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func grammarFile(t testing.TB, source string) string {
	path := filepath.Join(t.TempDir(), "grammar.sol")
	if err := os.WriteFile(path, []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// A process is solc at the other end of pipes.
type process struct {
	*exec.Cmd
	t        *testing.T
	in       io.WriteCloser
	out      io.ReadCloser
	messages strings.Builder
}

func start(t *testing.T, args ...string) *process {
	// The deadline only turns a hang into a failure.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	p := &process{Cmd: exec.CommandContext(ctx, "solc", args...), t: t}
	p.in, p.out, p.Stderr = must(p.StdinPipe()), must(p.StdoutPipe()), &p.messages
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	return p
}

// ask sends a question and waits for its answer, with the input still open.
func (p *process) ask(question, want string) {
	p.t.Helper()
	must(io.WriteString(p.in, question))
	if got, err := bufio.NewReader(p.out).ReadString(want[len(want)-1]); got != want {
		p.t.Fatalf("%q gives %q, %v; want %q", question, got, err, want)
	}
}

func (p *process) end(wantStatus int, wantMessages string) {
	p.t.Helper()
	p.in.Close()
	err := p.Wait()
	if p.ProcessState.ExitCode() != wantStatus || p.messages.String() != wantMessages {
		p.t.Errorf("ends with %v and %q; want status %d and %q", err, &p.messages, wantStatus, wantMessages)
	}
}

func TestConversation(t *testing.T) {
	grammar := grammarFile(t, pluralSource)
	for _, c := range []struct{ flag, sent, received string }{
		{"--jobs=1", "\n", "\n"}, {"--jobs=4", "\n", "\n"}, {"--jobs=4", "\r\n", "\n"}, {"--jobs=4", "\r", "\n"},
		{"--encoding=windows-1252", "\n", "\n"}, {"-z", "\x00", "\x00"},
	} {
		p := start(t, "run", grammar, c.flag)
		for _, turn := range [][2]string{{"a", "as"}, {"ox", "oxen"}, {"", "+?"}, {"cat", "cats"}} {
			p.ask(turn[0]+c.sent, turn[1]+c.received)
		}
		p.end(statusSuccess, "")
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	p := start(t, "run", grammarFile(t, pluralSource))
	p.ask("ox\n", "oxen\n")
	p.out.Close()
	for err := error(nil); err == nil; {
		_, err = io.WriteString(p.in, "cat\n")
	}
	p.end(statusSuccess, "")
}

func TestEndlessResultsStreamUntilThePipeCloses(t *testing.T) {
	grammar := grammarFile(t, "rule main = [01] -> ''")
	for _, jobs := range []string{"--jobs=1", "--jobs=4"} {
		p := start(t, "run", grammar, "--inverse", "--limit=0", jobs)
		p.ask("a\n", "a\ta\n")
		p.out.Close()
		p.end(statusSuccess, "")
	}
}

func TestClosedPipeKeepsTheVerdictOfCheck(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	var messages strings.Builder
	check := exec.Command("solc", "check", "--format=json", grammarFile(t, "main = nothing"))
	check.Stdout, check.Stderr = writer, &messages
	if err := check.Run(); check.ProcessState.ExitCode() != statusFailure || messages.Len() > 0 {
		t.Errorf("ends with %v and %q", err, &messages)
	}
}

func TestRebuildLeavesARunAlone(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows does not replace a mapped file")
	}
	built := filepath.Join(t.TempDir(), "grammar.solb")
	start(t, "build", grammarFile(t, pluralSource), "-o", built).end(statusSuccess, "")
	p := start(t, "run", built)
	p.ask("cat\n", "cats\n")
	start(t, "build", grammarFile(t, "main = 'ox':'beef'"), "-o", built).end(statusSuccess, "")
	p.ask("ox\n", "oxen\n")
	p.end(statusSuccess, "")
}

func TestPanicIsReportedWithoutItsStack(t *testing.T) {
	for trace, wantStack := range map[string]bool{"": false, "1": true} {
		t.Setenv("SOLC_TRACE", trace)
		var messages strings.Builder
		broken := &cobra.Command{Run: func(*cobra.Command, []string) { panic("oh dear") }}
		status := execute(&console{messages: &messages}, broken, []string{})
		if got := messages.String(); status != statusFailure || !strings.HasPrefix(got, "solc: internal error: oh dear\n") ||
			strings.Contains(got, "goroutine") != wantStack {
			t.Errorf("SOLC_TRACE=%s: status %d and %q", trace, status, got)
		}
	}
}

func TestColorNeedsATerminalAndNoObjection(t *testing.T) {
	for _, c := range []struct {
		terminal *os.File
		noColor  string
		want     bool
	}{{os.Stderr, "", true}, {os.Stderr, "1", false}, {nil, "", false}} {
		t.Setenv("NO_COLOR", c.noColor)
		var messages strings.Builder
		console := &console{messages: &messages, terminal: c.terminal}
		execute(console, rootCommand(console), []string{"build", grammarFile(t, "main = nothing")})
		if strings.Contains(messages.String(), "\x1b[") != c.want {
			t.Errorf("%+v gives %q", c, &messages)
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	root := rootCommand(newConsole())
	root.InitDefaultHelpCmd()
	for _, command := range append(root.Commands(), root) {
		if !strings.Contains(command.Example, command.CommandPath()) {
			t.Errorf("%s has no example", command.CommandPath())
		}
	}
}
