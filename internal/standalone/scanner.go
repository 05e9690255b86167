package standalone

import (
	"slices"
	"strconv"
)

// A scanner tells which of several acceptors have read the text so far. They lie side
// by side in one machine, and each writes its number at the end. The table is that of
// the two-pass engine without its backs; a row's cell for the end holds the row's set.
type scanner struct {
	*ranked
	sets    [][]int32        // of acceptors, each sorted
	numbers map[string]int32 // of those
}

// noAcceptors is the number of the empty set.
const noAcceptors = 0

func newScanner(m *machine, budget int) *scanner {
	s := &scanner{ranked: newRanked(m, budget)}
	s.stale = true
	return s
}

// tidy comes before each line. Until the next, the numbers of sets stay valid.
func (s *scanner) tidy() {
	if s.refresh() {
		s.sets, s.numbers = [][]int32{noAcceptors: nil}, map[string]int32{"": noAcceptors}
	}
}

// next returns the row after the symbol at text[i], and where the next symbol starts.
func (s *scanner) next(row int32, text []byte, i int) (int32, int) {
	class, next := s.common[text[i]], i+1
	if text[i] >= 0x80 {
		class, next = s.classAt(text, i)
	}
	c := s.known(row, class)
	if c.backs == 0 {
		x, _ := symbolAt(text, i)
		c = s.learn(row, 1+class, x)
		s.backs = s.backs[:1]
	}
	return c.row, next
}

// read returns the row after a text, for a scanner that rejects none.
func (s *scanner) read(row int32, text []byte) int32 {
	for i := 0; i < len(text); {
		row, i = s.next(row, text, i)
	}
	return row
}

// accepted returns the number of the set of acceptors that accept at a row.
func (s *scanner) accepted(row int32) int32 {
	if s.cells[row].backs == 0 {
		s.learnSet(row)
	}
	return s.cells[row].row
}

func (s *scanner) learnSet(row int32) {
	var set []int32
	for members := (reader{[]byte(s.subset(row))}); len(members.rest) > 0; members.number() {
		for _, a := range s.appendReaders(nil, members.number(), endOfInput) {
			acceptor, _ := strconv.Atoi(s.outputs[a.effect])
			set = append(set, int32(acceptor))
		}
	}
	slices.Sort(set)
	set = slices.Compact(set)
	var key []byte
	for _, acceptor := range set {
		key = appendMember(key, acceptor, 0)
	}
	if _, known := s.numbers[string(key)]; !known {
		s.numbers[string(key)], s.sets = int32(len(s.sets)), append(s.sets, set)
	}
	s.cells[row] = cell{s.numbers[string(key)], 1}
}
