// Package write turns a compiled program into the bytes of a built file.
package write

import (
	"github.com/solomonoff-lang/sol/backend/internal/format"
	"github.com/solomonoff-lang/sol/internal/model"
)

// Binary returns the .solb of a program. It holds only what the definitions use,
// and the same program always gives the same bytes.
func Binary(program model.Program) []byte { return format.Encode(program) }
