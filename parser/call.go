package parser

import "github.com/solomonoff-lang/sol/lang"

// The grammar of calls. A list may be empty, and may end with a comma.
//
//	call     = name list {list}
//	list     = "![" argument {"," argument} "]" | "!(" pair {"," pair} ")"
//	argument = union | integer
//	pair     = string [":" (string | "∅" | "[]")]

const pairHelp = "!(…) lists strings and pairs, as in !('a':'x', 'b'); other expressions go in ![…]"

func (p *parser) nameOrCall(name token) (lang.Expr, *lang.Diagnostic) {
	if !opensList(p.peek(0).kind) {
		return p.name(name), nil
	}
	call, err := p.call(name)
	if err == nil && p.inWalk {
		return asWalkCall(call), nil
	}
	return call, err
}

func (p *parser) call(name token) (*lang.Call, *lang.Diagnostic) {
	call := &lang.Call{Function: p.ident(name)}
	for opensList(p.peek(0).kind) {
		if err := p.list(call); err != nil {
			return nil, err
		}
	}
	call.Span = p.spanFrom(name)
	return call, nil
}

func opensList(k kind) bool { return k == tokOpenArgs || k == tokOpenPairs }

func (p *parser) list(call *lang.Call) *lang.Diagnostic {
	open := p.take()
	entry, closer := p.argument, tokCloseBracket
	if open.kind == tokOpenPairs {
		entry, closer = p.pair, tokCloseParen
	}
	if err := p.enter(open); err != nil {
		return err
	}
	for p.peek(0).kind != closer && p.peek(0).kind != tokEnd {
		if err := entry(call); err != nil {
			return err
		}
		if !p.accept(tokComma) {
			break
		}
	}
	return p.leave(open, closer)
}

func (p *parser) argument(call *lang.Call) *lang.Diagnostic {
	parse := p.union
	if after := p.peek(1).kind; p.peek(0).kind == tokInteger && (after == tokComma || after == tokCloseBracket) {
		parse = p.weight
	}
	argument, err := parse()
	call.Args = append(call.Args, argument)
	return err
}

func (p *parser) pair(call *lang.Call) (err *lang.Diagnostic) {
	first := p.peek(0)
	var pair lang.Pair
	if pair.Input, err = p.takeLiteral("a string in quotes", pairHelp); err != nil {
		return err
	}
	if p.accept(tokColon) {
		if p.acceptEmptySet() {
			pair.Negative = true
		} else if pair.Output, err = p.takeLiteral("a string in quotes or ∅", pairHelp); err != nil {
			return err
		}
	}
	pair.Span = p.spanFrom(first)
	call.Pairs = append(call.Pairs, pair)
	return nil
}
