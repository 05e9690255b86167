package parser

import (
	"math/big"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// The grammar of walks. Their unions are those of expressions, with more atoms and
// with neither weights nor groups.
//
//	walk     = "walk" name ["![" name {"," name} "]"] ":" semiring "=" union
//	atom     = … | "->" | "<-" | number | "at" "(" either ")" | "drop" name "{" union "}"
//	either   = both {"or" both}
//	both     = negation {"and" negation}
//	negation = "not" negation | "(" either ")" | string | class | edge | name

// maxDigits keeps every number of a walk within the range of a float64, and cheap to reduce.
const maxDigits = 300

var (
	// walkKeywords are ordinary names outside a walk.
	walkKeywords = []string{"at", "drop", "not", "and", "or"}
	semirings    = []string{"bool", "count", "real", "min", "max", "fuzzy", "text"}
)

func (p *parser) walk(o opening) *lang.Diagnostic {
	p.markKeywords(o.name.end, walkKeywords)
	p.descend()
	body, err := p.walkBody(o)
	return p.conclude(o, body, err)
}

func (p *parser) walkBody(o opening) (w *lang.Walk, err *lang.Diagnostic) {
	switch keyword := p.take(); {
	case o.relation:
		return nil, p.errorAt(keyword, "a walk cannot be nonfunc").WithHelp("remove it: a walk has one value for each input")
	case o.name.kind.isReserved():
		p.tolerate(o.name)
		return nil, p.explainReserved(o.name)
	case !p.accept(tokName):
		return nil, p.expected("a name for the walk", p.peek(0)).WithHelp(walkHelp)
	}
	first := p.peek(0)
	w = &lang.Walk{}
	if w.Parameters, err = p.parameters(); err != nil {
		return nil, err
	}
	if w.Semiring, err = p.semiring(); err != nil {
		return nil, err
	}
	if !p.accept(tokEquals) {
		return nil, p.expected("'='", p.peek(0)).WithHelp(walkHelp)
	}
	if w.Body, err = p.union(); err != nil {
		return nil, err
	}
	if next := p.peek(0); next.kind != tokEnd {
		return nil, p.explainExtra(next)
	}
	w.Span = p.spanFrom(first)
	return w, nil
}

func (p *parser) parameters() (pebbles []*lang.Definition, err *lang.Diagnostic) {
	if !p.accept(tokOpenArgs) {
		return nil, nil
	}
	for !p.accept(tokCloseBracket) {
		pebble, err := p.pebble(parameterHelp)
		if err != nil {
			return nil, err
		}
		pebbles = append(pebbles, pebble)
		if !p.accept(tokComma) && p.peek(0).kind != tokCloseBracket {
			return nil, p.expected("',' or ']'", p.peek(0)).WithHelp(parameterHelp)
		}
	}
	return pebbles, nil
}

// pebble parses the name that a parameter or a drop gives.
func (p *parser) pebble(help string) (*lang.Definition, *lang.Diagnostic) {
	t := p.peek(0)
	if t.kind == tokKeyword {
		return nil, p.errorAt(t, "%s is a keyword in a walk, and cannot name a pebble", p.describe(t)).WithHelp("choose another name, such as x")
	}
	if !p.accept(tokName) {
		return nil, p.expected("a name for the pebble", t).WithHelp("%s", help)
	}
	return &lang.Definition{Span: p.spanOf(t), Name: p.ident(t), Body: &lang.Pebble{Span: p.spanOf(t)}}, nil
}

func (p *parser) semiring() (lang.Ident, *lang.Diagnostic) {
	if !p.accept(tokColon) || !p.accept(tokName) {
		return lang.Ident{}, p.explainMissingSemiring(p.peek(0))
	}
	name := p.ident(p.previous())
	if !slices.Contains(semirings, name.Name) {
		return name, unknownSemiring(name)
	}
	return name, nil
}

// startsWalkAtom reports whether the next token begins an atom that only walks have.
func (p *parser) startsWalkAtom() bool {
	switch t := p.peek(0); t.kind {
	case tokArrow, tokBackArrow, tokInteger, tokFraction, tokDecimal:
		return p.inWalk
	case tokKeyword:
		return p.inWalk && (p.textOf(t) == "at" || p.textOf(t) == "drop")
	}
	return false
}

func (p *parser) walkAtom() (lang.Expr, *lang.Diagnostic) {
	switch t := p.take(); {
	case t.kind == tokArrow || t.kind == tokBackArrow:
		return &lang.Move{Span: p.spanOf(t), Left: t.kind == tokBackArrow}, nil
	case t.kind != tokKeyword:
		return p.rational(t)
	case p.textOf(t) == "at":
		return p.at(t)
	default:
		return p.drop(t)
	}
}

func (p *parser) rational(t token) (lang.Expr, *lang.Diagnostic) {
	text := p.textOf(t)
	above, below, isFraction := strings.Cut(text, "/")
	if !isFraction {
		whole, decimals, _ := strings.Cut(text, ".")
		above, below = whole+decimals, "1"+strings.Repeat("0", len(decimals))
	}
	if max(len(strings.TrimPrefix(above, "-")), len(below)) > maxDigits {
		return nil, lang.Errorf(lang.CodeLimit, p.spanOf(t), "a number can have at most %d digits", maxDigits).
			WithHelp("round it, or write it as a product: 10{400} is 400 tens in a row")
	}
	// The scanner has seen to the digits. big.Rat's own syntax would read 010/3 as octal.
	numerator, _ := new(big.Int).SetString(above, 10)
	denominator, _ := new(big.Int).SetString(below, 10)
	if denominator.Sign() == 0 {
		return nil, p.errorAt(t, "this fraction divides by zero").WithHelp("the number after the / must be 1 or more")
	}
	return &lang.Number{Span: p.spanOf(t), Value: new(big.Rat).SetFrac(numerator, denominator)}, nil
}

func (p *parser) drop(keyword token) (lang.Expr, *lang.Diagnostic) {
	pebble, err := p.pebble(dropHelp)
	if err != nil {
		return nil, err
	}
	open := p.peek(0)
	if !p.accept(tokOpenBrace) {
		return nil, p.expected("'{'", open).WithHelp(dropHelp)
	}
	body, err := p.enclosed(open, p.union, tokCloseBrace)
	if err != nil {
		return nil, err
	}
	return &lang.Drop{Span: p.spanFrom(keyword), Pebble: pebble, Body: body}, nil
}

// asWalkCall returns a call whose arguments are all names as the call of a walk.
// Any other stays as it is, for the checker to refuse: only that knows what is called.
func asWalkCall(call *lang.Call) lang.Expr {
	pebbles := make([]*lang.Name, len(call.Args))
	for i, argument := range call.Args {
		pebbles[i], _ = argument.(*lang.Name)
	}
	if len(call.Pairs) > 0 || slices.Contains(pebbles, nil) {
		return call
	}
	return &lang.WalkCall{Span: call.Span, Walk: &lang.Name{Span: call.Function.Span, Name: call.Function.Name}, Pebbles: pebbles}
}

func (p *parser) at(keyword token) (lang.Expr, *lang.Diagnostic) {
	open := p.peek(0)
	if !p.accept(tokOpenParen) {
		return nil, p.expected("'('", open).WithHelp("a test stands in parentheses: at('a')")
	}
	test, err := p.enclosed(open, p.either, tokCloseParen)
	if err != nil {
		return nil, err
	}
	return &lang.At{Span: p.spanFrom(keyword), Test: test}, nil
}

// either parses a whole test, which a closing bracket must follow.
func (p *parser) either() (lang.Expr, *lang.Diagnostic) {
	test, err := p.connective("or", func() (lang.Expr, *lang.Diagnostic) { return p.connective("and", p.negation) })
	if next := p.peek(0); err == nil && next.kind != tokEnd && next.kind.nesting() >= 0 {
		return nil, p.explainInTest("'and', 'or' or ')'", next)
	}
	return test, err
}

func (p *parser) connective(word string, operand production) (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	var operands []lang.Expr
	for more := true; more; more = p.acceptKeyword(word) {
		next, err := operand()
		if err != nil {
			return nil, err
		}
		operands = append(operands, next)
	}
	if len(operands) == 1 {
		return operands[0], nil
	}
	return &lang.Connective{Span: p.spanFrom(first), Word: word, Operands: operands}, nil
}

func (p *parser) negation() (lang.Expr, *lang.Diagnostic) {
	first := p.peek(0)
	switch {
	case p.accept(tokOpenParen):
		return p.paren(first, p.either)
	case startsAtom(first.kind) && first.kind != tokColon:
		return p.atom()
	case !p.acceptKeyword("not"):
		return nil, p.explainInTest("a test", first)
	}
	if err := p.enter(first); err != nil {
		return nil, err
	}
	operand, err := p.negation()
	if err != nil {
		return nil, err
	}
	p.depth--
	return &lang.Connective{Span: p.spanFrom(first), Word: "not", Operands: []lang.Expr{operand}}, nil
}
