package proptest

// The interpreter lists every choice, and choices multiply from step to step and
// from stage to stage. It gives up on an input that needs more than this.
const (
	mostChoices     = 100
	longestPassedOn = 8
)

type tooCostly struct{}

func afford(withinBudget bool) {
	if !withinBudget {
		panic(tooCostly{})
	}
}

// affordable reports whether work came to its end within the budget.
func affordable(work func()) (ok bool) {
	defer func() {
		if stopped := recover(); stopped != nil && stopped != (tooCostly{}) {
			panic(stopped)
		}
	}()
	work()
	return true
}
