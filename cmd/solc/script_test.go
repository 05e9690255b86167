package main

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"solc": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": statusCommand, "write": writeCommand, "resave": resaveCommand, "patch": patchCommand,
		},
	})
}

// status N PROGRAM ARG... runs a program that must exit with that status.
func statusCommand(ts *testscript.TestScript, _ bool, args []string) {
	status, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// write FILE TEXT [TIMES] writes a text with Go's escapes.
func writeCommand(ts *testscript.TestScript, _ bool, args []string) {
	text, err := strconv.Unquote(`"` + args[1] + `"`)
	ts.Check(err)
	if len(args) > 2 {
		text = strings.Repeat(text, integer(ts, args[2]))
	}
	save(ts, args[0], text)
}

// resave FROM TO FORM... copies a text file, changing it to each form in turn.
func resaveCommand(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	for _, form := range args[2:] {
		var err error
		switch form {
		case "bom":
			text = "\uFEFF" + text
		case "crlf":
			text = strings.ReplaceAll(text, "\n", "\r\n")
		case "cr":
			text = strings.ReplaceAll(text, "\n", "\r")
		case "unended":
			text = strings.TrimRight(text, "\r\n")
		case "nfd":
			text = norm.NFD.String(text)
		case "nbsp":
			text = strings.ReplaceAll(text, " ", "\u00A0")
		case "utf16le":
			text, err = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String(text)
		case "utf16be":
			text, err = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(text)
		case "windows-1252":
			text, err = charmap.Windows1252.NewEncoder().String(text)
		default:
			ts.Fatalf("unknown form %q", form)
		}
		ts.Check(err)
	}
	save(ts, args[1], text)
}

// patch FROM TO cut|raise OFFSET copies a file up to a byte, or with 1 added to
// that byte. A negative offset counts from the end.
func patchCommand(ts *testscript.TestScript, _ bool, args []string) {
	data, offset := []byte(ts.ReadFile(args[0])), integer(ts, args[3])
	if offset < 0 {
		offset += len(data)
	}
	if args[2] == "cut" {
		data = data[:offset]
	} else {
		data[offset]++
	}
	save(ts, args[1], string(data))
}

func integer(ts *testscript.TestScript, text string) int {
	n, err := strconv.Atoi(text)
	ts.Check(err)
	return n
}

func save(ts *testscript.TestScript, name, text string) {
	ts.Check(os.WriteFile(ts.MkAbs(name), []byte(text), 0o666))
}
