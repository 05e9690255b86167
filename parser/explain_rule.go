package parser

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// This file words the errors in rules. Most slips there are the notation of a
// textbook or of foma, so the repair is the same thing in Sol.

const (
	ruleHelp    = "a rule is a name, = and its steps: rule main = 'ph' -> 'f'"
	loopHelp    = "a variable and its values are written as in: for c in [ptk]"
	contextHelp = "a context follows a slash, with _ in the place of the target: 't' -> 'd' / V _ V"
	changeHelp  = "after the arrow stand strings in quotes and & for the matched text, or one list: [ptk] -> [bdg]"
	deleteHelp  = "to delete, write the empty string: 'h' -> ''"
	insertHelp  = "to insert, replace the empty string: '' -> 'e' / # _ 's'"
	stepsHelp   = "write ; between steps that apply in order, or a comma between clauses that apply together"
	orderHelp   = "a clause goes in this order: target -> change / context unless context for c in list"
)

// checkOutline looks over the next clause for a separator that is left out. The
// descent would fail on that too, but later, and blame a part that is well written.
func (p *parser) checkOutline() *lang.Diagnostic {
	rest := p.tokens[p.stream.Cursor():]
	arrow, depth, inContext := -1, 0, false
	for i, t := range rest {
		depth += t.kind.nesting()
		switch {
		case t.kind == tokInvalid || t.kind == tokDoubleBar || depth < 0:
			return nil // a slip with a message of its own
		case depth > 0:
		case endsClause(t.kind):
			return nil
		case t.kind == tokArrow && arrow >= 0:
			return p.explainSecondArrow(rest[arrow : i+1])
		case t.kind == tokArrow && inContext:
			return p.explainUnendedStep(rest[:i])
		case t.kind == tokArrow:
			arrow = i
		case t.kind == tokSlash || t.kind == tokKeyword && p.textOf(t) == "unless":
			inContext = true
		case t.kind == tokUnderscore && !inContext:
			return p.explainEarlyGap(rest[:i+1], arrow >= 0)
		}
	}
	return nil
}

// explainSecondArrow takes the tokens from one arrow through the next.
func (p *parser) explainSecondArrow(tokens []token) *lang.Diagnostic {
	last := len(tokens) - 1
	for i := 1; i+2 < last; i++ {
		if between := p.spanAt(tokens[i].start, tokens[i+2].end); between.Excerpt() == ".o." {
			return lang.Errorf(lang.CodeSyntax, between, ".o. does not join steps").WithHelp(stepsHelp)
		}
	}
	if err := p.explainUnendedStep(tokens[:last]); err != nil {
		return err
	}
	return p.errorAt(tokens[last], "this is a second arrow, so a ';' is missing before its target").WithHelp(stepsHelp)
}

// explainUnendedStep takes the tokens before an arrow that a clause has no place for.
// The last line that begins among them is most likely a new step. It returns nil if none does.
func (p *parser) explainUnendedStep(tokens []token) *lang.Diagnostic {
	for i := len(tokens) - 1; i > 0; i-- {
		if p.startsLine(tokens[i]) {
			return p.errorAt(tokens[i], "a ';' is missing before this step").
				WithNote(p.spanOf(tokens[i-1]), "the step before it ends here").WithHelp(stepsHelp)
		}
	}
	return nil
}

// explainEarlyGap takes a clause's tokens through a "_" that no slash comes before.
func (p *parser) explainEarlyGap(tokens []token, hasArrow bool) *lang.Diagnostic {
	gap := tokens[len(tokens)-1]
	if !hasArrow && p.previous().kind == tokComma {
		return p.errorAt(p.previous(), "a comma begins a new clause, not another context").
			WithHelp("give each context its own slash: / 'a' _ / _ 'b'")
	}
	return p.errorAt(gap, "this _ is in no context: a '/' is missing before it").WithHelp(contextHelp)
}

