package main

import (
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/stream"
)

// A lister prints all the results of each line, as pairs, bare or as JSON. The state
// of a line lives here, and not in the body of a loop over the results, because such
// a body is a closure that would be allocated for every line.
type lister struct {
	layout
	runner   *backend.Runner
	relation bool
	bare     bool // each result is a line, and no more is printed
	spill    stream.Spill
	yield    func(result []byte) bool // take, bound once
	scratch  []byte

	line, dst []byte
	start     int // where the line's results begin in dst
	listed    int
	stop      error // why no more results were taken
}

func newLister(l layout, runner *backend.Runner, spill stream.Spill) *lister {
	s := &lister{layout: l, runner: runner, relation: runner.Relation(), bare: l.subtrees && !l.all && !l.json, spill: spill}
	s.yield = s.take
	return s
}

// list is a [stream.Worker].
func (s *lister) list(dst, line []byte) ([]byte, error) {
	s.line, s.dst, s.start, s.listed, s.stop = line, dst, len(dst), 0, nil
	if s.json {
		s.dst = append(quote.AppendJSON(append(dst, `{"input":`...), line), `,"outputs":[`...)
	}
	s.takeAll()
	if s.stop != nil && s.stop != stream.ErrCut {
		return s.dst, s.stop
	}
	if err := s.runner.Err(); err != nil {
		return s.dst[:s.start], err // part of a list must not pass for all of it
	}
	if s.listed == 0 && !(s.json && s.onReject == rejectMark) {
		var printed bool
		if s.scratch, printed = s.appendStandIn(s.scratch[:0], line); !printed {
			return s.dst[:s.start], s.rejection(line)
		}
		s.print(s.scratch)
	}
	if s.json {
		return append(s.dst, "]}\n"...), s.stop
	}
	if s.bare {
		return s.dst, s.stop
	}
	return append(s.dst, s.terminator()), s.stop
}

func (s *lister) takeAll() {
	switch {
	case s.inverse:
		s.runner.Inputs(s.line)(s.yield)
	case s.subtrees:
		s.runner.Subtrees(s.line)(s.yield)
	case s.relation:
		s.runner.Outputs(s.line)(s.yield)
	default:
		var accepted bool
		if s.scratch, accepted = s.runner.Apply(s.scratch[:0], s.line); accepted {
			s.print(s.scratch)
		}
	}
}

// take prints a result, unless it is the one beyond the limit, which shows that the list is cut.
func (s *lister) take(result []byte) bool {
	if s.listed == s.limit && s.limit > 0 {
		s.stop = stream.ErrCut
		return false
	}
	s.print(result)
	if s.dst, s.stop = s.spill(s.dst); len(s.dst) == 0 {
		s.start = 0
	}
	return s.stop == nil
}

func (s *lister) print(result []byte) {
	if s.listed++; !s.json {
		if !s.bare {
			s.dst = append(append(s.dst, s.line...), '\t')
		}
		s.dst = append(append(s.dst, result...), s.terminator())
		return
	}
	if s.listed > 1 {
		s.dst = append(s.dst, ',')
	}
	s.dst = quote.AppendJSON(s.dst, result)
}
