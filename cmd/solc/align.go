package main

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"
)

// align returns rows as lines, with the columns of numbers set to the right. It
// aligns by width on a terminal, which text/tabwriter does not: text may be in any script.
func align(rows [][]string, numbers ...int) string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], uniseg.StringWidth(cell))
		}
	}
	var table strings.Builder
	for _, row := range rows {
		line := ""
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-uniseg.StringWidth(cell))
			if slices.Contains(numbers, i) {
				line += padding + cell + "  "
			} else {
				line += cell + padding + "  "
			}
		}
		table.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return table.String()
}

func indent(text string) string {
	var indented strings.Builder
	for line := range strings.Lines(text) {
		indented.WriteString("    " + line)
	}
	return indented.String()
}
