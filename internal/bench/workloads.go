package main

import (
	"fmt"
	"slices"
	"strings"
)

// A workload is one task for both programs.
type workload struct {
	name, about string
	inverse     bool // it is run from outputs to all their inputs
	prepare     func() (job, error)
}

// A job is a workload's grammar in both languages, and its input.
type job struct {
	sol   string // its last definition is main
	foma  string // it leaves one machine on the stack
	table []row  // the grammars may read it as table.tsv and table.lexc
	input []string
}

func workloads() []workload {
	const (
		byRule    = "rule main = fixes / # _ #"
		byWeights = "word = fixes 1 | (:<0> [^ ])+\nmain = word (' ':' ' word)*"
	)
	return []workload{
		{name: "lexicon", about: "English words looked up in a pronouncing dictionary", prepare: lookUp},
		{name: "weighted", about: "3,000 misspellings mended in prose, by weights", prepare: mend(3_000, byWeights)},
		{name: "spelling", about: "the same by a rule", prepare: mend(3_000, byRule)},
		{name: "spelling10x", about: "the same with 30,000", prepare: mend(30_000, byRule)},
		{name: "cascade", about: "English spelling to sounds, in ordered steps", prepare: pronounce(english(), englishPath, latin, 2)},
		{name: "cyrillic", about: "Bulgarian spelling to IPA, in ordered steps", prepare: pronounce(bulgarian(), bulgarianPath, cyrillic, 1)},
		{name: "analyser", about: "English stems and endings, composed with spelling rules and run backward", inverse: true, prepare: analyse},
	}
}

// lookUp asks for each word of a dictionary eight times, in no order.
func lookUp() (job, error) {
	rows, err := readRows(pronunciationsPath, " ", latin)
	return job{
		sol: "main = stringFile!('table.tsv')", foma: "read lexc table.lexc",
		table: rows, input: shuffled(slices.Repeat(inputsOf(rows), 8)),
	}, err
}

// mend replaces whole words in prose, of which one in 50 is misspelled. The Sol
// definitions find the table under the name fixes.
func mend(size int, definitions string) func() (job, error) {
	return func() (job, error) {
		rows, err := readRows(misspellingsPath, "->", latin)
		if err != nil {
			return job{}, err
		}
		rows = shuffled(slices.DeleteFunc(rows, func(r row) bool { return !spelledWith(r.to, latin) }))
		j := job{
			sol:   "fixes = stringFile!('table.tsv')\n" + definitions,
			foma:  "read lexc table.lexc\ndefine Fixes;\ndefine Gap [\" \" | .#.];\nregex Fixes @-> || Gap _ Gap;",
			table: rows[:min(size, len(rows))],
		}
		lines, err := readProse(12 << 20)
		random := seeded()
		for _, words := range lines {
			for i := range words {
				if random.IntN(50) == 0 {
					words[i] = j.table[random.IntN(len(j.table))].from
				}
			}
			j.input = append(j.input, strings.Join(words, " "))
		}
		return j, err
	}
}

// pronounce sends a word list through a cascade, so many times over.
func pronounce(c cascade, path, letters string, times int) func() (job, error) {
	return func() (job, error) {
		words, err := readRows(path, "\t", letters)
		return job{sol: c.sol("main"), foma: c.foma("Main") + "regex Main;", input: slices.Repeat(inputsOf(words), times)}, err
	}
}

