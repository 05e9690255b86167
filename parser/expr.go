package parser

import (
	"strconv"

	"github.com/solomonoff-lang/sol/lang"
)

// The grammar of expressions, from the loosest operator to the tightest:
//
//	union  = concat {"|" concat}
//	concat = {weight} term {["∙" {weight}] term}
//	term   = atom {weight | "*" | "+" | "?" | count}
//	group  = integer "{" union "}", which is an atom

const (
	// maxNesting bounds the height of the tree, over which every stage recurses.
	maxNesting = 1000
	// maxCount bounds a count, since each repetition is a copy of its operand.
	maxCount = 100_000
	// maxWeight leaves room in 64 bits for the sum of thousands of weights.
	maxWeight = 1_000_000_000_000_000
)

func (p *parser) union() (lang.Expr, *lang.Diagnostic) {
	start := p.peek(0)
	first, err := p.concat()
	if err != nil || p.peek(0).kind != tokBar {
		return first, err
	}
	alternatives := []lang.Expr{first}
	for p.accept(tokBar) {
		if k := p.peek(0).kind; p.amongStages() && (k == tokPipeline || k == tokOpenPipeline || k == tokOpenBrace) {
			return nil, p.explainSingleBar(p.previous())
		}
		next, err := p.concat()
		if err != nil {
			return nil, err
		}
		alternatives = append(alternatives, next)
	}
	return &lang.Union{Span: p.spanFrom(start), Alternatives: alternatives}, nil
}

func (p *parser) concat() (lang.Expr, *lang.Diagnostic) {
	factors := make([]lang.Expr, 0, 2)
	for {
		var err *lang.Diagnostic
		if factors, err = p.appendWeights(factors); err != nil {
			return nil, err
		}
		if factors, err = p.appendTerm(factors); err != nil {
			return nil, err
		}
		if !p.accept(tokBullet) && !p.startsFactor() {
			return concatOf(factors), nil
		}
	}
}

// startsFactor reports whether the next token goes on with a concatenation.
// Among stages, a pipeline's name is rather the next stage, short of its ";".
func (p *parser) startsFactor() bool {
	k := p.peek(0).kind
	return startsAtom(k) && (k != tokPipeline || !p.amongStages()) || p.startsGroup() || p.startsWalkAtom()
}

func concatOf(factors []lang.Expr) lang.Expr {
	if len(factors) == 1 {
		return factors[0]
	}
	return &lang.Concat{Span: factors[0].Where().Through(factors[len(factors)-1].Where()), Factors: factors}
}

// appendTerm appends an atom under its postfix operators, then the weights after
// the last of those. Weights before an operator are part of its operand.
func (p *parser) appendTerm(factors []lang.Expr) ([]lang.Expr, *lang.Diagnostic) {
	outer := p.deepest
	p.deepest = p.depth
	atom, err := p.atom()
	if err != nil {
		return nil, err
	}
	start := len(factors)
	factors = append(factors, atom)
	// A bracket and its operator, as in (…)*, are one level.
	for sharesLevel := p.deepest > p.depth; ; sharesLevel = false {
		if factors, err = p.appendWeights(factors); err != nil {
			return nil, err
		}
		operator := p.peek(0)
		repeat, err := p.postfix()
		if err != nil {
			return nil, err
		}
		if repeat == nil {
			p.deepest = max(p.deepest, outer)
			return factors, nil
		}
		if !sharesLevel {
			if err := p.reach(p.deepest+1, operator); err != nil {
				return nil, err
			}
		}
		repeat.Operand = concatOf(append([]lang.Expr(nil), factors[start:]...))
		repeat.Span = p.spanAt(atom.Where().Start, p.previous().end)
		factors = append(factors[:start], repeat)
	}
}

// reach notes that the token at stands at that level of nesting.
func (p *parser) reach(level int, at token) *lang.Diagnostic {
	p.deepest = max(p.deepest, level)
	if level <= maxNesting {
		return nil
	}
	return lang.Errorf(lang.CodeLimit, p.spanOf(at), "this expression is nested more than %d levels deep", maxNesting).
		WithHelp("give an inner part a name of its own")
}

func (p *parser) appendWeights(factors []lang.Expr) ([]lang.Expr, *lang.Diagnostic) {
	for p.peek(0).kind == tokInteger && !p.inWalk && !p.startsGroup() && !p.startsEntry() {
		weight, err := p.weight()
		if err != nil {
			return nil, err
		}
		factors = append(factors, weight)
	}
	return factors, nil
}

func (p *parser) weight() (lang.Expr, *lang.Diagnostic) {
	t := p.take()
	value, err := strconv.ParseInt(p.textOf(t), 10, 64)
	if err != nil || value < -maxWeight || value > maxWeight {
		return nil, lang.Errorf(lang.CodeLimit, p.spanOf(t), "a weight must lie between -10^15 and 10^15").
			WithHelp("weights are only added and compared, so small ones do as well")
	}
	return &lang.Weight{Span: p.spanOf(t), Value: value}, nil
}