// explainMissingGap reports a context that ends, after those tokens, without a "_".
func (p *parser) explainMissingGap(opener token, written []token) *lang.Diagnostic {
	for _, t := range written {
		switch name := p.textOf(t); {
		case t.kind != tokName || !strings.Contains(name, "_") || p.defined[name]:
		case strings.Trim(name, "_") == "":
			return p.errorAt(t, "the place of the target is marked by a single _").WithHelp("write _ for %s", p.describe(t))
		default:
			left, right, _ := strings.Cut(name, "_")
			return p.errorAt(t, "%s is read as one name, so this context has no _", p.describe(t)).
				WithHelp("put spaces around the _: %s", strings.TrimSpace(left+" _ "+strings.TrimLeft(right, "_")))
		}
	}
	switch next := p.peek(0); {
	case next.kind == tokArrow:
		return p.errorAt(next, "the arrow stands after a context").WithHelp(orderHelp)
	case !endsClause(next.kind) && next.kind != tokSlash && next.kind != tokKeyword:
		return p.explainExtra(next)
	case len(written) == 0:
		return p.expected("a context", next).WithHelp(contextHelp)
	}
	return lang.Errorf(lang.CodeSyntax, p.spanFrom(written[0]), "this context has no _ to show where the target stands").
		WithHelp("write %s V _ for after V, and %[1]s _ V for before it", p.textOf(opener))
}

// checkChange judges the shape of a change, which the token next has ended.
func (p *parser) checkChange(pieces []lang.Expr, next token) *lang.Diagnostic {
	for _, piece := range pieces {
		switch piece.(type) {
		case *lang.Output:
			return lang.Errorf(lang.CodeSyntax, piece.Where(), "a change needs no ':', since all of it is written").
				WithHelp("leave the colon out: 'a' -> 'x'")
		case *lang.Call:
			return lang.Errorf(lang.CodeSyntax, piece.Where(), "a call cannot stand after the arrow").
				WithHelp("to rewrite with a transducer, make it the target, and leave out the arrow: f / V _ V")
		case *lang.Class, *lang.Paren:
			if len(pieces) > 1 {
				return explainListAmongPieces(piece.Where())
			}
		}
	}
	switch k := next.kind; {
	case k == tokOpenStages:
		return explainListAmongPieces(p.spanAt(next.start+len("&"), next.end))
	case k == tokInteger && p.textOf(next) == "0" && len(pieces) == 0:
		return p.errorAt(next, "0 does not stand for the empty string").WithHelp("%s; the digit is '0'", deleteHelp)
	case k == tokInteger:
		return p.errorAt(next, "a number cannot stand after the arrow").WithHelp("to write these digits, put them in quotes")
	case k == tokBar && len(pieces) > 0:
		return p.errorAt(next, "a change cannot offer a choice").
			WithHelp("to pair two lists, put the second in parentheses: 'a' | 'b' -> ('x' | 'y'); a context begins with /")
	case k == tokStar || k == tokPlus || k == tokQuestion || p.startsCount(0):
		return p.errorAt(next, "%s cannot stand after the arrow: a change is one fixed text", p.describe(next)).WithHelp(changeHelp)
	case len(pieces) > 0:
		return nil
	case endsClause(k) || k == tokSlash || k == tokKeyword:
		return p.errorAt(p.previous(), "there is nothing after this arrow").WithHelp(deleteHelp)
	}
	return p.explainExtra(next)
}

func explainListAmongPieces(list lang.Span) *lang.Diagnostic {
	if text := list.Excerpt(); text == "∅" || text == "[]" {
		return lang.Errorf(lang.CodeSyntax, list, "%s cannot be a piece of a change", text).WithHelp("leave it out")
	}
	return lang.Errorf(lang.CodeSyntax, list, "a list must be the whole change, with nothing beside it").
		WithHelp("pair the lists through variables: a -> b 'h' for a in [ptk] and b in [bdg]")
}

// explainAfterClause reports a token that neither continues a clause nor ends it.
func (p *parser) explainAfterClause(c *lang.Clause, t token) *lang.Diagnostic {
	switch {
	case t.kind == tokSlash || t.kind == tokArrow || p.textOf(t) == "unless":
		return p.errorAt(t, "%s comes too late in this clause", p.describe(t)).WithHelp(orderHelp)
	case len(c.Loops) > 0 && (t.kind == tokBar || startsAtom(t.kind)):
		return p.errorAt(t, "a variable takes its values from one list").
			WithHelp("write a class, or strings in parentheses: for c in ('ts' | 'dz'); a new step begins after a ;")
	case c.Change == nil && len(c.Contexts) == 0 && (t.kind == tokEquals || t.kind == tokBackArrow):
		return p.explainWrongArrow(t)
	}
	return p.explainExtra(t)
}

