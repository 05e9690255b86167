package parser

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// This file words the errors in walks.

const (
	walkHelp      = "a walk has a name, a semiring and an expression: walk vowels : count = ->* [aeiou] ->*"
	parameterHelp = "a walk's pebbles follow its name: walk between![x, y] : count = …"
	dropHelp      = "write the pebble's name, then in braces what runs while it lies here: drop x { ->* at(x) ->* }"
	movesHelp     = "the moves are -> and <-, or → and ←"
)

func semiringHelp() string {
	return "the semiring says what the walk computes, and is one of " + strings.Join(semirings, ", ")
}

// explainMissingSemiring reports the token that stands in the place of ":" or of the name after it.
func (p *parser) explainMissingSemiring(t token) *lang.Diagnostic {
	switch {
	case p.previous().kind == tokColon:
		return p.expected("a semiring", t).WithHelp("%s", semiringHelp())
	case t.kind == tokOpenParen || t.kind == tokOpenPairs || t.kind == tokClass:
		return p.expected("'![' or ':'", t).WithHelp(parameterHelp)
	}
	return p.expected("':' and a semiring", t).WithHelp("write walk name : count = …; %s", semiringHelp())
}

func unknownSemiring(name lang.Ident) *lang.Diagnostic {
	err := lang.Errorf(lang.CodeSemiring, name.Span, "there is no semiring named %s", shown(name.Name))
	if nearest, ok := spelling.Nearest(name.Name, semirings); ok {
		return err.WithHelp("did you mean %s?", nearest)
	}
	return err.WithHelp("%s", semiringHelp())
}

// explainInTest reports the token that stands between the parentheses of "at" in the place of what.
func (p *parser) explainInTest(what string, t token) *lang.Diagnostic {
	err := p.expected(what, t)
	switch {
	case slices.Contains([]string{"|", "||", "&", "&&", ",", "!", "~", "¬", "∧", "∨"}, p.textOf(t)):
		return err.WithHelp("tests are joined by words: at(not x and ('a' or $))")
	case t.kind == tokInvalid:
		return p.explainInvalid(t)
	}
	return err.WithHelp("at(…) looks at one place without moving: it holds a symbol, a class, ^, $ or a pebble, or those joined by not, and, or")
}

// explainExtraInWalk is [parser.explainExtra] for the tokens that mean something
// else in a walk. It returns nil for any other.
func (p *parser) explainExtraInWalk(t token) *lang.Diagnostic {
	switch text := p.textOf(t); {
	case t.kind == tokKeyword:
		return p.errorAt(t, "%s stands only inside at(…)", p.describe(t)).
			WithHelp("write at(not x) or at('a' or 'b'); outside a test, | stands between alternatives")
	case t.kind == tokSlash:
		return p.errorAt(t, "this '/' is no part of a fraction").WithHelp("a fraction is two whole numbers without spaces: 1/3")
	case t.kind == tokOpenBrace && p.previous().kind == tokInteger:
		return p.errorAt(t, "a walk has no groups").WithHelp("a number is a weight here; to bracket what follows it, use ( and )")
	case t.kind == tokInvalid && (text == "<" || slices.Contains(wrongArrows, text)):
		return p.errorAt(t, "%s is no move", p.describe(t)).WithHelp(movesHelp)
	}
	return nil
}
