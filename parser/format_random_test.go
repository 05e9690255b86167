package parser

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// productions is Sol's grammar, with a space between tokens. The first choice of each ends soonest.
var productions = map[string][]string{
	"FILE":   {"STATEMENT", "STATEMENT FILE", "STATEMENT FILE"},
	"HEADER": {"", "use 'p.sol' as p", "symbols 'ch' <97> normalize nfd"},
	"STATEMENT": {"NAME = UNION", "nonfunc !! NAME = UNION", "NAME <: UNION", "NAME ⊂ UNION && UNION", "NAME <: UNION -> UNION",
		"rule NAME = STEPS", "nonfunc rule NAME = STEPS ;", "@f = STAGES", "tree NAME = TREE", "test NAME CASES", "test @f NAME !( TEXT )",
		"walk NAME : real = WALK", "walk NAME ![ x , y ] : min = WALK"},
	"NAME":  {"f", "V_V", "母音", "longer"},
	"TEXT":  {"'a'", "''", "'t͡ʃ'", "'//*'", "<0>", "ε"},
	"UNION": {"TERM", "TERM UNION", "TERM | UNION", "TERM ∙ UNION", "-1 TERM"},
	"TERM":  {"ATOM", "ATOM", "ATOM *", "ATOM 3 + ?", "ATOM 2", "ATOM { 2 }", "ATOM 3 { 2 , }", "ATOM { 1 , 2 }"},
	"ATOM": {"TEXT", "NAME", ": TEXT", "TEXT : TEXT", "[a-z]", `\p{L}`, ".", "∅", "$", "( UNION )", "1 { UNION }",
		"NAME ![ UNION , 3 ]", "NAME ![ ] !( TEXT : TEXT , TEXT : ∅ , )"},

	"STEPS":    {"STEP", "STEP ; STEPS"},
	"STEP":     {"CLAUSES", "optional leftward CLAUSES", "rightward CLAUSES"},
	"CLAUSES":  {"CLAUSE", "CLAUSE , CLAUSES"},
	"CLAUSE":   {"UNION", "UNION -> CHANGE CONTEXTS", "UNION CONTEXTS for c in [ab] and d in ( TEXT | TEXT )"},
	"CHANGE":   {"TEXT", "& & TEXT", "&&", "[ab]", "( TEXT | TEXT )"},
	"CONTEXTS": {"", "/ UNION _ CONTEXTS", "/ _ # CONTEXTS", "unless _ UNION"},
	"CASES":    {"TEXT -> ∅", "TEXT → TEXT | TEXT ,", "TEXT -> TEXT , CASES"},

	"STAGES": {"STAGE", "STAGE ; STAGES", "STAGE || STAGES"},
	"STAGE":  {"UNION", "nonfunc @f", "runtime assert UNION", "@( STAGES ; )", "{ 1 -> STAGES 2 -> STAGES }", "@g !( ) &[ STAGES , STAGES ]"},
	"TREE":   {"NODE", "NODE | TREE", "NODE * %x", "NODE with %x = TREE"},
	"NODE":   {"_", "%x", "TEXT", "NAME ( )", "TEXT ( TREE , NODE * , NODE ? )", "( TREE )"},
	"WALK":   {"MOVE", "MOVE WALK", "MOVE * WALK", "MOVE { 2 } | WALK"},
	"MOVE":   {"->", "<-", "1/3", "-1", "0.5", "2", ".", "TEXT", ": TEXT", "( WALK )", "at ( TEST )", "drop x { WALK }", "NAME ![ x ]"},
	"TEST":   {"x", "'a'", "not TEST", "( TEST or ^ ) and TEST"},
}

func derive(random *rand.Rand, symbols string, depth int) (tokens []string) {
	for symbol := range strings.FieldsSeq(symbols) {
		switch choices := productions[symbol]; {
		case choices == nil:
			tokens = append(tokens, symbol)
		case depth == 0:
			tokens = append(tokens, derive(random, choices[0], 0)...)
		default:
			tokens = append(tokens, derive(random, choices[random.IntN(len(choices))], depth-1)...)
		}
	}
	return tokens
}

// touchSafely reports whether two tokens stay two with nothing between them.
func touchSafely(left, right string) bool {
	s := scanner{text: left + right, inWalk: true}
	return s.textOf(s.scan()) == left && right != "."
}

// scatter joins tokens by random gaps, in which "~" stands for any horizontal space.
func scatter(random *rand.Rand, tokens []string) string {
	gaps := []string{"~\n~", "~\n~\n\n~", "~// c~\n~", "\n~// d\n~", "~/* e */~", "\n~/* f */~", "~/* g\n h */~/* i */\n\n"}
	calm := 2 + random.IntN(20)
	var text strings.Builder
	for i, token := range append(tokens, "") {
		switch {
		case random.IntN(calm) == 0:
			text.WriteString(gaps[random.IntN(len(gaps))])
		case i > 0 && !touchSafely(tokens[i-1], token) || random.IntN(2) == 0:
			text.WriteString("~")
		}
		text.WriteString(token)
	}
	return text.String()
}

func TestFormatRandomPrograms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	spaces := []string{" ", "   ", "\t", "\u00A0"}
	for range 1000 {
		text := scatter(random, derive(random, "HEADER FILE", 9))
		plain := checkFormat(t, strings.ReplaceAll(text, "~", " "))
		for strings.Contains(text, "~") {
			text = strings.Replace(text, "~", spaces[random.IntN(len(spaces))], 3)
		}
		if got := checkFormat(t, text); got != plain {
			t.Fatalf("%s\nbecomes\n%s\nbut with other spaces\n%s", text, got, plain)
		}
	}
}
