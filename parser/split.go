package parser

// Statements have no terminator, but each begins with a few tokens that can
// stand nowhere else. So the text is cut into statements before any is parsed,
// and an error, even an unclosed bracket, cannot reach past its own statement.

// A form is a kind of statement or header line.
type form uint8

const (
	formNone form = iota // nothing begins here
	formUse
	formSymbols
	formNormalize
	formReserved // a reserved word before "="
	formDefinition
	formClaim
	formRule
	formTest
	formTree
	formWalk
	formPipeline
)

// An opening is how a statement begins.
type opening struct {
	form form
	name token // what it defines or speaks of; a tokEnd if that is missing
	end  int   // the offset before which no other statement can begin

	relation bool // it begins with "nonfunc"
}

func (f form) isStatement() bool { return f >= formReserved }

// defines reports whether the statement gives a name to what follows its "=".
func (f form) defines() bool {
	return f == formDefinition || f == formRule || f == formPipeline || f == formWalk || f == formTree
}

// upcoming returns the opening of the statement that cut would read.
func (p *parser) upcoming() opening {
	rest := p.scanner
	return p.openingAt(rest.next(), rest)
}

// cut reads the tokens of one statement into p.tokens, and a tokEnd after them.
func (p *parser) cut(o opening) {
	s := &p.scanner
	s.inWalk, s.inRule = o.form == formWalk, o.form == formRule
	p.inPipeline = o.form == formPipeline
	p.tokens = append(p.tokens[:0], s.next())
	for {
		last, t := p.tokens[len(p.tokens)-1], s.next()
		if t.kind == tokEnd || t.start >= o.end && p.openingAt(t, *s).form != formNone {
			s.offset = t.start
			p.tokens = append(p.tokens, token{tokEnd, last.end, last.end})
			return
		}
		p.tokens = append(p.tokens, t)
	}
}

// openingAt returns the statement that begins with first, which rest stands after.
func (p *parser) openingAt(first token, rest scanner) opening {
	if !first.kind.isWord() && first.kind != tokCopy && first.kind != tokPipeline {
		return opening{}
	}
	afterFirst := rest
	second := rest.next()
	switch {
	case first.kind == tokPipeline && second.kind == tokEquals:
		return opening{form: formPipeline, name: first, end: second.end}
	case first.kind.isReserved() && second.kind == tokEquals:
		return opening{form: formReserved, name: first, end: second.end}
	case first.kind == tokName && second.kind == tokEquals:
		return opening{form: formDefinition, name: first, end: second.end}
	case first.kind.isName() && second.kind == tokSubtype:
		return opening{form: formClaim, name: first, end: second.end}
	}
	switch first.kind {
	case tokName:
		return opening{form: p.headerForm(first, second), end: first.end}
	case tokCopy:
		if second.kind == tokName && rest.next().kind == tokEquals {
			return opening{form: formDefinition, name: second, end: rest.offset}
		}
	case tokNonfunc:
		if second.kind == tokNonfunc {
			break
		}
		if o := p.openingAt(second, rest); o.form.defines() {
			o.relation = true
			return o
		}
	case tokUse:
		return useOpening(afterFirst)
	case tokTest:
		return opening{form: formTest, end: first.end}
	case tokRule:
		return namedOpening(formRule, afterFirst)
	case tokTree:
		return namedOpening(formTree, afterFirst)
	case tokWalk:
		return walkOpening(afterFirst)
	}
	return opening{}
}

// headerForm tells the keywords "symbols" and "normalize" from names. After the
// header they are names, but where one cannot be defined and looks like a header
// line, it is taken for that, to be reported as out of place.
func (p *parser) headerForm(word, next token) form {
	var f form
	var fits bool
	switch p.textOf(word) {
	case "symbols":
		f, fits = formSymbols, next.kind == tokString || next.kind == tokCodePoints
	case "normalize":
		f, fits = formNormalize, isNormalForm(p.textOf(next))
	default:
		return formNone
	}
	if p.firstStatement == nil || fits && p.startsLine(word) && !p.mayBeDefined(p.textOf(word)) {
		return f
	}
	return formNone
}

func (p *parser) mayBeDefined(name string) bool { return p.defined[name] || p.usesUnknownNames }

// useOpening covers "use 'path' as p", whose prefix may be spelled like a keyword.
// A reserved word there is a slip in this line, unless it begins the next.
func useOpening(rest scanner) opening {
	o := opening{form: formUse, end: rest.offset}
	rest.next()
	if rest.textOf(rest.next()) == "as" {
		prefix := rest.next()
		isPrefix := prefix.kind == tokName || prefix.kind.isReserved() && !rest.startsLine(prefix)
		if after := rest.next().kind; isPrefix && after != tokEquals && after != tokSubtype {
			o.name, o.end = prefix, prefix.end
		}
	}
	return o
}

// namedOpening covers a keyword and the name after it, or a reserved word meant as one.
func namedOpening(f form, rest scanner) opening {
	o := opening{form: f, end: rest.offset}
	if name := rest.next(); name.kind == tokName || name.kind.isReserved() && rest.next().kind == tokEquals {
		o.name, o.end = name, name.end
	}
	return o
}

// walkOpening covers "walk name![x, y] : semiring", lest "semiring =" begin a definition.
// It covers a faulty head as well, unless the name before its "=" begins a line.
func walkOpening(rest scanner) opening {
	o := namedOpening(formWalk, rest)
	if ahead := rest; o.name.kind == tokEnd {
		if name, after := ahead.next(), ahead.next(); name.kind.isReserved() && (after.kind == tokColon || after.kind == tokOpenArgs) {
			o.name, o.end = name, name.end
		}
	}
	rest.offset = o.end
	for last := o.name; ; {
		t := rest.next()
		switch t.kind {
		case tokName:
			if ahead := rest; ahead.next().kind == tokEquals {
				if last.kind == tokColon || !rest.startsLine(t) {
					o.end = t.end
				}
				return o
			}
		case tokOpenArgs, tokOpenPairs, tokOpenParen, tokCloseBracket, tokCloseParen, tokClass, tokComma, tokColon:
		default:
			return o
		}
		last = t
	}
}
