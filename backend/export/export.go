// Package export writes a definition for other tools. Each [Format] has a file of its own.
package export

import (
	"fmt"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
)

// A Format returns the text of a definition, or says why there is none. It may pass a limit, so it runs under [fst.Catch].
type Format func(Subject) ([]byte, error)

// A Subject is a definition that is to be written.
type Subject struct {
	model.Definition
	Store *fst.Store
	// Unambiguous compiles an expression anew, for only its inputs with exactly one parse. It
	// is nil for a built file, where parses that write the same may have been merged.
	Unambiguous func() *model.TwoWay
}

// transducer returns the subject as one machine without weights or marks, for a format that needs that.
func (d Subject) transducer(format string) (*fst.Machine, error) {
	s := d.Store
	m, err := image.New(s).Transducer(d.Body)
	if err != nil {
		return nil, d.refusal(format, err)
	}
	return s.Minimize(m.Map(func(arc fst.Arc) fst.Effect {
		return s.Effect(fst.Without(s.Output(arc.Effect), fst.GroupByte), 0)
	})), nil
}

func (d Subject) refusal(format string, why error) error {
	return fmt.Errorf("%s cannot be exported as %s: %w", d.Name, format, why)
}
