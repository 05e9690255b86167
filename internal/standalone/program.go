package standalone

import (
	"encoding/base64"
	"encoding/binary"
	"sync"
	"unicode/utf8"
)

// A program is the tables, unpacked. It is shared, and never written.
type program struct {
	alphabet *alphabet
	forms    func() *normalForms // unpacked for the first text that is not ASCII
	nodes    []node              // each after its parts
	root     int32
}

// A node is a machine, a stage of a pipeline, or a way to join other nodes.
type node struct {
	kind    kind
	parts   []int32
	numbers []int32 // the group of each part, or else one argument
	machine *machine
	plan    *plan
	scopes  []scope
}

type kind int32

const (
	kindMachine  kind = iota
	kindTwoWay        // rearranges what its one part writes
	kindChain         // feeds each part's output to the next
	kindFallback      // the first part that accepts
	kindGroups        // sends marked groups through its parts
	kindExtract       // keeps one group
	kindStep          // of a rule
	kindReverse
	kindAdd
	kindNFC
	kindNFD
)

// A runner is the buffers and learned tables of one call at a time.
type runner struct {
	*program
	budget               int // of cells, for each table
	states               []nodeState
	input, split, output []byte
	runes                []rune
}

type nodeState struct {
	unmarked []byte
	buffers  [2][]byte
	engine   func(dst, input []byte) ([]byte, bool)
}

// newFunction returns the function that some tables stand for. It unpacks them at its first call.
func newFunction(tables string, budget int) func(string) (string, bool) {
	unpacked := sync.OnceValue(func() *program { return readProgram(tables) })
	runners := &sync.Pool{New: func() any {
		p := unpacked()
		return &runner{program: p, budget: budget, states: make([]nodeState, len(p.nodes))}
	}}
	return func(input string) (string, bool) {
		if !utf8.ValidString(input) {
			return "", false
		}
		r := runners.Get().(*runner)
		output, ok := r.apply(input)
		runners.Put(r)
		return output, ok
	}
}

func (r *runner) apply(input string) (_ string, ok bool) {
	r.input = append(r.input[:0], input...)
	if form := r.alphabet.form; form != formNone {
		r.input = r.normalize(r.input, form)
	}
	symbols := r.input
	if len(r.alphabet.declared) > 0 {
		r.split = r.alphabet.appendSymbols(r.split[:0], symbols)
		symbols = r.split
	}
	if r.output, ok = r.run(r.root, r.output[:0], symbols); !ok {
		return "", false
	}
	r.input = r.alphabet.appendSpelling(r.input[:0], r.output)
	return string(r.input), true
}

// A reader takes numbers, lists and texts from the tables.
type reader struct{ rest []byte }

func (r *reader) number() int32 {
	n, size := binary.Varint(r.rest)
	r.rest = r.rest[size:]
	return int32(n)
}

func (r *reader) flag() bool { return r.number() != 0 }

func (r *reader) text() string {
	size := r.number()
	text := string(r.rest[:size])
	r.rest = r.rest[size:]
	return text
}

func (r *reader) numbers() []int32 { return readList(r, r.number) }

// ascending reads a list that is stored as its differences.
func (r *reader) ascending() []int32 {
	list := r.numbers()
	for i := 1; i < len(list); i++ {
		list[i] += list[i-1]
	}
	return list
}

func readList[T any](r *reader, item func() T) []T {
	list := make([]T, r.number())
	for i := range list {
		list[i] = item()
	}
	return list
}

func readProgram(tables string) *program {
	data, err := base64.StdEncoding.DecodeString(tables)
	if err != nil {
		panic("the tables that solc generated have been edited: " + err.Error())
	}
	r := &reader{data}
	p := &program{alphabet: readAlphabet(r)}
	forms := r.text()
	p.forms = sync.OnceValue(func() *normalForms { return readNormalForms(&reader{[]byte(forms)}) })
	p.nodes = readList(r, func() node {
		n := node{kind: kind(r.number()), parts: r.numbers(), numbers: r.numbers()}
		switch n.kind {
		case kindMachine:
			n.machine = readMachine(r)
		case kindTwoWay:
			n.scopes = readList(r, func() scope { return scope{r.number(), r.number(), r.number(), r.text()} })
		case kindStep:
			n.plan = readPlan(r)
		}
		return n
	})
	p.root = r.number()
	return p
}
