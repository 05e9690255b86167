package att

import (
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// A label is what one side of an arc means.
type label struct {
	kind    labelKind
	text    string
	flag    flag
	machine int       // of those in the file, each of which has its own other symbols
	at      lang.Span // where it first stands
}

type labelKind uint8

const (
	emptyLabel labelKind = iota
	textLabel
	identityLabel
	unknownLabel
	flagLabel
)

// A decoder gives the labels of one column their meaning.
type decoder func(at lang.Span) (label, *lang.Diagnostic)

// decoder returns that of the input side, 0, or of the output side, 1.
func (r *reader) decoder(s *survey, side int) (decoder, *lang.Diagnostic) {
	switch {
	case r.Tables[side] != nil:
		table, d := readTable(r.Tables[side])
		return r.tableDecoder(table, s, side), d
	case r.dialect == OpenFst && s.allNumbers():
		return decodeCodePoint, nil
	}
	empty := emptyName
	if r.dialect == Lttoolbox && !s.has(func(name string) bool { return name == emptyName }) { // lt-print -H writes as HFST does
		empty = lttoolboxEmpty
	}
	return func(at lang.Span) (label, *lang.Diagnostic) {
		if name := at.Excerpt(); name != empty && (r.dialect != OpenFst || !isOpenFstEmpty(name)) {
			return r.decodeName(name, at)
		}
		return label{}, nil
	}, nil
}

func (r *reader) decodeName(name string, at lang.Span) (label, *lang.Diagnostic) {
	switch name {
	case "":
		return label{}, lang.Errorf(lang.CodeFile, at, "a label is missing here").WithHelp("one tab separates columns, and %s is the empty label", emptyName)
	case emptyName, longEmptyName:
		return label{}, nil
	case identityName:
		return label{kind: identityLabel}, nil
	case unknownName:
		return label{kind: unknownLabel}, nil
	}
	flag, isFlag := r.flags.parse(name)
	switch {
	case name == "@_DEFAULT_SYMBOL_@" || isFlag && flag.operator == 'E':
		return label{}, lang.Errorf(lang.CodeFile, at, "the special symbol %s cannot be imported", quote.Short(name)).
			WithHelp("remove it with the tool that wrote the file")
	case isFlag:
		return label{kind: flagLabel, flag: flag}, nil
	case r.dialect == OpenFst:
		name = unescapeOpenFst(name)
	default:
		name = unescapeHFST(name)
	}
	return label{kind: textLabel, text: name}, nil
}

func decodeCodePoint(at lang.Span) (label, *lang.Diagnostic) {
	switch n, _ := wholeNumber(at.Excerpt()); {
	case n == 0:
		return label{}, nil
	case n <= utf8.MaxRune && utf8.ValidRune(rune(n)):
		return label{kind: textLabel, text: string(rune(n))}, nil
	}
	return label{}, lang.Errorf(lang.CodeFile, at, "%s is no code point", at.Excerpt()).WithHelp("name the symbol table: add 'symbols':'FILE' to the call")
}

// A table is one of OpenFst's symbol tables.
type table struct {
	source  *lang.Source
	numbers map[string]uint64
	names   map[uint64]string
}

func readTable(source *lang.Source) (*table, *lang.Diagnostic) {
	t := &table{source, map[string]uint64{}, map[uint64]string{}}
	for l := range lines(source) {
		text := strings.TrimRight(l.Excerpt(), " \t")
		cut := strings.LastIndexAny(text, " \t")
		number, ok := wholeNumber(text[cut+1:])
		if !ok || cut < 1 {
			return nil, lang.Errorf(lang.CodeFile, l.Span, "a line of a symbol table is a name and then its number")
		}
		name := strings.Trim(text[:cut], " \t")
		if name == "" {
			name = text[:1]
		}
		if other, taken := t.names[number]; taken && other != name && number != 0 {
			return nil, lang.Errorf(lang.CodeFile, l.Span, "%d is the number of %s already", number, quote.Short(other))
		}
		t.numbers[name], t.names[number] = number, name
	}
	return t, nil
}

// tableDecoder takes labels as names, as fstcompile does, unless they can only be
// numbers, which fstprint writes when it has no table.
func (r *reader) tableDecoder(t *table, s *survey, side int) decoder {
	if t == nil {
		return nil
	}
	numeric := false
	for name := range s.labels[side] {
		_, named := t.numbers[name]
		numeric = numeric || !named
	}
	numeric = numeric && s.allNumbers()
	return func(at lang.Span) (label, *lang.Diagnostic) {
		name := at.Excerpt()
		number, known := t.numbers[name]
		if numeric {
			number, _ = wholeNumber(name)
			name, known = t.names[number]
		}
		switch {
		case number == 0 && (known || numeric):
			return label{}, nil
		case !known:
			return label{}, lang.Errorf(lang.CodeFile, at, "%s is not in the symbol table %s", quote.Short(at.Excerpt()), quote.Short(t.source.Name))
		}
		return r.decodeName(name, at)
	}
}
