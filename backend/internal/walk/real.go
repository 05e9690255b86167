package walk

import (
	"math"
	"math/big"
	"strconv"
)

// A wide is fraction · 2^(epochBits·epoch): a float64's precision with any exponent.
// The fraction stays within 2^±(epochBits/2), so that a product cannot overflow and
// most operations are plain ones. Zero and infinity have the epochs -Inf and +Inf.
type wide struct{ fraction, epoch float64 }

const (
	epochBits             = 500
	oneEpoch              = 0x1p500
	lowestFit, highestFit = 0x1p-250, 0x1p250

	// divergence is how near to 1 a loop's weight counts as 1.
	divergence = 1e-12
)

type reals struct{ atoms[wide] }

func toWide(n *big.Rat) wide {
	fraction := new(big.Float).SetPrec(53).SetRat(n)
	exponent := fraction.MantExp(fraction)
	f, _ := fraction.Float64()
	return wide{math.Ldexp(f, exponent%epochBits), float64(exponent / epochBits)}.fitted()
}

func (w wide) fitted() wide {
	switch {
	case !(w.fraction > 0): // zero times infinity is NaN
		return wide{0, math.Inf(-1)}
	case math.IsInf(w.fraction, 1):
		return wide{w.fraction, w.fraction}
	case w.fraction < lowestFit:
		return wide{w.fraction * oneEpoch, w.epoch - 1}
	case w.fraction >= highestFit:
		return wide{w.fraction / oneEpoch, w.epoch + 1}
	}
	return w
}

func (reals) Zero() wide         { return wide{0, math.Inf(-1)} }
func (reals) One() wide          { return wide{1, 0} }
func (reals) IsZero(v wide) bool { return v.fraction == 0 }
func (reals) IsOne(v wide) bool  { return v == wide{1, 0} }

func (reals) MulAdd(sum, a, b wide) wide {
	low := wide{float64(a.fraction * b.fraction), a.epoch + b.epoch} // the conversion forbids fusing, which would vary by processor
	if sum.epoch == low.epoch || sum.fraction == 0 {
		if f := low.fraction + sum.fraction; lowestFit <= f && f < highestFit {
			return wide{f, low.epoch}
		}
	}
	if low = low.fitted(); low.epoch > sum.epoch {
		low, sum = sum, low
	}
	switch sum.epoch {
	case low.epoch:
		sum.fraction += low.fraction
	case low.epoch + 1:
		sum.fraction += low.fraction / oneEpoch
	}
	return sum.fitted()
}

func (in *reals) perform(steps []step, r []wide) {
	for _, s := range steps {
		if s.b < 0 {
			r[s.to] = in.Star(r[s.a])
			continue
		}
		// This is the usual case of MulAdd. A zero sum takes the product's epoch without a branch to mispredict.
		sum, a, b := r[s.sum], r[s.a], r[s.b]
		v := wide{float64(a.fraction*b.fraction) + sum.fraction, a.epoch + b.epoch}
		if oneIf(sum.epoch == v.epoch)|oneIf(s.sum == zero) == 0 || !(lowestFit <= v.fraction && v.fraction < highestFit) {
			v = in.MulAdd(sum, a, b)
		}
		r[s.to] = v
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (reals) Star(v wide) wide {
	switch {
	case v.epoch < 0:
		return wide{1, 0}
	case v.epoch > 0 || v.fraction >= 1-divergence:
		return wide{math.Inf(1), math.Inf(1)}
	}
	return wide{1 / (1 - v.fraction), 0}
}

func (w wide) log2() float64 { return math.Log2(w.fraction) + epochBits*w.epoch }

// appendFloat leaves out the last two digits, where rounding shows.
func appendFloat(dst []byte, f float64) []byte {
	switch {
	case math.IsInf(f, 1):
		return append(dst, "inf"...)
	case math.IsInf(f, -1):
		return append(dst, "-inf"...)
	case f == 0:
		return append(dst, '0')
	}
	return strconv.AppendFloat(dst, f, 'g', 15, 64)
}

func (w wide) appendTo(dst []byte) []byte {
	if math.IsInf(w.epoch, 0) {
		return appendFloat(dst, w.fraction)
	}
	if math.Abs(w.epoch) <= 1 {
		return appendFloat(dst, math.Ldexp(w.fraction, epochBits*int(w.epoch)))
	}
	// The epoch's decimal logarithm needs more than a float64's digits, for its fraction's sake.
	const log10Of2, precision = "0.30102999566398119521373889472449302676818988146210854131", 192
	log, _ := new(big.Float).SetPrec(precision).SetString(log10Of2)
	log.Mul(log, big.NewFloat(w.epoch)).Mul(log, big.NewFloat(epochBits))
	exponent, _ := log.Int(nil)
	rest, _ := log.Sub(log, new(big.Float).SetInt(exponent)).Float64()

	// So far out, a value is the product of thousands of rounded ones, and has fewer sure digits.
	const digits = 12
	text := strconv.FormatFloat(w.fraction*math.Pow(10, rest), 'e', digits-1, 64)
	mantissa, _ := strconv.ParseFloat(text[:digits+1], 64)
	shift, _ := strconv.Atoi(text[digits+2:])
	dst = append(strconv.AppendFloat(dst, mantissa, 'f', -1, 64), 'e')
	if exponent.Add(exponent, big.NewInt(int64(shift))).Sign() > 0 {
		dst = append(dst, '+')
	}
	return exponent.Append(dst, 10)
}
