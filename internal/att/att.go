// Package att reads and writes AT&T text, the format in which foma, HFST, lttoolbox
// and OpenFst exchange transducers. A line is an arc, "source target input output
// [weight]", or a final state, "state [weight]".
//
// Reading has two steps, because a file's labels join the alphabet that its machine
// is made over: [Read] needs no alphabet, and [File.Machine] does.
package att

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Dialect is one tool's way to spell labels.
type Dialect string

// The dialects. All can be read, and all but the last written.
const (
	Foma      Dialect = "foma"
	HFST      Dialect = "hfst"
	OpenFst   Dialect = "openfst"
	Lttoolbox Dialect = "lttoolbox"
)

// The labels that do not stand for themselves.
const (
	emptyName        = "@0@"
	longEmptyName    = "@_EPSILON_SYMBOL_@"
	identityName     = "@_IDENTITY_SYMBOL_@"
	unknownName      = "@_UNKNOWN_SYMBOL_@"
	tabName          = "@_TAB_@"
	openFstEmptyName = "<eps>"
	lttoolboxEmpty   = "ε"
)

// isReserved reports whether a label has the shape that foma and HFST keep for themselves.
func isReserved(name string) bool {
	return len(name) > 2 && name[0] == '@' && name[len(name)-1] == '@'
}

func isOpenFstEmpty(name string) bool { return name == openFstEmptyName || name == "<epsilon>" }

// unescapeHFST returns the text of a label of HFST's, in which escapes may stand anywhere.
func unescapeHFST(name string) string {
	if !strings.Contains(name, "@_") {
		return name
	}
	return strings.NewReplacer("@_SPACE_@", " ", tabName, "\t", "@_COLON_@", ":").Replace(name)
}

// OpenFst leaves the names in a symbol table to its users, and has no escapes. A name
// cannot hold white space, for which <space> is the custom; <U+0009> extends that.

func escapeOpenFst(text string) string {
	var name strings.Builder
	for _, r := range text {
		switch {
		case r == ' ':
			name.WriteString("<space>")
		case unicode.IsControl(r):
			fmt.Fprintf(&name, "<%U>", r)
		default:
			name.WriteRune(r)
		}
	}
	return name.String()
}

func unescapeOpenFst(name string) string {
	var text strings.Builder
	for name != "" {
		piece, width := name[:1], 1
		if end := strings.IndexByte(name[:min(len(name), len("<U+10FFFF>"))], '>'); name[0] == '<' && end > 0 {
			digits, isCode := strings.CutPrefix(name[1:end], "U+")
			if code, err := strconv.ParseUint(digits, 16, 31); isCode && err == nil && utf8.ValidRune(rune(code)) {
				piece, width = string(rune(code)), end+1
			} else if strings.EqualFold(name[1:end], "space") {
				piece, width = " ", end+1
			}
		}
		text.WriteString(piece)
		name = name[width:]
	}
	return text.String()
}
