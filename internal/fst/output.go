package fst

import (
	"iter"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

// An output is encoded symbols, among which stand pieces that begin with one of
// these bytes. No symbol does.
const (
	TraceByte = 0xFD // and a number, encoded as a symbol: a place in the source that the path passes
	GroupByte = 0xFE // and a number, likewise: twice a group's where it opens, one more where it closes
	CopyByte  = 0xFF // the symbol that the arc reads; nothing on an End arc

	CopyText = "\xFF"
)

// Mark returns the piece of that kind, TraceByte or GroupByte, with a number.
func Mark(kind byte, number int32) string { return string(symbol.Append([]byte{kind}, number)) }

// MarkNumber returns the number in a piece that [Mark] made.
func MarkNumber(piece string) int32 {
	number, _ := symbol.At(piece, 1)
	return number
}

// Pieces yields the symbols, copies and marks of an output.
func Pieces(output string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for len(output) > 0 {
			width := symbol.Width(output[0])
			if output[0] == CopyByte {
				width = 1
			} else if output[0] >= TraceByte {
				width = 1 + symbol.Width(output[1])
			}
			if !yield(output[:width]) {
				return
			}
			output = output[width:]
		}
	}
}

// Without returns an output less its pieces of one kind.
func Without(output string, kind byte) string {
	if strings.IndexByte(output, kind) < 0 {
		return output
	}
	var kept strings.Builder
	for piece := range Pieces(output) {
		if piece[0] != kind {
			kept.WriteString(piece)
		}
	}
	return kept.String()
}

// AppendFilled appends an output with read in the place of each copy.
func AppendFilled[T string | []byte](dst []byte, output string, read T) []byte {
	for i := range len(output) {
		if output[i] == CopyByte {
			dst = append(dst, read...)
		} else {
			dst = append(dst, output[i])
		}
	}
	return dst
}

// Spelling returns the encoding of what an arc with that label has read. It is no set.
func Spelling(in Label) string {
	if in >= Edge {
		return ""
	}
	return symbol.Encode(in)
}

// Unmarked returns the machine without the marks of groups in its outputs.
func (s *Store) Unmarked(m *Machine) *Machine {
	if !slices.ContainsFunc(m.Arcs, func(arc Arc) bool { return strings.IndexByte(s.Output(arc.Effect), GroupByte) >= 0 }) {
		return m
	}
	return m.Map(func(arc Arc) Effect { return s.Effect(Without(s.Output(arc.Effect), GroupByte), s.Weight(arc.Effect)) })
}

// Writes reports whether any arc of a machine writes something. A copy of the end is nothing.
func (s *Store) Writes(m *Machine) bool {
	return slices.ContainsFunc(m.Arcs, func(arc Arc) bool {
		output := s.Output(arc.Effect)
		return output != "" && (arc.In != End || Without(output, CopyByte) != "")
	})
}
