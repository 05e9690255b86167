package stdlib

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// pathAndOptions returns the path in a call that reads some kind of file. It hands
// each other option to set, which returns what is wrong with it.
func pathAndOptions(call *lang.Call, form, kind string, set func(key string, value *lang.Literal) string) (path *lang.Literal, errors []*lang.Diagnostic) {
	if len(call.Args) > 0 {
		return nil, badCall(call, call.Span, form, "takes a path in parentheses, not an expression in square brackets")
	}
	given := map[string]bool{}
	for _, pair := range call.Pairs {
		key, value, problem := pair.Input.Text, pair.Output, ""
		if value == nil {
			key, value = "path", pair.Input
		}
		switch {
		case pair.Negative:
			problem = "takes no ∅"
		case given[key]:
			problem = "is given " + quote.Quote(key) + " twice"
		case key == "path":
			path = value
		default:
			problem = set(key, value)
		}
		if given[key] = true; problem != "" {
			return nil, badCall(call, pair.Span, form, "%s", problem)
		}
	}
	if path == nil {
		return nil, badCall(call, call.Span, form, "needs the path of %s", kind)
	}
	return path, nil
}

func noOption(key string, known ...string) (problem string) {
	if nearest, ok := spelling.Nearest(key, known); ok {
		known = []string{nearest}
	}
	return "has no option " + quote.Quote(key) + "; it has '" + strings.Join(known, "', '") + "'"
}