// postfix returns the bounds of the next operator, or nil if none comes next.
func (p *parser) postfix() (*lang.Repeat, *lang.Diagnostic) {
	switch {
	case p.accept(tokStar):
		return &lang.Repeat{Max: lang.Unbounded}, nil
	case p.accept(tokPlus):
		return &lang.Repeat{Min: 1, Max: lang.Unbounded}, nil
	case p.accept(tokQuestion):
		return &lang.Repeat{Max: 1}, nil
	case p.startsCount(0):
		return p.count()
	}
	return nil, nil
}

func (p *parser) startsCount(ahead int) bool {
	if p.peek(ahead).kind != tokOpenBrace || p.peek(ahead+1).kind != tokInteger {
		return false
	}
	after := p.peek(ahead + 2).kind
	return after == tokCloseBrace || after == tokComma
}

func (p *parser) count() (repeat *lang.Repeat, err *lang.Diagnostic) {
	open := p.take()
	repeat = &lang.Repeat{Counted: true}
	if repeat.Min, err = p.bound(); err != nil {
		return nil, err
	}
	switch {
	case !p.accept(tokComma):
		repeat.Max = repeat.Min
	case p.peek(0).kind != tokInteger:
		repeat.Max = lang.Unbounded
	default:
		if repeat.Max, err = p.bound(); err != nil {
			return nil, err
		}
	}
	if !p.accept(tokCloseBrace) {
		return nil, p.expected("'}'", p.peek(0)).WithHelp(countHelp)
	}
	if repeat.Max != lang.Unbounded && repeat.Min > repeat.Max {
		return nil, lang.Errorf(lang.CodeSyntax, p.spanFrom(open), "this count asks for at least %d but at most %d", repeat.Min, repeat.Max).
			WithHelp("the smaller number comes first: {%d,%d}", repeat.Max, repeat.Min)
	}
	return repeat, nil
}

func (p *parser) bound() (int, *lang.Diagnostic) {
	t := p.take()
	if p.text[t.start] == '-' {
		return 0, p.errorAt(t, "a count cannot be negative").WithHelp(countHelp)
	}
	value, err := strconv.Atoi(p.textOf(t))
	if err != nil || value > maxCount {
		return 0, lang.Errorf(lang.CodeLimit, p.spanOf(t), "a count can be at most %d", maxCount).
			WithHelp("for any number of repetitions, write * or +")
	}
	return value, nil
}

func startsAtom(k kind) bool {
	switch k {
	case tokString, tokCodePoints, tokEpsilon, tokColon, tokClass, tokNumberClass, tokProperty,
		tokDot, tokSigma, tokEmptySet, tokEdge, tokName, tokPipeline, tokCopy, tokOpenParen:
		return true
	}
	return false
}

func (p *parser) atom() (lang.Expr, *lang.Diagnostic) {
	if p.startsWalkAtom() {
		return p.walkAtom()
	}
	if p.startsGroup() {
		return p.group()
	}
	if !startsAtom(p.peek(0).kind) {
		return nil, p.explainMissingAtom(p.peek(0))
	}
	switch t := p.take(); t.kind {
	case tokString, tokCodePoints, tokEpsilon:
		return p.literal(t)
	case tokColon:
		return p.output(t)
	case tokEdge:
		return &lang.Edge{Span: p.spanOf(t), Mark: rune(p.text[t.start])}, nil
	case tokOpenParen:
		return p.paren(t, p.union)
	case tokCopy:
		if !p.peek(0).kind.isName() {
			return nil, p.expected("a name", p.peek(0))
		}
		return p.nameOrCall(p.take())
	case tokName, tokPipeline: // the checker refuses a pipeline where it cannot stand
		return p.nameOrCall(t)
	default:
		return p.class(t)
	}
}

func (p *parser) output(colon token) (lang.Expr, *lang.Diagnostic) {
	literal, err := p.takeLiteral("the text to write", outputHelp(p.peek(0).kind))
	if err != nil {
		return nil, err
	}
	return &lang.Output{Span: p.spanFrom(colon), Text: literal.Text, Numeric: literal.Numeric}, nil
}

// A production parses one kind of expression.
type production func() (lang.Expr, *lang.Diagnostic)

func (p *parser) paren(open token, content production) (lang.Expr, *lang.Diagnostic) {
	inner, err := p.enclosed(open, content, tokCloseParen)
	if err != nil {
		return nil, err
	}
	return &lang.Paren{Span: p.spanFrom(open), Inner: inner}, nil
}

// enclosed parses what follows the bracket open, through its closer.
func (p *parser) enclosed(open token, content production, closer kind) (lang.Expr, *lang.Diagnostic) {
	if err := p.enter(open); err != nil {
		return nil, err
	}
	inner, err := content()
	if err != nil {
		return nil, err
	}
	return inner, p.leave(open, closer)
}

// enter opens a level of nesting at a bracket.
func (p *parser) enter(open token) *lang.Diagnostic {
	p.depth++
	return p.reach(p.depth, open)
}

// leave consumes the bracket that closes open.
func (p *parser) leave(open token, closer kind) *lang.Diagnostic {
	if !p.accept(closer) {
		return p.explainUnclosed(open, closer, p.peek(0))
	}
	p.depth--
	return nil
}

func (p *parser) name(t token) *lang.Name {
	return &lang.Name{Span: p.spanOf(t), Name: p.ident(t).Name}
}
