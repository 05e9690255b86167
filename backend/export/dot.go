package export

// Pictures for Graphviz, which docs/export.md explains. This file has the automata.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/unparse"
	"github.com/solomonoff-lang/sol/ir/walks"
)

const (
	// mostDrawn bounds the arcs of a rule's or a pipeline's transducer. Beyond it the steps say more.
	mostDrawn = 150

	// A label is cut to so many lines of so many characters.
	mostLines, longestLine = 12, 80
)

// DOT is the format of a picture for Graphviz.
func DOT(d Subject) ([]byte, error) {
	p := &picture{store: d.Store}
	caption, direction := fmt.Sprintf("%s: %s", d.Name, d.Body.Kind()), "LR"
	switch node := d.Body.(type) {
	case *model.Transducer:
		p.machine(node.Machine, groupMark)
	case *model.TwoWay:
		p.machine(node.Parser, p.scopeMarks(node.Scopes))
		caption += ", as its parser"
	case *model.Walk:
		p.walk(node)
	case *model.Tree:
		p.tree(node)
		direction = "TB"
	default:
		if m := drawable(d); m != nil {
			p.machine(m, groupMark)
			caption += ", as one transducer"
		} else {
			p.flow(node)
			caption, direction = caption+", step by step", "TB"
		}
	}
	const font = `fontname="Helvetica"`
	return fmt.Appendf(nil, "digraph {\n\tgraph [label=%s, labelloc=t, rankdir=%s, %s]\n\tnode [shape=circle, %[3]s]\n\tedge [arrowsize=0.7, fontsize=12, %[3]s]\n\tstart [shape=point]\n%s}\n",
		dotText(caption), direction, font, p.body), nil
}

// drawable returns the transducer of a rule or a pipeline, if it has a small one.
func drawable(d Subject) (m *fst.Machine) {
	if image.OneWay(d.Body) != nil || !d.Store.Within(mostJoined, func() { m, _ = joined(d.Store, d.Body) }) || len(m.Arcs) > mostDrawn {
		return nil
	}
	return m
}

// A picture is the statements of a graph, which has the node "start".
type picture struct {
	store *fst.Store
	body  []byte
	boxes int      // of a flow chart
	links []string // its edges, which come last: one inside a frame would pull both its ends in
}

func (p *picture) add(format string, arguments ...any) {
	p.body = append(fmt.Appendf(append(p.body, '\t'), format, arguments...), '\n')
	fst.CheckText(len(p.body))
}

// openFrame begins a frame, which lasts until a "}".
func (p *picture) openFrame(number int, title string) {
	p.add("subgraph cluster%d { graph [label=%s, labeljust=l, style=rounded, color=gray60]", number, dotText(title))
}

// dotText returns a string that Graphviz shows as these lines, whatever they hold.
func dotText(lines ...string) string {
	if len(lines) > mostLines {
		lines = append(lines[:mostLines-1:mostLines-1], fmt.Sprintf("… and %d more", len(lines)-mostLines+1))
	}
	var shown []string
	for _, line := range lines {
		line = quote.Shorten(quote.Printable(line), longestLine)
		// Graphviz reads entities even in a plain string, and XML, for SVG, has no U+FFFE or U+FFFF.
		for _, escape := range [][2]string{{"\uFFFE", `\u{FFFE}`}, {"\uFFFF", `\u{FFFF}`}, {`\`, `\\`}, {`"`, `\"`}, {"&", "&amp;"}} {
			line = strings.ReplaceAll(line, escape[0], escape[1])
		}
		shown = append(shown, line)
	}
	return `"` + strings.Join(shown, `\n`) + `"`
}

// An arrow is one way on from a state.
type arrow struct {
	to    int32 // or ending
	label string
}

const ending = model.Finish

// state draws a state, and one edge to each state that its arrows lead to.
func (p *picture) state(q int32, arrows []arrow) {
	var targets []int32
	labels := map[int32][]string{}
	for _, a := range arrows {
		if labels[a.to] == nil {
			targets = append(targets, a.to)
		}
		labels[a.to] = append(labels[a.to], a.label)
	}
	if q == 0 {
		p.add("start -> 0")
	}
	if ends := labels[ending]; ends != nil {
		if p.add("%d [shape=doublecircle]", q); !slices.Equal(ends, []string{"ε"}) {
			p.add("end%d [shape=plaintext, fontsize=12, width=0, height=0, margin=0.04, label=%s]", q, dotText(ends...))
			p.add("%d -> end%[1]d [style=dashed]", q)
		}
	}
	for _, to := range targets {
		if to != ending {
			p.add("%d -> %d [label=%s]", q, to, dotText(labels[to]...))
		}
	}
}

// machine draws a transducer, with its start as state 0.
func (p *picture) machine(m *fst.Machine, mark func(int32) string) {
	for q := fst.Start; q < m.Len(); q++ {
		var arrows []arrow
		for _, b := range unparse.Bundles(p.store, m.From(q)) {
			arrows = append(arrows, arrow{b.To - fst.Start, cmp.Or(b.Label(p.store.Alphabet, mark), "ε")})
		}
		p.state(q-fst.Start, arrows)
	}
}

func groupMark(number int32) string {
	if number%2 == 0 {
		return fmt.Sprint(number/2, "{")
	}
	return "}"
}

// scopeMarks writes the brackets of a parse, but not those that change nothing.
func (p *picture) scopeMarks(scopes []model.Scope) func(int32) string {
	return func(number int32) string {
		sign, id, ok := bracket.Read(fst.Mark(fst.GroupByte, number))
		if !ok || int(id) >= len(scopes) {
			return groupMark(number)
		}
		scope, track := scopes[id], ""
		if sign == bracket.Switch {
			return fmt.Sprint("#", scope.Track)
		}
		if id > 0 && scope.Track == id {
			track = fmt.Sprint("#", id)
		}
		name := [model.ScopeKinds]string{model.Mirror: "rev", model.Double: "dup", model.LastFirst: "back"}[scope.Kind] + track
		switch {
		case name == "" && scopes[scope.Parent].Kind != model.LastFirst:
			return ""
		case sign == bracket.Open:
			return name + "⟨"
		case scope.Text != "":
			return "," + strings.Join(unparse.Strings(scope.Text, p.store.Alphabet), " ") + "⟩"
		}
		return "⟩" + track
	}
}

// walk draws a walk's automaton, with a frame around the body of each drop.
func (p *picture) walk(w *model.Walk) {
	for q, state := range w.States {
		if state.Move == model.Drop {
			p.openFrame(q, "")
		} else if state.Move == model.Lift {
			p.add("}")
		}
		p.add("%d", q)
	}
	label := walks.Labels(w, p.store, longestWalk)
	for q, state := range w.States {
		var arrows []arrow
		for _, edge := range slices.Backward(state.Edges) {
			arrows = append(arrows, arrow{edge.To, label(edge)})
		}
		p.state(int32(q), arrows)
	}
}
