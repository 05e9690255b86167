package gosource

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// machine writes a machine with only the sets and effects that it uses.
func (w *wire) machine(from *fst.Store, m *fst.Machine) {
	s := fst.NewStore(from.Alphabet, from.Limits)
	m = s.Import(m, from)
	w.flag(s.Deterministic(m))
	w.ascending(m.Offsets)
	sets, effects := int32(0), fst.Copy+1
	writeList(w, m.Arcs, func(arc fst.Arc) {
		w.number(arc.In)
		w.number(arc.Effect)
		w.number(arc.To)
		sets, effects = max(sets, -arc.In), max(effects, arc.Effect+1)
	})
	w.number(sets)
	for i := range sets {
		var bounds []symbol.Symbol
		for _, r := range s.Set(^i) {
			bounds = append(bounds, r.Lo, r.Hi+1)
		}
		w.ascending(bounds)
	}
	w.effects(s, effects)
	w.classes(s, m)
}

// effects writes the first effects of a store. Weights are only ever compared, so their ranks will do.
func (w *wire) effects(s *fst.Store, count fst.Effect) {
	var outputs []string
	var weights []int64
	for e := range count {
		outputs, weights = append(outputs, s.Output(e)), append(weights, s.Weight(e))
	}
	w.text(strings.Join(outputs, ""))
	writeList(w, outputs, func(output string) { w.number(int32(len(output))) })
	order := slices.Compact(slices.Sorted(slices.Values(weights)))
	writeList(w, weights, func(weight int64) {
		rank, _ := slices.BinarySearch(order, weight)
		w.number(int32(rank))
	})
}

// classes writes where each stretch of symbols of one class starts, and then their classes.
func (w *wire) classes(s *fst.Store, m *fst.Machine) {
	starts := []symbol.Symbol{0}
	for _, arc := range fst.Distinct(m) {
		for _, r := range s.Set(arc.In) {
			starts = append(starts, r.Lo, r.Hi+1)
		}
	}
	slices.Sort(starts)
	starts = slices.Compact(starts)
	w.ascending(starts)
	classes := fst.NewClasses(s, m)
	writeList(w, starts, func(x symbol.Symbol) { w.number(classes.Of(x)) })
}
