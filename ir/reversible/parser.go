package reversible

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// A cell of the input is one of its two ends, or a class of symbols that the parser treats alike.
const (
	leftCell int32 = iota
	rightCell
	firstClass
)

// A parser is a one-way parser as two trees of runs: the lookahead's, whose root is at the
// left end, and its own under the lookahead's choices, whose root is at the right end.
type parser struct {
	store   *fst.Store
	machine *fst.Machine
	scopes  []model.Scope

	labels []fst.Label           // by cell
	cells  map[fst.Label][]int32 // of each label of the machine
	arcs   [][]leaving           // by cell: the first arc of each state that reads it
	forks  map[fork]bool

	groups intern.Table // of cells
	unions []fst.Label  // by group

	prospects []prospect
	ahead     []*layer // by cell
	guided    map[[2]int32]*guidedLayer
	edges     int // of all those
	tapes     map[fst.Effect][]letter
}

type leaving struct {
	from fst.State
	fst.Arc
}

// A guidedLayer is the arcs that the parser takes on one cell with one prospect after it.
type guidedLayer struct {
	*layer
	writes map[fst.State][]letter
}

func newParser(s *fst.Store, t *model.TwoWay) *parser {
	p := &parser{
		store: s, machine: t.Parser, scopes: t.Scopes,
		labels: []fst.Label{leftCell: LeftEnd, rightCell: RightEnd}, cells: map[fst.Label][]int32{fst.End: {rightCell}},
		forks: map[fork]bool{}, guided: map[[2]int32]*guidedLayer{}, tapes: map[fst.Effect][]letter{},
	}
	p.sortArcs()
	p.prospects = p.lookahead()
	for range p.labels {
		p.ahead = append(p.ahead, newLayer())
	}
	p.ahead[rightCell].join(outside, atEnd)
	for id, prospect := range p.prospects {
		if prospect.before != nil {
			p.ahead[leftCell].join(int32(id), outside)
		}
		for cell, before := range prospect.before {
			p.ahead[cell].join(int32(id), before)
		}
	}
	return p
}

// sortArcs finds the cells, and files each arc under those that it reads.
func (p *parser) sortArcs() {
	distinct := fst.Distinct(p.machine)
	for class, readers := range fst.NewPartition(p.store).Classes(distinct) {
		for _, i := range readers {
			p.cells[distinct[i].In] = append(p.cells[distinct[i].In], int32(len(p.labels)))
		}
		p.labels = append(p.labels, class)
	}
	p.arcs = make([][]leaving, len(p.labels))
	p.arcs[leftCell] = []leaving{{outside, fst.Arc{To: fst.Start}}}
	filed := 0
	for q := fst.Start; q < p.machine.Len(); q++ {
		for _, arc := range p.machine.From(q) {
			for _, cell := range p.cells[arc.In] {
				if n := len(p.arcs[cell]); n == 0 || p.arcs[cell][n-1].from != q {
					p.arcs[cell] = append(p.arcs[cell], leaving{q, arc})
				} else if cell != rightCell { // any way to end will do
					p.forks[fork{q, cell}] = true
				}
			}
			filed += len(p.cells[arc.In])
			p.store.Check(0, filed)
		}
	}
}

// label returns the label that reads some cells. The same few groups recur in state after state.
func (p *parser) label(cells []int32) fst.Label {
	group, fresh := p.groups.Add(cells...)
	if fresh {
		var ranges []symbol.Range
		for _, cell := range cells {
			ranges = append(ranges, p.store.Set(p.labels[cell])...)
		}
		p.unions = append(p.unions, p.store.Label(symbol.NewSet(ranges...)))
	}
	return p.unions[group]
}

func (p *parser) guidedBy(cell, prospect int32) *guidedLayer {
	key := [2]int32{cell, prospect}
	if p.guided[key] != nil {
		return p.guided[key]
	}
	l := &guidedLayer{newLayer(), map[fst.State][]letter{}}
	for _, arc := range p.arcs[cell] {
		if f := (fork{arc.from, cell}); p.forks[f] {
			var chosen bool
			if arc.Arc, chosen = p.prospects[prospect].choices[f]; !chosen {
				continue
			}
		}
		if _, hopeful := slices.BinarySearch(p.prospects[prospect].hopeful, arc.To); hopeful || cell == rightCell {
			l.join(arc.from, arc.To)
			l.writes[arc.from] = p.tape(cell, arc.Effect)
		}
	}
	p.guided[key], p.edges = l, p.edges+len(l.parent)
	p.store.Check(0, p.edges)
	return l
}

// tape returns what the parser writes for the evaluator, which needs ends of its own.
func (p *parser) tape(cell int32, effect fst.Effect) []letter {
	switch output := p.store.Output(effect); {
	case cell == leftCell:
		return []letter{{kind: leftEnd}}
	case cell == rightCell:
		return append(letters(fst.Without(output, fst.CopyByte), p.scopes), letter{kind: rightEnd})
	case p.tapes[effect] == nil:
		p.tapes[effect] = letters(output, p.scopes)
	}
	return p.tapes[effect]
}
