package export

// The text form of a reversible two-way transducer, which docs/reversible.md defines.

import (
	"errors"
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir/reversible"
)

// Reversible is the format of a reversible two-way transducer, for the inputs with exactly one parse.
func Reversible(d Subject) ([]byte, error) {
	parser, err := unambiguous(d)
	if err != nil {
		return nil, err
	}
	t, alphabet := reversible.New(d.Store, parser), d.Store.Alphabet
	var declared []string
	for _, s := range alphabet.Declared {
		declared = append(declared, jsonText(s))
	}
	out := fmt.Appendf(nil, "sol-reversible\t1\nname\t%s\nnormalize\t%s\nsymbols\t%s\nstates\t%d\n",
		jsonText(d.Name), alphabet.Form, jsonList(declared), len(t.Backward))
	sign := map[bool]byte{false: '+', true: '-'}
	reads := map[fst.Label]string{reversible.LeftEnd: "^", reversible.RightEnd: "$"}
	for _, arc := range t.Arcs {
		if reads[arc.In] == "" {
			reads[arc.In] = jsonSet(d.Store.Set(arc.In), alphabet)
		}
		out = fmt.Appendf(out, "%d%c\t%d%c\t%s\t%s\n", arc.From, sign[t.Backward[arc.From]], arc.To, sign[t.Backward[arc.To]],
			reads[arc.In], jsonOutput(d.Store.Output(arc.Effect), alphabet))
		fst.CheckText(len(out))
	}
	return out, nil
}

// unambiguous returns a parser for the inputs of a definition that have exactly one parse.
func unambiguous(d Subject) (*model.TwoWay, error) {
	s := d.Store
	switch node := d.Body.(type) {
	case *model.Transducer:
		if !node.Relation {
			return &model.TwoWay{Parser: s.Minimize(s.OnePath(node.Machine))}, nil
		}
	case *model.TwoWay:
		if !node.Relation {
			return node, nil
		}
	default:
		if model.TraitsOf(node).Relation {
			return nil, d.refusal("reversible", errors.New("it is a nonfunc "+node.Kind()))
		}
		m, err := d.transducer("reversible")
		if err != nil {
			return nil, err
		}
		return &model.TwoWay{Parser: s.OnePath(m)}, nil
	}
	if d.Unambiguous == nil {
		return nil, fmt.Errorf("%s is nonfunc, and a built file does not record in how many ways an input can be taken apart; export it from its source", d.Name)
	}
	return d.Unambiguous(), nil
}

func jsonText(text string) string    { return string(quote.AppendJSON(nil, []byte(text))) }
func jsonList(items []string) string { return "[" + strings.Join(items, ",") + "]" }

// jsonSet lists symbols, and ranges of code points as pairs.
func jsonSet(set symbol.Set, alphabet *symbol.Alphabet) string {
	spell := func(s symbol.Symbol) string { return jsonText(alphabet.Spell(symbol.Encode(s))) }
	var items []string
	for _, r := range set.Intersect(symbol.CodePoints()) {
		if r.Lo == r.Hi {
			items = append(items, spell(r.Lo))
		} else {
			items = append(items, jsonList([]string{spell(r.Lo), spell(r.Hi)}))
		}
	}
	for s := range set.Intersect(alphabet.Any()).Subtract(symbol.CodePoints()).All {
		items = append(items, spell(s))
	}
	return jsonList(items)
}

// jsonOutput lists texts, and 0 for each copy.
func jsonOutput(output string, alphabet *symbol.Alphabet) string {
	var items []string
	for i, text := range strings.Split(output, fst.CopyText) {
		if i > 0 {
			items = append(items, "0")
		}
		if text != "" {
			items = append(items, jsonText(alphabet.Spell(text)))
		}
	}
	return jsonList(items)
}
