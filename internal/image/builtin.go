package image

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// AppendBuiltin appends what a built-in stage makes of a text. Only Extract may be given marks.
func AppendBuiltin(dst []byte, b *model.Builtin, alphabet *symbol.Alphabet, text []byte) (out []byte, accepted bool) {
	switch b.Operation {
	case model.Pass:
		return append(dst, text...), true
	case model.Extract:
		return appendGroup(dst, string(text), int32(b.Argument)), true
	}
	if len(alphabet.Declared) > 0 {
		text = alphabet.AppendSpelling(nil, text)
	}
	switch b.Operation {
	case model.Reverse:
		return symbol.AppendReversed(dst, text), true
	case model.NFC:
		return append(dst, norm.NFC.Bytes(text)...), true
	case model.NFD:
		return append(dst, norm.NFD.Bytes(text)...), true
	}
	out = dst
	for _, r := range string(text) {
		if r = mapped(b, r); !utf8.ValidRune(r) {
			return dst, false
		}
		out = utf8.AppendRune(out, r)
	}
	return out, true
}

// mapped returns what a stage that works letter by letter makes of one.
func mapped(b *model.Builtin, r rune) rune {
	switch b.Operation {
	case model.Uppercase:
		return unicode.ToUpper(r)
	case model.Lowercase:
		return unicode.ToLower(r)
	}
	return r + rune(b.Argument)
}

func (m *Mapper) builtinForward(b *model.Builtin, set *fst.Machine) *fst.Machine {
	switch b.Operation {
	case model.Pass:
		return m.copier(set)
	case model.Reverse:
		return m.Store.Reverse(m.spelled(set))
	case model.Uppercase, model.Lowercase, model.Add:
		return m.relabel(m.spelled(set), func(set symbol.Set) symbol.Set {
			var ranges []symbol.Range
			for r := range set.All {
				ranges = append(ranges, symbol.Range{Lo: mapped(b, r), Hi: mapped(b, r)})
			}
			return symbol.NewSet(ranges...).Intersect(symbol.CodePoints())
		})
	case model.NFC, model.NFD:
		set = m.copier(set)
	}
	return m.each(set, func(text string) *fst.Machine {
		output, _ := AppendBuiltin(nil, b, m.Store.Alphabet, []byte(text))
		return m.Set(string(output))
	})
}

func (m *Mapper) builtinBackward(b *model.Builtin, language *fst.Machine) *fst.Machine {
	switch b.Operation {
	case model.Pass:
		return language
	case model.Reverse:
		language = m.Store.Reverse(language)
	default:
		language = m.relabel(language, func(set symbol.Set) symbol.Set {
			return sources(b, set.Intersect(symbol.CodePoints())).Intersect(symbol.CodePoints())
		})
	}
	return fst.Expand(m.Store.Compose(m.spelling(), language)).Identity()
}

// sources returns the code points that a stage which works letter by letter maps into a set.
func sources(b *model.Builtin, set symbol.Set) symbol.Set {
	var moved, arriving []symbol.Range
	if b.Operation == model.Add {
		for _, r := range set {
			arriving = append(arriving, symbol.Range{Lo: r.Lo - rune(b.Argument), Hi: r.Hi - rune(b.Argument)})
		}
		return arriving
	}
	for _, cases := range unicode.CaseRanges {
		for r := rune(cases.Lo); r <= rune(cases.Hi); r++ {
			if moved = append(moved, symbol.Range{Lo: r, Hi: r}); set.Contains(mapped(b, r)) {
				arriving = append(arriving, symbol.Range{Lo: r, Hi: r})
			}
		}
	}
	return set.Subtract(symbol.NewSet(moved...)).Union(arriving)
}

// relabel returns a copying machine with other symbols on its arcs.
func (m *Mapper) relabel(copier *fst.Machine, change func(symbol.Set) symbol.Set) *fst.Machine {
	sets := map[fst.Label]symbol.Set{}
	return fst.Expand(fst.NewLazy(m.Store, []int32{fst.Start}, func(l *fst.Lazy, key []int32) {
		for _, arc := range copier.From(key[0]) {
			if _, known := sets[arc.In]; !known && arc.In != fst.End {
				sets[arc.In] = change(m.Store.Set(arc.In))
			}
			if arc.In == fst.End {
				l.AddEnd(fst.Nothing)
			} else if len(sets[arc.In]) > 0 {
				l.Add(m.Store.Label(sets[arc.In]), fst.Copy, arc.To)
			}
		}
	}))
}
