package standalone

// Two-way expressions.
//
// A one-way parser writes the outputs of the parts between the brackets of their
// scopes. Scopes that read the same input are shuffled, each on a track of its own.
// Closing a scope rearranges the top of its track, so a byte moves once or twice for
// each scope around it.

import (
	"bytes"
	"slices"
)

type scope struct {
	kind, parent, track int32
	text                string // between two copies
}

const (
	scopeMirror, scopeDouble, scopeLastFirst = 1, 2, 4

	// A bracket is a mark with the number firstBracket + scope*signCount + sign.
	firstBracket                               = 0x10000
	signOpen, signClose, signSwitch, signCount = 0, 1, 2, 3
)

type twoWay struct {
	runner *runner
	*node
	parse  []byte
	tracks []track // by scope
	opened []int   // for each open scope, where it is in its track's cuts
	size   int     // of all tracks together
}

type track struct {
	text []byte
	cuts []int // where its open scopes and their finished parts begin
}

func newTwoWay(r *runner, n *node) *twoWay {
	return &twoWay{runner: r, node: n, tracks: make([]track, len(n.scopes)), opened: make([]int, len(n.scopes))}
}

func (e *twoWay) apply(dst, input []byte) (_ []byte, ok bool) {
	if e.parse, ok = e.runner.run(e.parts[0], e.parse[:0], input); !ok {
		return dst, false
	}
	whole := &e.tracks[0]
	*whole, e.size = track{whole.text[:0], whole.cuts[:0]}, 0
	for parse, current := e.parse, whole; len(parse) > 0; {
		plain, mark, rest, number := nextMark(parse)
		current.text, parse, e.size = append(current.text, plain...), rest, e.size+len(plain)
		if number -= firstBracket; number < 0 {
			current.text = append(current.text, mark...) // a group's, which is text here
			continue
		}
		id := number / signCount
		switch t := &e.tracks[e.scopes[id].track]; number % signCount {
		case signSwitch:
			current = t
		case signOpen:
			e.opened[id], t.cuts = len(t.cuts), append(t.cuts, len(t.text))
		case signClose:
			if e.finish(t, id); e.size > mostOutput {
				clear(e.tracks)
				return dst, false
			}
		}
	}
	return append(dst, whole.text...), true
}

// finish rearranges the text of a scope, and hands it to the scope around it.
func (e *twoWay) finish(t *track, id int32) {
	s, cuts := &e.scopes[id], t.cuts[e.opened[id]:]
	switch own := t.text[cuts[0]:]; s.kind {
	case scopeDouble:
		t.text, e.size = append(append(t.text, s.text...), own...), e.size+len(s.text)+len(own)
	case scopeMirror:
		if bytes.IndexByte(own, markByte) < 0 {
			reverseSymbols(own)
		}
	case scopeLastFirst:
		for i, end := len(cuts)-1, len(t.text); i >= 0; i, end = i-1, cuts[i] {
			slices.Reverse(t.text[cuts[i]:end])
		}
		slices.Reverse(own)
	}
	t.cuts = t.cuts[:e.opened[id]]
	parent := &e.scopes[s.parent]
	outer := &e.tracks[parent.track]
	if outer != t {
		outer.text, *t = append(outer.text, t.text...), track{t.text[:0], t.cuts[:0]}
	}
	if parent.kind == scopeLastFirst && id > 0 {
		outer.cuts = append(outer.cuts, len(outer.text))
	}
}
