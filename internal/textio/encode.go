package textio

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/transform"
)

// EncodeLike returns text saved as the file model is: in its encoding, with a byte-order
// mark if it has one, and with the line end of its first line. [Decode] must have
// accepted model without a named encoding.
func EncodeLike(model []byte, text string) []byte {
	charset, markLength, _ := detect(model, "")
	decoded := model[markLength:]
	if charset.decoder != nil {
		decoded, _, _ = transform.Bytes(charset.decoder, decoded)
	}
	text = strings.ReplaceAll(text, "\n", firstLineEnd(decoded))

	data := bytes.Clone(model[:markLength])
	var order binary.AppendByteOrder = binary.BigEndian
	if strings.HasPrefix(charset.mark, "\xFF\xFE") {
		order = binary.LittleEndian
	}
	switch charset.name {
	case "UTF-16":
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
	case "UTF-32":
		for _, r := range text {
			data = order.AppendUint32(data, uint32(r))
		}
	default:
		data = append(data, text...)
	}
	return data
}

func firstLineEnd(text []byte) string {
	switch at := bytes.IndexAny(text, "\r\n"); {
	case at < 0:
		return "\n"
	case bytes.HasPrefix(text[at:], []byte("\r\n")):
		return "\r\n"
	default:
		return string(text[at])
	}
}
