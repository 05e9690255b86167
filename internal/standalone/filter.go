package standalone

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

const bufferSize = 1 << 16

// filter is the whole program: it writes a line for each line of its input, and returns the exit status.
func filter(apply func(string) (string, bool), args []string, in io.Reader, out, errs io.Writer) int {
	if len(args) > 1 {
		fmt.Fprintf(errs, "usage: %s < INPUT\n", args[0])
		return 2
	}
	w := bufio.NewWriterSize(out, bufferSize)
	err := eachLine(in, w.Flush, func(number int, line string) error {
		if number == 1 {
			line = strings.TrimPrefix(line, "\uFEFF")
		}
		output, ok := apply(line)
		if !ok && !utf8.ValidString(line) {
			return fmt.Errorf("line %d is not UTF-8 text", number)
		} else if !ok {
			output = "+?"
		}
		w.WriteString(output) // an error stays, and the next write returns it
		return w.WriteByte('\n')
	})
	if flushed := w.Flush(); err == nil {
		err = flushed
	}
	if err != nil {
		fmt.Fprintf(errs, "%s: %v\n", args[0], err)
		return 1
	}
	return 0
}

// eachLine takes lines that end in LF, CRLF or CR. It calls flush before it waits, since the sender may be waiting too.
func eachLine(in io.Reader, flush func() error, take func(number int, line string) error) error {
	var line []byte
	buffer, number, afterCR := make([]byte, bufferSize), 1, false
	for {
		n, readErr := in.Read(buffer)
		for _, b := range buffer[:n] {
			if b != '\n' && b != '\r' {
				line = append(line, b)
			} else if b == '\r' || !afterCR {
				if err := take(number, string(line)); err != nil {
					return err
				}
				line, number = line[:0], number+1
			}
			afterCR = b == '\r'
		}
		switch {
		case readErr == io.EOF && (len(line) == 0 || number == 1 && string(line) == "\uFEFF"):
			return nil
		case readErr == io.EOF:
			return take(number, string(line))
		case readErr != nil:
			return readErr
		}
		if err := flush(); err != nil {
			return err
		}
	}
}
