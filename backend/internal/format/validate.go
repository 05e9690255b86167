package format

import (
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// The checksum catches accidents. These checks make sure that not even a file
// which is wrong on purpose can lead an engine outside its arrays.

// checkOffsets makes sure that offsets cut an array of that length into stretches.
func (c *codec) checkOffsets(offsets []int32, fewest, length int) {
	c.require(len(offsets) > fewest && offsets[0] == 0 && int(offsets[len(offsets)-1]) == length && slices.IsSorted(offsets),
		"a table's offsets are wrong")
}

func (c *codec) checkSets() {
	s := c.store
	c.checkOffsets(s.SetEnds, 0, len(s.Ranges))
	all := s.Alphabet.Any()
	for i := range fst.Label(len(s.SetEnds) - 1) {
		set, last := s.Set(^i), symbol.Symbol(-2)
		for _, r := range set {
			c.require(last+1 < r.Lo && r.Lo <= r.Hi && r.Hi <= symbol.Last, "a class is out of order")
			last = r.Hi
		}
		c.require(len(set) > 0 && slices.Equal(set.Intersect(all), set), "a class holds no symbols, or unknown ones")
	}
}

func (c *codec) checkEffects() {
	s := c.store
	c.checkOffsets(s.TextEnds, int(fst.Copy)+1, len(s.Text))
	c.require(s.Output(fst.Nothing) == "" && s.Output(fst.Copy) == fst.CopyText && s.Weight(fst.Nothing) == 0 && s.Weight(fst.Copy) == 0,
		"its first two outputs are wrong")
	plain := utf8.Valid(s.Text[len(fst.CopyText):])
	for e := fst.Copy + 1; int(e) < len(s.TextEnds)-1; e++ {
		output := s.Output(e)
		c.require(output == "" || plain && symbol.IsStart(output[0]) || c.wellFormed(output), "an output is malformed")
	}
}

// wellFormed reports whether an output consists of symbols, copies and the marks of groups.
func (c *codec) wellFormed(output string) bool {
	for len(output) > 0 {
		if output[0] == fst.CopyByte {
			output = output[1:]
			continue
		}
		if output[0] == fst.GroupByte && len(output) > 1 {
			output = output[1:]
		}
		width := symbol.Width(output[0])
		if width > len(output) || !c.store.Alphabet.Valid(output[:width]) {
			return false
		}
		output = output[width:]
	}
	return true
}

func (c *codec) checkMachine(m *fst.Machine) {
	s := c.store
	c.checkOffsets(m.Offsets, int(fst.Start)+1, len(m.Arcs))
	c.require(len(m.From(fst.Sink)) == 0, "a machine goes on after its end")
	all, states, effects := s.Alphabet.Any(), uint32(m.Len()), uint32(len(s.TextEnds)-1)
	for q := range m.Len() {
		lowest := -fst.Label(len(s.SetEnds) - 1)
		for _, arc := range m.From(q) {
			if arc.In < lowest || arc.In > all[0].Hi && arc.In != fst.End && arc.In != fst.Edge && !all.Contains(arc.In) ||
				uint32(arc.Effect) >= effects || uint32(arc.To) >= states || (arc.To == fst.Sink) != (arc.In == fst.End) {
				c.require(false, "an arc is wrong")
			}
			lowest = arc.In
		}
	}
}
