package fst

// Turning a machine round.
//
// The new machine reads what the old one wrote. An arc that writes several symbols
// becomes a chain, whose inner states are what is left of its output. An arc that
// writes nothing would be an empty transition, so each state instead takes over the
// arcs of all states that such arcs reach, and writes the input that they read on the
// way. The inverse and the range differ only in what they write.

import (
	"errors"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/symbol"
)

// WidestClass is the most symbols that an inverse writes in the place of one class.
const WidestClass = 256

// Why a machine has no inverse.
var (
	ErrEndless   = errors.New("one output has infinitely many inputs")
	ErrWideClass = errors.New("a large class is read without being copied")
)

// Range returns the graph that copies the outputs of m, which has no weights.
func (s *Store) Range(m *Machine) *Lazy { return s.turned(m, false) }

// Inverse returns the graph from the outputs of m to its inputs. m has no weights,
// and all its states lie on paths.
func (s *Store) Inverse(m *Machine) (Graph, error) {
	m = s.Unmarked(m)
	silentInto, order := make([]int32, m.Len()), []State{}
	for _, arc := range m.Arcs {
		if s.Set(arc.In).Size() > WidestClass && strings.IndexByte(s.Output(arc.Effect), CopyByte) < 0 {
			return nil, ErrWideClass
		}
		if arc.Effect == Nothing {
			silentInto[arc.To]++
		}
	}
	for q := range m.Len() {
		if silentInto[q] == 0 {
			order = append(order, q)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, arc := range m.From(order[i]) {
			if arc.Effect == Nothing {
				if silentInto[arc.To]--; silentInto[arc.To] == 0 {
					order = append(order, arc.To)
				}
			}
		}
	}
	if len(order) < int(m.Len()) { // the rest lie on or after a loop that writes nothing
		return nil, ErrEndless
	}
	return s.turned(m, true), nil
}

// A turner's keys are a state of the old machine, the effect that must be read
// before it and how far into that, and the label that a copy in it reads.
type turner struct {
	*Store
	old     *Machine
	inverts bool
}

func (s *Store) turned(m *Machine, inverts bool) *Lazy {
	t := turner{s, s.Unmarked(m), inverts}
	return NewLazy(s, []int32{Start, Nothing, 0, 0}, func(l *Lazy, key []int32) {
		if key[1] == Nothing {
			t.leave(l, key[0])
		} else {
			t.read(l, Arc{key[3], key[1], key[0]}, int(key[2]), "")
		}
	})
}

// leave adds the arcs of a state, and of those that it reaches without writing.
func (t turner) leave(l *Lazy, from State) {
	type reach struct {
		state State
		read  string
	}
	var seen map[reach]bool
	for stack := []reach{{from, ""}}; len(stack) > 0; {
		at := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; at.state == Sink {
			l.AddEnd(t.Effect(at.read, 0))
		}
		for _, arc := range t.old.From(at.state) {
			copies := strings.Count(t.Output(arc.Effect), CopyText)
			for in := range t.choices(arc.In, copies > 1 || copies == 0 && t.inverts) {
				next := reach{arc.To, at.read}
				if t.inverts && copies == 0 {
					next.read += Spelling(in)
				}
				if arc.Effect != Nothing {
					if copies == 0 {
						in = 0
					}
					t.read(l, Arc{in, arc.Effect, arc.To}, 0, next.read)
				} else if !seen[next] {
					if seen == nil {
						seen = map[reach]bool{}
					}
					seen[next], stack = true, append(stack, next)
					t.Check(len(seen), len(seen)*len(next.read)/bytesPerArc)
				}
			}
		}
	}
}

// choices yields a label, or each of its symbols if it matters which was read.
func (t turner) choices(in Label, apart bool) func(yield func(Label) bool) {
	if apart {
		return t.Set(in).All
	}
	return slices.Values([]Label{in})
}

// read adds the arc that reads the piece at an offset in an old arc's output.
func (t turner) read(l *Lazy, arc Arc, offset int, written string) {
	output := t.Output(arc.Effect)
	in, next := arc.In, offset+1
	if output[offset] != CopyByte {
		in, next = symbol.At(output, offset)
	}
	if !t.inverts || offset == strings.IndexByte(output, CopyByte) {
		written += CopyText
	}
	if next == len(output) {
		arc, next = Arc{To: arc.To}, 0
	}
	l.Add(in, t.Effect(written, 0), arc.To, arc.Effect, int32(next), arc.In)
}
