package driver

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/lang"
)

// Default returns the definition that runs when none is named: main, or else the
// last. It is "" if nothing can run.
func (u *Unit) Default() string {
	for _, name := range []string{"main", "@main"} {
		if u.canRun(u.names.Visible[name]) {
			return name
		}
	}
	nameOf := map[*lang.Definition]string{}
	for _, name := range u.runnable() {
		nameOf[u.names.Visible[name]] = name
	}
	for _, file := range slices.Backward(u.files) {
		for _, statement := range slices.Backward(file.Statements) {
			if d, ok := statement.(*lang.Definition); ok && nameOf[d] != "" {
				return nameOf[d]
			}
		}
	}
	return ""
}

// runnable returns the names of all that can run, in order.
func (u *Unit) runnable() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(u.names.Visible)), func(name string) bool { return !u.canRun(u.names.Visible[name]) })
}

// find returns the definition that a user names, and its name as the program has it.
func (u *Unit) find(name string) (*lang.Definition, string, error) {
	if name = norm.NFC.String(name); name == "" {
		name = u.Default()
	}
	if d := u.names.Visible[name]; u.canRun(d) {
		return d, name, nil
	} else if d != nil {
		if err := whyNotRunnable(name, d); err != nil {
			return nil, "", err
		}
	}
	return nil, "", model.Missing(backend.ErrNoDefinition, name, u.runnable())
}

// canRun reports whether a definition has been compiled, and needs nothing but an input.
func (u *Unit) canRun(d *lang.Definition) bool {
	return u.nodes[d] != nil && whyNotRunnable(d.Name.Name, d) == nil
}

// WhyNothingRuns says what the last definition that cannot run by itself needs, and is nil if there is none.
func (u *Unit) WhyNothingRuns() error {
	for _, statement := range slices.Backward(u.files[len(u.files)-1].Statements) {
		if d, ok := statement.(*lang.Definition); ok {
			if err := whyNotRunnable(d.Name.Name, d); err != nil {
				return err
			}
		}
	}
	return nil
}

// whyNotRunnable shows how to use a definition that needs more than an input, and is nil for any other.
func whyNotRunnable(name string, d *lang.Definition) error {
	tree, ok := d.Body.(*lang.Tree)
	if !ok || len(tree.Open) == 0 {
		return needsPebbles(name, d)
	}
	use := name
	for _, hole := range tree.Open {
		use += fmt.Sprintf(" with %%%s = _", hole.Name)
	}
	return unrunnable(fmt.Sprintf("%s cannot run by itself: it leaves the hole %%%s open for another tree to fill, as in tree whole = %s", name, tree.Open[0].Name, use))
}

// needsPebbles shows how to use a walk that takes pebbles, and is nil for any other definition.
func needsPebbles(name string, d *lang.Definition) error {
	walk, ok := d.Body.(*lang.Walk)
	if !ok || len(walk.Parameters) == 0 {
		return nil
	}
	var pebbles []string
	for _, parameter := range walk.Parameters {
		pebbles = append(pebbles, parameter.Name.Name)
	}
	use := fmt.Sprintf("%s![%s]", name, strings.Join(pebbles, ", "))
	for _, pebble := range slices.Backward(pebbles) {
		use = fmt.Sprintf("->* drop %s { %s } ->*", pebble, use)
	}
	return unrunnable(fmt.Sprintf("%s cannot run by itself: it needs another walk to drop its pebbles, as in %s", name, use))
}

// An unrunnable is a name that the source has and a built file lacks.
type unrunnable string

func (e unrunnable) Error() string { return string(e) }
func (unrunnable) Unwrap() error   { return backend.ErrNoDefinition }
