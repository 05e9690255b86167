package parser

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// This file words the errors for a token in the wrong place. Each names the slip
// that most likely put it there, and the repair.

const (
	countHelp = "a count is {3}, {3,} or {3,5}, after what it repeats"

	// longestShown is the most code points of a token that a message repeats.
	longestShown = 30
)

func (p *parser) errorAt(t token, format string, args ...any) *lang.Diagnostic {
	return lang.Errorf(lang.CodeSyntax, p.spanOf(t), format, args...)
}

func shown(text string) string { return quote.Quote(quote.Shorten(text, longestShown)) }

// describe returns a token as a message shows it.
func (p *parser) describe(t token) string {
	if t.kind == tokString {
		return "the string " + quote.Shorten(p.textOf(t), longestShown)
	}
	return "'" + quote.Shorten(strings.Join(strings.Fields(p.textOf(t)), " "), longestShown) + "'"
}

// expected reports that the next token, found, is not what must follow the last.
func (p *parser) expected(what string, found token) *lang.Diagnostic {
	last := p.previous()
	if found.kind == tokEnd {
		return p.errorAt(last, "expected %s after %s", what, p.describe(last))
	}
	return p.errorAt(found, "expected %s, but found %s", what, p.describe(found))
}

// explainInvalid reports text that is no token.
func (p *parser) explainInvalid(t token) *lang.Diagnostic {
	text := p.textOf(t)
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case slices.Contains(wrongArrows, text) && (p.inRule || p.tokens[0].kind == tokTest):
		return p.explainWrongArrow(t)
	case text == fomaEdge:
		return p.errorAt(t, ".#. is not the edge of a word").WithHelp("write # alone, or ^ and $ for the start and end of the whole input")
	case first == '\'':
		err := p.errorAt(t, "this string is not closed on its line")
		if strings.ContainsAny(text, curlyQuotes) {
			return err.WithHelp("a curly quote does not close it: use the straight quote '")
		}
		if strings.Contains(text, `\'`) {
			return err.WithHelp(`\' is a quote inside the string; a backslash itself is \\`)
		}
		return err.WithHelp(`add the closing '; inside a string, a quote is \' and a line break is \n`)
	case first == '[':
		return p.errorAt(t, "this class is not closed on its line").WithHelp("add the closing ]; to read a bracket, write '['")
	case first == '/':
		return p.errorAt(token{start: t.start, end: t.start + len("/*")}, "this comment is never closed").WithHelp("end it with */")
	case first == '<':
		return p.errorAt(t, "expected numbers of characters between < and >").
			WithHelp("write them in decimal, as <97 98> or <[97-122]>; text goes in quotes, as '<n>'")
	case strings.ContainsRune(curlyQuotes, first):
		return p.errorAt(t, "this string is in curly quotes").
			WithHelp("use straight quotes, %s; word processors curl them as you type", requoted(text[size:]))
	case first == '"':
		return p.errorAt(t, "this string is in double quotes").WithHelp("use single quotes: %s", requoted(text[size:]))
	case strings.ContainsRune(otherQuotes, first):
		return p.errorAt(t, "%c does not begin a string", first).WithHelp("use single quotes: %s", requoted(text[size:]))
	case !unicode.IsGraphic(first) || unicode.IsMark(first):
		return p.errorAt(t, "the character %U, which may be hard to see, stands outside a string", first).WithHelp("delete it")
	}
	return p.errorAt(t, "%s means nothing outside a string", shown(text)).WithHelp("%s", characterHelp(text))
}

// requoted puts what follows a wrong opening quote in the right ones.
func requoted(rest string) string { return shown(strings.TrimRight(rest, foreignQuote+"'")) }

