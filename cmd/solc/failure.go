package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"syscall"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/lang"
)

// The exit statuses.
const (
	statusSuccess = 0
	statusFailure = 1
	statusUsage   = 2
)

const limitLabel = "error[" + string(lang.CodeLimit) + "]"

// errReported ends a command that has already said what is wrong.
var errReported = errors.New("already reported")

// A usageError is a wrong call. Its text may have several lines, so it must
// quote whatever it repeats from the user.
type usageError struct{ error }

func usagef(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

// fail reports the error that ended a command, if any, and returns the exit status.
func (c *console) fail(err error) int {
	if err == nil || isClosedPipe(err) {
		return statusSuccess
	}
	if crash, ok := errors.AsType[*stream.Panic](err); ok {
		c.reportPanic(crash)
		return statusFailure
	}
	if _, ok := errors.AsType[usageError](err); ok {
		lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(err.Error(), "\t", "  ")), "\n")
		c.complain("solc", "error", lines[0])
		for _, line := range lines[1:] {
			c.printf("%s\n", quote.Printable(line))
		}
		return statusUsage
	}
	if stopped, ok := errors.AsType[*stream.Error](err); ok {
		c.reportInput(stopped)
	} else if !errors.Is(err, errReported) {
		c.complain("solc", "error", describe(err))
	}
	if errors.Is(err, backend.ErrNoDefinition) {
		return statusUsage
	}
	return statusFailure
}

// limited reports an error as error[limit] at a place if it is that of a limit, and passes on any other.
func (c *console) limited(place string, err error) error {
	if !errors.Is(err, backend.ErrLimit) {
		return err
	}
	c.complain(place, limitLabel, err.Error())
	return errReported
}

func (c *console) reportInput(stopped *stream.Error) {
	label := "error"
	if errors.Is(stopped, stream.ErrTooLong) || errors.Is(stopped, backend.ErrLimit) {
		label = limitLabel
	}
	c.complain(fmt.Sprintf("%s:%d", stopped.Name, stopped.Line), label, cause(stopped.Err).Error())
	if errors.Is(stopped, stream.ErrNotUTF8) {
		c.printf("  = help: name the encoding that it was saved in, such as --encoding windows-1252\n")
	}
}

func (c *console) reportPanic(crash *stream.Panic) {
	if _, isFault := crash.Value.(interface{ Addr() uintptr }); isFault {
		c.complain("solc", "error", "the grammar's file was overwritten, or became unreadable, while it was in use")
		return
	}
	c.complain("solc", "internal error", crash.Error())
	if os.Getenv("SOLC_TRACE") != "" {
		c.printf("%s", crash.Stack)
		return
	}
	c.printf("This is a fault in solc %s, not in your files. Please report it at\n"+
		"https://github.com/solomonoff-lang/sol/issues with what it prints when SOLC_TRACE=1 is set.\n", version())
}

// describe words a file's error without the name of the system call.
func describe(err error) string {
	if failed, ok := err.(*fs.PathError); ok {
		return fmt.Sprintf("cannot %s %s: %v", failed.Op, failed.Path, failed.Err)
	}
	return err.Error()
}

// cause strips the path from a file's error, for a message that names the file itself.
func cause(err error) error {
	if failed, ok := err.(*fs.PathError); ok {
		return failed.Err
	}
	return err
}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // Windows has no EPIPE
	return errors.Is(err, syscall.EPIPE) ||
		runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}
