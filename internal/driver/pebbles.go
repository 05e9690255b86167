package driver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/lang"
)

// NeedsPebbles says why the last walk that takes pebbles cannot run, and is nil if there is none.
func (u *Unit) NeedsPebbles() error {
	for _, statement := range slices.Backward(u.files[len(u.files)-1].Statements) {
		if d, ok := statement.(*lang.Definition); ok {
			if err := needsPebbles(d.Name.Name, d); err != nil {
				return err
			}
		}
	}
	return nil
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
