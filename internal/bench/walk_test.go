package main

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/backend"
)

// Walks of about 20 states, whose numbers suit both "real" and "min".
const (
	// A model of short syllables, which has a run or two alive in each gap.
	syllableWalk = `(0.25 [aeiou] | 0.125 ' ' | 0.25 [ptk] (0.5 [aeiou] | 0.25 [lr] | 0.25 [^aeioulr]) | 0.125 [bdg] (0.75 [aeiou] | 0.25 [^aeiou])
		| 0.125 [mn] (0.5 [aeiou] | 0.25 ' ' | 0.25 [^aeiou ]) | 0.0625 's' (0.5 [ptk] | 0.5 [^ptk]) | 0.0625 [^aeiouptkbdgmns ])* (0.5 [ptkbdg] | 0.5 [mns])?`
	// A mixture of chains, of which several are alive in each gap.
	mixtureWalk = `(0.25 [a-h] (0.5 [a-m] | 0.25 [f-z ] | 0.125 . .) | 0.25 [e-z] (0.5 [a-f] [a-z ] | 0.25 .)
		| 0.125 [a-c] [a-f] [a-m] | 0.125 ' ' (0.5 [a-k] | 0.5 [d-z] [a-z]) | 0.125 [aeiou] [^aeiou] [aeiou] | 0.25 .)*`
	// The sweeps can turn round anywhere.
	sweepingWalk = `(0.5 ->)+ at('a') (0.5 <-)+ at('b') (0.25 [a-m] | 0.5 [g-z ])+ at('c') (0.5 <- | 0.125 <- <-)+ at('d')
		(0.5 -> | 0.125 'a' 'b')+ at('e') (0.5 <-)+ at('f') (0.5 [a-m] | 0.5 [^a-m])+ at('g') (0.25 <- | 0.25 <- <-)+ at('a') . (0.5 ->)+`
	// Every state leads to every other, in both directions.
	wanderingWalk = `(0.25 [a-h] | 0.25 [e-z] | 0.125 [a-c] [a-f] [a-m] | 0.125 ' ' [a-k] | 0.125 . | 0.0625 [aeiou] [^aeiou] [aeiou]
		| 0.0625 <- at([a-f]) | 0.0625 <- <- at(' ') -> | 0.03125 at([g-p]) <- <- <- | 0.03125 <-)*`
)

// prose returns one line of so many bytes.
func prose(length int) []byte {
	text := strings.Join(sentences(randomWords(latin, 5000)), "")
	return []byte(strings.Repeat(text, length/len(text)+1)[:length])
}

func benchmarkWalk(b *testing.B, source string, input []byte) {
	runner := runnerOf(b, source, 0)
	b.SetBytes(int64(len(input)))
	var out []byte
	for b.Loop() {
		if out, _ = runner.Apply(out[:0], input); len(out) == 0 || string(out) == "0" || strings.HasSuffix(string(out), "inf") {
			b.Fatalf("the value is %q, with error %v", out, runner.Err())
		}
	}
}

func BenchmarkWalk(b *testing.B) {
	for _, c := range []struct{ name, body string }{
		{"one-way", syllableWalk}, {"one-way mixture", mixtureWalk}, {"sweeping", sweepingWalk}, {"wandering", wanderingWalk},
	} {
		for _, semiring := range []string{"real", "min"} {
			b.Run(c.name+"/"+semiring, func(b *testing.B) {
				benchmarkWalk(b, "walk main : "+semiring+" = "+c.body, prose(200_000))
			})
		}
	}
}

// BenchmarkReusedPebble has the same speed at each length, if the time is linear.
func BenchmarkReusedPebble(b *testing.B) {
	body := "(0.5 'a' | 0.75 [^a]) ->*"
	for range 3 {
		body = "(0.5 ->)* drop x { (at(not x) ->)* at(x) " + body + " } ->+"
	}
	for _, length := range []int{1000, 10_000, 100_000} {
		b.Run(fmt.Sprint(length), func(b *testing.B) { benchmarkWalk(b, "walk main : real = "+body, prose(length)) })
	}
}

func TestWalksKeepExtremeValues(t *testing.T) {
	power := func(base, exponent int64) string {
		return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil).String()
	}
	for _, c := range []struct {
		walk   string
		length int
		want   string
	}{
		{"real = (0.1 ->)*", 5000, "1e-5000"},
		{"real = (10 ->)*", 5000, "1e+5000"},
		{"real = (0.1 ->)* $ (10 <-)* ^ (0.1 ->)*", 5000, "1e-5000"},
		{"real = (0.1 ->)* $ <-* ^ (10 ->)* | 0.5 ->*", 5000, "1.5"},
		{"real = (drop x { (0.1 ->)* } ->)*", 100, "1e-10000"},
		{"count = (3 ->)*", 5000, power(3, 5000)},
		{"count = (-> | ->)* $ (<- | <- | <-)* ^ ->*", 1000, power(6, 1000)},
		{"count = (drop x { (2 ->)+ } ->)+", 100, power(2, 100*100)},
	} {
		runner := runnerOf(t, "walk main : "+c.walk, 0)
		if got, _ := runner.Apply(nil, prose(c.length)); !sameNumber(string(got), c.want, strings.HasPrefix(c.walk, "count")) {
			t.Errorf("%s gives %.40s with error %v, want %.40s", c.walk, got, runner.Err(), c.want)
		}
	}
}

// sameNumber allows a real the rounding of a few thousand products.
func sameNumber(got, want string, exact bool) bool {
	x, ok := new(big.Rat).SetString(got)
	if exact || !ok {
		return got == want
	}
	y, _ := new(big.Rat).SetString(want)
	ratio, _ := x.Quo(x, y).Float64()
	return 1-1e-11 < ratio && ratio < 1+1e-11
}

// These would run for hours, so a test that ends has seen them refused in advance.
func TestCostlyWalksAreRefused(t *testing.T) {
	for _, c := range []struct {
		walk   string
		length int
	}{
		{"real = ->* drop x { ->* drop y { ->* drop z { ->* at(x) ->* at(y) ->* at(z) ->* } ->* } ->* } ->*", 100_000},
		{"count = (drop x { (2 ->)+ } ->)+", 100_000},
		{"count = (drop x { (drop x { (drop x { (2 ->)+ } ->)+ } ->)+ } ->)+", 1000},
	} {
		runner := runnerOf(t, "walk main : "+c.walk, 0)
		_, ok := runner.Apply(nil, prose(c.length))
		if err := runner.Err(); ok || !errors.Is(err, backend.ErrLimit) || !regexp.MustCompile(`about \d`).MatchString(err.Error()) {
			t.Errorf("%s: got error %v, want a refusal with an estimate", c.walk, err)
		}
		if _, ok := runner.Apply(nil, []byte("ab")); !ok || runner.Err() != nil {
			t.Errorf("%s: the next line fails with %v", c.walk, runner.Err())
		}
	}
}
