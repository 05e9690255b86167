package unparse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// mostWeight is the largest weight that the parser reads. A larger one is written as a sum.
const mostWeight = 1_000_000_000_000_000

const copyAtom = ":<0>"

// A Bundle is all the arcs of a state that have one effect and one target.
type Bundle struct {
	Weight int64
	Output string     // it has a copy only if that is needed
	Reads  symbol.Set // nil for the end of the input
	To     fst.State
}

// Bundles returns the arcs of a state, as few as they can be written, but not those that read [fst.Edge].
func Bundles(s *fst.Store, arcs []fst.Arc) (bundles []Bundle) {
	type key struct {
		weight int64
		output string
		to     fst.State
	}
	index := map[key]int{}
	for _, arc := range arcs {
		if arc.In == fst.Edge {
			continue
		}
		k := key{s.Weight(arc.Effect), s.Output(arc.Effect), arc.To}
		if arc.In == fst.End {
			k.output = filled(k.output, "")
		} else if arc.In >= 0 && k.output == fst.Spelling(arc.In) {
			k.output = fst.CopyText
		}
		if _, known := index[k]; !known {
			index[k], bundles = len(bundles), append(bundles, Bundle{Weight: k.weight, Output: k.output, To: k.to})
		}
		if b := &bundles[index[k]]; arc.In != fst.End {
			b.Reads = append(b.Reads, s.Set(arc.In)...)
		}
	}
	for i := range bundles {
		if b := &bundles[i]; b.Reads != nil {
			if b.Reads = symbol.NewSet(b.Reads...); b.text() != "" {
				b.Output = filled(b.Output, b.text())
			}
		}
	}
	return bundles
}

func filled(output, read string) string { return strings.ReplaceAll(output, fst.CopyText, read) }

// text returns the symbol that a bundle reads, if there is just one. NUL does not count, since only a copy writes it plainly.
func (b Bundle) text() string {
	if b.Reads.Size() != 1 || b.Reads[0].Lo == 0 {
		return ""
	}
	return symbol.Encode(b.Reads[0].Lo)
}

// Label returns a bundle for a reader, with "…" for what does not fit. mark writes a mark by its number.
func (b Bundle) Label(alphabet *symbol.Alphabet, mark func(int32) string) string {
	var reads, writes []string
	if b.Reads != nil {
		some := legible(b.Reads, alphabet)
		if reads = []string{joinSome(some, " | ", mostItems)}; len(some) > 1 && (b.Weight != 0 || b.Output != "") {
			reads[0] = "(" + reads[0] + ")"
		}
	}
	texts, marks := cutAtMarks(b.Output)
	for i, text := range texts {
		if writes = append(writes, Outputs(text, alphabet)...); i < len(marks) && mark(marks[i]) != "" {
			writes = append(writes, mark(marks[i]))
		}
	}
	words := slices.Concat(writes, reads)
	if plain := Outputs(fst.Without(b.Output, fst.GroupByte), alphabet); slices.Equal(writes, plain) && !strings.Contains(b.Output, fst.CopyText) {
		words = append(reads, writes...)
	}
	return join(append(weights(b.Weight), words...))
}

// cutAtMarks returns the marks of an output, and the texts before, between and after them.
func cutAtMarks(output string) (texts []string, marks []int32) {
	from, at := 0, 0
	for piece := range fst.Pieces(output) {
		if at += len(piece); piece[0] == fst.GroupByte {
			texts, marks, from = append(texts, output[from:at-len(piece)]), append(marks, fst.MarkNumber(piece)), at
		}
	}
	return append(texts, output[from:]), marks
}

// join writes atoms in a row. An output stands close to what was just read, as in 'a':'x'.
func join(atoms []string) string {
	var text strings.Builder
	for i, atom := range atoms {
		if i > 0 && (atom[0] != ':' || atom == copyAtom || !strings.Contains("'[<.(", atoms[i-1][:1])) {
			text.WriteByte(' ')
		}
		text.WriteString(atom)
	}
	return text.String()
}

// Outputs returns atoms that, in a row, write an output that has no marks.
func Outputs(output string, alphabet *symbol.Alphabet) (atoms []string) {
	for i, between := range strings.Split(output, fst.CopyText) {
		if i > 0 {
			atoms = append(atoms, copyAtom)
		}
		for j, text := range strings.Split(between, "\x00") {
			if j > 0 {
				atoms = append(atoms, `inverse!['\0']`) // in an output, a NUL would be a copy
			}
			if text != "" {
				for _, literal := range Strings(text, alphabet) {
					atoms = append(atoms, ":"+literal)
				}
			}
		}
	}
	return atoms
}

// weights returns numbers that add up to a weight.
func weights(weight int64) (numbers []string) {
	for weight != 0 {
		part := max(-mostWeight, min(weight, mostWeight))
		numbers, weight = append(numbers, strconv.FormatInt(part, 10)), weight-part
	}
	return numbers
}
