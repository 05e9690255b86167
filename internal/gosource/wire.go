package gosource

import "encoding/binary"

// A wire is tables as the reader of package standalone takes them.
type wire struct{ data []byte }

func (w *wire) number(n int32) { w.data = binary.AppendVarint(w.data, int64(n)) }

func (w *wire) flag(set bool) {
	if set {
		w.number(1)
	} else {
		w.number(0)
	}
}

func (w *wire) text(text string) {
	w.number(int32(len(text)))
	w.data = append(w.data, text...)
}

func (w *wire) numbers(list []int32) { writeList(w, list, w.number) }

// ascending writes a list as its differences, which are shorter.
func (w *wire) ascending(list []int32) {
	last := int32(0)
	writeList(w, list, func(n int32) {
		w.number(n - last)
		last = n
	})
}

func writeList[T any](w *wire, list []T, item func(T)) {
	w.number(int32(len(list)))
	for _, x := range list {
		item(x)
	}
}
