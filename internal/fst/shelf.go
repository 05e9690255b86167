package fst

import (
	"hash/crc32"
	"slices"
	"unsafe"
)

// A Shelf numbers the machines of one store, and gives equal ones the same number.
// The zero value is empty.
type Shelf struct {
	Machines []*Machine
	alike    map[uint32][]int32 // numbers, by a hash of the arcs
}

// Add returns the number of a machine.
func (s *Shelf) Add(m *Machine) int32 {
	hash := crc32.ChecksumIEEE(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(m.Arcs))), len(m.Arcs)*int(unsafe.Sizeof(Arc{}))))
	for _, n := range s.alike[hash] {
		if slices.Equal(s.Machines[n].Arcs, m.Arcs) && slices.Equal(s.Machines[n].Offsets, m.Offsets) {
			return n
		}
	}
	if s.alike == nil {
		s.alike = map[uint32][]int32{}
	}
	n := int32(len(s.Machines))
	s.Machines, s.alike[hash] = append(s.Machines, m), append(s.alike[hash], n)
	return n
}
