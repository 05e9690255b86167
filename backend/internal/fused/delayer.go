package fused

import (
	"bytes"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// longestDelay is how many bytes a stage may hold back: more than a word.
	longestDelay = 48

	// mostSteps bounds the steps of one stage. One that needs more holds back
	// arbitrary text, and would go on making states without end.
	mostSteps = 30_000
)

// A delayer makes a function's transducer sequential. It follows all live paths, as
// ordered subsets, and writes what they agree on; the rest of each path's output
// waits in the state.
//
// A key is the bytes of a symbol that is not complete, and then each live state with
// what it holds back. Every text in it follows its length.
type delayer struct {
	*pool
	graph   func(*fst.Store) fst.Graph
	stepper *fst.Stepper
	steps   int

	subset     fst.Subset
	held, next [][]byte
	bytes      []byte
	key        []int32
}

func (d *delayer) step(dst []byte, key []int32, column byte) (out []byte, next []int32, verdict state) {
	out, verdict = dst, broken
	if d.steps++; d.steps <= mostSteps {
		fst.Catch(func() { out, next, verdict = d.advance(dst, key, column) })
	}
	return out, next, verdict
}

func (d *delayer) advance(dst []byte, key []int32, column byte) ([]byte, []int32, state) {
	if d.stepper == nil {
		d.stepper = fst.NewStepper(d.store, d.graph(d.store), true)
	}
	read, x := d.unpack(key), fst.End
	if column != engine.Separator {
		if read = append(read, column); len(read) < symbol.Width(read[0]) {
			return dst, d.pack(read, d.subset, d.held), unknown
		}
		x, _ = symbol.At(read, 0)
	}
	subset, moves := d.stepper.Step(d.subset, x)
	if len(subset) == 0 {
		return dst, nil, undecided
	}
	d.next = d.next[:0]
	for _, m := range moves {
		if int(m.Target) == len(d.next) {
			from := len(d.bytes)
			d.bytes = fst.AppendFilled(append(d.bytes, d.held[m.Source]...), d.store.Output(m.Effect), read)
			d.next = append(d.next, d.bytes[from:])
		}
	}
	agreed := d.next[0]
	for _, text := range d.next[1:] {
		for !bytes.HasPrefix(text, agreed) {
			agreed = agreed[:symbol.Start(agreed, len(agreed)-1)]
		}
	}
	if dst = append(dst, agreed...); column == engine.Separator {
		return append(dst, column), nil, unknown
	}
	for i := range d.next {
		if d.next[i] = d.next[i][len(agreed):]; len(d.next[i]) > d.delay {
			return dst, nil, undecided
		}
	}
	return dst, d.pack(nil, subset, d.next), unknown
}

func (d *delayer) pack(partial []byte, subset fst.Subset, held [][]byte) []int32 {
	if len(partial) == 0 && len(subset) == 1 && subset[0] == fst.Start && len(held[0]) == 0 {
		return nil
	}
	d.key = appendText(d.key[:0], partial)
	for i, entry := range subset {
		d.key = appendText(append(d.key, entry), held[i])
	}
	return d.key
}

func appendText(key []int32, text []byte) []int32 {
	key = append(key, int32(len(text)))
	for _, b := range text {
		key = append(key, int32(b))
	}
	return key
}

// unpack sets d.subset and d.held, and returns the bytes of the symbol so far.
func (d *delayer) unpack(key []int32) (partial []byte) {
	if len(key) == 0 {
		key = []int32{0, fst.Start, 0}
	}
	d.subset, d.held, d.bytes = d.subset[:0], d.held[:0], d.bytes[:0]
	text := func() []byte {
		from := len(d.bytes)
		for _, b := range key[1 : 1+key[0]] {
			d.bytes = append(d.bytes, byte(b))
		}
		key = key[1+key[0]:]
		return d.bytes[from:len(d.bytes):len(d.bytes)]
	}
	for partial = text(); len(key) > 0; {
		d.subset, key = append(d.subset, key[0]), key[1:]
		d.held = append(d.held, text())
	}
	return partial
}