func (p *parser) explainWrongArrow(t token) *lang.Diagnostic {
	return p.errorAt(t, "%s is not the arrow", p.describe(t)).WithHelp("the arrow is -> or →, as in 'a' -> 'b'")
}

// explainMissingInRule is [parser.explainMissingAtom] for the slips that only rules
// have. It returns nil for any other.
func (p *parser) explainMissingInRule(t token) *lang.Diagnostic {
	last := p.previous()
	beginsClause := p.depth == 0 && slices.Contains([]kind{tokEquals, tokSemicolon, tokComma, tokKeyword}, last.kind)
	switch {
	case p.textOf(last) == "0" && t.kind == tokArrow:
		return p.errorAt(last, "0 does not stand for the empty string").WithHelp("%s; the digit is '0'", insertHelp)
	case last.kind == tokOpenParen && t.kind == tokArrow:
		return p.errorAt(t, "the arrow cannot stand in parentheses").WithHelp("write the arrow alone: 'a' -> 'b'; foma's (->) is a step that begins with the word optional")
	case beginsClause && t.kind == tokArrow:
		return p.errorAt(t, "there is nothing before this arrow").WithHelp(insertHelp)
	case beginsClause && endsClause(t.kind) && last.kind == tokEquals:
		return p.expected("a step", t).WithHelp(ruleHelp)
	case beginsClause && endsClause(t.kind) && last.kind == tokKeyword:
		return p.expected("a clause", t).WithHelp("it stands at the start of its step: %s 'a' -> 'b'", p.textOf(last))
	case beginsClause && endsClause(t.kind):
		return p.errorAt(last, "no clause follows this %s", p.describe(last)).WithHelp("remove it")
	case t.kind == tokQuestion:
		return p.errorAt(t, "'?' has nothing before it to make optional").WithHelp("any one symbol is a dot, and a question mark is '?'")
	}
	return p.explainExtraInRule(t)
}

// explainExtraInRule is [parser.explainExtra] for the tokens that mean something
// else in a rule. It returns nil for any other.
func (p *parser) explainExtraInRule(t token) *lang.Diagnostic {
	switch t.kind {
	case tokKeyword:
		return p.explainKeyword(t)
	case tokDoubleBar:
		return p.errorAt(t, "'||' does not begin a context").WithHelp("write / for it: 't' -> 'd' / V _ V; alternatives are separated by one |")
	case tokOpenBrace:
		return p.errorAt(t, "braces do not list alternatives").WithHelp("write a class, [ptk], or strings in parentheses, ('ts' | 'dz')")
	case tokUnderscore:
		return p.errorAt(t, "the _ must stand between two whole sides, outside any brackets").
			WithHelp("for a choice of contexts, give each its own slash: / 'a' _ / _ 'b'")
	case tokAmpersand, tokProduct, tokOpenStages:
		return p.errorAt(t, "& is the matched text, and stands only after the arrow").
			WithHelp("write V -> & 'ː'; for the strings that two expressions share, use intersect![A, B]")
	case tokArrow, tokSlash, tokSemicolon:
		if p.depth > 0 {
			return p.errorAt(t, "%s cannot stand inside brackets", p.describe(t)).WithHelp("close the bracket before it")
		}
		return p.expected("an expression", t).WithHelp(orderHelp)
	}
	return nil
}

func (p *parser) explainKeyword(t token) *lang.Diagnostic {
	word := p.textOf(t)
	err := p.errorAt(t, "the keyword %s cannot stand here", p.describe(t))
	switch {
	case p.defined[word]:
		return err.WithHelp("inside a rule it is always the keyword, so give your definition another name")
	case word == "in":
		return err.WithHelp("%s; the text itself is 'in'", loopHelp)
	case word == "and":
		return err.WithHelp("it joins variables: for a in [pt] and b in [bd]; another context begins with its own /")
	case word == "unless" || word == "for":
		return err.WithHelp(orderHelp)
	}
	return err.WithHelp("a step begins after a ; with optional, then rightward or leftward; they hold for all its clauses")
}
