package walk

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/pebble"
)

// A semiring is commutative, and its zero times anything is zero, infinity included.
type semiring[V any] interface {
	pebble.Weights[V]
	IsOne(V) bool
}

// atoms holds the value of each term that is a number or a test.
type atoms[V any] []V

func (a atoms[V]) Atom(term int32) V { return a[term] }

func atomsOf[V any](w *model.Walk, one V, convert func(*big.Rat) V) atoms[V] {
	values := make([]V, len(w.Terms))
	for i, t := range w.Terms {
		if values[i] = one; t.Op == model.Number {
			values[i] = convert(w.Numbers[t.A])
		}
	}
	return values
}

func toFloat(n *big.Rat) float64 {
	f, _ := n.Float64()
	return f
}

// fuzzy is max and min on [0, 1]. On 0 and 1 alone it is bool.
type fuzzy struct{ atoms[float64] }

func (fuzzy) Zero() float64                    { return 0 }
func (fuzzy) One() float64                     { return 1 }
func (fuzzy) IsZero(v float64) bool            { return v == 0 }
func (fuzzy) IsOne(v float64) bool             { return v == 1 }
func (fuzzy) Star(float64) float64             { return 1 }
func (fuzzy) MulAdd(sum, a, b float64) float64 { return max(sum, min(a, b)) }

// tropical is min and +. Values are the walk's times a scale. That is negative for
// max, and where it can, it makes them whole, so that a loop of 0.1, 0.2 and -0.3
// weighs exactly 0 and does not diverge by rounding.
type tropical struct {
	atoms[float64]
	scale, rounding float64
}

func newTropical(w *model.Walk) *tropical {
	const mostBits = 20 // leaves room for sums in a float64's 53
	t, scale := &tropical{}, big.NewInt(1)
	for _, n := range w.Numbers {
		scale.Mul(scale, new(big.Int).Quo(n.Denom(), new(big.Int).GCD(nil, nil, scale, n.Denom())))
		if scale.BitLen() > mostBits {
			t.rounding, scale = divergence, big.NewInt(1)
			break
		}
	}
	if w.Semiring == model.Max {
		scale.Neg(scale)
	}
	t.scale = float64(scale.Int64())
	t.atoms = atomsOf(w, 0, func(n *big.Rat) float64 { return toFloat(new(big.Rat).Mul(n, new(big.Rat).SetInt(scale))) })
	return t
}

func (*tropical) Zero() float64         { return math.Inf(1) }
func (*tropical) One() float64          { return 0 }
func (*tropical) IsZero(v float64) bool { return math.IsInf(v, 1) }
func (*tropical) IsOne(v float64) bool  { return v == 0 }

func (*tropical) MulAdd(sum, a, b float64) float64 {
	if a+b < sum { // zero times minus infinity is NaN, which is below nothing
		return a + b
	}
	return sum
}

func (t *tropical) perform(steps []step, r []float64) {
	for _, s := range steps {
		if s.b < 0 {
			r[s.to] = t.Star(r[s.a])
		} else if v := min(r[s.sum], r[s.a]+r[s.b]); math.IsNaN(v) { // min has no branch to mispredict
			r[s.to] = r[s.sum]
		} else {
			r[s.to] = v
		}
	}
}

func (t *tropical) Star(v float64) float64 {
	if v < -t.rounding {
		return math.Inf(-1)
	}
	return 0
}

// words counts in machine words. All that does not fit is tooMany. That is sound, since
// no sum, and no product but by zero, makes a whole number smaller.
type words struct{ atoms[uint64] }

const tooMany = math.MaxUint64

func toWord(n *big.Rat) uint64 {
	if !n.Num().IsUint64() {
		return tooMany
	}
	return n.Num().Uint64()
}

func (words) Zero() uint64         { return 0 }
func (words) One() uint64          { return 1 }
func (words) IsZero(v uint64) bool { return v == 0 }
func (words) IsOne(v uint64) bool  { return v == 1 }

func (words) MulAdd(sum, a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	if low, carry := bits.Add64(low, sum, 0); high|carry == 0 {
		return low
	}
	return tooMany
}

func (words) Star(v uint64) uint64 {
	if v == 0 {
		return 1
	}
	return tooMany
}

// wholes counts exactly up to some bits, as words does. Nil is too many. Values are never changed.
type wholes struct {
	atoms[*big.Int]
	bits      int
	zero, one *big.Int
}

func (w *wholes) Zero() *big.Int       { return w.zero }
func (w *wholes) One() *big.Int        { return w.one }
func (*wholes) IsZero(v *big.Int) bool { return v != nil && v.Sign() == 0 }
func (*wholes) IsOne(v *big.Int) bool  { return v != nil && v.BitLen() == 1 }

func (w *wholes) MulAdd(sum, a, b *big.Int) *big.Int {
	switch {
	case w.IsZero(a) || w.IsZero(b):
		return sum
	case sum == nil || a == nil || b == nil || a.BitLen()+b.BitLen() > w.bits:
		return nil
	}
	product := new(big.Int).Mul(a, b)
	return product.Add(product, sum)
}

func (w *wholes) Star(v *big.Int) *big.Int {
	if w.IsZero(v) {
		return w.one
	}
	return nil
}
