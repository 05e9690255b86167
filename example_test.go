package sol_test

import (
	"errors"
	"fmt"
	"iter"
	"log"
	"testing/fstest"

	"github.com/solomonoff-lang/sol"
)

func Example() {
	plural, err := sol.Compile(`main = (:<0> [a-z])+ :'s' | 'ox':'oxen' 1`)
	if err != nil {
		log.Fatal(err)
	}
	for _, word := range []string{"cat", "ox", "42"} {
		output, err := plural.Apply(word)
		if errors.Is(err, sol.ErrRejected) {
			output = "(no plural)"
		}
		fmt.Println(word, output)
	}
	// Output:
	// cat cats
	// ox oxen
	// 42 (no plural)
}

func ExampleCompileFS() {
	files := fstest.MapFS{ // or an embed.FS
		"english/past.sol":  {Data: []byte(`main = stringFile!('verbs.tsv')`)},
		"english/verbs.tsv": {Data: []byte("go\twent\nsing\tsang\n")},
	}
	past, err := sol.CompileFS(files, "english/past.sol")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(past.Apply("sing"))
	// Output: sang <nil>
}

// A program that ships a grammar builds it beforehand with "solc build", and
// embeds the .solb file in a []byte.
func ExampleLoad() {
	compiled, err := sol.Compile(`main = 'colour':'color'`)
	if err != nil {
		log.Fatal(err)
	}
	built := compiled.Bytes() // what the file would hold

	spelling, err := sol.Load(built)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(spelling.Apply("colour"))
	// Output: color <nil>
}

func ExampleGrammar_Definition() {
	verbs, err := sol.Compile(`
		past = 'go':'went'
		third = 'go':'goes'`)
	if err != nil {
		log.Fatal(err)
	}
	past, err := verbs.Definition("past")
	if err != nil {
		log.Fatal(err)
	}
	sentence, err := past.Append([]byte("she "), []byte("go"))
	fmt.Println(string(sentence), err)
	// Output: she went <nil>
}

func ExampleCompileError() {
	_, err := sol.Compile(`main = 'dream':'dreamed' | 'dream':'dreamt'`)
	if faults, ok := errors.AsType[*sol.CompileError](err); ok {
		for _, d := range faults.Diagnostics {
			fmt.Println(d.Span.From().Line, d.Code, d.Witness.Input)
		}
	}
	// Output: 1 ambiguous dream
}

func ExampleGrammar_Outputs() {
	spellings, err := sol.Compile(`nonfunc rule main = optional 'our' -> 'or' ; optional 'ise' -> 'ize'`)
	if err != nil {
		log.Fatal(err)
	}
	for spelling, err := range spellings.Outputs("colourise") {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(spelling)
	}
	// Output:
	// colorise
	// colorize
	// colourise
	// colourize
}

// One grammar both generates and analyses.
func ExampleGrammar_Inputs() {
	nouns, err := sol.Compile(`
		lexicon = identity!['leaf' | 'leave'] ('+Sg' | '+Pl':'^s')
		rule spelling = 'f' -> 've' / _ '^s' ; '^' -> ''
		@main = lexicon ; spelling`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(nouns.Apply("leaf+Pl"))
	for analysis, err := range nouns.Inputs("leaves") {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(analysis)
	}
	// Output:
	// leaves <nil>
	// leaf+Pl
	// leave+Pl
}

// A stream may be endless. With iter.Pull2 it waits between results.
func ExampleGrammar_Inputs_endless() {
	squeeze, err := sol.Compile(`rule main = 'o'+ -> 'o'`)
	if err != nil {
		log.Fatal(err)
	}
	next, stop := iter.Pull2(squeeze.Inputs("no"))
	defer stop()
	for range 3 {
		input, err, _ := next()
		fmt.Println(input, err)
	}
	// Output:
	// no <nil>
	// noo <nil>
	// nooo <nil>
}

// A walk's output is its value, as solc prints it.
func ExampleGrammar_Apply_walk() {
	vowels, err := sol.Compile(`walk main : count = ->* [aeiou] ->*`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(vowels.Apply("sequoia"))
	// Output: 5 <nil>
}
