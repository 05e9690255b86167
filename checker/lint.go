package checker

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/class"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// Lint warns of literals and classes that do not hold what they seem to on a screen.
func Lint(files []*lang.File, alphabet *symbol.Alphabet) []*lang.Diagnostic {
	l := &linter{alphabet: alphabet}
	for _, file := range files {
		for _, literal := range file.Symbols {
			l.invisible(literal.Span, literal.Text)
		}
		for _, statement := range file.Statements {
			Inspect(statement, l.visit)
		}
	}
	return l.warnings
}

type linter struct {
	alphabet *symbol.Alphabet
	warnings []*lang.Diagnostic
}

func (l *linter) warn(d *lang.Diagnostic) { l.warnings = append(l.warnings, d) }

func (l *linter) visit(e lang.Expr) bool {
	switch e := e.(type) {
	case *lang.Literal:
		l.invisible(e.Span, e.Text)
	case *lang.Output:
		l.invisible(e.Span, e.Text)
	case *lang.Call:
		for _, pair := range e.Pairs {
			l.invisible(pair.Input.Span, pair.Input.Text)
			if pair.Output != nil {
				l.invisible(pair.Output.Span, pair.Output.Text)
			}
		}
	case *lang.Class:
		l.separators(e)
		for _, item := range e.Items {
			l.invisible(item.Span, item.First+item.Last)
			if !l.splitGrapheme(item.Span, item.First) {
				l.splitGrapheme(item.Span, item.Last)
			}
		}
	}
	return true
}

// invisible warns of the first format character of a text that is written raw.
// One that is escaped is there on purpose.
func (l *linter) invisible(written lang.Span, text string) {
	for _, r := range text {
		if r < utf8.RuneSelf || !unicode.Is(unicode.Cf, r) {
			continue
		}
		if i := strings.IndexRune(written.Excerpt(), r); i >= 0 {
			at := lang.Span{Source: written.Source, Start: written.Start + i, End: written.Start + i + utf8.RuneLen(r)}
			l.warn(lang.Warningf(lang.CodeInvisibleCharacter, at, "there is an invisible character here, %U", r).
				WithHelp("delete it, or write %s if it is meant", escaped(r)))
			return
		}
	}
}

// separators warns of a class that is written as a list, as in [a, e, i]. One space
// or comma may well be meant; a second adds no member, and so gives the slip away.
func (l *linter) separators(c *lang.Class) {
	names, seen := map[string]string{" ": "space", ",": "comma"}, map[string]lang.Span{}
	for _, item := range c.Items {
		mark := item.Excerpt()
		what := names[mark]
		if first, again := seen[mark]; again {
			l.warn(lang.Warningf(lang.CodeClassSeparator, first, "the %s is a member of this class, and separates nothing", what).
				WithHelp("write the members side by side, as in [aei]; if the %s is meant, write it once", what))
			return
		} else if what != "" {
			seen[mark] = item.Span
		}
	}
}

// splitGrapheme warns if one end of a class item looks like a letter that the
// class cannot read as one, and reports whether it did.
func (l *linter) splitGrapheme(at lang.Span, cluster string) bool {
	characters := class.Characters(cluster, l.alphabet)
	if len(characters) > 1 && unicode.IsLetter(characters[0]) {
		whole := quote.Quote(string(characters))
		l.warn(lang.Warningf(lang.CodeSplitGrapheme, at, "%s is %d members of this class, not one: %s",
			whole, len(characters), codePoints(string(characters))).
			WithHelp("to read it whole, write it beside the class, as in […] | %s; if the mark is meant alone, write it as %s",
				whole, escaped(characters[1])))
		return true
	}
	for _, r := range characters {
		if normal := l.alphabet.Normalize(string(r)); normal != string(r) {
			l.warn(lang.Warningf(lang.CodeSplitGrapheme, at, "no input holds %s (%U): normalisation turns it into %s",
				quote.Quote(string(r)), r, codePoints(normal)).
				WithHelp("write it beside the class, as in […] | %s, since a string is normalised as the input is", quote.Quote(string(r))))
			return true
		}
	}
	return false
}

func escaped(r rune) string { return fmt.Sprintf(`\u{%04X}`, r) }

func codePoints(text string) string {
	var names []string
	for _, r := range text {
		names = append(names, fmt.Sprintf("%U", r))
	}
	return strings.Join(names, " ")
}
