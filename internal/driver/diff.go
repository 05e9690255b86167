package driver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/diff"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
)

// A DiffSide is one of two definitions to compare.
type DiffSide struct {
	File *backend.File
	Name string // or "" for the default
	Path string // for messages
}

func (s DiffSide) String() string { return cmp.Or(s.Name, s.File.Default()) + " in " + s.Path }

// A Difference is a text, and what each side makes of it: one output, or none.
type Difference struct {
	Input   string
	Outputs [2][]string
	Hidden  string // if the outputs look alike, the code points in which they first differ
}

// Diff returns a shortest text on which two one-way functions differ, or nil if it has
// proved that there is none. If it passes a limit, the error wraps backend.ErrLimit.
// Without MaxStates, the limit follows the size of the sides.
func Diff(sides [2]DiffSide, options Options) (*Difference, error) {
	var functions [2]diff.Function
	var runners [2]*backend.Runner
	for i, side := range sides {
		program, err := side.File.Import(side.Name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", side.Path, err)
		}
		if runners[i], err = side.File.Runner(side.Name); err != nil {
			return nil, err
		}
		functions[i] = diff.Function{Store: program.Store, Node: program.Definitions[0].Body}
		if err = image.OneWay(functions[i].Node); err == nil && runners[i].Relation() {
			err = errors.New("it is nonfunc, and may have several outputs")
		}
		if err != nil {
			return nil, fmt.Errorf("only one-way functions can be compared, and %s is not one: %w", side, err)
		}
	}

	var failed error
	run := func(input string) *Difference {
		d := &Difference{Input: input}
		for i, runner := range runners {
			if output, ok := runner.Apply(nil, []byte(input)); ok {
				d.Outputs[i] = []string{string(output)}
			}
			failed = cmp.Or(failed, runner.Err())
		}
		return d
	}
	differs := func(input string) bool {
		d := run(input)
		return !slices.Equal(d.Outputs[0], d.Outputs[1])
	}
	var witness *string
	var err error
	if limit := fst.Catch(func() { witness, err = diff.Witness(functions, differs, options.MaxStates) }); limit != nil {
		if err = fmt.Errorf("%w: the comparison needs %v", backend.ErrLimit, limit); limit.Adjusting {
			err = fmt.Errorf("%w; raise --max-states, or compare the rules that changed with -r", err)
		}
	}
	if err = cmp.Or(failed, err); err != nil || witness == nil {
		return nil, err
	}
	return run(*witness).revealed(), nil
}

func (d *Difference) revealed() *Difference {
	if both := slices.Concat(d.Outputs[:]...); len(both) == 2 && looks(both[0]) == looks(both[1]) {
		first, second := firstDifference(both[0], both[1])
		d.Hidden = fmt.Sprintf("the first has %s where the second has %s", spellOut(first), spellOut(second))
	}
	return d
}
