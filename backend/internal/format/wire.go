package format

import (
	"encoding/binary"
	"fmt"
	"math"
	"unicode/utf8"
	"unsafe"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// inPlaceFrom is the number of words from which an array is stored as it lies in
// memory. Shorter ones are packed, since a rule has hundreds of them.
const inPlaceFrom = 256

// A wire writes values to a file, or reads them from one: each method takes a
// pointer and does whichever the wire is for.
type wire struct {
	reading bool
	data    []byte
	at      int // when reading
}

// damage is what a read panics with. decodeBody recovers it.
type damage string

// require stops a read unless something holds.
func (w *wire) require(holds bool, otherwise string) {
	if !holds && w.reading {
		panic(damage(otherwise))
	}
}

func catchDamage(err *error) {
	switch r := recover().(type) {
	case nil:
	case damage:
		*err = fmt.Errorf("%w: %s", ErrDamaged, r)
	default:
		panic(r)
	}
}

func (w *wire) int64(v *int64) {
	if !w.reading {
		w.data = binary.AppendVarint(w.data, *v)
		return
	}
	var size int
	*v, size = binary.Varint(w.data[w.at:])
	w.require(size > 0, "a number is malformed")
	w.at += size
}

// number codes an integer from 0 up to, but not including, a bound.
func number[T ~int | ~int32 | ~uint8](w *wire, v *T, bound int) {
	wide := int64(*v)
	if w.int64(&wide); w.reading {
		w.require(0 <= wide && wide < int64(bound), "a number is out of range")
		*v = T(wide)
	}
}

// count codes the number of some things, each of which takes a byte at least.
func (w *wire) count(n int) int {
	number(w, &n, len(w.data)-w.at)
	return n
}

// flags codes up to 62 truth values as one number.
func (w *wire) flags(flags ...*bool) {
	bits := 0
	for i, flag := range flags {
		if *flag {
			bits |= 1 << i
		}
	}
	if number(w, &bits, 1<<len(flags)); w.reading {
		for i, flag := range flags {
			*flag = bits>>i&1 == 1
		}
	}
}

// raw codes n bytes. Read ones stay where they lie.
func (w *wire) raw(b *[]byte, n int) {
	if !w.reading {
		w.data = append(w.data, *b...)
		return
	}
	w.require(n <= len(w.data)-w.at, "an array runs past the end")
	*b, w.at = w.data[w.at:w.at+n:w.at+n], w.at+n
}

func (w *wire) bytes(b *[]byte) { w.raw(b, w.count(len(*b))) }

// text codes plain UTF-8.
func (w *wire) text(s *string) {
	b := []byte(*s)
	if w.bytes(&b); w.reading {
		w.require(utf8.Valid(b), "a text is not UTF-8")
		*s = string(b)
	}
}

// list codes a slice, one item at a time.
func list[T any](w *wire, items *[]T, item func(*T)) {
	if n := w.count(len(*items)); w.reading {
		*items = make([]T, n)
	}
	for i := range *items {
		item(&(*items)[i])
	}
}

// array codes a slice of things that consist of 32-bit words.
func array[T int32 | fst.Arc | symbol.Range](w *wire, items *[]T) {
	const wordSize = 4
	n := w.count(len(*items))
	length := n * int(unsafe.Sizeof(*new(T))) / wordSize
	var stored []byte
	if length >= inPlaceFrom {
		padding := make([]byte, -w.offset()&(wordSize-1))
		if w.raw(&padding, len(padding)); w.reading {
			w.raw(&stored, length*wordSize)
			if first := unsafe.Pointer(&stored[0]); uintptr(first)%wordSize == 0 && binary.NativeEndian.Uint16([]byte{1, 0}) == 1 {
				*items = unsafe.Slice((*T)(first), n)
				return
			}
		}
	}
	if w.reading {
		*items = make([]T, n)
	}
	words := unsafe.Slice((*int32)(unsafe.Pointer(unsafe.SliceData(*items))), length)
	for i, word := range words {
		switch {
		case length < inPlaceFrom:
			wide := int64(word)
			w.int64(&wide)
			w.require(math.MinInt32 <= wide && wide <= math.MaxInt32, "a number is out of range")
			words[i] = int32(wide)
		case w.reading:
			words[i] = int32(binary.LittleEndian.Uint32(stored[i*wordSize:]))
		default:
			w.data = binary.LittleEndian.AppendUint32(w.data, uint32(word))
		}
	}
}

// offset returns how far into the file the wire is.
func (w *wire) offset() int {
	if w.reading {
		return w.at
	}
	return len(w.data)
}
