package parser

//go:generate go tool stringer -type=kind -trimprefix=tok -output=kind_string.go

// A kind is a class of tokens. The struct tags of frames name it as String does.
type kind uint8

const (
	tokEnd     kind = iota // of the text, or of the statement that is being parsed
	tokInvalid             // text that is no token; see explainInvalid
	tokComment

	tokName        // vowel, p.vowel
	tokKeyword     // a name that is a keyword in this kind of statement
	tokPipeline    // @name, @p.name, p.@name
	tokHole        // %name
	tokString      // 'abc'
	tokCodePoints  // <97 98>
	tokClass       // [a-z]
	tokNumberClass // <[49-51 53]>
	tokProperty    // \p{Lu}
	tokInteger     // 2, -1
	tokFraction    // 1/3, in walks
	tokDecimal     // 0.5, in walks

	// The reserved words, from tokUse to tokSigma.
	tokUse
	tokRule
	tokTest
	tokTree
	tokWalk
	tokNonfunc
	tokAssert
	tokRuntime
	tokUnderscore
	tokEpsilon
	tokSigma

	tokEquals       // =
	tokSubtype      // <: ⊂
	tokProduct      // && ⨯
	tokArrow        // -> →
	tokBackArrow    // <- ←
	tokBar          // |
	tokDoubleBar    // ||
	tokBullet       // ∙
	tokStar         // *
	tokPlus         // +
	tokQuestion     // ?
	tokColon        // :
	tokComma        // ,
	tokSemicolon    // ;
	tokSlash        // /
	tokAmpersand    // &
	tokDot          // .
	tokEmptySet     // ∅
	tokEdge         // ^ $ #
	tokCopy         // !!
	tokOpenParen    // (
	tokCloseParen   // )
	tokOpenBrace    // {
	tokCloseBrace   // }
	tokOpenArgs     // ![
	tokOpenPairs    // !(
	tokOpenStages   // &[
	tokOpenPipeline // @(
	tokCloseBracket // ]

	kindCount
)

// A token is the bytes from start up to end of the source. Its text is decoded
// only when it is parsed, so a formatter can print it as it was written.
type token struct {
	kind       kind
	start, end int
}

func (k kind) isReserved() bool { return tokUse <= k && k <= tokSigma }

// isWord reports whether the token is spelled like a name.
func (k kind) isWord() bool { return k == tokName || k.isReserved() }

// isName reports whether the token names a definition or a pipeline.
func (k kind) isName() bool { return k == tokName || k == tokPipeline }

// nesting returns 1 for a bracket that opens, -1 for one that closes, and else 0.
func (k kind) nesting() int {
	switch k {
	case tokOpenParen, tokOpenBrace, tokOpenArgs, tokOpenPairs, tokOpenStages, tokOpenPipeline:
		return 1
	case tokCloseParen, tokCloseBrace, tokCloseBracket:
		return -1
	}
	return 0
}

func wordKind(word string) kind {
	switch word {
	case "use":
		return tokUse
	case "rule":
		return tokRule
	case "test":
		return tokTest
	case "tree":
		return tokTree
	case "walk":
		return tokWalk
	case "nonfunc":
		return tokNonfunc
	case "assert":
		return tokAssert
	case "runtime":
		return tokRuntime
	case "_":
		return tokUnderscore
	case "ε":
		return tokEpsilon
	case "Σ":
		return tokSigma
	}
	return tokName
}

// operators lists each spelling before those that are a prefix of it.
var operators = [...]struct {
	text string
	kind kind
}{
	{":", tokColon}, {"||", tokDoubleBar}, {"|", tokBar}, {",", tokComma},
	{"(", tokOpenParen}, {")", tokCloseParen}, {"=", tokEquals},
	{"*", tokStar}, {"+", tokPlus}, {"?", tokQuestion}, {".", tokDot},
	{"{", tokOpenBrace}, {"}", tokCloseBrace}, {"]", tokCloseBracket},
	{"![", tokOpenArgs}, {"!(", tokOpenPairs}, {"!!", tokCopy},
	{"<:", tokSubtype}, {"⊂", tokSubtype}, {"&&", tokProduct}, {"⨯", tokProduct},
	{"->", tokArrow}, {"→", tokArrow}, {"<-", tokBackArrow}, {"←", tokBackArrow},
	{"&[", tokOpenStages}, {"&", tokAmpersand}, {"@(", tokOpenPipeline},
	{";", tokSemicolon}, {"/", tokSlash}, {"∙", tokBullet}, {"∅", tokEmptySet},
	{"^", tokEdge}, {"$", tokEdge}, {"#", tokEdge},
}
