package standalone

import (
	"bytes"
	"slices"
	"unicode/utf8"
)

// mostOutput bounds a result in bytes. Steps that each double their text would
// otherwise run until the memory ends.
const mostOutput = 1 << 29

// run appends what a node makes of a text, or reports that it rejects it, with any
// bytes appended. It recurses as deeply as the pipeline nests, whatever the text.
func (r *runner) run(index int32, dst, input []byte) (out []byte, ok bool) {
	n, state := &r.nodes[index], &r.states[index]
	switch n.kind {
	case kindChain:
		return r.chain(n, state, dst, input)
	case kindFallback:
		for _, side := range n.parts {
			if out, ok = r.run(side, dst, input); ok {
				break
			}
		}
		return out, ok
	case kindGroups:
		return r.groups(n, state, dst, input)
	case kindExtract:
		return appendGroup(dst, input, n.numbers[0]), true
	}
	if bytes.IndexByte(input, markByte) >= 0 {
		state.unmarked = appendUnmarked(state.unmarked[:0], input)
		input = state.unmarked
	}
	if state.engine == nil {
		state.engine = r.newEngine(n)
	}
	out, ok = state.engine(dst, input)
	return out, ok && len(out) <= mostOutput
}

// newEngine returns what runs a node that does not see marks.
func (r *runner) newEngine(n *node) func(dst, input []byte) ([]byte, bool) {
	switch {
	case n.kind == kindMachine && n.machine.deterministic:
		return newSequential(n.machine).apply
	case n.kind == kindMachine:
		return newRanked(n.machine, r.budget).apply
	case n.kind == kindTwoWay:
		return newTwoWay(r, n).apply
	case n.kind == kindStep:
		return newScan(r, n.plan).apply
	}
	var text []byte
	return func(dst, input []byte) ([]byte, bool) {
		switch text = r.alphabet.appendSpelling(text[:0], input); n.kind {
		case kindAdd:
			return appendShifted(dst, text, n.numbers[0])
		case kindReverse:
			reverseSymbols(text)
		case kindNFC:
			text = r.normalize(text, formNFC)
		case kindNFD:
			text = r.normalize(text, formNFD)
		}
		return append(dst, text...), true
	}
}

func (r *runner) chain(n *node, state *nodeState, dst, input []byte) (_ []byte, ok bool) {
	last := len(n.parts) - 1
	for i, stage := range n.parts[:last] {
		if input, ok = r.run(stage, state.buffers[i%2][:0], input); !ok {
			return dst, false
		}
		state.buffers[i%2] = input
	}
	return r.run(n.parts[last], dst, input)
}

// groups replaces the text of each group that has a part, inner groups first. All marks stay.
// A mark's number is twice the group's where it opens, and one more where it closes.
func (r *runner) groups(n *node, state *nodeState, dst, input []byte) (_ []byte, ok bool) {
	var open []int // where the text of each open group begins
	for len(input) > 0 {
		plain, mark, rest, number := nextMark(input)
		dst, input = append(dst, plain...), rest
		entry := slices.Index(n.numbers, number/2)
		switch {
		case mark == nil || entry < 0:
		case number%2 == 0:
			open = append(open, len(dst)+len(mark))
		case len(open) > 0:
			start := open[len(open)-1]
			open, state.buffers[0] = open[:len(open)-1], append(state.buffers[0][:0], dst[start:]...)
			if dst, ok = r.run(n.parts[entry], dst[:start], state.buffers[0]); !ok {
				return dst, false
			}
		}
		dst = append(dst, mark...)
	}
	return dst, true
}

// appendGroup appends the text of each occurrence of a group, with the marks inside it.
func appendGroup(dst, text []byte, wanted int32) []byte {
	for inside := false; len(text) > 0; {
		plain, mark, rest, number := nextMark(text)
		if text = rest; inside {
			dst = append(dst, plain...)
		}
		if mark != nil && number/2 == wanted {
			inside = number%2 == 0
		} else if inside {
			dst = append(dst, mark...)
		}
	}
	return dst
}

func appendUnmarked(dst, text []byte) []byte {
	for len(text) > 0 {
		plain, _, rest, _ := nextMark(text)
		dst, text = append(dst, plain...), rest
	}
	return dst
}

func appendShifted(dst, text []byte, by rune) ([]byte, bool) {
	for _, x := range string(text) {
		if !utf8.ValidRune(x + by) {
			return dst, false
		}
		dst = utf8.AppendRune(dst, x+by)
	}
	return dst, true
}
