package stdlib

import "github.com/solomonoff-lang/sol/lang"

// An Entry tells a user about a built-in function or stage.
type Entry struct {
	Name    string
	Form    string // of the call, after the name
	Summary string
}

// Manual returns an entry for each of [Functions] and [Stages].
func Manual() []Entry {
	const (
		withoutA  = "f, on the inputs that are not in A."
		oneOutput = "Gives one of the outputs of f for each input; every build picks the same."
	)
	return []Entry{
		{"dict", pairsForm, "Maps each string to its partner. A lone string writes nothing."},
		{"stringFile", "!('words.tsv')", "Maps a table's first column to its second. Its options are 'path', 'separator', 'header', 'inputColumn', 'outputColumn' and 'encoding'."},
		{"import", "!('built.solb')", "A one-way definition of a built file. Its options are 'path' and 'name'."},
		{"importATT", "!('machine.att')", "The transducer in a file of AT&T text. Its options are 'path', 'dialect', 'symbols', 'inputSymbols', 'outputSymbols', 'machine', 'weights', 'flags' and 'encoding'."},
		{"ostia", "!('a':'x', 'aa':'xx', 'b':∅)", "Learns a transducer from examples."},
		{"rpni", "!('ab', 'abab', 'ba':∅)", "Learns an acceptor from examples."},

		{"identity", "![A]", "Reads a text of A, and copies it."},
		{"clearOutput", "![f]", "Reads what f reads, and writes nothing."},
		{"range", "![f]", "Reads what f writes, and writes nothing."},
		{"determinize", "![A]", "Reads the texts of A, each in only one way."},
		{"complement", "![A]", "Reads every text that is not in A."},
		{"intersect", "![f, A]", "f, on the inputs that are in A."},
		{"subtract", "![f, A]", withoutA},
		{"subtractNondet", "![f, A]", withoutA},
		{"dropEpsilon", "![f]", "f, on all inputs but the empty one."},
		{"compose", "![f, g, …]", "Gives the output of f to g, and so on."},
		{"reverse", "![f]", "f from right to left."},
		{"inverse", "![f]", "Reads what f writes, and writes what f read."},
		{"disambiguate", "![f]", oneOutput},
		{"reweight", "![f]", oneOutput},
		{"compress", "![f]", "The same outputs as f, from a smaller machine."},

		{"dup", "![A, '-']", "Reads a text of A and writes it twice, with the string, if there is one, between."},
		{"rev", "![A]", "Reads a text of A, and writes it from last to first."},
		{"both", "![f, g]", "Reads what f and g each accept; writes the output of f, and then that of g."},
		{"swap", "![f, g]", "Reads f g; writes the output of g, and then that of f."},
		{"starBack", "![f]", "Reads f*; writes the outputs of the rounds from last to first."},
		{"chain", "![A, f, k]", "Reads blocks of A; writes the output of f for each k neighbouring blocks."},
		{"chainBack", "![A, f, k]", "Like chain, but writes the outputs from last to first."},
		{"unambiguous", "![f]", "f, on the inputs of which it has just one parse."},

		{"@reverse", "!()", "Reverses the code points."},
		{"@uppercase", "!()", "Turns letters into capitals."},
		{"@lowercase", "!()", "Turns capitals into small letters."},
		{"@nfc", "!()", "Composes letters and their marks (NFC)."},
		{"@nfd", "!()", "Takes letters and their marks apart (NFD)."},
		{"@add", "!('3')", "Adds the number to each code point."},
		{"@best", "![f, w]", "Of the outputs of f, the one that the walk w scores best."},
		{"@extractGroup", "!('1')", "Keeps only the text of that group. With &[g] after it, g runs first."},
	}
}

// Path returns the path of the file that a call reads, or nil.
func Path(call *lang.Call) *lang.Literal {
	switch call.Function.Name {
	case "stringFile", "import", "importATT":
		path, _ := pathAndOptions(call, "", "", func(string, *lang.Literal) string { return "" })
		return path
	}
	return nil
}
