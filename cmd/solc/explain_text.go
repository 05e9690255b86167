package main

import (
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// shownSource is how many code points of a piece of source a column holds.
const shownSource = 40

// reasons returns the lines that say how an input came by its outputs, or by none.
func reasons(x backend.Explanation) string {
	switch {
	case x.Rejection != nil:
		return rejectionText(x.Rejection) + "\n"
	case x.Mismatch != nil:
		return mismatchText(x.Mismatch) + "\n"
	case x.Tree:
		return "the tree matches\n"
	case x.Semiring != "":
		return fmt.Sprintf("a %s walk: %s\n", x.Semiring, valueText(x))
	case x.Stepwise && len(x.Derivation) == 0 && !x.Unfinished:
		return "no step changes it\n"
	}
	var rows [][]string
	for _, change := range x.Derivation {
		row := append(stepCells(change.Step), driver.WriteOutputs(change.Results, change.More))
		if change.Rejection != nil {
			row[len(row)-1] += "  " + rejectionText(change.Rejection)
		}
		row[0] = strings.Repeat("  ", change.Depth) + row[0]
		rows = append(rows, row)
	}
	if x.Unfinished {
		return align(rows) + "the remaining steps are too large to follow\n"
	}
	return align(rows)
}

// valueText says what a walk's value means. Its runs may be endless, so none is shown.
func valueText(x backend.Explanation) string {
	if len(x.Outputs) == 0 {
		return "its run gets stuck, or never ends"
	}
	switch x.Semiring + " " + x.Outputs[0] {
	case "bool false", "count 0", "real 0", "fuzzy 0":
		return "no run reaches the end, or each that does passes a 0"
	case "min inf", "max -inf":
		return "no run reaches the end"
	case "count inf", "real inf", "min -inf", "max inf":
		return "a run can repeat a loop any number of times, and the value has no bound"
	}
	switch x.Semiring {
	case "bool":
		return "some run reaches the end"
	case "min":
		return "the lowest sum of the numbers that a run passes"
	case "max":
		return "the highest sum of the numbers that a run passes"
	case "fuzzy":
		return "the highest, over all runs, of the lowest number that each passes"
	case "text":
		return "what its one run writes"
	}
	return "the sum, over all runs, of the product of the numbers that each passes"
}

func stepCells(step backend.Step) []string {
	return []string{fmt.Sprintf("%s, line %d", quote.Printable(step.Rule), step.Line), quote.Printable(step.Source)}
}

func rejectionText(r *backend.Rejection) string {
	var possible []string
	if r.Next != "" {
		possible = append(possible, r.Next)
	}
	if r.CanEnd {
		possible = append(possible, "the end")
	}
	if len(possible) == 0 {
		return "the definition accepts no input at all"
	}
	where, found := "at the start", "the end"
	if r.Read != "" {
		where = "after " + quote.Short(r.Read)
	}
	if r.Among != "" {
		where = "in " + r.Among + ", " + where
	}
	if r.Found != "" {
		found = quote.Quote(r.Found)
	}
	if r.Next == "." {
		return where + " comes the end, but one more symbol must come there"
	}
	return fmt.Sprintf("%s comes %s, but only %s can come there", where, found, strings.Join(possible, " or "))
}

// pathsText returns the path of the one output, or that of each under its name.
func pathsText(x driver.Explanation) string {
	var text strings.Builder
	for i, path := range x.Paths {
		if len(x.Outputs) == 1 && !x.More {
			return pathText(path)
		}
		fmt.Fprintf(&text, "%s:\n%s", quote.Quote(x.Outputs[i]), indent(pathText(path)))
	}
	return text.String()
}

func pathText(path []driver.Place) string {
	var rows [][]string
	for _, place := range path {
		var does []string
		if place.Read != "" {
			does = append(does, "reads "+quote.Quote(place.Read))
		}
		if place.Written != "" {
			does = append(does, "writes "+quote.Quote(place.Written))
		}
		from := place.From()
		rows = append(rows, []string{
			fmt.Sprintf("%s:%d:%d", quote.Printable(place.Source.Name), from.Line, from.Column),
			strings.Repeat("  ", place.Depth) + oneLine(place.Span), strings.Join(does, ", "),
		})
	}
	return align(rows)
}

// oneLine returns a piece of source as a column holds it.
func oneLine(source lang.Span) string {
	return quote.Printable(quote.Shorten(strings.Join(strings.Fields(source.Excerpt()), " "), shownSource))
}