func characterHelp(text string) string {
	if len(text) > 1 && slices.Contains(wrongArrows, text) {
		return "the arrow is -> or →, and stands in rules, tests and types"
	}
	switch r, _ := utf8.DecodeRuneInString(text); r {
	case '⌀':
		return "the empty string is ''"
	case '@':
		return "a pipeline is @name or @( … ), with no space after the @; the character itself is '@'"
	case '₀':
		return "for any number of C, write C*"
	case '!':
		return "a call is name![…] or name!(…), with no space after the !"
	case '\\':
		return `an escape stands in quotes, as '\n', and a property is written as \p{L}`
	case '-':
		return "to read a hyphen, write '-'; in a name, use _; to take strings away, use subtract![f, A]"
	case '~', '¬':
		return "[^a] is any symbol but a, and complement![A] is any string outside A"
	case '×':
		return "the type operator is && or ⨯ (U+2A2F)"
	case '·', '•', '⋅':
		return "to join two expressions, write one after the other"
	case '−', '–':
		return "a negative weight begins with the plain hyphen: -1"
	}
	return "to read this character, put it in quotes: " + quote.Quote(text)
}

func (p *parser) explainReserved(t token) *lang.Diagnostic {
	err := p.errorAt(t, "%s is a reserved word, and cannot be a name", p.describe(t))
	if t.kind == tokSigma {
		return err.WithHelp("Σ always reads any one symbol; choose another name, such as letter")
	}
	return err.WithHelp("choose another name")
}

// explainStray reports text that stands before any statement has begun.
func (p *parser) explainStray() *lang.Diagnostic {
	first, second := p.tokens[0], p.tokens[1]
	switch {
	case first.kind == tokInvalid:
		return p.explainInvalid(first)
	case p.textOf(first) == "#":
		return p.errorAt(first, "# does not begin a comment").WithHelp("write // before a comment")
	case p.splitsName(first, second):
		return p.explainSplitName(second)
	case !slices.ContainsFunc(p.tokens, func(t token) bool { return t.kind == tokEquals }) &&
		slices.ContainsFunc(p.tokens, func(t token) bool { return t.kind == tokArrow }):
		return p.errorAt(first, "a change must stand in a rule").WithHelp(ruleHelp)
	case first.kind == tokName:
		return p.errorAt(first, "expected '=' after the name %s", p.describe(first)).
			WithHelp("a definition is a name, = and an expression: vowel = [aeiou]")
	}
	return p.errorAt(first, "expected a definition, but found %s", p.describe(first)).
		WithHelp("give the expression a name: main = …")
}

// splitsName reports whether a mark right after a name seems meant as part of it, as in long-vowel.
func (p *parser) splitsName(name, mark token) bool {
	return name.kind == tokName && mark.start == name.end && (mark.kind == tokDot || p.textOf(mark) == "-")
}

func (p *parser) explainSplitName(mark token) *lang.Diagnostic {
	return p.errorAt(mark, "a name cannot hold %s", p.describe(mark)).WithHelp("use _ between its words")
}

// explainMissingAtom reports the token that stands where an expression must begin.
func (p *parser) explainMissingAtom(t token) *lang.Diagnostic {
	if p.inRule {
		if err := p.explainMissingInRule(t); err != nil {
			return err
		}
	}
	last := p.previous()
	switch {
	case t.kind == tokInvalid || t.kind.isReserved() || p.inWalk && t.kind == tokKeyword || t.kind == tokOpenPipeline || t.kind == tokHole || t.kind == tokOpenBrace:
		return p.explainExtra(t)
	case t.kind == tokStar || t.kind == tokPlus || t.kind == tokQuestion:
		return p.errorAt(t, "%s has nothing before it to repeat", p.describe(t)).
			WithHelp("to read this character, put it in quotes; any text is .*")
	case last.kind == tokInteger:
		return p.errorAt(last, "a weight cannot stand alone").
			WithHelp("to read these digits, put them in quotes; to weigh the empty string, write '' before the weight")
	case last.kind == tokBar || t.kind == tokBar:
		return p.expected("an alternative", t).WithHelp("remove the extra |, or write '' for the empty string")
	case last.kind == tokEquals && t.kind == tokEquals:
		return p.errorAt(t, "a definition has one '='").WithHelp("remove this one")
	}
	return p.expected("an expression", t).WithHelp("the empty string is ''")
}

