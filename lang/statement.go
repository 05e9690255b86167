package lang

// A Node is any piece of the syntax tree.
type Node interface{ Where() Span }

// A File is one parsed source: its header, then its statements.
type File struct {
	Source     *Source
	Uses       []*Use
	Symbols    []*Literal
	Normalize  []Ident // "nfc", "nfd" or "none", once for each normalize line
	Statements []Statement
}

// An Ident is a name as it is written, in NFC.
type Ident struct {
	Span
	Name string
}

// A Use brings in the names of another file.
type Use struct {
	Span
	Path   *Literal
	Prefix string // empty without "as"

	// File is the file that Path names. The driver sets it, and leaves it nil
	// if the file cannot be read.
	File *File
}

// A Statement is a [*Definition], a [*TypeClaim] or a [*Test].
type Statement interface {
	Node
	statement()
}

// A Definition gives a name to an expression.
type Definition struct {
	Span
	Name Ident
	Body Expr // a [*Broken] after a syntax error

	Relation bool // written with "nonfunc"
}

// A TypeClaim is "f <: A", "f <: A && B" or "f <: A -> B".
type TypeClaim struct {
	Span
	Subject *Name
	Inputs  Expr
	Outputs Expr // nil in "f <: A"
	Total   bool // written with "->": the subject must accept all of Inputs
}

// A Test says what a definition must give for some inputs.
type Test struct {
	Span
	Subject *Name
	Cases   []Case
	Table   Expr // in the place of Cases: a [*Call] whose rows are the cases, or a [*Broken]
}

// A Case is an input and all its outputs: none if it is to be rejected.
type Case struct {
	Span
	Input   *Literal
	Outputs []*Literal
}

func (*Test) statement()       {}
func (*Definition) statement() {}
func (*TypeClaim) statement()  {}
