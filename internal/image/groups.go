package image

import (
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
)

// nextMark cuts a text at its first mark, which is "" if there is none.
func nextMark(text string) (before, mark, after string) {
	i := strings.IndexByte(text, fst.GroupByte)
	if i < 0 {
		return text, "", ""
	}
	for mark = range fst.Pieces(text[i:]) {
		break
	}
	return text[:i], mark, text[i+len(mark):]
}

func groupOf(mark string) (number int32, opens bool) {
	n := fst.MarkNumber(mark)
	return n / 2, n%2 == 0
}

// ApplyGroups returns the results of a group stage for a text, given those of its
// pipelines. Inner groups go first, and all marks stay.
func ApplyGroups(stage *model.Groups, text string, outputs func(body model.Node, inner string) []string) []string {
	// For each group that is open, and for the text around them: what it may be so far.
	open := [][][]byte{{nil}}
	extend := func(options ...string) {
		sofar := open[len(open)-1]
		if len(sofar)*len(options) > MostTexts {
			panic(tooManyTexts())
		}
		var all [][]byte
		for _, prefix := range sofar {
			for _, option := range options {
				all, prefix = append(all, append(prefix, option...)), slices.Clip(prefix)
			}
		}
		open[len(open)-1] = all
	}
	for len(text) > 0 {
		var plain, mark string
		plain, mark, text = nextMark(text)
		if extend(plain); mark == "" {
			break
		}
		number, opens := groupOf(mark)
		entry := slices.IndexFunc(stage.Entries, func(e model.GroupEntry) bool { return e.Number == number })
		if entry >= 0 && !opens && len(open) > 1 {
			var results []string
			for _, inner := range open[len(open)-1] {
				results = append(results, outputs(stage.Entries[entry].Body, string(inner))...)
			}
			open = open[:len(open)-1]
			slices.Sort(results)
			extend(slices.Compact(results)...)
		}
		if extend(mark); entry >= 0 && opens {
			open = append(open, [][]byte{nil})
		}
	}
	var results []string
	for _, result := range open[0] {
		results = append(results, string(result))
	}
	return results
}

// appendGroup appends the text of each occurrence of a group, with the marks inside it.
func appendGroup(dst []byte, text string, wanted int32) []byte {
	for inside := false; len(text) > 0; {
		var plain, mark string
		if plain, mark, text = nextMark(text); inside {
			dst = append(dst, plain...)
		}
		if mark == "" {
			break
		}
		if number, opens := groupOf(mark); number == wanted {
			inside = opens
		} else if inside {
			dst = append(dst, mark...)
		}
	}
	return dst
}
