package textio

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/transform"
)

// NewReader returns the text of r in UTF-8, without its byte-order mark. It
// chooses the encoding as [Decode] does, at the first Read, and never waits for
// more than the first line. An unknown encoding is an error of that Read.
//
// Whoever splits the text into records does the rest: line ends come as they
// are, and whatever cannot be decoded comes as bytes that are not valid UTF-8.
// Short NUL-separated records look like UTF-16, so for those name "utf-8" rather
// than no encoding; a byte-order mark still overrides it.
func NewReader(r io.Reader, encoding string) io.Reader {
	return &reader{raw: r, encoding: encoding, ends: "\r\n"}
}

// NewTreeReader is [NewReader] for trees in brackets, where ")" too may end a record.
func NewTreeReader(r io.Reader, encoding string) io.Reader {
	return &reader{raw: r, encoding: encoding, ends: "\r\n)"}
}

type reader struct {
	raw      io.Reader
	encoding string
	ends     string    // what may end a record, besides NUL
	decoded  io.Reader // nil until the first Read
}

func (r *reader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		r.decoded = r.open()
	}
	return r.decoded.Read(p)
}

func (r *reader) open() io.Reader {
	sample, rest := make([]byte, 0, sampleSize), r.raw
	for len(sample) < sampleSize && !r.canDecide(sample) {
		n, err := r.raw.Read(sample[len(sample):sampleSize])
		if sample = sample[:len(sample)+n]; err != nil {
			rest = endedReader{err} // a terminal would wait again after its end
			break
		}
	}
	charset, markLength, err := detect(sample, r.encoding)
	if err != nil {
		return endedReader{err}
	}
	all := io.MultiReader(bytes.NewReader(sample[markLength:]), rest)
	if charset.decoder == nil {
		return all
	}
	return transform.NewReader(all, charset.decoder)
}

// canDecide reports whether the encoding must be chosen from the sample as it is,
// since it may hold a record whose writer waits for the answer.
func (r *reader) canDecide(sample []byte) bool {
	if r.encoding != "" && len(sample) > 0 && sample[len(sample)-1] == 0 {
		return true
	}
	startsMark := slices.ContainsFunc(markedCharsets(), func(c charset) bool {
		return len(sample) < len(c.mark) && strings.HasPrefix(c.mark, string(sample))
	})
	return !startsMark && (bytes.ContainsAny(sample, r.ends) || sample[len(sample)-1] == 0)
}

// An endedReader repeats the error that ended a stream.
type endedReader struct{ err error }

func (r endedReader) Read([]byte) (int, error) { return 0, r.err }