func outputHelp(found kind) string {
	switch found {
	case tokEquals:
		return "a definition is written with = alone"
	case tokEmptySet:
		return "to write nothing, use :''"
	case tokDot, tokSigma, tokClass, tokNumberClass, tokProperty:
		return "an output is one string; to copy the symbol that is read, write :<0> before what reads it"
	}
	return "an output is one string in quotes, as in 'a':'x'"
}

// explainUnclosed reports the token that stands where closer must end what open began.
func (p *parser) explainUnclosed(open token, closer kind, found token) *lang.Diagnostic {
	bracket := map[kind]string{tokCloseParen: ")", tokCloseBracket: "]", tokCloseBrace: "}"}[closer]
	switch {
	case found.kind == tokEnd:
		return p.errorAt(open, "this %s is never closed", p.describe(open)).
			WithNote(p.spanOf(p.previous()), "the statement ends here").WithHelp("add the missing %s", bracket)
	case found.kind == tokCloseParen || found.kind == tokCloseBracket || found.kind == tokCloseBrace:
		return p.expected("'"+bracket+"'", found).WithNote(p.spanOf(open), "to close this %s", p.describe(open))
	case open.kind == tokOpenPairs && (found.kind == tokString || found.kind == tokCodePoints):
		return p.expected("',' or ')'", found).WithHelp("put a comma between the entries")
	case open.kind == tokOpenPairs && found.kind != tokInvalid:
		return p.expected("',' or ')'", found).WithHelp(pairHelp)
	}
	return p.explainExtra(found)
}

// explainExtra reports a token that cannot continue what stands before it.
func (p *parser) explainExtra(t token) *lang.Diagnostic {
	if p.inRule {
		if err := p.explainExtraInRule(t); err != nil {
			return err
		}
	}
	if p.inWalk {
		if err := p.explainExtraInWalk(t); err != nil {
			return err
		}
	}
	if p.inPipeline {
		if err := p.explainExtraInPipeline(t); err != nil {
			return err
		}
	}
	err := p.errorAt(t, "%s cannot stand here", p.describe(t))
	switch t.kind {
	case tokInvalid:
		return p.explainInvalid(t)
	case tokCloseParen, tokCloseBracket, tokCloseBrace:
		return p.errorAt(t, "this %s closes nothing", p.describe(t)).WithHelp("remove it, or add the bracket that it should close")
	case tokOpenBrace:
		return p.errorAt(t, "this '{' does not begin a count").WithHelp("%s; to group, use ( and )", countHelp)
	case tokSemicolon, tokDoubleBar:
		return err.WithHelp("%s", p.separatorHelp(t))
	case tokComma:
		return err.WithHelp("write | between alternatives, and only a space between parts in a row; a call is name![a, b]")
	case tokArrow:
		return err.WithHelp("to rewrite text wherever it occurs, begin the definition with rule; to read one string and write another, use a colon: 'a':'x'")
	case tokAmpersand, tokProduct:
		return err.WithHelp("for the inputs that two expressions share, use intersect![f, A]")
	case tokEquals:
		return err.WithHelp("the left side of a definition is one name")
	case tokSubtype:
		return err.WithHelp("a type is a statement of its own, about a name: f <: A")
	case tokOpenArgs, tokOpenPairs:
		return err.WithHelp("a call begins with the name of a function: identity![A]")
	case tokSlash:
		return err.WithHelp("to read a slash, write '/'; a comment begins with //")
	case tokPipeline, tokOpenPipeline:
		return err.WithHelp("@ marks a pipeline, which cannot be part of an expression")
	case tokHole:
		return err.WithHelp("a hole stands only in a tree, whose definition begins with the word tree")
	case tokNonfunc:
		return err.WithHelp("it begins a definition, as in nonfunc f = … or nonfunc rule r = …; the text itself is 'nonfunc'")
	case tokUnderscore, tokAssert, tokRuntime:
		return p.errorAt(t, "the reserved word %s cannot stand here", p.describe(t)).
			WithHelp("to read this text, put it in quotes")
	}
	return err
}
