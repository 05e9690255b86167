package att

import (
	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// SplitLetter returns a warning if arcs read, one after the other, what normalisation
// joins or reorders, such as a letter and its accent. No input can take that path.
func (f *File) SplitLetter(alphabet *symbol.Alphabet) *lang.Diagnostic {
	if alphabet.Form == symbol.None {
		return nil
	}
	marks := make([][]arc, len(f.labels))
	for _, a := range f.arcs {
		if in := &f.labels[a.in]; in.kind == textLabel && !norm.NFC.PropertiesString(in.text).BoundaryBefore() {
			marks[a.in] = append(marks[a.in], a)
		}
	}
	into := f.arcsBy(arc.target)
	for _, arcs := range marks {
		if len(arcs) == 0 {
			continue
		}
		if before, after, found := f.joined(alphabet, arcs, into); found {
			help := "begin the grammar with normalize nfd, which keeps letters and their marks apart, or with normalize none"
			if alphabet.Form == symbol.NFD {
				help = "begin the grammar with normalize none"
			}
			return lang.Warningf(lang.CodeSplitGrapheme, f.lineOf(after), "this arc reads %s after %s, which no input does once it is normalised",
				quote.Short(f.labels[after.in].text), quote.Short(f.labels[before.in].text)).WithHelp("%s", help)
		}
	}
	return nil
}

// joined searches backward from the arcs that read one mark, for a label that it does not stay apart from.
func (f *File) joined(alphabet *symbol.Alphabet, arcs []arc, into func(int32) []int32) (before, after arc, found bool) {
	class := func(text string) uint8 { return norm.NFC.PropertiesString(text).CCC() }
	mark := alphabet.Normalize(f.labels[arcs[0].in].text)
	seen, apart := map[int32]bool{}, map[int32]bool{}
	for _, after := range arcs {
		for stack := []int32{after.from}; len(stack) > 0; {
			q := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; seen[q] {
				continue
			}
			seen[q] = true
			for _, i := range into(q) {
				before := f.arcs[i]
				in := &f.labels[before.in]
				if in.kind == textLabel && !apart[before.in] {
					if pair := alphabet.Normalize(in.text) + mark; alphabet.Normalize(pair) != pair {
						return before, after, true
					}
					apart[before.in] = true
				}
				// A mark joins its letter across those of a lower class.
				across := in.kind == textLabel && class(in.text) != 0 && class(in.text) < class(mark)
				if across || in.kind == emptyLabel || in.kind == flagLabel {
					stack = append(stack, before.from)
				}
			}
		}
	}
	return before, after, false
}
