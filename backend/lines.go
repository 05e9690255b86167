package backend

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/backend/internal/bimachine"
	"github.com/solomonoff-lang/sol/internal/engine"
)

// mostBatchOutput is where a batch gives up, so that its caller can write long results as they come.
const mostBatchOutput = 16 << 20

// ApplyLines does what [Runner.Apply] does for many lines at once, which is faster
// on short ones. Each line, and each output, ends with the ASCII byte end; a rejected
// line gives standIn. If it returns false it has done nothing, and the lines must be
// applied one by one.
func (r *Runner) ApplyLines(dst, lines []byte, end byte, standIn string) (out []byte, ok bool) {
	rule, isRule := r.function.(*bimachine.Rule)
	if r.function == nil || isRule && rule.Batcher() == nil || r.declares(end) {
		return dst, false
	}
	out = dst
	defer r.catchLimit(&ok)
	lines = r.splitter.Split(lines)
	results := dst
	if r.encodes {
		results = r.symbols[:0]
	}
	if start := len(results); isRule {
		r.batch = append(r.batch[:0], lines...)
		replaceByte(r.batch, end, engine.Separator)
		results = rule.Batcher().ApplyBatch(results, r.batch)
		replaceByte(results[start:], engine.Separator, end)
	} else if results, ok = r.applyEach(results, lines, end, standIn); !ok {
		return dst, false
	}
	if r.encodes {
		r.symbols, results = results, r.appendSpelling(dst, results)
	}
	return results, true
}

// ListLines gives each of many lines, which end with the ASCII byte end, with all that
// [Runner.Outputs] yields for it, or [Runner.Inputs] if inverse is set. It is faster than
// they are on short lines. It stops and returns false if each does, or if a line has
// more than a few results; the lines must then be taken one by one.
func (r *Runner) ListLines(lines []byte, end byte, inverse bool, each func(line []byte, results [][]byte) bool) (ok bool) {
	d := forward
	if inverse {
		d = backward
	}
	if inverse && r.traits.NotInvertible != nil || !inverse && !r.traits.Relation || r.declares(end) {
		return false
	}
	defer r.catchLimit(&ok)
	e := r.takeEngine(d)
	ok = e.Each(r.splitter.Split(lines), end, func(results [][]byte) bool {
		line := lines[:bytes.IndexByte(lines, end)]
		lines = lines[len(line)+1:]
		return each(line, results)
	})
	r.relations[d] = e
	return ok
}

// declares reports whether a line end is part of a symbol, so that lines cannot be split together.
func (r *Runner) declares(end byte) bool {
	return slices.ContainsFunc(r.alphabet.Declared, func(s string) bool { return strings.IndexByte(s, end) >= 0 })
}

func (r *Runner) applyEach(out, lines []byte, end byte, standIn string) ([]byte, bool) {
	for most := len(out) + mostBatchOutput; len(lines) > 0; {
		length, accepted := bytes.IndexByte(lines, end), false
		if out, accepted = r.function.Apply(out, lines[:length]); !accepted {
			out = append(out, standIn...)
		}
		if out, lines = append(out, end), lines[length+1:]; len(out) > most && len(lines) > 0 {
			return out, false
		}
	}
	return out, true
}

// replaceByte works on eight bytes at a time and without branches, since line ends
// come too often and too irregularly for a search.
func replaceByte(text []byte, old, new byte) {
	const ones, lowBits = 0x0101010101010101, 0x7F7F7F7F7F7F7F7F
	for ; len(text) >= 8; text = text[8:] {
		word := binary.LittleEndian.Uint64(text)
		differs := word ^ ones*uint64(old)
		equal := ^(differs&lowBits + lowBits | differs | lowBits) >> 7 // 1 in each byte that is old
		binary.LittleEndian.PutUint64(text, word^equal*uint64(old^new))
	}
	for i, b := range text {
		if b == old {
			text[i] = new
		}
	}
}