// analyse asks for each stem with each ending simply appended, which the rules make wrong for some.
func analyse() (job, error) {
	rows, err := readRows(pronunciationsPath, " ", latin)
	endings := []row{{"+Sg", ""}, {"+Pl", "s"}, {"+Past", "ed"}, {"+Prog", "ing"}}
	var j job
	for _, stem := range inputsOf(rows) {
		j.table = append(j.table, row{stem, stem})
		for _, ending := range endings {
			j.input = append(j.input, stem+ending.to)
		}
	}
	var tags, inSol, inFoma []string
	for _, ending := range endings {
		tags = append(tags, "'"+ending.from+"'")
		inSol = append(inSol, fmt.Sprintf("'%s':'=%s'", ending.from, ending.to))
		inFoma = append(inFoma, fmt.Sprintf(`"%s":{=%s}`, ending.from, ending.to))
	}
	joints := cascade{
		classes: []class{{'C', "bcdfgklmnprstvz"}, {'S', "sxz"}, {'V', "ei"}},
		steps:   []step{{"y", "ie", "C_=s"}, {"y", "i", "C_=e"}, {"=", "e", "S_s"}, {"e", "", "C_=V"}, {"=", "", ""}},
	}
	j.sol = fmt.Sprintf("symbols %s\n%smain = compose![stringFile!('table.tsv') (%s), joints]", strings.Join(tags, " "), joints.sol("joints"), strings.Join(inSol, " | "))
	j.foma = fmt.Sprintf("read lexc table.lexc\ndefine Stems;\n%sregex [Stems [%s]] .o. Joints;", joints.foma("Joints"), strings.Join(inFoma, " | "))
	j.input = shuffled(j.input)
	return j, err
}

// english is a caricature of English spelling, with the kinds of step that a real one has.
func english() cascade {
	return cascade{
		classes: []class{{'V', "aeiou"}, {'C', "bcdfgklmnprstvz"}, {'E', "eiy"}, {'S', "szʃʧʤ"}},
		steps: []step{
			{"ps", "s", "#_"}, {"gn", "n", "_#"}, {"wh", "w", "#_"}, {"rh", "r", ""}, {"ough", "ɔː", "_t"},
			{"gh", "g", "#_"}, {"ph", "f", ""}, {"sch", "sk", ""}, {"ch", "ʧ", ""}, {"ssion", "ʃn", ""},
			{"sion", "ʒn", "V_"}, {"ti", "ʃ", "_on"}, {"sh", "ʃ", ""}, {"ture", "ʧə", "_#"}, {"th", "θ", ""},
			{"que", "k", "_#"}, {"q", "k", ""}, {"x", "gz", "#e_V"}, {"c", "s", "_E"}, {"c", "k", ""},
			{"g", "ʤ", "V_E"}, {"ea", "iː", ""}, {"ou", "aʊ", "_C"}, {"o", "əʊ", "C_Ce#"}, {"u", "juː", "_CV"},
			{"es", "ɪz", "S_#"}, {"e", "", "VC_#"}, {"n", "ŋ", "_g"}, {"r", "", "V_C"}, {"y", "j", "_V"},
		},
	}
}

// bulgarian has devoicing and palatals, and leaves out all that depends on stress.
func bulgarian() cascade {
	const voiced, voiceless = "б в г д ж з", "п ф к т ш с"
	return cascade{
		classes: []class{{'C', "бвгдзклмнпрстфхц"}, {'P', "пфктшсхцч"}, {'B', "бгджз"}, {'K', "кг"}, {'F', "вф"}},
		steps: []step{
			{"щ", "шт", ""}, {"т", "", "с_н"}, {"д", "", "з_н"}, {"я ю", "ьа ьу", "C_"}, {"я ю", "йа йу", ""},
			{voiced, voiceless, "_#"}, {voiced, voiceless, "_P"}, {"п к т ш с", "б г д ж з", "_B"},
			{"дж", "ʤ", ""}, {"н", "ŋ", "_K"}, {"м", "ɱ", "_F"}, {"л", "l", "_и"}, {"л", "l", "_е"},
			{"а е и о у ъ", "a ɛ i ɔ u ɤ", ""}, {voiced, "b v g d ʒ z", ""}, {voiceless, "p f k t ʃ s", ""},
			{"й л м н р х ц ч ь", "j ɫ m n r x ʦ ʧ ʲ", ""},
		},
	}
}
