package main

import (
	"fmt"
	"html"
	"strings"
)

// The chart's layout, in pixels.
const (
	namesWidth, panelWidth = 110, 310
	longestBar             = panelWidth - 70 // the rest is for its figure
	barsTop, rowHeight     = 66, 28
	barHeight              = 18
)

// chart draws the speed-ups as SVG: a panel of bars for running, and one for building.
func chart(results []result) string {
	var svg strings.Builder
	text := func(x, y float64, attributes, content string) {
		fmt.Fprintf(&svg, `<text x="%.0f" y="%.0f" %s>%s</text>`+"\n", x, y, attributes, html.EscapeString(content))
	}
	top := func(row int) float64 { return float64(barsTop + row*rowHeight) }
	const title, baseline = "How many times as fast as foma", barHeight - 4
	width, bottom := namesWidth+2*panelWidth, top(len(results))

	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%.0f" viewBox="0 0 %[1]d %.0[2]f" font-family="sans-serif" font-size="13" fill="#222">`+"\n", width, bottom+26)
	fmt.Fprintf(&svg, "<title>%s</title>\n"+`<rect width="100%%" height="100%%" fill="#fff"/>`+"\n", title)
	text(namesWidth, 26, `font-size="16" font-weight="bold"`, title)
	for i, r := range results {
		text(namesWidth-10, top(i)+baseline, `text-anchor="end"`, r.name)
	}
	for i, panel := range []struct {
		heading, colour string
		ratio           func(result) float64
	}{{"running, on one thread", "#5b9bd5", result.runRatio}, {"building", "#e8a33d", result.buildRatio}} {
		left, highest := float64(namesWidth+i*panelWidth), 1.0
		for _, r := range results {
			highest = max(highest, panel.ratio(r))
		}
		unit := longestBar / highest
		text(left, barsTop-12, `font-weight="bold"`, panel.heading)
		for row, r := range results {
			length := unit * panel.ratio(r)
			fmt.Fprintf(&svg, `<rect x="%.0f" y="%.0f" width="%.1f" height="%d" fill="%s"/>`+"\n", left, top(row), length, barHeight, panel.colour)
			text(left+max(length, unit)+6, top(row)+baseline, "", times(panel.ratio(r)))
		}
		fmt.Fprintf(&svg, `<path d="M%.1f %dV%.0f" stroke="#222" stroke-dasharray="3 2"/>`+"\n", left+unit, barsTop-4, bottom)
		text(left+unit, bottom+14, `text-anchor="middle"`, "foma, 1×")
	}
	return svg.String() + "</svg>\n"
}
