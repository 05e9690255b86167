package driver

import (
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/model"
)

// floatTolerance is the relative difference within which a test takes two floats
// for the same. The order of a sum moves its last digits.
const floatTolerance = 1e-9

// A floatSource tells whether a definition's outputs are floats that a walk has printed.
type floatSource struct {
	walk   bool                 // the definition is such a walk
	stages map[model.Place]bool // or these stages are, and nothing after them changes the text
}

func floatSourceOf(node model.Node) floatSource {
	source := floatSource{printsFloats(node), map[model.Place]bool{}}
	for pending := []model.Node{node}; len(pending) > 0; {
		node, pending = pending[0], pending[1:]
		switch node := node.(type) {
		case *model.Stage:
			if printsFloats(node.Body) {
				source.stages[node.Place] = true
			}
			pending = append(pending, node.Body)
		case *model.Chain:
			pending = append(pending, node.Stages[len(node.Stages)-1])
		case *model.Pipeline, *model.Fallback:
			pending = append(pending, model.Parts(node)...)
		}
	}
	return source
}

func printsFloats(node model.Node) bool {
	walk, ok := node.(*model.Walk)
	return ok && slices.Contains([]model.Semiring{model.Real, model.Min, model.Max, model.Fuzzy}, walk.Semiring)
}

// agrees reports whether the outputs are floats, each close to a wanted one, and the other way round.
func (s floatSource) agrees(x backend.Explanation, wanted []string) bool {
	// Another side of a fallback may have given the outputs, and those must be exact.
	printed := s.walk || slices.ContainsFunc(x.Derivation, func(c backend.Change) bool {
		return len(c.Results) > 0 && s.stages[model.Place(c.Step)]
	})
	return printed && !x.More && allNear(x.Outputs, wanted) && allNear(wanted, x.Outputs)
}

func allNear(texts, others []string) bool {
	for _, text := range texts {
		if !slices.ContainsFunc(others, func(other string) bool { return near(text, other) }) {
			return false
		}
	}
	return true
}

// near compares two printed floats, whose exponents may be far beyond a float64's.
func near(a, b string) bool {
	x, xPower, xOK := splitFloat(a)
	y, yPower, yOK := splitFloat(b)
	if !xOK || !yOK {
		return a == b
	}
	if x == 0 || y == 0 {
		return x == y
	}
	return math.Abs(x/y*math.Pow(10, float64(xPower-yPower))-1) <= floatTolerance
}

// Exponents of 18 digits can be subtracted without overflow.
var floatSyntax = regexp.MustCompile(`^(-?[0-9]+(?:\.[0-9]+)?)(?:[eE]([-+]?[0-9]{1,18}))?$`)

func splitFloat(text string) (mantissa float64, power int64, ok bool) {
	parts := floatSyntax.FindStringSubmatch(text)
	if parts == nil {
		return 0, 0, false
	}
	mantissa, err := strconv.ParseFloat(parts[1], 64)
	power, _ = strconv.ParseInt(parts[2], 10, 64) // 0 if there is none
	return mantissa, power, err == nil
}
