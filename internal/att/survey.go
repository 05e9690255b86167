package att

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/lang"
)

// A survey is what a first pass over a text shows of the tool that wrote it.
type survey struct {
	labels      [2]map[string]lang.Span // of the input and the output column, each where it first stands
	arcs        [mostColumns + 2]int    // by their number of columns
	trailingTab bool
	zeroWeight  bool      // OpenFst never writes one
	paddedLabel lang.Span // the first that ends its line with a space, and is more than that
}

func newSurvey(source *lang.Source) *survey {
	s := &survey{labels: [2]map[string]lang.Span{{}, {}}}
	for l := range lines(source) {
		if !l.isArc() {
			continue
		}
		s.arcs[len(l.columns)]++
		s.trailingTab = s.trailingTab || l.trailingTab
		s.zeroWeight = s.zeroWeight || len(l.columns) > weightColumn && l.column(weightColumn) == "0.000000"
		for side, at := range l.columns[inputColumn:min(len(l.columns), weightColumn)] {
			if _, seen := s.labels[side][at.Excerpt()]; !seen {
				s.labels[side][at.Excerpt()] = at
			}
			if at.End == l.End && s.paddedLabel.Source == nil && at.Excerpt() != " " && strings.HasSuffix(at.Excerpt(), " ") {
				s.paddedLabel = at
			}
		}
	}
	return s
}

// has reports whether some label passes a test.
func (s *survey) has(test func(name string) bool) bool {
	for _, labels := range s.labels {
		for name := range labels {
			if test(name) {
				return true
			}
		}
	}
	return false
}

// isAcceptor reports whether the arcs of a file of OpenFst's have one label, so that a fourth column is a weight.
func (s *survey) isAcceptor() bool {
	fraction := false
	for name := range s.labels[1] {
		if _, ok := parseWeight(name); !ok {
			return false
		}
		fraction = fraction || strings.Contains(name, ".")
	}
	return s.arcs[mostColumns] == 0 && (s.arcs[outputColumn] > 0 || fraction)
}

func (s *survey) allNumbers() bool {
	return !s.has(func(name string) bool { _, ok := wholeNumber(name); return !ok })
}

// dialect returns the dialect that the text looks like. Where it could be read in two
// ways there is also a warning, or an error if neither is the likelier.
func (s *survey) dialect() (Dialect, *lang.Diagnostic) {
	plain := Foma
	if s.arcs[mostColumns] > 0 {
		plain = HFST
	}
	switch {
	case s.trailingTab:
		return Lttoolbox, nil
	case s.has(isReserved):
		return plain, nil
	case s.has(isOpenFstEmpty):
		return OpenFst, nil
	case !s.zeroWeight && s.allNumbers():
		return s.dialectOfNumbers(plain)
	}
	at, found := s.first(func(name string) bool { return name == lttoolboxEmpty })
	if found && !s.has(func(name string) bool { return name != lttoolboxEmpty && strings.ContainsFunc(name, isGreek) }) {
		return Lttoolbox, lang.Warningf(lang.CodeFile, at, "this is read as the empty label, though it could be the Greek letter").
			WithHelp("add 'dialect':'lttoolbox' to the call if it is empty, or 'dialect':'%s' if it is the letter", plain)
	}
	return plain, nil
}

// codePointHint is beyond any table, so a file with this label holds code points.
const codePointHint = unicode.MaxRune

// dialectOfNumbers tells digits, code points and the numbers of a symbol table apart. A
// table counts from 1, so as code points its numbers would be control characters.
func (s *survey) dialectOfNumbers(plain Dialect) (Dialect, *lang.Diagnostic) {
	const help = "add 'symbols':'FILE' to the call for an OpenFst symbol table, 'dialect':'openfst' if they are code points, or 'dialect':'%s' if they are text"
	if !s.has(func(name string) bool { return len(name) > 1 }) {
		if at, found := s.first(func(name string) bool { return name == "0" }); found {
			return plain, lang.Warningf(lang.CodeFile, at, "all labels are read as digits, though in a file of OpenFst's this one would be empty").WithHelp(help, plain)
		}
		return plain, nil
	}
	at, unclear := s.first(func(name string) bool {
		n, _ := wholeNumber(name)
		return n > unicode.MaxRune || n != 0 && unicode.IsControl(rune(n)) && !unicode.IsSpace(rune(n))
	})
	if unclear && !s.has(func(name string) bool { return name == strconv.Itoa(codePointHint) }) {
		return OpenFst, lang.Errorf(lang.CodeFile, at, "all labels are numbers, and the file does not say what %s stands for", at.Excerpt()).WithHelp(help, plain)
	}
	return OpenFst, nil
}

func isGreek(r rune) bool { return unicode.Is(unicode.Greek, r) }

// first returns the earliest label that passes a test.
func (s *survey) first(test func(name string) bool) (first lang.Span, found bool) {
	for _, labels := range s.labels {
		for name, at := range labels {
			if test(name) && (!found || at.Start < first.Start) {
				first, found = at, true
			}
		}
	}
	return first, found
}
