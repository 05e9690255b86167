package stream

import (
	"bytes"
	"io"
	"runtime/debug"
	"slices"

	"github.com/solomonoff-lang/sol/internal/treebank"
)

// A block is some whole records and what became of them. Its buffers are reused.
type block struct {
	input   []byte // records, each with its terminator
	output  []byte // their results, less what was spilled
	records int    // how many of them succeeded
	cut     []int  // the indexes of those whose results were cut
	err     error  // what is wrong with the record after those

	// If the records are trees, they have no terminators.
	trees     []treebank.Extent
	lineAfter int // where the input goes on after them; 0 if the records are lines
}

// line returns the line of a record, or of what follows the last, given the records in earlier blocks.
func (b *block) line(record, earlier int) int {
	switch {
	case b.lineAfter == 0:
		return earlier + record + 1
	case record < len(b.trees):
		return b.trees[record].Line
	}
	return b.lineAfter
}

// catchPanic, when deferred, makes a panic the block's error.
func (b *block) catchPanic() {
	if value := recover(); value != nil {
		b.err = &Panic{value, debug.Stack()}
	}
}

// A blockReader cuts an input into blocks.
type blockReader struct {
	in     io.Reader
	nul    bool
	cutter *treebank.Cutter // nil unless the records are trees

	partial []byte // the start of a record whose end has not been read
	afterCR bool   // the last byte read was a CR that ended a line: an LF may belong to it
	ended   bool
}

func newBlockReader(in io.Reader, options Options) *blockReader {
	r := &blockReader{in: in, nul: options.NUL}
	if options.Trees {
		r.cutter = new(treebank.Cutter)
	}
	return r
}

// next fills b with the next records, or with the error that stands in their
// place, and reports whether there was either. It never reads while it holds a
// whole record, since the sender may be waiting for the answer to that.
func (r *blockReader) next(b *block) (ok bool) {
	if r.ended {
		return false
	}
	*b = block{input: b.input[:0], output: b.output[:0], cut: b.cut[:0], trees: b.trees[:0]}
	ok, r.ended = true, true // as a panic must leave them
	defer b.catchPanic()

	fill := r.fillWithLines
	if r.cutter != nil {
		fill = r.fillWithTrees
	}
	err := fill(b)
	if err != io.EOF {
		b.err = err
	}
	r.ended = err != nil
	return len(b.input) > 0 || b.err != nil
}

func (r *blockReader) fillWithLines(b *block) error {
	data, err := r.readPastTerminator(append(b.input, r.partial...))
	if err == io.EOF && len(data) > r.lastEnd(data) {
		data = append(data, terminator(r.nul))
	}
	end := r.lastEnd(data)
	b.input, r.partial = data[:end], append(r.partial[:0], data[end:]...)
	// The other records came in one read, which is far below the limit.
	if len(data) > MaxRecord && r.lastEnd(data[:MaxRecord+1]) == 0 {
		b.input, err = nil, ErrTooLong
	}
	return err
}

// read appends what one read gives.
func (r *blockReader) read(data []byte) ([]byte, error) {
	start := len(data)
	if cap(data)-start < blockSize {
		data = slices.Grow(data, start+blockSize)
	}
	n, err := r.in.Read(data[start : start+blockSize])
	return data[:start+n], err
}

// readPastTerminator appends to data until it holds a terminator or is too long for a record.
func (r *blockReader) readPastTerminator(data []byte) ([]byte, error) {
	for {
		start := len(data)
		var err error
		if data, err = r.read(data); len(data) > start && !r.nul {
			endsInCR := data[len(data)-1] == '\r'
			if r.afterCR && data[start] == '\n' {
				data = slices.Delete(data, start, start+1)
			}
			r.afterCR = endsInCR
		}
		if err != nil || len(data) > MaxRecord || r.lastEnd(data[start:]) > 0 {
			return data, err
		}
	}
}

// lastEnd returns the offset just after the last terminator in data, or 0.
func (r *blockReader) lastEnd(data []byte) int {
	end := bytes.LastIndexByte(data, terminator(r.nul)) + 1
	if !r.nul {
		end += bytes.LastIndexByte(data[end:], '\r') + 1
	}
	return end
}

func terminator(nul bool) byte {
	if nul {
		return 0
	}
	return '\n'
}
