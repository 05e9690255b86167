package fst

import (
	"cmp"
	"fmt"
)

const (
	// DefaultMaxStates keeps one machine within a few gigabytes of memory.
	DefaultMaxStates = 10_000_000

	// arcsPerState ties the limit on arcs to that on states.
	arcsPerState = 10

	// mostArcs is the limit on arcs whatever is asked for, since offsets are 32 bits.
	mostArcs = 1 << 30

	// mostText bounds all outputs of a program together. Definitions that each
	// repeat the one before double them without adding a state.
	mostText = 256 << 20

	// mostWeight bounds the sum of the weights in one gap, so that adding two never overflows.
	mostWeight = 1_000_000_000_000_000_000
)

// Limits bound every construction.
type Limits struct {
	MaxStates int             // in one machine; 0 is DefaultMaxStates
	Done      <-chan struct{} // closing it cancels the work under [Cancellable]; nil is never
}

// A LimitError says which limit a construction passed.
type LimitError struct {
	Most      int
	What      string
	Adjusting bool // whether a higher MaxStates would raise it
}

func (e *LimitError) Error() string { return fmt.Sprintf("more than %d %s", e.Most, e.What) }

// Check stops the construction if a machine of that size is too large, or the work is cancelled.
func (l Limits) Check(states, arcs int) {
	l.Poll()
	most := l.MaxStates
	if most == 0 {
		most = DefaultMaxStates
	}
	if most = min(most, mostArcs); states > most {
		panic(&LimitError{most, "states", true})
	}
	if most = min(most*arcsPerState, mostArcs); arcs > most {
		panic(&LimitError{most, "arcs", true})
	}
}

// A cancellation is no [LimitError], so that it unwinds past every [Catch].
type cancellation struct{}

// Poll stops the work if it is cancelled. It is for long loops that build nothing to Check.
func (l Limits) Poll() {
	if l.Done != nil {
		select {
		case <-l.Done:
			panic(cancellation{})
		default:
		}
	}
}

// Cancellable runs work whose limits have a Done channel, and reports whether it finished.
func Cancellable(work func()) (finished bool) {
	defer func() {
		if r := recover(); r != nil && r != (cancellation{}) {
			panic(r)
		}
	}()
	work()
	return true
}

// CheckText stops the construction if outputs of that length are too long.
func CheckText(bytes int) {
	if bytes > mostText {
		panic(&LimitError{Most: mostText, What: "bytes of output text"})
	}
}

func checkWeight(weight int64) int64 {
	if weight > mostWeight || weight < -mostWeight {
		panic(&LimitError{Most: mostWeight, What: "as the weight in one gap"})
	}
	return weight
}

// Catch runs a construction, and returns the limit that stopped it, if one did.
func Catch(construction func()) (stopped *LimitError) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *LimitError:
			stopped = r
		default:
			panic(r)
		}
	}()
	construction()
	return nil
}

// Within tries a construction under a lower limit on states, and reports whether it finished.
func (l *Limits) Within(states int, construction func()) bool {
	defer func(usual int) { l.MaxStates = usual }(l.MaxStates)
	l.MaxStates = min(states, cmp.Or(l.MaxStates, DefaultMaxStates))
	return Catch(construction) == nil
}
