// Package intern numbers sequences of integers, so that a set of states, a pair
// of them or a signature can stand as one state of another machine.
package intern

import (
	"math/bits"
	"slices"
)

// A Table numbers keys from 0 in the order in which they first come. It keeps
// them all in one array, which the garbage collector need not scan. The zero
// value is an empty table.
type Table struct {
	words []int32
	ends  []int32 // of each key in words
	slots []slot  // open addressing; the length is a power of two
}

type slot struct {
	hash uint32
	id   int32 // plus one: 0 is a free slot
}

const fewestSlots = 16

// Add returns the number of a key, and whether the key is new. It copies the key.
func (t *Table) Add(key ...int32) (id int32, fresh bool) {
	if 2*len(t.ends) >= len(t.slots) {
		t.grow()
	}
	h := hash(key)
	s := t.slotOf(key, h)
	if s.id != 0 {
		return s.id - 1, false
	}
	t.words = append(Room(t.words, len(key)), key...)
	t.ends = append(Room(t.ends, 1), int32(len(t.words)))
	*s = slot{h, int32(len(t.ends))}
	return s.id - 1, true
}

// Find returns the number of a key, if it has one.
func (t *Table) Find(key []int32) (id int32, known bool) {
	if len(t.slots) == 0 {
		return 0, false
	}
	id = t.slotOf(key, hash(key)).id
	return id - 1, id != 0
}

// slotOf returns the slot that holds a key, or the free one that would.
func (t *Table) slotOf(key []int32, h uint32) *slot {
	mask := uint32(len(t.slots) - 1)
	for i := h & mask; ; i = (i + 1) & mask {
		if s := &t.slots[i]; s.id == 0 || s.hash == h && slices.Equal(t.Key(s.id-1), key) {
			return s
		}
	}
}

// Key returns the key with that number. It lasts until Reset, and must not be changed.
func (t *Table) Key(id int32) []int32 {
	from, to := int32(0), t.ends[id]
	if id > 0 {
		from = t.ends[id-1]
	}
	return t.words[from:to:to]
}

// Len returns the number of keys.
func (t *Table) Len() int { return len(t.ends) }

// Words returns the length of all keys together.
func (t *Table) Words() int { return len(t.words) }

// Reset empties the table, in constant time, and keeps its memory.
func (t *Table) Reset() { t.words, t.ends, t.slots = t.words[:0], t.ends[:0], t.slots[:0] }

func (t *Table) grow() {
	if len(t.slots) == 0 {
		t.slots = append(t.slots, make([]slot, fewestSlots)...)
		return
	}
	old := t.slots
	t.slots = make([]slot, 2*len(old))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.id != 0 {
			i := s.hash & mask
			for t.slots[i].id != 0 {
				i = (i + 1) & mask
			}
			t.slots[i] = s
		}
	}
}

func hash(key []int32) uint32 {
	const golden = 0x9E3779B97F4A7C15
	h := uint64(len(key))
	for _, word := range key {
		h = (bits.RotateLeft64(h, 26) ^ uint64(uint32(word))) * golden
	}
	return uint32(h >> 32)
}

// Room returns a slice with room for more items. It doubles the capacity, where append
// would add a quarter and so copy a large array five times over.
func Room[T any](s []T, more int) []T {
	if len(s)+more <= cap(s) {
		return s
	}
	return slices.Grow(s, len(s)+more)
}
