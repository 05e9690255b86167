package format

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A codec is a wire with the machines and nodes that it has met, so that each is
// stored once and afterwards referred to by its number.
type codec struct {
	*wire
	store   *fst.Store
	shelf   fst.Shelf
	nodes   []model.Node
	depths  []int // of each node: 1 and that of the deepest inside it
	deepest int   // of the nodes inside the one being coded
	nesting int

	// When writing.
	source         *fst.Store
	machineNumbers map[*fst.Machine]int
	nodeNumbers    map[model.Node]int
}

// encodeBody appends the definitions, and then the store that they turned out to need.
func encodeBody(header []byte, program model.Program) []byte {
	c := &codec{
		wire:           &wire{data: header},
		store:          fst.NewStore(program.Store.Alphabet, program.Store.Limits),
		source:         program.Store,
		machineNumbers: map[*fst.Machine]int{},
		nodeNumbers:    map[model.Node]int{},
	}
	// The store must be read first, but is only complete last: so gather it in a
	// rehearsal, whose machines are then written for real.
	c.definitions(&program.Definitions)
	c.data, c.nodes, c.depths = header, nil, nil
	clear(c.nodeNumbers)
	c.tables()
	c.definitions(&program.Definitions)
	return c.data
}

func decodeBody(data []byte) (program model.Program, err error) {
	defer catchDamage(&err)
	c := &codec{wire: &wire{reading: true, data: data, at: headerSize}}
	c.tables()
	c.definitions(&program.Definitions)
	c.require(len(program.Definitions) > 0 && c.at == len(data), "its definitions do not end where it does")
	program.Store = c.store
	return program, nil
}

func (c *codec) definitions(definitions *[]model.Definition) {
	list(c.wire, definitions, func(d *model.Definition) {
		c.text(&d.Name)
		c.node(&d.Body)
		_, isTree := d.Body.(*model.Tree)
		c.require(isTree || model.CanRun(d.Body), "a definition is of the wrong kind")
	})
}

// tables codes the alphabet, the store and the machines.
func (c *codec) tables() {
	var (
		form     symbol.Form
		declared []string
		t        fst.Tables
	)
	if !c.reading {
		form, declared, t = c.store.Alphabet.Form, c.store.Alphabet.Declared, c.store.Tables
	}
	number(c.wire, &form, int(symbol.None)+1)
	list(c.wire, &declared, c.text)
	array(c.wire, &t.SetEnds)
	array(c.wire, &t.Ranges)
	array(c.wire, &t.TextEnds)
	c.bytes(&t.Text)
	list(c.wire, &t.Weights, c.int64)
	if c.reading {
		c.require(len(declared) <= symbol.MaxDeclared, "it declares too many symbols")
		c.store = fst.OpenStore(symbol.NewAlphabet(form, declared), fst.Limits{}, t)
		c.require(slices.Equal(c.store.Alphabet.Declared, declared), "its symbols are out of order")
		c.checkSets()
		c.checkEffects()
	}
	list(c.wire, &c.shelf.Machines, func(m **fst.Machine) {
		if c.reading {
			*m = new(fst.Machine)
		}
		array(c.wire, &(*m).Offsets)
		if array(c.wire, &(*m).Arcs); c.reading {
			c.checkMachine(*m)
		}
	})
}

// machine codes a machine by its number.
func (c *codec) machine(m **fst.Machine) {
	n := 0
	if !c.reading {
		n = c.numberOf(*m)
	}
	if number(c.wire, &n, len(c.shelf.Machines)); c.reading {
		*m = c.shelf.Machines[n]
	}
}

// numberOf moves a machine into the file's store, unless an equal one is there.
func (c *codec) numberOf(m *fst.Machine) int {
	if n, ok := c.machineNumbers[m]; ok {
		return n
	}
	c.machineNumbers[m] = int(c.shelf.Add(c.store.Import(m, c.source)))
	return c.machineNumbers[m]
}
