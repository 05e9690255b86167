package export

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/model"
)

// An outlet is a node of a flow chart from which text goes on, and the attributes of that edge.
type outlet struct{ node, attributes string }

// flow draws the way that a text takes through steps and stages.
func (p *picture) flow(node model.Node) {
	outlets := p.through(node, []outlet{{node: "start"}})
	p.add("end [shape=point, peripheries=2]")
	p.connect(outlets, "end")
	for _, link := range p.links {
		p.add("%s", link)
	}
}

// through draws a node that text reaches from some outlets, and returns its own.
func (p *picture) through(node model.Node, from []outlet) (onward []outlet) {
	switch node := node.(type) {
	case *model.Step:
		return p.box(from, "box", node.Source)
	case *model.Stage:
		switch node.Body.(type) {
		case *model.Pipeline, *model.Rule:
			return p.framed(node.Source, node.Body, from)
		case *model.Groups, *model.Chain, *model.Fallback:
			return p.through(node.Body, from)
		}
		return p.box(from, "box", node.Source)
	case *model.Fallback:
		choice := p.box(from, "diamond", "||")[0].node
		for i, side := range node.Sides {
			attributes := `label=" first"`
			if i > 0 {
				attributes = fmt.Sprintf(`label=" else, %d", style=dashed`, i+1)
			}
			onward = append(onward, p.through(side, []outlet{{choice, attributes}})...)
		}
		return onward
	case *model.Groups:
		from = p.box(from, "hexagon", "groups")
		for _, entry := range node.Entries {
			p.connect(p.through(entry.Body, []outlet{{from[0].node, fmt.Sprintf(`label=" %d{…}", style=dotted`, entry.Number)}}), from[0].node)
		}
		return from
	case *model.Pipeline, *model.Chain, *model.Rule:
		for _, part := range model.Parts(node) {
			from = p.through(part, from)
		}
		return from
	case *model.Builtin:
		return p.box(from, "box", builtinStage(node))
	}
	return p.box(from, "box", node.Kind())
}

// framed draws a rule or a pipeline that another names.
func (p *picture) framed(name string, node model.Node, from []outlet) []outlet {
	p.boxes++
	p.openFrame(p.boxes, name)
	onward := p.through(node, from)
	p.add("}")
	return onward
}

func (p *picture) box(from []outlet, shape, text string) []outlet {
	p.boxes++
	node := fmt.Sprint("n", p.boxes)
	p.add("%s [shape=%s, label=%s]", node, shape, dotText(wrapped(text)...))
	p.connect(from, node)
	return []outlet{{node: node}}
}

func (p *picture) connect(from []outlet, to string) {
	for _, o := range from {
		p.links = append(p.links, strings.TrimSuffix(fmt.Sprintf("%s -> %s [%s]", o.node, to, o.attributes), " []"))
	}
}

// wrapped breaks source into lines, at spaces.
func wrapped(text string) (lines []string) {
	const width = 60
	for _, word := range strings.Split(text, " ") {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
