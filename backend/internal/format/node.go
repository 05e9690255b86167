package format

import (
	"reflect"

	"github.com/solomonoff-lang/sol/internal/model"
)

// A kind is how one type of node is stored.
type kind struct {
	goType reflect.Type
	code   func(*codec, model.Node) model.Node
}

func kindOf[T any, P interface {
	*T
	model.Node
}](code func(*codec, P)) kind {
	return kind{reflect.TypeFor[P](), func(c *codec, node model.Node) model.Node {
		if c.reading {
			node = P(new(T))
		}
		code(c, node.(P))
		return node
	}}
}

// kinds returns the kinds of node by their numbers in the file. New ones go at the end.
func kinds() []kind {
	return []kind{
		kindOf((*codec).transducer),
		kindOf((*codec).rule),
		kindOf((*codec).step),
		kindOf((*codec).pipeline),
		kindOf((*codec).chain),
		kindOf((*codec).fallback),
		kindOf((*codec).stage),
		kindOf((*codec).groups),
		kindOf((*codec).builtin),
		kindOf((*codec).walk),
		kindOf((*codec).best),
		kindOf((*codec).twoWay),
		kindOf((*codec).tree),
	}
}

// node codes a node where it first stands, as its kind and its fields. Afterwards
// it is a number beyond the kinds', counted in the order in which nodes end.
func (c *codec) node(node *model.Node) {
	const firstReference = 32
	all, tag := kinds(), 0
	if n, known := c.nodeNumbers[*node]; known {
		tag = firstReference + n
	} else if !c.reading {
		for all[tag].goType != reflect.TypeOf(*node) {
			tag++
		}
	}
	number(c.wire, &tag, firstReference+len(c.nodes))
	if tag >= firstReference {
		c.deepest = max(c.deepest, c.depths[tag-firstReference])
		if c.reading {
			*node = c.nodes[tag-firstReference]
		}
		return
	}
	c.require(tag < len(all), "it holds an unknown kind of definition")

	outer := c.deepest
	c.deepest = 0
	c.nesting++
	c.require(c.nesting <= model.MaxDepth, "its definitions nest too deeply")
	coded := all[tag].code(c, *node)
	c.nesting--
	c.require(c.deepest < model.MaxDepth, "its definitions nest too deeply")
	if c.reading {
		*node = coded
	} else {
		c.nodeNumbers[coded] = len(c.nodes)
	}
	c.nodes, c.depths = append(c.nodes, coded), append(c.depths, c.deepest+1)
	c.deepest = max(outer, c.deepest+1)
}

func (c *codec) transducer(t *model.Transducer) {
	c.machine(&t.Machine)
	c.flags(&t.Deterministic, &t.Relation)
}
