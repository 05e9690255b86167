package textio

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"
)

// The decoders of x/text write U+FFFD for what they cannot decode, which loses
// text without a word. These write a byte that UTF-8 never holds, so that one
// check for valid UTF-8 finds the faults of every encoding, at their places.
const undecodable = 0xFF

// A strictDecoder takes every U+FFFD that its decoder writes for a fault.
type strictDecoder struct{ transform.Transformer }

func strict(e encoding.Encoding) transform.Transformer { return strictDecoder{e.NewDecoder()} }

func (d strictDecoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	written, read, err = d.Transformer.Transform(dst, src, atEOF)
	for rest := dst[:written]; ; {
		i := bytes.IndexRune(rest, utf8.RuneError)
		if i < 0 {
			return written, read, err
		}
		rest[i] = undecodable
		rest = rest[i+utf8.RuneLen(utf8.RuneError):]
	}
}

// A utf16Decoder tells a fault from a U+FFFD that the text really holds.
type utf16Decoder struct {
	transform.NopResetter
	order binary.ByteOrder
}

func (d utf16Decoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		r, size := d.next(src[read:])
		if read+size > len(src) && !atEOF {
			return written, read, transform.ErrShortSrc
		}
		if r < 0 {
			dst[written] = undecodable
			written++
		} else {
			written += utf8.EncodeRune(dst[written:], r)
		}
		read = min(read+size, len(src))
	}
	return written, read, nil
}

// next returns the first code point of src, or -1, and how many bytes it needs.
func (d utf16Decoder) next(src []byte) (r rune, size int) {
	if len(src) < 2 {
		return -1, 2
	}
	if r = rune(d.order.Uint16(src)); !utf16.IsSurrogate(r) {
		return r, 2
	}
	if len(src) < 4 {
		return -1, 4
	}
	if r = utf16.DecodeRune(r, rune(d.order.Uint16(src[2:]))); r == utf8.RuneError {
		return -1, 2
	}
	return r, 4
}
