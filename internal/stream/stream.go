// Package stream turns each record of an input into some output, on several
// threads and in bounded memory, and writes the results in the input's order.
//
// The unit of work is a block: the whole records that one read completes. A
// block's output is written as soon as it and all before it are done, and never
// waits for another read. Large inputs thus cost two system calls a block, and a
// program that sends one line at a time gets each answer before it sends the next.
package stream

import (
	"errors"
	"fmt"
	"io"
)

const (
	// MaxRecord is the length in bytes of the longest record. A record is held
	// whole, so without a limit a file with no line ends could fill the memory.
	MaxRecord = 64 << 20

	// blockSize is the most that one read asks for: what a pipe holds, and
	// little enough for a block and its output to stay in the processor's cache.
	blockSize = 64 << 10

	// spillSize is how much output a block gathers before it must be written.
	// Most blocks write less, and so never wait for their turn.
	spillSize = 16 * blockSize
)

// The faults of the input itself. Run wraps them in an [Error].
var (
	ErrTooLong = fmt.Errorf("the line is longer than the limit of %d MiB", MaxRecord>>20)
	ErrNotUTF8 = errors.New("the text is not UTF-8")
)

// ErrCut is how a worker says that it has left out part of a record's result. It
// does not end the stream, but goes to [Options.OnCut].
var ErrCut = errors.New("the result is cut short")

// A Worker appends the result for one record to dst. The record is valid UTF-8,
// lacks its terminator, and is overwritten after the call. An error other than
// [ErrCut] ends the stream, once the slice that is returned with it has been written.
type Worker func(dst, record []byte) ([]byte, error)

// A Batch appends the results for many records, each with its terminator, as the
// worker would. Or it returns false and dst as it was, and leaves them to the worker.
type Batch func(dst, records []byte) ([]byte, bool)

// A Spill lets a worker write a long or endless result in pieces. Given the
// worker's dst, it returns the one to go on with: the same while that is short,
// else an empty one, once dst has had its turn to be written. After an error the
// worker should return what the Spill returned.
type Spill func(dst []byte) ([]byte, error)

// Options describe a stream.
type Options struct {
	Name  string // what errors call the input
	NUL   bool   // records end with NUL, not with LF, CRLF or CR
	Trees bool   // records are trees in Penn brackets, wherever lines end; NUL and batches do not apply
	Jobs  int    // the number of workers; with one, all runs on the caller's goroutine

	// NewWorker is called at most once for each job, on the goroutine that will
	// use the worker. The batch may be nil.
	NewWorker func(Spill) (Worker, Batch, error)

	// OnCut is told the line of each record whose result was cut, once that is
	// written: in order, and on the caller's goroutine. It may be nil if none is.
	OnCut func(line int)
}

// An Error is what stopped a stream at a record. All before it has been written.
type Error struct {
	Name string
	Line int // on which the record begins, from 1; with NUL, its number
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %v", e.Name, e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

// A Panic is a panic of a worker or of the input's reader, which the caller
// could not have recovered on another goroutine.
type Panic struct {
	Value any
	Stack []byte
}

func (p *Panic) Error() string { return fmt.Sprint(p.Value) }

// Run writes to out the result for each record of in. It returns out's error as
// it is, and any other as an [*Error].
//
// A read cannot be interrupted, so after an error Run does not wait for its
// goroutines. They write nothing more, and end when their read or block does.
func Run(out io.Writer, in io.Reader, options Options) error {
	blocks := newBlockReader(in, options)
	results := &resultWriter{out: out, name: options.Name, onCut: options.OnCut}
	if options.Jobs > 1 {
		return runParallel(results, blocks, options)
	}
	j := job{options: options, write: results.write}
	var b block
	for blocks.next(&b) {
		j.process(&b)
		if err := results.finish(&b); err != nil {
			return err
		}
	}
	return nil
}

// A resultWriter takes blocks in order. Only it knows the numbers of lines, so
// that nobody has to count them ahead of the workers.
type resultWriter struct {
	out     io.Writer
	name    string
	onCut   func(line int)
	records int   // in the blocks that are finished
	err     error // out's first
}

func (w *resultWriter) write(output []byte) error {
	if w.err == nil && len(output) > 0 {
		_, w.err = w.out.Write(output)
	}
	return w.err
}

// finish writes the rest of a block's output and says what ends the stream there, if anything.
func (w *resultWriter) finish(b *block) error {
	if err := w.write(b.output); err != nil {
		return err
	}
	for _, record := range b.cut {
		w.onCut(b.line(record, w.records))
	}
	if b.err != nil {
		return &Error{w.name, b.line(b.records, w.records), b.err}
	}
	w.records += b.records
	return nil
}
