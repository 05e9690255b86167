package model

import (
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
)

// Missing wraps the error for a name that is not among a program's, and says which are.
func Missing(err error, name string, names []string) error {
	const mostListed = 10
	if nearest, ok := spelling.Nearest(name, names); ok {
		return fmt.Errorf("%w: %s; did you mean %s?", err, quote.Quote(name), nearest)
	}
	if len(names) == 0 || len(names) > mostListed {
		return fmt.Errorf("%w: %s", err, quote.Quote(name))
	}
	return fmt.Errorf("%w: %s; there are only: %s", err, quote.Quote(name), strings.Join(names, ", "))
}
