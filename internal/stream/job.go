package stream

import (
	"bytes"
	"unicode/utf8"
)

// A job runs one worker over blocks.
type job struct {
	options Options
	write   func(piece []byte) error // writes part of the current block's output, in its turn
	batch   Batch
	worker  Worker // made for the first block: a short input needs only one
}

// process gives the block's records to the worker, up to the first error.
func (j *job) process(b *block) {
	// Locals, because the blocks of two threads may share a cache line.
	output, records := b.output, 0
	defer func() { b.output, b.records = output, records }()
	defer b.catchPanic()

	if j.worker == nil {
		var err error
		if j.worker, j.batch, err = j.options.NewWorker(j.spill); err != nil {
			b.err = err
			return
		}
	}
	if j.options.Trees {
		for _, at := range b.trees {
			tree, err := b.input[at.From:at.To:at.To], ErrNotUTF8
			if utf8.Valid(tree) {
				output, err = j.apply(b, output, tree, records)
			}
			if err != nil {
				b.err = err
				return
			}
			records++
		}
		return
	}
	input, end := b.input, terminator(j.options.NUL)
	if !j.options.NUL {
		input = unifyLineEnds(input)
	}
	if !utf8.Valid(input) {
		input, b.err = validRecords(input, end), ErrNotUTF8
	}
	if j.batch != nil {
		var done bool
		if output, done = j.batch(output, input); done {
			records = bytes.Count(input, []byte{end})
			return
		}
	}
	for len(input) > 0 {
		length := bytes.IndexByte(input, end)
		var err error
		if output, err = j.apply(b, output, input[:length:length], records); err != nil {
			b.err = err
			return
		}
		input = input[length+1:]
		records++
	}
}

// apply appends the result of the block's record with that index.
func (j *job) apply(b *block, output, record []byte, index int) ([]byte, error) {
	output, err := j.worker(output, record)
	if err == ErrCut {
		b.cut = append(b.cut, index)
	} else if err != nil {
		return output, err
	}
	return j.spill(output)
}

func (j *job) spill(output []byte) ([]byte, error) {
	if len(output) < spillSize {
		return output, nil
	}
	return output[:0], j.write(output)
}

// unifyLineEnds turns each CRLF and CR into LF, in place.
func unifyLineEnds(text []byte) []byte {
	line, rest, found := bytes.Cut(text, []byte{'\r'})
	unified := line
	for found {
		if len(rest) == 0 || rest[0] != '\n' {
			unified = append(unified, '\n')
		}
		line, rest, found = bytes.Cut(rest, []byte{'\r'})
		unified = append(unified, line...)
	}
	return unified
}

// validRecords returns the records before the first that is not UTF-8.
func validRecords(input []byte, end byte) []byte {
	valid := 0
	for record := range bytes.SplitAfterSeq(input, []byte{end}) {
		if !utf8.Valid(record) {
			break
		}
		valid += len(record)
	}
	return input[:valid]
}
