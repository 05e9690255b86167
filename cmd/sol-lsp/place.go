package main

// The compiler counts bytes, in text without a byte-order mark and with "\n" for
// every line end. The protocol counts lines, and UTF-16 units within a line. Lines
// are the same for both, so only the mark needs making up for.

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/lang"
)

const byteOrderMark = "\uFEFF"

// indent returns the units that the editor has on a line before the source's text.
// Most editors hide the mark, and then do not send it.
func (s *server) indent(source *lang.Source, line int) int {
	if line == 0 {
		if d := s.documents[keyOf(source.Name)]; d != nil && strings.HasPrefix(d.text, byteOrderMark) {
			return 1
		}
	}
	return 0
}

func (s *server) position(source *lang.Source, offset int) protocol.Position {
	line, before := source.Position(offset).Line-1, source.Text[:offset]
	units := s.indent(source, line)
	for _, r := range before[strings.LastIndexByte(before, '\n')+1:] {
		units += utf16.RuneLen(r)
	}
	return protocol.Position{Line: uint32(line), Character: uint32(units)}
}

func (s *server) offset(source *lang.Source, p protocol.Position) int {
	p.Character -= min(p.Character, uint32(s.indent(source, int(p.Line))))
	return offsetIn(source.Text, p)
}

// offsetIn takes a position beyond the end of its line, or of the text, for that end.
func offsetIn(text string, p protocol.Position) int {
	rest := text
	for range p.Line {
		end := strings.IndexAny(rest, "\r\n")
		if end < 0 {
			return len(text)
		}
		if strings.HasPrefix(rest[end:], "\r\n") {
			end++
		}
		rest = rest[end+1:]
	}
	units := 0
	for i, r := range rest {
		if units += utf16.RuneLen(r); r == '\r' || r == '\n' || units > int(p.Character) {
			return len(text) - len(rest) + i
		}
	}
	return len(text)
}

func (s *server) rangeOf(at lang.Span) protocol.Range {
	return protocol.Range{Start: s.position(at.Source, at.Start), End: s.position(at.Source, at.End)}
}

// location returns nil for a place that the editor cannot open.
func (s *server) location(at lang.Span) *protocol.Location {
	path := at.Source.Name
	if text, embedded := driver.LibrarySource(path); embedded {
		var err error
		if path, err = unpack(path, text); err != nil {
			fmt.Fprintln(os.Stderr, "sol-lsp: cannot show the library:", err)
			return nil
		}
	}
	location := &protocol.Location{URI: uri.File(path), Range: s.rangeOf(at)}
	if d := s.documents[keyOf(path)]; d != nil {
		location.URI = d.uri
	}
	return location
}

// unpack returns the path of a read-only copy of a library file, since a file is what
// every editor can open. Its folder is named after the text, so no copy is out of date.
func unpack(name string, text []byte) (path string, err error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256(text)
	path = filepath.Join(cache, "sol-lsp", fmt.Sprintf("%x", sum[:6]), filepath.FromSlash(name)+".sol")
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	if err := textio.WriteFile(path, text); err != nil {
		return "", err
	}
	return path, os.Chmod(path, 0o444)
}
