package walk

import (
	"fmt"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

const (
	// mostSteps bounds the work for one input to about a minute.
	mostSteps = 10_000_000_000

	// mostValues bounds the values of drops that are kept for one input, to a few gigabytes.
	mostValues = 200_000_000

	// mostTested is how many pebbles one body may look at: a bit of a word for each.
	mostTested = 64

	// mostCells bounds the plans of one body, and widestShape those that a shape points to.
	mostCells, widestShape = 1 << 21, 512

	// A gap costs about this many steps besides its edges.
	stepsPerGap = 8

	none = -1
)

// An analysis is what holds of a walk in any semiring, and the current input.
type analysis struct {
	store   *fst.Store
	walk    *model.Walk
	layers  pebble.Layers
	all     []*layer // outer ones first
	classes *fst.Classes
	budget  int

	classAt  []int32         // for each gap; the end has a class of its own
	sampleOf []symbol.Symbol // for each class that the input has had
}

// A layer is one body, and how its value depends on pebbles.
type layer struct {
	start  int32
	outer  *layer
	states []int32
	edges  int

	tested []int32 // by its own tests
	fixed  []int32 // all that it depends on, but the local one
	local  int32   // or none
	// keepsAll says that its own pebble is among the fixed. Each sweep of the outer
	// body then asks for all its placements, so it pays to keep their values.
	keepsAll bool
}

func analyse(s *fst.Store, w *model.Walk, tuning engine.Tuning) *analysis {
	a := &analysis{store: s, walk: w, budget: tuning.Cells(mostCells)}
	a.layers, _ = pebble.NewLayers(w)
	byStart := map[int32]*layer{}
	for q, state := range w.States {
		start := a.layers.Body[q]
		if byStart[start] == nil {
			byStart[start] = &layer{start: start, local: none}
			if a.all = append(a.all, byStart[start]); start != 0 {
				byStart[start].outer = byStart[a.layers.Body[a.layers.Lift[start]]]
			}
		}
		byStart[start].states = append(byStart[start].states, int32(q))
		byStart[start].edges += len(state.Edges)
	}
	var labels fst.Machine
	for _, l := range slices.Backward(a.all) { // inner bodies first, each leaving its needs in the outer one's fixed
		reads, pebbles := pebble.Tests(w, l.states...)
		labels.Arcs, l.tested = append(labels.Arcs, reads...), slices.DeleteFunc(pebbles, func(p int32) bool { return !l.within(p) })
		if len(l.tested) > mostTested {
			panic(&fst.LimitError{Most: mostTested, What: "pebbles tested in one drop"})
		}
		l.settle(!tuning.TwoPasses)
	}
	a.classes = fst.NewClasses(s, &labels)
	a.sampleOf = make([]symbol.Symbol, a.classes.Count)
	return a
}

func (l *layer) within(drop int32) bool {
	for ; l.outer != nil; l = l.outer {
		if l.start == drop {
			return true
		}
	}
	return false
}

// settle chooses the local pebble, the innermost that can be, and tells the outer body what this one depends on.
func (l *layer) settle(mayBeLocal bool) {
	for _, p := range l.tested {
		if mayBeLocal && !slices.Contains(l.fixed, p) {
			l.local = p
		}
	}
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(l.fixed, l.tested))))
	if l.outer != nil {
		l.outer.fixed = append(l.outer.fixed, slices.DeleteFunc(slices.Clone(all), func(p int32) bool { return p == l.start })...)
	}
	l.fixed = slices.DeleteFunc(all, func(p int32) bool { return p == l.local })
	l.keepsAll = slices.Contains(l.fixed, l.start)
}

// length returns the number of symbols in the input.
func (a *analysis) length() int { return len(a.classAt) - 1 }

func (a *analysis) read(input []byte) {
	classAt := slices.Grow(a.classAt[:0], len(input)+1)
	for i := 0; i < len(input); {
		x, class := symbol.Symbol(input[i]), int32(0)
		if x < utf8.RuneSelf {
			class, i = a.classes.ASCII[x], i+1
		} else {
			x, i = symbol.At(input, i)
			class = a.classes.Of(x)
		}
		classAt, a.sampleOf[class] = append(classAt, class), x
	}
	a.classAt = append(classAt, a.classes.Count)
}

// afford refuses an input whose evaluation would be beyond the limits, at that cost for one step.
func (a *analysis) afford(stepCost float64) {
	n, steps, values := float64(a.length()), 0.0, 0.0
	if len(a.all) == 1 && stepCost == 1 {
		return // a single sweep takes time in proportion to the line, as any engine does
	}
	for _, l := range a.all {
		// A body that keeps only its last values is swept again whenever the outer one is.
		sweeping := l
		for len(sweeping.fixed) > 0 && !sweeping.keepsAll {
			sweeping = sweeping.outer
		}
		sweeps, row := math.Pow(n, float64(len(sweeping.fixed))), 1.0
		if l.local != none {
			sweeps, row = 3*sweeps, n
		}
		if steps += sweeps * n * float64(stepsPerGap+min(l.edges, 4*len(l.states))) * stepCost; l.keepsAll {
			row *= math.Pow(n, float64(len(l.fixed)))
		}
		values += row
	}
	if steps > mostSteps {
		panic(refusal(mostSteps, "steps", steps, a.length()))
	}
	if values > mostValues {
		panic(refusal(mostValues, "values in memory", values, a.length()))
	}
}

func refusal(most int, what string, estimate float64, symbols int) *fst.LimitError {
	return &fst.LimitError{Most: most, What: fmt.Sprintf("%s (about %.1e, for %d symbols)", what, estimate, symbols)}
}

// spot returns what tests see at a gap, given a bit for each of some pebbles.
func (a *analysis) spot(class int32, atStart bool, tested []int32, here uint64) pebble.Spot {
	spot := pebble.Spot{Symbol: fst.End, AtStart: atStart}
	if class < a.classes.Count {
		spot.Symbol = a.sampleOf[class]
	}
	for i, p := range tested {
		if here>>i&1 == 1 {
			spot.Pebbles = append(spot.Pebbles, p)
		}
	}
	return spot
}
