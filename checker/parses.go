package checker

// Showing two parses of one input in the source.
//
// Each place that reads something else in the one than in the other gets a note with both.
// Where all places read the same, the notes go where the two parses part.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/bracket"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/ir/twoway"
	"github.com/solomonoff-lang/sol/lang"
)

// A role is what a place is to a parse. A difference in an earlier one tells more.
type role int

const (
	blocksRole role = iota
	partRole
	outerRole

	roles
)

// A stretch is a piece of the input, in bytes.
type stretch struct{ from, to int }

// A move enters a place, or leaves it.
type move struct {
	lang.Span
	leaves, inPart bool
}

type parse struct {
	reads [roles]map[lang.Span][]stretch
	moves []move
}

func parseOf(s *fst.Store, t *twoway.Lowered, path []fst.Arc) parse {
	p := parse{reads: [roles]map[lang.Span][]stretch{{}, {}, {}}}
	read := func(r role, place lang.Span, from, to int) {
		p.reads[r][place] = append(p.reads[r][place], stretch{from, to})
	}
	opened, blockStart, at := map[int32]int{}, map[int32]int{}, 0
	for _, arc := range path {
		gap, next := at, at+len(fst.Spelling(arc.In))
		for piece := range fst.Pieces(s.Output(arc.Effect)) {
			sign, scope, isBracket := bracket.Read(piece)
			switch {
			case piece[0] == fst.TraceByte:
				place := t.Traced[fst.MarkNumber(piece)]
				if end, ok := place.(twoway.BlockEnd); !ok {
					p.moves = append(p.moves, move{Span: place.Where(), inPart: true})
				} else if gap == at {
					read(blocksRole, end.Span, blockStart[end.Chain], next)
					gap, blockStart[end.Chain] = next, next
				} else {
					gap = at
				}
			case !isBracket || sign == bracket.Switch:
			case sign == bracket.Open:
				opened[scope], blockStart[scope] = gap, gap
				p.moves = append(p.moves, move{Span: t.Places[scope]})
			default:
				p.moves = append(p.moves, move{Span: t.Places[scope], leaves: true})
				if r, written := roleOf(t, scope); written {
					read(r, t.Places[scope], opened[scope], gap)
				}
			}
		}
		at = next
	}
	return p
}

// roleOf also reports whether a scope is written in the source: one that only starts a track, or marks a group, is not.
func roleOf(t *twoway.Lowered, id int32) (_ role, written bool) {
	startsTrack := func(id int32) bool { return id > 0 && t.Scopes[id].Track == id }
	scope := t.Scopes[id]
	written = !startsTrack(id) && (id == 0 || startsTrack(scope.Parent) || t.Places[id] != t.Places[scope.Parent])
	if scope.Kind < model.InOrder {
		return partRole, written
	}
	return outerRole, written
}

// showParses adds the notes and the help that tell two parses apart.
func showParses(d *lang.Diagnostic, parses [2]parse, text func(from, to int) string) *lang.Diagnostic {
	const narrow = "weights cannot choose across a two-way call: narrow the parts, for instance with a separator between them, or write unambiguous![…] to reject such input"
	for r := range roles {
		one, other := parses[0].reads[r], parses[1].reads[r]
		places := differing(one, other)
		for _, place := range places {
			d.WithNote(place, "%s", contrast(one[place], other[place], text))
		}
		if len(places) > 0 && r == blocksRole {
			return d.WithHelp("the input can be cut into blocks in two ways: end each block with a separator")
		} else if len(places) > 0 {
			return d.WithHelp(narrow)
		}
	}
	one, other := parses[0].moves, parses[1].moves
	for i := range min(len(one), len(other)) {
		if one[i] != other[i] {
			d.WithNote(one[i].Span, "one way %s", one[i].verb()).WithNote(other[i].Span, "the other way %s", other[i].verb())
			if one[i].inPart && other[i].inPart {
				return d.WithHelp("give the one that should win a higher weight, or write unambiguous![…] to reject such input")
			}
			return d.WithHelp(narrow)
		}
	}
	// Only the inside of a call has no places of its own.
	for _, m := range one {
		if m.inPart && len(d.Related) == 0 {
			d.WithNote(m.Span, "this, or a call after it, can go both ways")
		}
	}
	return d.WithHelp("a weight outside a call cannot choose between its outputs; choose in its argument")
}

func (m move) verb() string {
	if m.leaves {
		return "is done with this"
	}
	return "goes on with this"
}

// differing returns the first few of the innermost places that do not read the same in two parses.
func differing(one, other map[lang.Span][]stretch) (places []lang.Span) {
	const mostShown = 4
	var idle []lang.Span // they read only the empty text, as a weight does
	consider := func(place lang.Span) {
		switch {
		case slices.Equal(one[place], other[place]):
		case slices.ContainsFunc(slices.Concat(one[place], other[place]), func(s stretch) bool { return s.from < s.to }):
			places = append(places, place)
		default:
			idle = append(idle, place)
		}
	}
	for place := range one {
		consider(place)
	}
	for place := range other {
		if one[place] == nil {
			consider(place)
		}
	}
	if len(places) == 0 {
		places = idle
	}
	slices.SortFunc(places, func(a, b lang.Span) int {
		return cmp.Or(a.End-b.End, b.Start-a.Start, strings.Compare(a.Source.Name, b.Source.Name))
	})
	var shown []lang.Span
	for _, place := range places {
		if len(shown) < mostShown && !slices.ContainsFunc(shown, place.Contains) {
			shown = append(shown, place)
		}
	}
	return shown
}

// contrast words what one place reads in each of two parses.
func contrast(one, other []stretch, text func(from, to int) string) string {
	const mostListed = 3
	same := 0
	for same < min(len(one), len(other)) && one[same] == other[same] {
		same++
	}
	skipped := max(same+1-mostListed, 0)
	list := func(all []stretch) string {
		var texts []string
		if skipped > 0 {
			texts = append(texts, "…")
		}
		for _, s := range all[skipped:min(len(all), skipped+mostListed)] {
			texts = append(texts, text(s.from, s.to))
		}
		if len(all) > skipped+mostListed {
			texts = append(texts, "…")
		}
		return strings.Join(texts, " then ")
	}
	first, second := list(one), list(other)
	switch {
	case len(other) == 0:
		return "reads " + first + " in one way only"
	case len(one) == 0:
		return "reads " + second + " in the other way only"
	case first == second:
		first, second = first+" after "+text(0, one[same].from), second+" after "+text(0, other[same].from)
	}
	return "reads " + first + " in one way, and " + second + " in the other"
}
