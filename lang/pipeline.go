package lang

// A definition whose name begins with "@" is a pipeline. Its body is made of the
// expressions in this file, and of a [*Paren] for "@( … )". They stand nowhere else.

// A Chain is two or more pipelines, each of which takes the outputs of the one before.
type Chain struct {
	Span
	Stages []Expr
}

// A Fallback is two or more pipelines, of which the first that accepts is taken.
type Fallback struct {
	Span
	Sides []Expr
}

// A Stage is an expression that runs in a pipeline, or the name of anything that can.
type Stage struct {
	Span
	Body     Expr
	Relation bool // written with "nonfunc"
}

// An Assert says that all text here is in a language.
type Assert struct {
	Span
	Language Expr
	Runtime  bool
}

// A GroupStage sends the text of groups through pipelines.
type GroupStage struct {
	Span
	Entries []GroupEntry
}

// A GroupEntry is "1 -> pipeline".
type GroupEntry struct {
	Span
	Number   int
	Pipeline Expr
}

// A StageCall applies a built-in stage, whose name begins with "@".
type StageCall struct {
	Span
	Call   *Call  // its arguments may be the names of pipelines
	Before []Expr // the pipelines in "&[…]"
}

// A Group is "3{E}". Unlike the others here, it is an ordinary expression.
type Group struct {
	Span
	Number int // from 0 up to MaxGroup
	Inner  Expr
}

// MaxGroup is the highest number of a group. A mark is stored like a symbol, below the surrogates.
const MaxGroup = 10_000

func (*Chain) expr()      {}
func (*Fallback) expr()   {}
func (*Stage) expr()      {}
func (*Assert) expr()     {}
func (*GroupStage) expr() {}
func (*StageCall) expr()  {}
func (*Group) expr()      {}
