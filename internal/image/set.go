package image

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// MostTexts bounds a set whose members a stage must take one by one.
const MostTexts = 100_000

func tooManyTexts() *fst.LimitError {
	return &fst.LimitError{Most: MostTexts, What: "texts at a stage that must look at each, such as @best or a group stage"}
}

// Set returns the set of some texts, which may hold marks.
func (m *Mapper) Set(texts ...string) *fst.Machine {
	if len(texts) == 1 && fst.Without(texts[0], fst.GroupByte) == texts[0] {
		return fst.Word(texts[0])
	}
	set := fst.NewMachine()
	for _, text := range texts {
		set.Arcs = append(set.Arcs, fst.Arc{In: fst.End, Effect: m.Store.Effect(text, 0)})
	}
	set.EndState()
	return set
}

// copier returns the machine that copies the members of a set, without their marks.
func (m *Mapper) copier(set *fst.Machine) *fst.Machine {
	copies := !slices.ContainsFunc(set.Arcs, func(arc fst.Arc) bool {
		return arc.Effect != fst.Copy && (arc.In != fst.End || arc.Effect != fst.Nothing)
	})
	if copies {
		return set
	}
	return m.Store.Minimize(m.Store.Range(set))
}

// spelled returns the machine that copies the members of a set as code points.
func (m *Mapper) spelled(set *fst.Machine) *fst.Machine {
	if len(m.Store.Alphabet.Declared) > 0 {
		set = fst.Expand(m.Store.Compose(set, m.spelling()))
	}
	return m.copier(set)
}

// spelling returns the transducer from symbols to their code points.
func (m *Mapper) spelling() *fst.Machine {
	if s := m.Store; m.speller == nil {
		m.speller = fst.NewMachine()
		m.speller.Arcs = []fst.Arc{{In: s.Label(symbol.CodePoints()), Effect: fst.Copy, To: fst.Start}, {In: fst.End}}
		for i, text := range s.Alphabet.Declared {
			m.speller.Arcs = append(m.speller.Arcs, fst.Arc{In: symbol.FirstDeclared + fst.Label(i), Effect: s.Effect(text, 0), To: fst.Start})
		}
		m.speller.EndState()
	}
	return m.speller
}

// Texts returns the members of a finite set, with their marks, in no order.
func (m *Mapper) Texts(set *fst.Machine) []string {
	texts, all := m.texts(set, MostTexts)
	if !all {
		panic(tooManyTexts())
	}
	return texts
}

// texts returns the members of a set, unless there are too many. Paths that bring the
// same text to a state go on as one, and no state can have more texts than the set.
func (m *Mapper) texts(set *fst.Machine, most int) (texts []string, all bool) {
	const empty = -1
	type visit struct {
		state fst.State
		node  int32 // in the trie
		text  []byte
	}
	var trie, seen intern.Table
	counts, written := make([]int, set.Len()), []byte(nil)
	for stack := []visit{{fst.Start, empty, nil}}; len(stack) > 0; {
		at := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; at.state == fst.Sink {
			texts = append(texts, string(at.text))
		}
		for _, arc := range set.From(at.state) {
			for x := range m.Store.Set(arc.In).All {
				node := at.node
				written = fst.AppendFilled(written[:0], m.Store.Output(arc.Effect), fst.Spelling(x))
				for _, b := range written {
					node, _ = trie.Add(node, int32(b))
				}
				if _, fresh := seen.Add(arc.To, node); !fresh {
					continue
				}
				if counts[arc.To]++; counts[arc.To] > most {
					return nil, false
				}
				m.Store.Check(seen.Len(), trie.Len())
				stack = append(stack, visit{arc.To, node, append(at.text, written...)})
				at.text = slices.Clip(at.text) // the first successor has taken the room after it
			}
		}
	}
	return texts, true
}

// Equal reports whether two sets have the same members, apart from their marks.
func (m *Mapper) Equal(a, b *fst.Machine) bool {
	a, b = m.copier(a), m.copier(b)
	within := func(a, b *fst.Machine) bool { return fst.Shortest(m.Store.Compose(a, m.Store.Outside(b))) == nil }
	return within(a, b) && within(b, a)
}
