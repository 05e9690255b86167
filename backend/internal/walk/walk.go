// Package walk evaluates walks: it sums the weights of all their runs on an input, in
// closed form, or follows the one run of a text walk.
package walk

import (
	"cmp"
	"math"
	"math/big"
	"strconv"

	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// mostDigits bounds a count. Nobody reads a longer one, and each step with it is slow.
const mostDigits = 1_000_000

// A Scorer is the engine of a walk whose values are numbers.
type Scorer struct {
	*analysis

	// Those that the semiring needs.
	floats *evaluator[float64]
	scale  float64
	reals  *evaluator[wide]
	words  *evaluator[uint64]
	wholes *evaluator[*big.Int]
}

// A Score is a value. Only the field for its semiring is set, and both for a large count.
type Score struct {
	float float64
	real  wide
	word  uint64
	whole *big.Int // nil for an infinite count
}

// New returns the engine of a walk.
func New(s *fst.Store, w *model.Walk, tuning engine.Tuning) engine.Function {
	a := analyse(s, w, tuning)
	e := &Scorer{analysis: a, scale: 1}
	switch w.Semiring {
	case model.Text:
		return newWriter(a)
	case model.Bool, model.Fuzzy:
		e.floats = newEvaluator[float64](a, &fuzzy{atomsOf(w, 1, toFloat)})
	case model.Min, model.Max:
		t := newTropical(w)
		e.floats, e.scale = newEvaluator[float64](a, t), t.scale
	case model.Count:
		one := big.NewInt(1)
		e.words = newEvaluator[uint64](a, &words{atomsOf(w, 1, toWord)})
		e.wholes = newEvaluator[*big.Int](a, &wholes{atoms: atomsOf(w, one, (*big.Rat).Num), zero: new(big.Int), one: one})
		fallthrough
	case model.Real:
		e.reals = newEvaluator[wide](a, &reals{atomsOf(w, wide{1, 0}, toWide)})
	}
	return e
}

// Score returns the value for an input.
func (e *Scorer) Score(input []byte) Score {
	e.read(input)
	e.afford(1)
	switch {
	case e.floats != nil:
		return Score{float: e.floats.evaluate()}
	case e.words == nil:
		return Score{real: e.reals.evaluate()}
	}
	// A count is tried in machine words. If it does not fit, reals tell how large it is before it is worked out.
	score := Score{word: e.words.evaluate()}
	if score.word != tooMany {
		return score
	}
	if score.real = e.reals.evaluate(); math.IsInf(score.real.fraction, 1) {
		return score
	}
	bits := score.real.log2()
	if digits := bits * math.Log10(2); digits > mostDigits {
		panic(refusal(mostDigits, "digits", digits, e.length()))
	}
	const bitsPerStep, slack = 2048, 64
	e.afford(2 + bits/bitsPerStep)
	in := e.wholes.in.(*wholes)
	if int(bits)+slack > in.bits { // a plan's constants may have been too many for the old bound
		in.bits = 2*int(bits) + slack
		e.wholes = newEvaluator[*big.Int](e.analysis, in)
	}
	score.whole = e.wholes.evaluate()
	return score
}

// Apply implements [engine.Function]. The output is the value as it prints.
func (e *Scorer) Apply(dst, input []byte) ([]byte, bool) {
	switch score := e.Score(input); {
	case e.walk.Semiring == model.Bool:
		return strconv.AppendBool(dst, score.float == 1), true
	case e.floats != nil:
		return appendFloat(dst, score.float/e.scale), true
	case score.whole != nil:
		return score.whole.Append(dst, 10), true
	case e.words != nil && score.word != tooMany:
		return strconv.AppendUint(dst, score.word, 10), true
	default:
		return score.real.appendTo(dst), true
	}
}

// Beats reports whether a is the better score: lower for min, and otherwise higher.
// Floats that differ only by rounding are equal.
func (e *Scorer) Beats(a, b Score) bool {
	exceeds := func(x, y float64) bool {
		return x > y && (math.IsInf(x-y, 1) || x-y > divergence*max(math.Abs(x), math.Abs(y)))
	}
	switch semiring := e.walk.Semiring; {
	case semiring == model.Min || semiring == model.Max:
		return exceeds(b.float, a.float)
	case e.floats != nil:
		return a.float > b.float
	case a.whole != nil && b.whole != nil:
		return a.whole.Cmp(b.whole) > 0
	case a.word != b.word:
		return a.word > b.word
	case a.real.epoch == b.real.epoch:
		return exceeds(a.real.fraction, b.real.fraction)
	case math.Abs(a.real.epoch-b.real.epoch) == 1:
		return exceeds(a.real.fraction*math.Pow(oneEpoch, a.real.epoch-b.real.epoch), b.real.fraction)
	}
	return cmp.Less(b.real.epoch, a.real.epoch)
}
