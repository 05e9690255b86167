package standalone

import "slices"

// A machine is a one-way transducer. Every arc reads one symbol, or the end of the input.
type machine struct {
	deterministic bool

	offsets []int32 // state q has arcs[offsets[q]:offsets[q+1]], sorted by label
	arcs    []arc
	sets    [][]rune // for the label ^i: by turns where a range starts, and where the gap after it does

	outputs []string // of each effect
	weights []int32  // of each effect; only their order counts

	// A class is symbols that no arc tells apart, and a column in the engines' tables.
	classCount int32
	starts     []rune  // of the stretches of symbols that have one class
	classes    []int32 // of those
	common     [commonSymbols]int32
}

type arc struct{ label, effect, to int32 }

const (
	startState = 1

	effectNothing, effectCopy = 0, 1

	// commonSymbols are those of one or two bytes.
	commonSymbols = 0x800

	// mostShortCuts keeps the table of a deterministic machine within the processor's cache.
	mostShortCuts = 1 << 16
)

func readMachine(r *reader) *machine {
	m := &machine{deterministic: r.flag(), offsets: r.ascending()}
	m.arcs = readList(r, func() arc { return arc{r.number(), r.number(), r.number()} })
	m.sets = readList(r, r.ascending)
	all := r.text()
	m.outputs = readList(r, func() (output string) {
		size := r.number()
		output, all = all[:size], all[size:]
		return output
	})
	m.weights, m.starts, m.classes = r.numbers(), r.ascending(), r.numbers()
	m.classCount = slices.Max(m.classes) + 1
	for x := range m.common {
		m.common[x] = m.classes[countUpTo(m.starts, rune(x))-1]
	}
	return m
}

// countUpTo returns how many members of a sorted list are at most x.
func countUpTo(list []rune, x rune) int {
	n, _ := slices.BinarySearch(list, x+1)
	return n
}

// classAt returns the class of the symbol at text[i], and where the next one starts.
func (m *machine) classAt(text []byte, i int) (class int32, next int) {
	x, next := symbolAt(text, i)
	if x < commonSymbols {
		return m.common[x], next
	}
	return m.classes[countUpTo(m.starts, x)-1], next
}

// appendReaders appends the arcs from a state that read a symbol, or the end.
func (m *machine) appendReaders(dst []arc, q int32, x rune) []arc {
	arcs := m.arcs[m.offsets[q]:m.offsets[q+1]]
	for ; len(arcs) > 0 && arcs[0].label < 0; arcs = arcs[1:] {
		if countUpTo(m.sets[^arcs[0].label], x)%2 == 1 {
			dst = append(dst, arcs[0])
		}
	}
	i := 0
	for end := len(arcs); i < end; {
		if middle := (i + end) / 2; arcs[middle].label < x {
			i = middle + 1
		} else {
			end = middle
		}
	}
	for ; i < len(arcs) && arcs[i].label == x; i++ {
		dst = append(dst, arcs[i])
	}
	return dst
}

// A sequential runs a deterministic machine in one pass.
type sequential struct {
	*machine
	shortCuts []arc // for the first states and each class: the arc, once it has been found
}

func newSequential(m *machine) *sequential {
	return &sequential{m, make([]arc, min(int64(len(m.offsets))*int64(m.classCount), mostShortCuts))}
}

func (e *sequential) apply(dst, input []byte) ([]byte, bool) {
	var found [1]arc
	a := arc{to: startState}
	for i := 0; i < len(input); {
		class, next := e.common[input[i]], i+1
		if input[i] >= 0x80 {
			class, next = e.classAt(input, i)
		}
		cell := int64(a.to)*int64(e.classCount) + int64(class)
		hasCell := cell < int64(len(e.shortCuts))
		if hasCell && e.shortCuts[cell].to != 0 {
			a = e.shortCuts[cell]
		} else if x, _ := symbolAt(input, i); len(e.appendReaders(found[:0], a.to, x)) == 0 {
			return dst, false
		} else if a = found[0]; hasCell {
			e.shortCuts[cell] = a
		}
		if a.effect != effectNothing {
			dst = appendFilled(dst, e.outputs[a.effect], input[i:next])
		}
		i = next
	}
	if len(e.appendReaders(found[:0], a.to, endOfInput)) == 0 {
		return dst, false
	}
	return appendFilled(dst, e.outputs[found[0].effect], nil), true
}
