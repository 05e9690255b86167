package lang

// A Code names a kind of diagnostic. "solc explain --code" describes each.
type Code string

// The codes of errors.
const (
	CodeAmbiguous            Code = "ambiguous"
	CodeBadCall              Code = "bad-call"
	CodeCycle                Code = "cycle"
	CodeEdge                 Code = "edge"
	CodeEmptyLoop            Code = "empty-loop"
	CodeEmptySet             Code = "empty-set"
	CodeEmptyTarget          Code = "empty-target"
	CodeFile                 Code = "file"
	CodeGroupOrder           Code = "group-order"
	CodeKind                 Code = "kind"
	CodeLimit                Code = "limit"
	CodeListLength           Code = "list-length"
	CodeNondeterministicWalk Code = "nondeterministic-walk"
	CodeNoReplacement        Code = "no-replacement"
	CodeNormalize            Code = "normalize"
	CodeNotInvertible        Code = "not-invertible"
	CodeNotOneWay            Code = "not-one-way"
	CodeOpenHole             Code = "open-hole"
	CodeRedefined            Code = "redefined"
	CodeSemiring             Code = "semiring"
	CodeSyntax               Code = "syntax"
	CodeTest                 Code = "test"
	CodeType                 Code = "type"
	CodeUndefinedName        Code = "undefined-name"
)

// The codes of warnings.
const (
	CodeClassSeparator     Code = "class-separator"
	CodeDeadStep           Code = "dead-step"
	CodeInvisibleCharacter Code = "invisible-character"
	CodeSplitGrapheme      Code = "split-grapheme"
)
