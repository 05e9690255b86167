package driver

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

// diagnose words a failure. Texts are not shortened, which could hide the difference.
func (f *Failure) diagnose(at lang.Span, form symbol.Form) *lang.Diagnostic {
	came := fmt.Sprintf("rejects %s", quote.Quote(f.Input))
	if len(f.Outputs) > 0 {
		came = fmt.Sprintf("turns %s into %s", quote.Quote(f.Input), WriteOutputs(f.Outputs, f.More))
	}
	wanted := "it rejected"
	if len(f.Wanted) > 0 {
		wanted = WriteOutputs(f.Wanted, false)
	}
	d := lang.Errorf(lang.CodeTest, at, "%s %s, but the test wants %s", f.Subject, came, wanted)
	missing, extra := firstOutside(f.Wanted, f.Outputs), firstOutside(f.Outputs, f.Wanted)
	if missing >= 0 && f.More && symbol.CompareShortlex(f.Wanted[missing], f.Outputs[len(f.Outputs)-1]) > 0 {
		missing = -1 // it may be among those that are not shown
	}
	if missing >= 0 && extra >= 0 {
		d.Help = hiddenDifference(f.Wanted[missing], f.Outputs[extra], form)
	}
	if len(f.Wanted) > 0 && len(f.Outputs) > 0 && len(f.Wanted)+len(f.Outputs) > 2 {
		var differences []string
		if missing >= 0 {
			differences = append(differences, quote.Quote(f.Wanted[missing])+" is missing")
		}
		if extra >= 0 {
			differences = append(differences, quote.Quote(f.Outputs[extra])+" is not wanted")
		}
		d.Label = strings.Join(differences, ", and ")
	}
	return d
}

// WriteOutputs returns a set of outputs as a test statement has them, and "…" if there are more.
func WriteOutputs(outputs []string, more bool) string {
	if len(outputs) == 0 {
		return "∅"
	}
	quoted := make([]string, len(outputs))
	for i, output := range outputs {
		quoted[i] = quote.Quote(output)
	}
	if more {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, " | ")
}

func firstOutside(texts, others []string) int {
	return slices.IndexFunc(texts, func(text string) bool { return !slices.Contains(others, text) })
}

// hiddenDifference says how two texts differ if a reader might not see it, and is "" otherwise.
func hiddenDifference(wanted, got string, form symbol.Form) string {
	inWanted, inGot := firstDifference(wanted, got)
	where := fmt.Sprintf("the test has %s where the output has %s", spellOut(inWanted), spellOut(inGot))
	switch {
	case norm.NFC.String(wanted) == norm.NFC.String(got):
		return "they differ only in Unicode normal form: " + where + "; " + formRepair(got, form)
	case visible(wanted) == visible(got):
		return "they differ only in invisible characters or white space: " + where
	case looks(wanted) == looks(got):
		return "they differ only in characters that look alike: " + where
	}
	return ""
}

func formRepair(got string, form symbol.Form) string {
	exact := "<" + strings.Trim(fmt.Sprint([]rune(got)), "[]") + ">"
	if form == symbol.NFC && norm.NFD.IsNormalString(got) {
		return "output is not normalised, so start the file with normalize nfd, or expect " + exact
	}
	return "output is not normalised, so make the grammar write the test's form, or expect " + exact
}
