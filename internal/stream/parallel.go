package stream

// Jobs take turns to read a block, and queue it for the writer before they let
// the next job read, so the queue is in the input's order. The writer waits for
// the block at its head. There is a fixed number of blocks, which go back to the
// jobs once they are written: that bounds the memory. The oldest block always
// has a job and the writer's attention, so a job that waits to spill, or for a
// free block, holds up nothing that it depends on.

import (
	"errors"
	"sync"
)

// blocksPerJob is how far jobs may run ahead of one that has met slow records.
const blocksPerJob = 4

// errStopped unwinds a worker whose output is no longer wanted.
var errStopped = errors.New("the stream has stopped")

// A slot is a block with the channels between its job and the writer.
type slot struct {
	block
	pieces  chan []byte   // spilled output; then nil, when the block is done
	written chan struct{} // the answer to a piece: its memory is the job's again
}

type pipeline struct {
	reading sync.Mutex
	blocks  *blockReader

	free    chan *slot
	queue   chan *slot // has room for every slot; nil marks the end of the input
	stopped chan struct{}
}

func runParallel(results *resultWriter, blocks *blockReader, options Options) error {
	slots := options.Jobs * blocksPerJob
	p := &pipeline{
		blocks:  blocks,
		free:    make(chan *slot, slots),
		queue:   make(chan *slot, slots),
		stopped: make(chan struct{}),
	}
	defer close(p.stopped)
	for range slots {
		p.free <- &slot{pieces: make(chan []byte, 1), written: make(chan struct{}, 1)}
	}
	for range options.Jobs {
		go p.work(options)
	}
	for s := <-p.queue; s != nil; s = <-p.queue {
		for piece := <-s.pieces; piece != nil; piece = <-s.pieces {
			if err := results.write(piece); err != nil {
				return err
			}
			s.written <- struct{}{}
		}
		if err := results.finish(&s.block); err != nil {
			return err
		}
		p.free <- s
	}
	return nil
}

// work is the life of one job.
func (p *pipeline) work(options Options) {
	var current *slot
	j := job{options: options, write: func(piece []byte) error {
		if p.send(current, piece) {
			select {
			case <-current.written:
				return nil
			case <-p.stopped:
			}
		}
		return errStopped
	}}
	for current = p.read(); current != nil; current = p.read() {
		j.process(&current.block)
		if !p.send(current, nil) {
			return
		}
	}
}

// read returns the next block, queued, or nil if there is no more to do.
func (p *pipeline) read() *slot {
	p.reading.Lock()
	defer p.reading.Unlock()
	select {
	case <-p.stopped:
		return nil
	case s := <-p.free:
		if !p.blocks.next(&s.block) {
			s = nil
		}
		p.queue <- s
		return s
	}
}

// send hands a piece to the writer, unless that has stopped.
func (p *pipeline) send(s *slot, piece []byte) bool {
	select {
	case <-p.stopped:
		return false
	case s.pieces <- piece:
		return true
	}
}
