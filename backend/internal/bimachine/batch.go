package bimachine

// Many lines at once.
//
// The sieve of openings.go leaves few positions at which a target may match. Only
// there are the contexts read, and the targets followed as the scan follows them. That
// needs contexts which read the step's input, and no insertions; other steps are scanned.

import (
	"bytes"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/rewrite"
)

// ApplyBatch implements [engine.Batcher].
func (e *step) ApplyBatch(dst, texts []byte) []byte {
	if e.ReadsOutput() || len(e.Insertions) > 0 {
		return e.scanEach(dst, texts)
	}
	if e.sieve == nil {
		e.sieve = newSieve(e.Plan, e.targets, e.lists)
	}
	e.tidy()
	var line, copied, read int // where the line starts, and how far the texts are written and read
	lineEnd, row := -1, e.behind.Start
	for from := range e.sieve.openings(texts) {
		if from < copied {
			continue
		}
		if from > lineEnd {
			line, lineEnd = bytes.LastIndexByte(texts[:from], engine.Separator)+1, from+bytes.IndexByte(texts[from:], engine.Separator)
			e.begin(texts[line:lineEnd])
			row, read = e.behind.Start, line
		}
		if len(e.Behind) > 0 {
			row, read = rewrite.Read(e.behind, row, texts[read:from]), from
		}
		if clause, end := e.longest(from-line, e.behind.AcceptedAt(row)); clause != noClause {
			dst = e.appendChange(append(dst, texts[copied:from]...), clause, texts[from:line+end])
			copied = line + end
		}
	}
	return append(dst, texts[copied:]...)
}

func (e *step) scanEach(dst, texts []byte) []byte {
	for len(texts) > 0 {
		length, fired := bytes.IndexByte(texts, engine.Separator), 0
		if dst, fired = e.apply(dst, texts[:length]); fired == 0 {
			dst = append(dst, texts[:length]...)
		}
		dst, texts = append(dst, engine.Separator), texts[length+1:]
	}
	return dst
}
