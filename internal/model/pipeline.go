package model

// A Pipeline is the body of a definition whose name begins with "@".
type Pipeline struct {
	Body   Node
	traits Traits
}

// NewPipeline returns the pipeline of a body.
func NewPipeline(body Node) *Pipeline { return &Pipeline{body, TraitsOf(body)} }

// A Chain feeds each stage's outputs to the next.
type Chain struct{ Stages []Node }

// A Fallback gives the outputs of the first side that accepts.
type Fallback struct{ Sides []Node }

// A Stage is a node with the place in a pipeline where it was written.
type Stage struct {
	Place
	Body Node
}

// Groups sends the text of groups through pipelines.
type Groups struct{ Entries []GroupEntry }

// A GroupEntry is the pipeline for one group.
type GroupEntry struct {
	Number int32
	Body   Node
}

// A Builtin is a stage that is a function of code points, or of groups.
type Builtin struct {
	Operation Operation
	Argument  int64
}

// An Operation says what a [Builtin] does. The numbers are written in built files.
type Operation uint8

// The operations.
const (
	Pass Operation = iota // an assertion that has been proved
	Reverse
	Uppercase
	Lowercase
	Add // the argument to each code point
	NFC
	NFD
	Extract // the group whose number is the argument

	Operations // how many there are
)

// Parts returns the nodes directly inside one, and nothing for a machine.
func Parts(node Node) (parts []Node) {
	switch node := node.(type) {
	case *Pipeline:
		return []Node{node.Body}
	case *Stage:
		return []Node{node.Body}
	case *Chain:
		return node.Stages
	case *Fallback:
		return node.Sides
	case *Groups:
		for _, entry := range node.Entries {
			parts = append(parts, entry.Body)
		}
	case *Best:
		return []Node{node.Candidates, node.Score}
	case *Rule:
		for _, step := range node.Steps {
			parts = append(parts, step)
		}
	}
	return parts
}

func sizeOfParts(node Node) (states, arcs int) { return sizeOfAll(Parts(node)) }

// The pieces of a pipeline implement [Node].

func (*Pipeline) Kind() string { return "pipeline" }
func (*Chain) Kind() string    { return "chain" }
func (*Fallback) Kind() string { return "fallback" }
func (*Stage) Kind() string    { return "stage" }
func (*Groups) Kind() string   { return "group stage" }
func (*Builtin) Kind() string  { return "built-in stage" }

func (p *Pipeline) Size() (states, arcs int) { return sizeOfParts(p) }
func (c *Chain) Size() (states, arcs int)    { return sizeOfParts(c) }
func (f *Fallback) Size() (states, arcs int) { return sizeOfParts(f) }
func (s *Stage) Size() (states, arcs int)    { return sizeOfParts(s) }
func (g *Groups) Size() (states, arcs int)   { return sizeOfParts(g) }
func (*Builtin) Size() (states, arcs int)    { return 0, 0 }
