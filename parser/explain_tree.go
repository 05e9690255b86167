package parser

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// This file words the errors in trees. Each is about the parser's next token.

const (
	treeHelp  = "a tree has a name and a pattern: tree clause = 'S'('NP'(_+), 'VP'(_+))"
	withHelp  = "with fills a hole, whose name begins with %%: 'f'(%%x) with %%x = 'a'"
	labelHelp = "define the labels above, as in noun = 'NN' [A-Z]*, and write that name here: noun(_)"
)

func startsTree(k kind) bool {
	return isLabel(k) || k == tokHole || k == tokUnderscore || k == tokEmptySet || k == tokOpenParen
}

// explainMissingTree reports the token that stands where a tree must begin.
func (p *parser) explainMissingTree() *lang.Diagnostic {
	last, t := p.previous(), p.peek(0)
	if err := p.explainBareLabel(t); err != nil {
		return err
	}
	switch {
	case t.kind == tokDot || t.kind == tokSigma:
		return p.errorAt(t, "%s cannot stand in a tree", p.describe(t)).
			WithHelp("any tree is _; for any label, define any = .* above and write any(…); a full stop is '.'")
	case t.kind == tokClass || t.kind == tokNumberClass || t.kind == tokProperty:
		return p.errorAt(t, "a class cannot be a label").WithHelp(labelHelp)
	case t.kind == tokInvalid:
		return p.explainInvalidInTree(t)
	case isMark(t.kind):
		return p.errorAt(t, "%s has nothing before it to repeat", p.describe(t)).WithHelp("any tree is _, and any number of children is _*")
	case last.kind == tokBar || t.kind == tokBar:
		return p.expected("an alternative", t).WithHelp("remove the extra |; a child that may be absent has ? after it")
	case last.kind == tokComma || t.kind == tokComma:
		return p.expected("a child", t).WithHelp("remove the extra comma; any tree is _, and a comma as a label is ','")
	case t.kind == tokKeyword:
		return p.expected("a tree", t).WithHelp("with is a keyword here, and follows the tree whose hole it fills; the word itself is 'with'")
	}
	return p.expected("a tree", t).WithHelp("a tree is a label in quotes, perhaps with children, as in 'NP'('Mary'), or _ for any tree")
}

// explainAfterChild reports the token that stands in the place of "," or ")".
func (p *parser) explainAfterChild() *lang.Diagnostic {
	switch last, t := p.previous(), p.peek(0); {
	case isMark(last.kind) && (t.kind == tokBar || t.kind == tokKeyword):
		return p.errorAt(last, "%s repeats a whole child, so it must come last", p.describe(last)).
			WithHelp("move it to the end of the child: 'a' | 'b'%s means ('a' | 'b')%[1]s", p.textOf(last))
	case isMark(last.kind) && isMark(t.kind):
		return p.errorAt(t, "a child has at most one of *, + and ?").WithHelp("keep one: * is any number, + is one or more, and ? is one or none")
	case startsTree(t.kind) && !p.touchesLast():
		err := p.errorAt(t, "a ',' is missing before this child")
		return err.WithHelp("write a comma between children: 'S'('NP', 'VP'); a label made of several parts needs a definition of its own")
	case t.kind == tokSemicolon:
		return p.expected("',' or ')'", t).WithHelp("write a comma between children")
	}
	return p.explainAfterTree()
}

// touchesLast reports whether no space parts the next token from one that is no closing bracket of children.
func (p *parser) touchesLast() bool {
	last, t := p.previous(), p.peek(0)
	return last.end == t.start && (last.kind != tokCloseParen || t.kind == tokOpenParen)
}

