// Package format is the layout of a built file, which docs/solb.md describes.
//
// One function for each part both writes and reads it, so the two directions
// cannot drift apart. Reading checks all that an engine relies on, and then uses
// large arrays where they lie.
package format

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"

	"github.com/solomonoff-lang/sol/internal/model"
)

const (
	// magic begins with a byte that is not text, and holds line ends, so that a
	// transfer which converts text is noticed.
	magic = "\x89SOLB\r\n\x1a"

	// Version is the newest format that this release reads, and the one that it writes.
	Version = 1

	versionAt, checksumAt, lengthAt, headerSize = 8, 12, 16, 24
)

// What can be wrong with a file.
var (
	ErrNotBinary = errors.New("not a built Sol grammar")
	ErrTruncated = errors.New("the file is cut short")
	ErrDamaged   = errors.New("the file is damaged")
	ErrNewer     = errors.New("the file was built by a newer version of Sol")
)

// IsBinary reports whether data is meant as a built file, even a damaged or cut one.
func IsBinary(data []byte) bool {
	const name = "SOLB"
	if len(data) < len(magic) {
		return len(data) > 0 && bytes.HasPrefix([]byte(magic), data)
	}
	intact := 0
	for i := range len(magic) {
		if data[i] == magic[i] {
			intact++
		}
	}
	return intact >= len(magic)-1 || string(data[:1+len(name)]) == magic[:1+len(name)]
}

// Encode returns the file of a program.
func Encode(program model.Program) []byte {
	data := encodeBody(append([]byte(magic), make([]byte, headerSize-len(magic))...), program)
	binary.LittleEndian.PutUint32(data[versionAt:], Version)
	Seal(data)
	return data
}

// Seal sets the length and the checksum in a file's header.
func Seal(data []byte) {
	binary.LittleEndian.PutUint64(data[lengthAt:], uint64(len(data)))
	binary.LittleEndian.PutUint32(data[checksumAt:], checksum(binary.LittleEndian.Uint32(data[versionAt:]), data))
}

// checksum covers a version, the true length and the body.
func checksum(version uint32, data []byte) uint32 {
	header := binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint32(nil, version), uint64(len(data)))
	return crc32.Update(crc32.ChecksumIEEE(header), crc32.IEEETable, data[headerSize:])
}

// sealedAs returns the version for which the checksum holds, or 0 if this release knows none.
func sealedAs(data []byte) uint32 {
	version := uint32(Version)
	for version > 0 && checksum(version, data) != binary.LittleEndian.Uint32(data[checksumAt:]) {
		version--
	}
	return version
}

// Decode returns the program in a file, which must not change while it is in use.
func Decode(data []byte) (model.Program, error) {
	if err := checkHeader(data); err != nil {
		return model.Program{}, err
	}
	return decodeBody(data)
}

func checkHeader(data []byte) error {
	switch {
	case !IsBinary(data):
		return ErrNotBinary
	case len(data) < headerSize:
		return fmt.Errorf("%w: it ends inside its header", ErrTruncated)
	case string(data[:len(magic)]) != magic:
		return fmt.Errorf("%w: its first bytes are altered, as when it is transferred as text", ErrDamaged)
	}
	version, length := binary.LittleEndian.Uint32(data[versionAt:]), binary.LittleEndian.Uint64(data[lengthAt:])
	switch sealed := sealedAs(data); {
	case sealed > 0 && version > Version:
		return fmt.Errorf("%w: it claims the newer format %d, but was built in format %d", ErrDamaged, version, sealed)
	case sealed > 0 && (version != sealed || length != uint64(len(data))): // whole, so neither newer nor cut
		return fmt.Errorf("%w: its header is altered", ErrDamaged)
	case version > Version:
		return fmt.Errorf("%w: it has format %d, and this one reads up to %d", ErrNewer, version, Version)
	case length > uint64(len(data)):
		return fmt.Errorf("%w: it has %d of its %d bytes", ErrTruncated, len(data), length)
	case length < uint64(len(data)):
		return fmt.Errorf("%w: it has %d bytes, and should have %d", ErrDamaged, len(data), length)
	case sealed == 0:
		return fmt.Errorf("%w: its checksum does not match", ErrDamaged)
	}
	return nil
}
