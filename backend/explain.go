package backend

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// An Explainer says why a definition treats inputs as it does. It is for one
// goroutine, and its inputs must be valid UTF-8.
type Explainer struct {
	runner *Runner
	store  *fst.Store
}

// An Explanation is what a built file can tell about one input.
type Explanation struct {
	Input      string     // in the program's normal form
	Outputs    []string   // the first in shortlex order; none if it is rejected
	More       bool       // whether there are others
	Stepwise   bool       // whether the definition is a rule or a pipeline
	Derivation []Change   // if it is
	Unfinished bool       // a limit cut the derivation short
	Rejection  *Rejection // of a transducer
}

// A Rejection is where a transducer could go no further.
type Rejection struct {
	Read   string // the longest start of the input that an accepted input shares
	Found  string // the symbol after it, or "" at the end
	Next   string // the symbols that could have stood there, as Sol writes them, or ""
	CanEnd bool
}

// Explainer returns an explainer of the named definition, or of the default for "".
func (f *File) Explainer(name string) (*Explainer, error) {
	runner, err := f.Runner(name)
	if err != nil {
		return nil, err
	}
	return &Explainer{runner, f.program.Store.Fork()}, nil
}

// Outputs returns the first outputs for an input in shortlex order, at most so many,
// and whether there are more. The error is that of [Runner.Err].
func (e *Explainer) Outputs(input string, most int) (outputs []string, more bool, err error) {
	for output := range e.runner.Outputs([]byte(input)) {
		if more = len(outputs) >= most; more {
			break
		}
		outputs = append(outputs, string(output))
	}
	return outputs, more, e.runner.Err()
}

// Explain returns the first outputs for an input, at most so many, and how they came about.
func (e *Explainer) Explain(input string, most int) (Explanation, error) {
	outputs, more, err := e.Outputs(input, most)
	if err != nil {
		return Explanation{}, err
	}
	x := Explanation{Input: e.store.Alphabet.Normalize(input), Outputs: outputs, More: more}
	if t, ok := e.runner.node.(*model.Transducer); !ok {
		x.Stepwise, x.Derivation = true, e.runner.Derive([]byte(input))
		x.Unfinished = e.runner.Err() != nil
	} else if len(outputs) == 0 && !more {
		x.Rejection = e.rejection(t.Machine, input)
	}
	return x, nil
}

func (e *Explainer) rejection(m *fst.Machine, input string) *Rejection {
	alphabet := e.store.Alphabet
	symbols := alphabet.Split(input)
	read, next, canEnd := e.store.Progress(m, symbols)
	r := &Rejection{Read: alphabet.Spell(symbols[:read]), Next: writeSet(next, alphabet), CanEnd: canEnd}
	if read < len(symbols) {
		_, end := symbol.At(symbols, read)
		r.Found = alphabet.Spell(symbols[read:end])
	}
	return r
}

// mostItems is how many items of a class, or declared symbols, a reader can take in.
const mostItems = 40

// writeSet returns a short expression for a set of symbols, with "…" for what does not fit.
func writeSet(set symbol.Set, alphabet *symbol.Alphabet) string {
	missing := alphabet.Any().Subtract(set)
	if len(missing) == 0 {
		return "."
	}
	points := set.Intersect(symbol.CodePoints())
	items, declared := classItems(points), set.Subtract(points)
	// A negated class holds every declared symbol.
	if len(missing.Subtract(symbol.CodePoints())) == 0 {
		if excluded := classItems(missing); len(excluded) < len(items) || len(excluded) == len(items) && missing.Size() < points.Size() {
			return "[^" + joinSome(excluded, "") + "]"
		}
	}
	var alternatives []string
	if points.Size() == 1 {
		alternatives = append(alternatives, quote.Quote(string(points[0].Lo)))
	} else if len(items) > 0 {
		alternatives = append(alternatives, "["+joinSome(items, "")+"]")
	}
	for s := range declared.All {
		alternatives = append(alternatives, quote.Quote(alphabet.Declared[s-symbol.FirstDeclared]))
	}
	return joinSome(alternatives, " | ")
}

func joinSome(items []string, separator string) string {
	if len(items) > mostItems {
		items = append(items[:mostItems:mostItems], "…")
	}
	return strings.Join(items, separator)
}

// classItems returns what stands between the brackets of a class of code points.
func classItems(set symbol.Set) []string {
	items, rest := properties(set)
	for _, r := range rest {
		if r.Hi-r.Lo >= 3 {
			items = append(items, member(r.Lo)+"-"+member(r.Hi))
			continue
		}
		for s := r.Lo; s <= r.Hi; s++ {
			items = append(items, member(s))
		}
	}
	return items
}

// properties returns the Unicode categories and scripts that shorten a class, the
// largest first, and the code points that they leave.
func properties(set symbol.Set) (items []string, rest symbol.Set) {
	const fewRanges = 8 // so few are clearer written out
	if len(set) <= fewRanges {
		return nil, set
	}
	within := map[string]symbol.Set{}
	for _, tables := range []map[string]*unicode.RangeTable{unicode.Categories, unicode.Scripts} {
		for name, table := range tables {
			if members := symbol.FromTable(table).Intersect(symbol.CodePoints()); len(members.Subtract(set)) == 0 {
				within[name] = members
			}
		}
	}
	rest = set
	for _, name := range slices.SortedFunc(maps.Keys(within), func(a, b string) int {
		return cmp.Or(within[b].Size()-within[a].Size(), cmp.Compare(a, b))
	}) {
		if left := rest.Subtract(within[name]); len(left)+1 < len(rest) {
			items, rest = append(items, `\p{`+name+"}"), left
		}
	}
	return items, rest
}

// member returns a code point as a class holds it.
func member(s symbol.Symbol) string {
	switch {
	case strings.ContainsRune(`[]^-`, s):
		return `\` + string(s)
	case s == '\'':
		return "'"
	case !unicode.IsGraphic(s) && s > unicode.MaxASCII:
		return fmt.Sprintf(`\u{%04X}`, s)
	}
	quoted := quote.Quote(string(s))
	return quoted[1 : len(quoted)-1]
}