// explainAfterTree reports a token that cannot continue the tree before it.
func (p *parser) explainAfterTree() *lang.Diagnostic {
	last, t := p.previous(), p.peek(0)
	if last.kind == tokName && last.end == t.start {
		if err := p.explainBareLabel(last); err != nil {
			return err
		}
	}
	switch {
	case t.kind == tokInvalid:
		return p.explainInvalidInTree(t)
	case t.kind == tokOpenParen && last.kind == tokUnderscore:
		return p.errorAt(last, "_ is a whole tree, and cannot be given children").WithHelp("for any label, define any = .* above and write any(…)")
	case t.kind == tokOpenParen && last.kind == tokHole:
		return p.errorAt(last, "a hole is a whole tree, and cannot be given children").WithHelp("only a label has children: 'f'(%s)", p.textOf(last))
	case t.kind == tokOpenParen, isMark(t.kind) && p.peek(1).kind == tokOpenParen:
		return p.errorAt(t, "children can follow only a label, which is one string or one name").WithHelp(labelHelp)
	case t.kind == tokStar && p.peek(1).kind == tokName, last.kind == tokStar && t.kind == tokName:
		return p.errorAt(t, "a hole's name begins with %%").WithHelp("to nest a tree in its own hole, write 'f'(%%x) *%%x; between children, write a comma")
	case isMark(t.kind):
		return p.errorAt(t, "%s can repeat only a whole child", p.describe(t)).
			WithHelp("write it just before the child's ',' or ')', as in 'NP'(('a' | 'b')%s); to nest a tree in its own hole, write 'f'(%%x) *%%x", p.textOf(t))
	case p.startsCount(0):
		return p.errorAt(t, "a child cannot have a count").WithHelp("write the child out: two or three of any tree are _, _, _?")
	case t.kind == tokComma:
		return p.errorAt(t, "a comma stands only between the children of a label").
			WithHelp("write the label before the brackets, as in 'S'('NP', 'VP'); | stands between alternatives, and each hole has its own with")
	case t.kind == tokHole && p.peek(1).kind == tokEquals:
		return p.errorAt(t, "'with' is missing before this hole").WithHelp(withHelp)
	case p.peek(1).kind == tokHole && p.peek(2).kind == tokEquals:
		return p.expected("'with'", t).WithHelp(withHelp)
	case t.kind == tokColon || t.kind == tokArrow:
		return p.errorAt(t, "%s cannot stand in a tree", p.describe(t)).WithHelp("a tree only matches, and writes nothing")
	case startsTree(t.kind):
		return p.errorAt(t, "two trees cannot stand in a row").
			WithHelp("write | between alternatives, and commas between the children of a label; a label made of several parts needs a definition of its own")
	case startsAtom(t.kind) || opensList(t.kind) || t.kind == tokBullet || t.kind == tokInteger:
		return p.errorAt(t, "a label is one string or one name, not an expression").WithHelp(labelHelp)
	case t.kind.nesting() < 0:
		return p.explainExtra(t)
	}
	return p.errorAt(t, "%s cannot stand in a tree", p.describe(t)).WithHelp(treeHelp)
}

func (p *parser) explainInvalidInTree(t token) *lang.Diagnostic {
	if p.textOf(t) == "%" {
		return p.errorAt(t, "this hole has no name").WithHelp("write a name that begins with a letter, with no space after the %%: %%x")
	}
	return p.explainInvalid(t)
}

// explainBareLabel reports a treebank's label that begins at first and is not even
// a name, such as NP-SBJ, PRP$, -NONE- or 1990. It returns nil for any other text.
func (p *parser) explainBareLabel(first token) *lang.Diagnostic {
	rest := p.text[first.start:p.statementSpan().End]
	label := rest[:span(rest, func(r rune) bool { return isNamePart(r) || strings.ContainsRune("-$#", r) })]
	if nameLength(label) == len(label) {
		return nil
	}
	return p.errorAt(token{start: first.start, end: first.start + len(label)}, "this label is not in quotes").WithHelp("write %s", shown(label))
}

// preferTreebankSlip returns err, unless the pattern is written as a treebank writes
// its trees. Then the place at which parsing happened to stop would mislead.
func (p *parser) preferTreebankSlip(err *lang.Diagnostic) *lang.Diagnostic {
	if err.Code != lang.CodeSyntax || slices.ContainsFunc(p.tokens, func(t token) bool { return t.kind == tokBar || t.kind == tokHole }) {
		return err
	}
	for i, t := range p.tokens {
		if t.kind == tokOpenParen && !isLabel(p.tokens[i-1].kind) && opensTreebankNode(p.tokens[i+1:]) {
			return p.errorAt(t, "a pattern has its label before the bracket, unlike a treebank").
				WithHelp("put labels in quotes and commas between children: (S (NP Mary) (VP runs)) is written 'S'('NP'('Mary'), 'VP'('runs'))")
		}
	}
	return err
}

// opensTreebankNode reports whether the rest of a statement begins with a label, a space and a child.
func opensTreebankNode(rest []token) bool {
	if !isLabel(rest[0].kind) {
		return false
	}
	for i, t := range rest[1:] {
		if t.start > rest[i].end {
			return startsTree(t.kind)
		}
		if t.kind.nesting() != 0 || t.kind == tokComma {
			break
		}
	}
	return false
}
