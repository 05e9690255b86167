package checker

import (
	"math/big"

	"github.com/solomonoff-lang/sol/lang"
)

// checkNumber enforces that a number belongs to the semiring of its walk.
func (r *resolver) checkNumber(n *lang.Number) {
	semiring := r.walk.Semiring.Name
	if help := outsideSemiring(n.Value, semiring); help != "" {
		r.fail(lang.Errorf(lang.CodeSemiring, n.Span, "%s cannot be a weight in a %s walk", excerpt(n, "this number"), semiring).WithHelp("%s", help))
	}
}

// outsideSemiring says which numbers a semiring has, or returns "" if x is one of them.
func outsideSemiring(x *big.Rat, semiring string) string {
	negative, aboveOne := x.Sign() < 0, x.Cmp(big.NewRat(1, 1)) > 0
	switch {
	case semiring == "text":
		return "a text walk has no numbers; digits to read stand in quotes, and digits to write after a colon: :'1'"
	case semiring == "bool" && (negative || aboveOne || !x.IsInt()):
		return "bool has only 0 and 1; count has whole numbers, and real has fractions too"
	case semiring == "count" && (negative || !x.IsInt()):
		return "count has the whole numbers from 0 up; real has fractions too, and min and max have negative numbers"
	case semiring == "real" && negative:
		return "real has the numbers from 0 up; min and max have negative numbers"
	case semiring == "fuzzy" && (negative || aboveOne):
		return "fuzzy has the numbers from 0 to 1"
	}
	return ""
}

// checkOutput enforces that only a text walk writes.
func (r *resolver) checkOutput(o *lang.Output) {
	if semiring := r.walk.Semiring.Name; semiring != "text" {
		r.fail(lang.Errorf(lang.CodeSemiring, o.Span, "a %s walk cannot write text", semiring).
			WithHelp("remove this output, or make the walk's semiring text"))
	}
}

// checkSameSemiring enforces that a walk uses only walks of its own semiring.
func (r *resolver) checkSameSemiring(n *lang.Name, used *lang.Walk) {
	if own, other := r.walk.Semiring, used.Semiring; own.Name != other.Name {
		r.fail(lang.Errorf(lang.CodeSemiring, n.Span, "%s is a %s walk, which cannot be part of a %s walk", n.Name, other.Name, own.Name).
			WithNote(other.Span, "its semiring").WithHelp("give both walks the same semiring"))
	}
}
