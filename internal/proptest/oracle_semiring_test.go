package proptest

import (
	"cmp"
	"math/big"
	"strings"
)

// A value is an exact element of any semiring. In "text" the number counts runs,
// and the text is what the run writes if there is just one.
type value struct {
	number   *big.Rat // nil if infinite
	infinite int      // the sign of an infinite value
	text     word
}

func whole(n int64) value { return value{number: big.NewRat(n, 1)} }

var infinity, minusInfinity = value{infinite: 1}, value{infinite: -1}

func (a value) compare(b value) int {
	if a.number == nil || b.number == nil {
		return cmp.Compare(a.infinite, b.infinite)
	}
	return a.number.Cmp(b.number)
}

func least(a, b value) value {
	if b.compare(a) < 0 {
		return b
	}
	return a
}

func greatest(a, b value) value {
	if b.compare(a) > 0 {
		return b
	}
	return a
}

// arithmetic extends an operation to infinities, of which it never meets both.
func arithmetic(operation func(z, x, y *big.Rat) *big.Rat) func(a, b value) value {
	return func(a, b value) value {
		if a.number == nil || b.number == nil {
			return value{infinite: cmp.Or(a.infinite, b.infinite)}
		}
		return value{number: operation(new(big.Rat), a.number, b.number), text: a.text + b.text}
	}
}

// A semiring's sum and product never meet its zero: plus and times see to that.
type semiring struct {
	name         string
	zero, one    value
	sum, product func(a, b value) value
	star         func(a value) value
}

func semiringNamed(name string) semiring {
	add, multiply := arithmetic((*big.Rat).Add), arithmetic((*big.Rat).Mul)
	switch name {
	case "bool", "fuzzy":
		return semiring{name, whole(0), whole(1), greatest, least, func(value) value { return whole(1) }}
	case "min":
		return semiring{name, infinity, whole(0), least, add, tropicalStar(minusInfinity)}
	case "max":
		return semiring{name, minusInfinity, whole(0), greatest, add, tropicalStar(infinity)}
	}
	return semiring{name, whole(0), whole(1), add, multiply, geometricSeries}
}

// tropicalStar is for loops that improve a run, each time round, towards best.
func tropicalStar(best value) func(value) value {
	return func(a value) value {
		if a.compare(whole(0)) == best.infinite {
			return best
		}
		return whole(0)
	}
}

func geometricSeries(a value) value {
	if a.compare(whole(1)) >= 0 {
		return infinity
	}
	rest := new(big.Rat).Sub(whole(1).number, a.number)
	return value{number: rest.Inv(rest)}
}

func (s semiring) isZero(a value) bool {
	return a.infinite == s.zero.infinite && (a.number == nil || a.number.Sign() == 0)
}

func (s semiring) plus(a, b value) value {
	switch {
	case s.isZero(a):
		return b
	case s.isZero(b):
		return a
	}
	return s.sum(a, b)
}

func (s semiring) times(a, b value) value {
	if s.isZero(a) || s.isZero(b) {
		return s.zero
	}
	return s.product(a, b)
}

// print writes a value that is not a text, a fraction as such.
func (s semiring) print(a value) string {
	switch {
	case s.name == "bool" && s.isZero(a):
		return "false"
	case s.name == "bool":
		return "true"
	case a.infinite > 0:
		return "inf"
	case a.infinite < 0:
		return "-inf"
	}
	return a.number.RatString()
}

// printsAs reports whether text stands for the value, up to rounding where the semiring rounds.
func (s semiring) printsAs(a value, text string) bool {
	if s.name == "bool" || s.name == "count" || a.number == nil {
		return text == s.print(a)
	}
	got, ok := new(big.Rat).SetString(text)
	if !ok || strings.Contains(text, "/") || text == "-0" {
		return false
	}
	scale := new(big.Rat).Abs(a.number)
	if s.name != "real" { // sums can cancel, and leave their rounding behind
		scale.Add(scale, whole(1).number)
	}
	return got.Abs(got.Sub(got, a.number)).Cmp(scale.Mul(scale, big.NewRat(1, 1e9))) <= 0
}

// A matrix holds the value of the runs from each gap to each gap.
type matrix [][]value

func (s semiring) matrix(gaps int, entry func(from, to int) value) matrix {
	m := make(matrix, gaps)
	for from := range m {
		m[from] = make([]value, gaps)
		for to := range m {
			m[from][to] = entry(from, to)
		}
	}
	return m
}

func (s semiring) either(a, b matrix) matrix {
	return s.matrix(len(a), func(from, to int) value { return s.plus(a[from][to], b[from][to]) })
}

func (s semiring) both(a, b matrix) matrix {
	return s.matrix(len(a), func(from, to int) value {
		total := s.zero
		for via := range a {
			total = s.plus(total, s.times(a[from][via], b[via][to]))
		}
		return total
	})
}

// onceOrMore lets runs pass through one more gap at a time, as Floyd and Warshall do.
func (s semiring) onceOrMore(m matrix) matrix {
	for via := range m {
		loop := s.star(m[via][via])
		m = s.matrix(len(m), func(from, to int) value {
			return s.plus(m[from][to], s.times(s.times(m[from][via], loop), m[via][to]))
		})
	}
	return m
}
