package relation

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A graph's arcs by the first symbol that they match.
//
// A search in a large lexicon mostly waits for memory, so the index is made small
// enough for the processor's cache. A state is a record of a few words, made when the
// search first comes to it: a bit for each symbol that it has arcs for, and a word for
// each bit. For a lone arc that copies, the usual one, that word is the next record.
// Other arcs stand in lists, which states share: all stems have the same endings. Those
// that match nothing are tried only if what follows them can match the next symbol.

const (
	// A record begins with its 64 bits, and the detour for its arcs that have no one first symbol.
	detourWord, headerWords = 2, 3

	// firstRecord is the start's. Records stand at even places, so a word can also be a
	// state whose record is not known, as 2q+1, or a list, as -2i.
	firstRecord = 2

	// The first symbols that the index meets get a bit each, and the rest share one.
	sharedSlot, endSlot, lastSlot = 0, 1, 63

	// slotted is the symbol from which none has a bit: scripts beyond it have too many letters.
	slotted = 0x3100

	unkeyed = -1
)

type index struct {
	store    *fst.Store
	graph    fst.Graph
	backward bool

	records []int32
	places  []int32 // of each state's record, or 0
	slots   [slotted]uint8
	used    uint8 // the highest slot so far

	options []option // the lists, from 1 on
	lists   intern.Table
	listAt  []int32

	detours  []detour        // from 1 on
	detourOf map[int32]int32 // a list

	keyed []keyedArc
	words []int32
}

// An option is an arc in a list.
type option struct {
	fst.Arc
	last bool
}

// A detour is a list of arcs that match nothing, such as a tag's, or a large class.
type detour struct {
	keys uint64 // the slots of all that can be matched next
	list int32
}

type keyedArc struct {
	slot int // or unkeyed
	fst.Arc
}

func (x *index) begin() {
	x.records, x.options, x.used = make([]int32, firstRecord), make([]option, 1), endSlot
	x.detours, x.detourOf = make([]detour, 1), map[int32]int32{}
	x.recordOf(fst.Start)
}

func (x *index) slotOf(s symbol.Symbol) uint8 {
	if s >= slotted {
		return sharedSlot
	}
	return x.slots[s]
}

func (x *index) recordOf(q fst.State) int32 {
	if int(q) < len(x.places) && x.places[q] != 0 {
		return x.places[q]
	}
	return x.addRecord(q)
}

func (x *index) addRecord(q fst.State) int32 {
	at, keys := len(x.records), uint64(0)
	x.records = append(intern.Room(x.records, headerWords+lastSlot+2), 0, 0, 0)
	for arcs := x.arcsOf(q); len(arcs) > 0; {
		first, n := arcs[0], 1
		for n < len(arcs) && arcs[n].slot == first.slot {
			n++
		}
		switch {
		case first.slot == unkeyed:
			x.records[at+detourWord] = x.detour(arcs[:n])
		case n == 1 && first.Effect == fst.Copy && first.slot > endSlot:
			x.records, keys = append(x.records, 2*first.To+1), keys|1<<first.slot
		default:
			x.records, keys = append(x.records, -2*x.list(arcs[:n])), keys|1<<first.slot
		}
		arcs = arcs[n:]
	}
	x.records[at], x.records[at+1] = int32(keys), int32(keys>>32)
	x.records = x.records[:len(x.records)+len(x.records)%2]
	if missing := int(q) + 1 - len(x.places); missing > 0 {
		x.places = append(intern.Room(x.places, missing), make([]int32, missing)...)
	}
	x.places[q] = int32(at)
	return int32(at)
}

func (x *index) list(arcs []keyedArc) int32 {
	x.words = x.words[:0]
	for _, arc := range arcs {
		x.words = append(x.words, arc.In, arc.Effect, arc.To)
	}
	id, fresh := x.lists.Add(x.words...)
	if fresh {
		x.listAt = append(x.listAt, int32(len(x.options)))
		for i, arc := range arcs {
			x.options = append(x.options, option{arc.Arc, i == len(arcs)-1})
		}
	}
	return x.listAt[id]
}

func (x *index) detour(arcs []keyedArc) int32 {
	list := x.list(arcs)
	if x.detourOf[list] == 0 {
		x.detourOf[list] = int32(len(x.detours))
		x.detours = append(x.detours, detour{x.keysThrough(arcs), list})
	}
	return x.detourOf[list]
}

// keysThrough returns the slots of what paths that begin with some arcs can match first, or all slots if that is far.
func (x *index) keysThrough(arcs []keyedArc) (keys uint64) {
	const mostArcs = 256
	var queue []fst.Arc
	for _, arc := range arcs {
		queue = append(queue, arc.Arc)
	}
	for i := 0; i < len(queue); i++ {
		arc := queue[i]
		pattern := x.patternOf(arc)
		switch slot := x.slotFor(arc.In, pattern); {
		case slot != unkeyed:
			keys |= 1 << slot
		case pattern != "" || len(queue)+len(x.graph.From(arc.To)) > mostArcs:
			return math.MaxUint64
		default:
			queue = append(queue, x.graph.From(arc.To)...)
		}
	}
	return keys
}

// patternOf returns what an arc matches, in which a copy stands for a symbol of its label.
func (x *index) patternOf(arc fst.Arc) string {
	if x.backward {
		return fst.Without(x.store.Output(arc.Effect), fst.GroupByte)
	}
	return fst.CopyText
}

// arcsOf returns a state's arcs in the order of their slots.
func (x *index) arcsOf(q fst.State) []keyedArc {
	x.keyed = x.keyed[:0]
	for _, arc := range x.graph.From(q) {
		if arc.In >= 0 && arc.In < fst.Edge && spells(x.store.Output(arc.Effect), arc.In) {
			arc.Effect = fst.Copy // as in a table whose two sides begin alike
		}
		pattern := x.patternOf(arc)
		if arc.In >= 0 || x.store.Set(arc.In).Size() > mostResults {
			x.keyed = append(x.keyed, keyedArc{x.slotFor(arc.In, pattern), arc})
			continue
		}
		for arc.In = range x.store.Set(arc.In).All {
			x.keyed = append(x.keyed, keyedArc{x.slotFor(arc.In, pattern), arc})
		}
	}
	slices.SortFunc(x.keyed, func(a, b keyedArc) int { return a.slot - b.slot })
	return x.keyed
}

// spells is a comparison with [fst.Spelling], which would allocate for every arc of a lexicon.
func spells(text string, s symbol.Symbol) bool {
	var buffer [utf8.UTFMax]byte
	return text == string(symbol.Append(buffer[:0], s))
}

// slotFor returns the slot of the first symbol that an arc with that label and pattern matches.
func (x *index) slotFor(in fst.Label, pattern string) int {
	first := in
	switch {
	case pattern != "" && pattern[0] != fst.CopyByte:
		first, _ = symbol.At(pattern, 0)
	case in == fst.End:
		return endSlot
	case pattern == "" || in < 0:
		return unkeyed
	}
	if first < slotted && x.slots[first] == sharedSlot && x.used < lastSlot {
		x.used++
		x.slots[first] = x.used
	}
	return int(x.slotOf(first))
}
