package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/internal/textio"
)

const (
	readmePath = "README.md"
	pagePath   = "docs/performance.md"
	chartPath  = "docs/performance.svg"

	// What stands between these lines of a page is rewritten.
	openingMark, closingMark = "<!-- written by internal/bench -->\n", "<!-- end of what internal/bench writes -->\n"
)

func (r result) buildRatio() float64 { return r.foma.build.seconds / r.solc.build.seconds }
func (r result) runRatio() float64   { return r.foma.run.seconds / r.solc.run.seconds }

func publish(results []result, figures string) error {
	return errors.Join(
		rewrite(pagePath, figures),
		rewrite(readmePath, headline(results)),
		textio.WriteFile(chartPath, []byte(chart(results))),
	)
}

// rewrite replaces the marked part of a page.
func rewrite(path, text string) error {
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	before, rest, _ := strings.Cut(string(page), openingMark)
	_, after, marked := strings.Cut(rest, closingMark)
	if !marked {
		return fmt.Errorf("%s lacks the lines %q and %q", path, openingMark, closingMark)
	}
	return textio.WriteFile(path, []byte(before+openingMark+"\n"+text+"\n"+closingMark+after))
}

func headline(results []result) string {
	span := func(ratio func(result) float64) string {
		low, high := math.Inf(1), 0.0
		for _, r := range results {
			low, high = min(low, ratio(r)), max(high, ratio(r))
		}
		return times(low) + " to " + times(high)
	}
	return fmt.Sprintf("On %d workloads, `solc` runs %s as fast as foma on one thread, and builds %s as fast.\n",
		len(results), span(result.runRatio), span(result.buildRatio))
}

// A column is a heading, and its cell for each result.
type column struct {
	heading string
	cell    func(result) string
}

func tables(results []result) string {
	both := func(heading string, figure func(figures) float64) column {
		return column{heading, func(r result) string { return rounded(figure(r.solc)) + " / " + rounded(figure(r.foma)) }}
	}
	return table(results,
		column{"task", func(r result) string { return r.about }},
		column{"lines", func(r result) string { return strconv.Itoa(r.lines) }},
		column{"MB", func(r result) string { return rounded(float64(r.bytes) / 1e6) }},
	) + "\nA pair of figures is `solc` / foma.\n\n" + table(results,
		both("run, ms", func(f figures) float64 { return f.run.seconds * 1e3 }),
		column{"speed-up", func(r result) string { return times(r.runRatio()) }},
		column{"two threads against one", func(r result) string { return times(r.solc.run.seconds / r.twoThreads.seconds) }},
		both("peak memory, MB", func(f figures) float64 { return float64(f.run.peakBytes) / 1e6 }),
		both("start and one line, ms", func(f figures) float64 { return f.start.seconds * 1e3 }),
	) + "\n" + table(results,
		both("build, ms", func(f figures) float64 { return f.build.seconds * 1e3 }),
		column{"speed-up", func(r result) string { return times(r.buildRatio()) }},
		both("peak memory, MB", func(f figures) float64 { return float64(f.build.peakBytes) / 1e6 }),
		both("file, kB", func(f figures) float64 { return float64(f.fileBytes) / 1e3 }),
	)
}

func table(results []result, columns ...column) string {
	text := "| workload |"
	for _, c := range columns {
		text += " " + c.heading + " |"
	}
	text += "\n|---|" + strings.Repeat("---|", len(columns))
	for _, r := range results {
		text += "\n| `" + r.name + "` |"
		for _, c := range columns {
			text += " " + c.cell(r) + " |"
		}
	}
	return text + "\n"
}

// rounded keeps a decimal only for a number of one digit.
func rounded(x float64) string {
	if x < 9.95 {
		return fmt.Sprintf("%.1f", x)
	}
	return fmt.Sprintf("%.0f", x)
}

func times(ratio float64) string { return rounded(ratio) + "×" }

// conditions says what the figures were measured on, as far as the system tells.
func conditions(rounds int) string {
	processor, foma := runtime.GOARCH, "foma"
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			processor = strings.TrimSpace(value)
		}
	}
	if version, err := exec.Command("foma", "-v").Output(); err == nil {
		foma = strings.TrimSpace(string(version))
	}
	return fmt.Sprintf("Best of %d on %d cores (%s, %s), with %s and %s.\n", rounds, runtime.NumCPU(), processor, runtime.GOOS, runtime.Version(), foma)
}
