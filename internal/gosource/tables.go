package gosource

// A definition becomes a list of nodes, each after its parts. Rules and pipelines
// are flattened into series, in which neighbouring machines are composed while the
// result stays small. So the tables grow with the sum of the steps, not their product.

import (
	"encoding/base64"
	"fmt"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/standalone"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// MostJoined bounds a machine that stands for several. Each one saves two passes
// over the text, until its table no longer fits the processor's cache.
const MostJoined = 2000

// Tables returns a definition as [standalone.Function] takes it. It builds machines of at
// most mostJoined states to stand for steps and stages. It may pass a limit of the store.
// The error says why there are no tables.
func Tables(s *fst.Store, body model.Node, mostJoined int) (string, error) {
	if err := obstacle(body, "it"); err != nil {
		return "", err
	}
	t := &tables{store: s, mostJoined: mostJoined, machines: map[*fst.Machine]int32{}, known: map[model.Node][]link{}}
	t.normalizes = s.Alphabet.Form != symbol.None
	root := t.index(body)

	var w wire
	w.number(int32(s.Alphabet.Form))
	writeList(&w, s.Alphabet.Declared, w.text)
	if t.normalizes {
		w.text(normalForms())
	} else {
		w.text("")
	}
	w.number(t.count)
	w.data = append(w.data, t.nodes.data...)
	w.number(root)
	return base64.StdEncoding.EncodeToString(w.data), nil
}

// obstacle returns an error about the first part of a node that the exported code cannot run.
func obstacle(node model.Node, subject string) error {
	if place, ok := model.PlaceOf(node); ok {
		subject = fmt.Sprintf("%s, on line %d,", place.Source, place.Line)
	}
	switch node.(type) {
	case *model.Walk:
		return fmt.Errorf("%s is a walk", subject)
	case *model.Tree:
		return fmt.Errorf("%s is a tree expression", subject)
	case *model.Best:
		return fmt.Errorf("%s scores with a walk", subject)
	}
	for _, part := range model.Parts(node) {
		if err := obstacle(part, subject); err != nil {
			return err
		}
	}
	if model.TraitsOf(node).Relation {
		return fmt.Errorf("%s is nonfunc, and a Go export gives only one output", subject)
	}
	return nil
}

type tables struct {
	store      *fst.Store
	mostJoined int
	nodes      wire
	count      int32
	machines   map[*fst.Machine]int32
	known      map[model.Node][]link
	normalizes bool
}

// A link of a series is a machine that may still be joined to its neighbours, or else a written node.
type link struct {
	machine *fst.Machine
	index   int32
}

// add begins a node. What else its kind has must be written next.
func (t *tables) add(kind standalone.Kind, parts []int32, numbers ...int32) link {
	t.nodes.number(int32(kind))
	t.nodes.numbers(parts)
	t.nodes.numbers(numbers)
	t.count++
	return link{index: t.count - 1}
}

// index writes a node, and returns its number.
func (t *tables) index(node model.Node) int32 { return t.chain(t.series(node)) }

func (t *tables) chain(series []link) int32 {
	var parts []int32
	for _, l := range series {
		if l.machine != nil {
			l.index = t.machine(l.machine)
		}
		parts = append(parts, l.index)
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return t.add(standalone.Chain, parts).index
}

func (t *tables) machine(m *fst.Machine) int32 {
	if _, written := t.machines[m]; !written {
		t.machines[m] = t.add(standalone.Machine, nil).index
		t.nodes.machine(t.store, m)
	}
	return t.machines[m]
}

// series returns what a node does, as one link after another.
func (t *tables) series(node model.Node) []link {
	if t.known[node] == nil {
		t.known[node] = t.newSeries(node)
	}
	return t.known[node]
}

func (t *tables) newSeries(node model.Node) (series []link) {
	switch node := node.(type) {
	case *model.Transducer:
		return []link{{machine: node.Machine}}
	case *model.Step:
		return []link{t.step(node)}
	case *model.TwoWay:
		return []link{t.twoWay(node)}
	case *model.Builtin:
		return []link{t.builtin(node)}
	case *model.Fallback:
		return []link{t.add(standalone.Fallback, t.indexes(node.Sides))}
	case *model.Groups:
		var numbers []int32
		for _, entry := range node.Entries {
			numbers = append(numbers, entry.Number)
		}
		return []link{t.add(standalone.Groups, t.indexes(model.Parts(node)), numbers...)}
	}
	for _, part := range model.Parts(node) {
		next := t.series(part)
		series = append(t.join(series, next[0]), next[1:]...)
	}
	return series
}

func (t *tables) indexes(nodes []model.Node) (indexes []int32) {
	for _, node := range nodes {
		indexes = append(indexes, t.index(node))
	}
	return indexes
}

// join appends a link to a series, or makes it part of the last one.
func (t *tables) join(series []link, next link) []link {
	small := func(l link) bool { return l.machine != nil && int(l.machine.Len()) <= t.mostJoined }
	if s, last := t.store, len(series)-1; last >= 0 && small(series[last]) && small(next) && s.Within(t.mostJoined, func() {
		series[last].machine = s.Minimize(s.Compose(s.Resolve(series[last].machine), s.Resolve(next.machine)))
	}) {
		return series
	}
	return append(series, next)
}

func (t *tables) twoWay(node *model.TwoWay) link {
	l := t.add(standalone.TwoWay, []int32{t.machine(node.Parser)})
	writeList(&t.nodes, node.Scopes, func(scope model.Scope) {
		t.nodes.number(int32(scope.Kind))
		t.nodes.number(scope.Parent)
		t.nodes.number(scope.Track)
		t.nodes.text(scope.Text)
	})
	return l
}

func (t *tables) builtin(b *model.Builtin) link {
	// Case is a machine too, so that it does not depend on the Unicode of the user's Go.
	if m, err := image.New(t.store).Transducer(b); err == nil {
		return link{machine: m}
	}
	t.normalizes = t.normalizes || b.Operation == model.NFC || b.Operation == model.NFD
	kinds := [model.Operations]standalone.Kind{
		model.Reverse: standalone.Reverse, model.Add: standalone.Add, model.NFC: standalone.NFC, model.NFD: standalone.NFD, model.Extract: standalone.Extract,
	}
	return t.add(kinds[b.Operation], nil, int32(b.Argument))
}
